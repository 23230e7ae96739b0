// SPDX-License-Identifier: GPL-2.0
/* clock: keep showing the time */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>

#include "commands.h"
#include "commands/readings/live.h"
#include "commands/readings/reading.h"

#define HALF_SECOND_NS	500000000
#define SECONDS_AN_HOUR	3600
#define HOURS_A_WEEK	(7 * 24)

/* time() would not do: it may still be in the old second when the timer expires. */
static struct timespec current_time(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);

	return now;
}

static bool is_second_half(struct timespec time)
{
	return time.tv_nsec >= HALF_SECOND_NS;
}

static struct timespec next_half_second(struct timespec now)
{
	if (is_second_half(now))
		return (struct timespec) { .tv_sec = now.tv_sec + 1 };

	return (struct timespec) { .tv_sec = now.tv_sec, .tv_nsec = HALF_SECOND_NS };
}

/* The timer also expires if the clock is set. */
static void set_timer(int timer, time_t now, struct timespec then)
{
	const int flags = TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET;
	struct itimerspec expiry = { .it_value = then };

	if (timerfd_settime(timer, flags, &expiry, NULL) && errno != ECANCELED)
		err(EXIT_FAILURE, "timer");

	/* If the clock was set back before the timer was armed, expire at once. */
	if (current_time().tv_sec < now) {
		expiry.it_value = (struct timespec) { .tv_nsec = 1 };
		timerfd_settime(timer, flags, &expiry, NULL);
	}
}

static void write_second(char text[MESSAGE_SIZE], const char *format, time_t second)
{
	/* Unlike localtime_r(), localtime() notices a new time zone. */
	if (!write_time(text, format, localtime(&second)))
		usage_error("--format must give 1 to %d bytes of text",
			    PCA85XX_MAX_MESSAGE);
}

/* Light the icons that the options name at @second. Skip any that the panel lacks. */
static void light_time_icons(struct readout *readout, time_t second)
{
	const struct args *args = &readout->args;
	char word[MESSAGE_SIZE];

	turn_icons_off(&readout->icons);
	for (int i = 0; i < args->num_given; i++) {
		const struct given *given = &args->given[i];

		if (is_icon_option(given) && write_time(word, given->value, localtime(&second)))
			light_icon(&readout->icons, word, given->id == OPT_BLINK_ICON);
	}
}

/*
 * Claim the icons of a whole week at the start. With --glass, nothing else would turn
 * off the weekday that an earlier clock has left on.
 */
static void claim_time_icons(struct readout *readout, time_t now)
{
	for (int hour = 0; hour < HOURS_A_WEEK; hour++)
		light_time_icons(readout, now + hour * SECONDS_AN_HOUR);

	if (!owns_icons(&readout->icons))
		warnx("the icon options name no icon of this display, so none will light");
}

/* One format whose text changes whenever the time or one of its icons does */
static const char *join_formats(const struct args *args, const char *joined)
{
	for (int i = 0; i < args->num_given; i++)
		if (is_icon_option(&args->given[i]))
			joined = format("%s %s", joined, args->given[i].value);

	return joined;
}

/* Choose the text for @now, and say whether it has marks that can blink. */
static bool choose_time(struct readout *readout, const char *format, struct timespec now,
			bool *has_marks)
{
	char text[MESSAGE_SIZE], bare[MESSAGE_SIZE];
	const struct line *line = &readout->line;

	read_style(readout);
	write_second(text, format, now.tv_sec);
	light_time_icons(readout, now.tv_sec);

	*has_marks = false;
	if (!place_text(line, text, readout->text)) {
		strcpy(readout->text, text);
		return shows_plainly(line, text) && !is_too_long(readout, text);
	}

	*has_marks = hide_separators(line, readout->text, bare);
	if (*has_marks && readout->args.blink && is_second_half(now))
		strcpy(readout->text, bare);

	return true;
}

static long long ms_between(struct timespec from, struct timespec to)
{
	return (to.tv_sec - from.tv_sec) * 1000LL + (to.tv_nsec - from.tv_nsec) / 1000000;
}

static void keep_time(struct readout *readout, const char *format, int timer)
{
	const char *all_formats = join_formats(&readout->args, format);
	bool blink = readout->args.blink, warned = false;

	do {
		const struct timespec now = current_time();
		struct timespec then = { 0 };
		bool has_marks, fits = choose_time(readout, format, now, &has_marks);

		if (blink && has_marks)
			then = next_half_second(now);
		else
			then.tv_sec = next_change(all_formats, now.tv_sec);

		if (fits)
			update_live(ms_between(now, then));
		else
			update_live_dashes("the time does not fit on the line; "
					   "give a shorter --format");
		set_timer(timer, now.tv_sec, then);

		if (blink && !has_marks && !warned) {
			warnx("the time has no colon or dot on this line, so nothing blinks");
			warned = true;
		}
	} while (wait_live(timer, -1));
}

static int run_clock(const struct args *args)
{
	int timer = timerfd_create(CLOCK_REALTIME, 0);
	static struct readout readout;
	char fullest[FORMAT_SIZE], text[MESSAGE_SIZE];
	const char *format = args->format ?: fullest;

	if (timer < 0)
		err(EXIT_FAILURE, "timer");
	check_live_options(args);
	open_readout(&readout, args);
	if (!args->format && !choose_clock_format(&readout.line, fullest))
		errx(EXIT_FAILURE, "line %ld has too few digits for the hour; give a --format",
		     args->line);
	/* Refuse a bad format before start_live(), after which an exit clears the line. */
	write_second(text, format, current_time().tv_sec);
	if (is_given(args, OPT_ICON) || is_given(args, OPT_BLINK_ICON))
		claim_time_icons(&readout, current_time().tv_sec);

	start_live(&readout);
	keep_time(&readout, format, timer);

	return EXIT_SUCCESS;
}

const struct command clock_command = {
	.name = "clock",
	.usage = "[OPTION...]",
	.summary = "keep showing the time",
	.help = "By default it shows as many of hours, minutes and seconds as fit.\n"
		"A signal ends the command and clears the line. The NAME of an icon is a format\n"
		"for strftime too, and is skipped while the panel has no such icon. For example:\n"
		"  pca85xxctl clock --format %l:%M --blink --icon %p --icon %a\n",
	.options = TEXT_OPTIONS | OPTION(FORMAT) | OPTION(BLINK) | OPTION(EVERY),
	.run = run_clock,
};
