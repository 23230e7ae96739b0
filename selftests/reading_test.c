// SPDX-License-Identifier: GPL-2.0
/* The attribute "reading": a message with its icons and its lifetime, in one update. */

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "lib/instrument.h"

/* The syntax, which "notice" shares */

static const char * const attrs[] = { "reading", "notice" };

/* Nothing that starts with this ends during a case. */
#define LASTING	"ms=600000 "

static void takes_good_writes(long attr)
{
	static const char * const writes[][2] = {
		{ "text=12", "12__" },
		{ "text=", "____" },
		{ "icon=m icon=v icon=level:7 text=999.9", "999.9 m v level:7" },
		{ "icon=M text=", "____ M" },
		{ "icon=level text=1", "1___ level:8" },
		{ "icon=level:8 icon=v:1 text=1", "1___ v level:8" },
		{ "icon=level:0 icon=v:0 text=1", "1___" },
		{ "  icon=m   icon=v\ttext=1", "1___ m v" },
		/* The last mention wins. */
		{ "icon=level:5 icon=level:2 icon=m icon=m:0 text=1", "1___ level:2" },
		{ "icon=v:0 icon=v text=1", "1___ v" },
		/* The whole value is tried as a name first. */
		{ "icon=red:alarm text=1", "1___ red:alarm" },
		{ "icon=red:alarm:1 text=1", "1___ red:alarm" },
		{ "icon=ch:2 icon=ch:1 text=1", "1___ ch:2 ch:1" },
		{ "icon=ch:2 icon=ch:2:0 text=1", "1___" },
		{ "icon=\"low battery\" text=1", "1___ low battery:2" },
		{ "icon=\"low battery:1\" icon=\"m\" text=1", "1___ m low battery:1" },
		/* The text is the rest of the write, whatever that holds. */
		{ "text= 1 2", "_1_2" },
		{ "text=1234 icon=m", "1234" },
		{ "text=1234 text=5", "1234" },
		{ "text=\"12\"", "?12?" },
		{ "icon=v text=−1.5", "-1.5_ v" },
		{ "text=12345", "----" },
	};
	static const char * const endings[] = { "", "\n", "\r\n" };

	bind_instrument();
	store("scroll_step_ms", "0");
	for (int i = 0; i < ARRAY_SIZE(writes); i++) {
		context("%s", writes[i][0]);
		store(attrs[attr], "icon=bell icon=level:4 text=8.8.8.8.");
		store(attrs[attr], format(LASTING "%s%s", writes[i][0], endings[i % 3]));
		check_shows(writes[i][1]);
	}
}

static void check_refused(const char *attr, const char *value)
{
	context("%.80s", value);
	sim(0, "clear");
	check_eq(put(instrument, attr, value), -EINVAL);
	check_eq(sim_read(0).count.transfers, 0);
	/* A refresh would reveal a change that the driver had kept but not sent. */
	store("refresh", "1");
	check_shows("42__ bell");
}

static void refuses_bad_writes(long attr)
{
	static const char * const settings[] = {
		"colour=red", "icons=v", "ico=v", "v", "=v", "icon", "icon =v", "ms",
		"icon=", "icon=volt", "icon=V", "icon=bel", "icon=bells", "icon=alarm", "icon=:v",
		"icon=low battery", "icon=\"low battery", "blink=", "blink=volt",
		"icon=level:9", "icon=v:2", "icon=ch:3", "blink=level:9", "icon=level:256",
		"icon=level:4294967297", "icon=level:-1", "icon=level:", "icon=level:2x",
		"icon=level:1:1",
		"ms=", "ms=0", "ms=99", "ms=-1000", "ms=1000ms", "ms=1.5", "ms=4294967796",
	};
	static const char * const without_text[] = { "12", "icon=m", "icon=m\n", "text", "txt=1" };

	bind_instrument();
	store(attrs[attr], LASTING "icon=bell text=42");
	for (int i = 0; i < ARRAY_SIZE(settings); i++)
		check_refused(attrs[attr], format("icon=m %s text=1", settings[i]));
	for (int i = 0; i < ARRAY_SIZE(without_text); i++)
		check_refused(attrs[attr], without_text[i]);
	check_refused(attrs[attr], format("icon=m text=%-256d", 1));
	check_refused(attrs[attr], format("%4096s", "icon=m text=1"));
	/* The kernel passes on only the first 4096 bytes, which would show 1 for 123. */
	check_refused(attrs[attr], format("%4098s", "icon=m text=123"));
	check_str(get(instrument, "message"), strcmp(attrs[attr], "reading") ? "" : "42");

	store("scroll_step_ms", "0");
	store(attrs[attr], format("%4095s", format(LASTING "icon=m text=%-255d\n", 1)));
	check_shows("1___ m");
}

/* A good write with up to three bytes changed, or now and then nothing but noise */
static int random_write(unsigned char *data)
{
	static const char * const settings[] = {
		"icon=m", "icon=v:0", "icon=level:3", "icon=ch:1", "icon=\"low battery:1\"",
	};
	static const char special[7] = " \":=\n0";
	char *const start = stpcpy((char *)data, LASTING), *end = start;

	for (int i = random() % 4; i; i--)
		end += sprintf(end, "%s ", settings[random() % ARRAY_SIZE(settings)]);
	end += sprintf(end, "text=%ld", random() % 10000);

	for (int i = random() % 4; i; i--)
		start[random() % (end - start)] = random() % 2 ? random() : special[random() % 7];
	if (random() % 10 == 0)
		random_bytes((unsigned char *)start, end - start);

	return end - (char *)data;
}

/* Write @data over @before, and return the picture, or NULL if the write is refused. */
static const char *write_over(const char *attr, const char *before, const void *data, int len)
{
	const char *picture;
	int ret;

	store(attr, format(LASTING "%s", before));
	picture = strdup(instrument_shows());
	ret = write_bytes(attr_path(instrument, attr), data, len);
	if (!ret)
		return strdup(instrument_shows());

	check_eq(ret, -EINVAL);
	store("refresh", "1");
	check_shows(picture);

	return NULL;
}

static void random_bytes_are_refused_or_shown(long attr)
{
	int shown = 0, refused = 0;

	bind_instrument();
	store("scroll_step_ms", "0");
	for (int i = 0; i < 100; i++) {
		unsigned char data[256], *text;
		const int len = random_write(data);
		const char *picture, *digits;

		context("write %d", i);
		picture = write_over(attrs[attr], "icon=m icon=v icon=level text=8888", data, len);
		if (!picture) {
			refused++;
			continue;
		}
		shown++;

		/* Nothing is left of the write before it, and the digits are those of a message. */
		check_str(write_over(attrs[attr], "text=", data, len) ?: "refused", picture);
		text = memmem(data, len, "text=", 5);
		check(text);
		text += 5;
		store("notice", "\n");
		check_eq(write_bytes(attr_path(instrument, "message"), text, data + len - text), 0);
		digits = instrument_shows();
		check_str(strndup(picture, strcspn(picture, " ")), digits);
	}
	check(shown > 20 && refused > 20);
}

static void exists_on_lines_with_digits(long attr)
{
	static const char * const lines[] = { "", "1", "3" };
	struct display *plain = bind_new(wire(1, PCA85176, ONE, 4));
	struct display *d = bind_new(wire_node(0, "text", PCA85176, 0x03, 0, 4));
	struct stat st;

	for (int i = 0; i < ARRAY_SIZE(lines); i++) {
		const char *name = format("%s%s", attrs[attr], lines[i]);

		check(!stat(attr_path(d, name), &st) && (st.st_mode & 0777) == 0200);
		check_eq(put(d, name, "icon=busy text=1"), 0);
	}
	check(!exists(attr_path(d, format("%s2", attrs[attr]))));
	check(!exists(attr_path(plain, attrs[attr])));
}

/* The kernel adds _1 to the second of two LEDs with one name. */
static void names_are_those_of_the_leds(long unused)
{
	struct display *d = bind_new(wire_node(0, "twin-icons", PCA85176, 1, 0, 4));

	check_eq(put(d, "reading", "icon=battery_1 text="), 0);
	check_str(get(d, format("leds/%s::battery_1/brightness", d->id)), "1");
	check_str(get(d, format("leds/%s::battery/brightness", d->id)), "0");
	check_eq(__builtin_popcount(sim_read(0).chips[0].ram[9]), 1);
}

/* Who owns an icon */

static void is_a_message(long unused)
{
	bind_instrument();
	store("align", "right");
	store("reading", "icon=v text=1.5\n");
	check_shows("__1.5 v");
	check_str(get(instrument, "message"), "1.5");
	check_eq(put(instrument, "reading", "\n"), -EINVAL);

	sim(0, "clear");
	store("reading", "icon=v text=1.5");
	check_eq(sim_read(0).count.transfers, 0);
}

static void the_next_text_turns_off_only_its_icons(long unused)
{
	bind_instrument();
	set_led("bell", 1);
	store("reading1", "icon=M text=7");
	store("reading", "icon=m icon=v icon=level:7 text=999.9");
	check_shows("999.9/7_ m v M bell level:7");
	store("reading", "icon=v icon=level:2 text=1.000");
	check_shows("1.000/7_ v M bell level:2");
	/* The same text, but a message has no icons. */
	store("message", "1.000");
	check_shows("1.000/7_ M bell");
}

static void each_write_draws_all_that_it_names(long unused)
{
	const unsigned char all_off[MAX_BITMAP] = {};
	static const char reading[] = "icon=v icon=bell:0 icon=level:3 text=12";

	bind_instrument();
	store("reading", reading);
	check_eq(write_bitmap(instrument, all_off, bitmap_size(instrument), 0), 0);
	set_led("bell", 1);
	set_led("level", 6);
	check_shows("____ bell level:6");
	store("reading", reading);
	check_shows("12__ v level:3");
}

static void the_last_writer_wins(long unused)
{
	bind_instrument();
	store("scroll_step_ms", "100");
	store("reading", "icon=m icon=v icon=level:3 text=HELLO");
	check_str(get(instrument, led_attr("v", "brightness")), "1");
	check_str(get(instrument, led_attr("level", "brightness")), "3");

	/* Neither a scroll step nor the other line draws the icons again. */
	set_led("v", 0);
	set_led("level", 5);
	store("message1", "7");
	await_shows("L0_H/7_ m level:5");

	store("message", "1");
	check_str(get(instrument, led_attr("m", "brightness")), "0");
}

static void icons_stay_in_the_bank_of_their_reading(long bank)
{
	const char *own = bank ? "1" : "0", *other = bank ? "0" : "1";

	bind_instrument();
	store("input_bank", own);
	store("reading", "icon=m icon=v text=1");
	store("bank", other);
	check_shows("____");
	check_str(get(instrument, led_attr("m", "brightness")), "0");
	store("reading", "icon=v icon=level:2 text=2");
	check_shows("2___ v level:2");
	store("message", "3");
	store("output_bank", own);
	check_shows("1___ m v");
}

static void two_lines_show_the_larger_level(long unused)
{
	bind_instrument();
	store("reading", "icon=v icon=level:5 text=1");
	store("reading1", "icon=v:0 icon=level:2 text=2");
	check_shows("1___/2_ v level:5");
	store("reading1", "icon=v icon=level:7 text=2");
	check_shows("1___/2_ v level:7");
	store("message1", "2");
	check_shows("1___/2_ v level:5");
	store("reading1", "icon=level:2 text=2");
	store("message", "1");
	check_shows("1___/2_ level:2");
}

static void an_icon_returns_with_its_mode(long unused)
{
	bind_instrument();
	store("reading", "icon=v text=8");
	/* Static does not drive BP1, which has v and bell. */
	store("mode", "static");
	store("reading", "icon=m icon=bell text=7");
	store("mode", "1:2");
	check_shows("7___ m bell");
}

static void outlasts_a_bus_error(long unused)
{
	bind_instrument();
	store("reading", "icon=m icon=v text=999.9");
	sim(0, "dead 1");
	check_eq(put(instrument, "reading", "icon=v text=1.000"), -EREMOTEIO);
	sim(0, "brownout all");
	sim(0, "dead 0");
	await_shows("1.000 v");
}

/* Blinking */

static void icons_and_digits_blink_together(long unused)
{
	static const char reading[] = "blink=m icon=v blink=bell blink=level:3 text=12";
	static const char on[] = "12__ m v bell level:3", off[] = "_2__ v";
	double start;

	bind_instrument();
	start = now();
	store("blink_digits", "0");
	/* An icon with a rhythm of its own would now be half a phase behind. */
	sleep_ms(250);

	for (int phase = 1; phase <= 3; phase++) {
		const char *seen;

		/* A new reading does not restart the rhythm. */
		await(({
			store("reading", reading);
			seen = instrument_shows();
			check_str(seen, strcmp(seen, on) ? off : on);
			!strcmp(seen, phase % 2 ? off : on);
		}));
		check_not_sent_before(start, 500 * phase);
	}
}

static void icons_blink_without_digits(long unused)
{
	bind_instrument();
	await(!put(instrument, "reading", "blink=m blink=v text=1") &&
	      !strcmp(instrument_shows(), "1___"));
	await_shows("1___ m v");

	/* The last mention makes the icon steady, and nothing is left to blink. */
	store("reading", "blink=m icon=m text=1");
	sim(0, "clear");
	sleep_ms(600);
	check_eq(sim_read(0).count.transfers, 0);
	check_shows("1___ m");
}

static void steady_wins_over_blinking(long unused)
{
	bind_instrument();
	store("reading1", "icon=v text=");
	store("reading", "blink=m blink=v text=1");
	await_shows("1___ v");
	await_shows("1___ m v");
	store("message1", "\n");
	await_shows("1___");
}

/* If each line used its own rhythm, the icon would be off only for a moment, or never. */
static void two_lines_blink_an_icon_in_one_rhythm(long unused)
{
	bind_instrument();
	store("reading", "blink=m blink=bell text=1");
	await_shows("1___");
	store("reading1", "blink=bell text=");
	for (int i = 0; i < 20; i++) {
		const char *seen = instrument_shows();

		check_str(seen, strcmp(seen, "1___") ? "1___ m bell" : "1___");
		sleep_ms(50);
	}
}

/* Lifetimes */

static const struct {
	const char *name, *timeout_ms, *reading, *stale;
} lifetimes[] = {
	{ "ms", "0", "ms=300 icon=v blink=m icon=level:2 text=1", "---- bell" },
	{ "timeout_ms", "300", "icon=v blink=m icon=level:2 text=1", "---- bell" },
	{ "the shorter ms", "600000", "ms=300 icon=v text=1", "---- bell" },
	{ "the shorter timeout_ms", "300", "ms=600000 icon=v text=1", "---- bell" },
	{ "ms, with blank text", "0", "ms=300 icon=v text=", "____ bell" },
	{ "timeout_ms, with blank text", "300", "icon=v text= ", "____ bell" },
};

static void expires(long i)
{
	double start;

	bind_instrument();
	set_led("bell", 1);
	store("timeout_ms", lifetimes[i].timeout_ms);
	start = now();
	store("reading", lifetimes[i].reading);
	await_shows(lifetimes[i].stale);
	check_not_sent_before(start, 300);
	check_str(get(instrument, "message"), strstr(lifetimes[i].reading, "text=") + 5);
	check_str(get(instrument, led_attr("v", "brightness")), "0");

	/* A blinking icon does not come back. */
	sim(0, "clear");
	sleep_ms(strstr(lifetimes[i].reading, "blink=") ? 1000 : 0);
	check_eq(sim_read(0).count.transfers, 0);

	store("timeout_ms", "0");
	check_shows(lifetimes[i].stale);
	store("reading", "icon=v text=1");
	check_shows("1___ v bell");
}

static void ms_belongs_to_one_write(long unused)
{
	bind_instrument();
	store("reading", "ms=100 icon=v text=1");
	store("reading", "icon=v text=1");
	store("reading1", "ms=100 text=2");
	store("message1", "2");
	store("input_bank", "1");
	store("reading", "ms=100 icon=m text=3");
	sleep_ms(300);
	check_shows("1___/2_ v");
	store("output_bank", "1");
	await_shows("----");
}

static void the_same_reading_renews_ms(long unused)
{
	double start;

	bind_instrument();
	store("reading", "ms=400 icon=v text=1");
	sleep_ms(200);
	start = now();
	store("reading", "ms=400 icon=v text=1");
	await_shows("----");
	check_not_sent_before(start, 400);
}

static void timeout_ms_leaves_ms_alone(long timeout_ms)
{
	bind_instrument();
	store("reading", "ms=500 icon=v text=1");
	await(!put(instrument, "timeout_ms", format("%ld", timeout_ms)) &&
	      !strcmp(instrument_shows(), "----"));
}

static void a_resume_ends_every_ms(long unused)
{
	need_no_real_display();
	bind_instrument();
	store("reading", LASTING "icon=v text=1");
	store("reading1", "icon=M text=2");
	store("input_bank", "1");
	store("reading1", LASTING "icon=m text=3");
	check_eq(suspend_and_resume(), 0);
	check_shows("----/2_ M");
	store("output_bank", "1");
	check_shows("____/--");
}

/* A killed writer */

static const char * const ranges[][2] = {
	{ "icon=m icon=v icon=level:8 text=999.9", "999.9 m v level:8" },
	{ "icon=v icon=level:1 text=1.000", "1.000 v level:1" },
};

static int range_shown(void)
{
	const char *seen = instrument_shows();

	for (int i = 0; i < ARRAY_SIZE(ranges); i++)
		if (!strcmp(seen, ranges[i][1]))
			return i;

	return -1;
}

/*
 * A CP2112 abandons its transfer when the writer gets a signal. The driver then
 * finishes the update by itself, so on that adapter the case waits for it.
 */
static void a_killed_writer_leaves_no_mixed_picture(long interruptible)
{
	int times_shown[ARRAY_SIZE(ranges)] = {};
	int fd;

	sim(0, "adapter %s", interruptible ? "cp2112" : "bcm2835");
	bind_instrument();
	fd = open(attr_path(instrument, "reading"), O_WRONLY);
	store("reading", ranges[0][0]);

	/* The digits and the icons are in separate transfers, so a kill can fall between them. */
	sim(0, "clear");
	store("reading", ranges[1][0]);
	check(sim_read(0).count.transfers >= 2);
	sim(0, "delay 4000");

	for (int round = 0; round < 100; round++) {
		const unsigned int before = sim_read(0).count.transfers;
		const pid_t writer = fork();
		int status;

		for (int i = 0; !writer; i ^= 1)
			check(pwrite(fd, ranges[i][0], strlen(ranges[i][0]), 0) > 0);

		await(sim_read(0).count.transfers > before);
		usleep(random() % 20000);
		kill(writer, SIGKILL);
		check(waitpid(writer, &status, 0) == writer && WIFSIGNALED(status));

		context("kill %d left \"%s\"", round, instrument_shows());
		if (interruptible)
			await(range_shown() >= 0);
		check(range_shown() >= 0);
		times_shown[range_shown()]++;
	}
	check(times_shown[0] && times_shown[1]);
	check_str(driver_log(), "");
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(attrs); i++) {
		add_case(takes_good_writes, i, "%s takes_good_writes", attrs[i]);
		add_case(refuses_bad_writes, i, "%s refuses_bad_writes", attrs[i]);
		add_case(random_bytes_are_refused_or_shown, i,
			 "%s random_bytes_are_refused_or_shown", attrs[i]);
		add_case(exists_on_lines_with_digits, i, "%s exists_on_lines_with_digits",
			 attrs[i]);
	}
	ADD_CASE(names_are_those_of_the_leds);
	ADD_CASE(is_a_message);
	ADD_CASE(the_next_text_turns_off_only_its_icons);
	ADD_CASE(each_write_draws_all_that_it_names);
	ADD_CASE(the_last_writer_wins);
	for (int bank = 0; bank < 2; bank++)
		add_case(icons_stay_in_the_bank_of_their_reading, bank, "icons stay in bank %d",
			 bank);
	ADD_CASE(two_lines_show_the_larger_level);
	ADD_CASE(an_icon_returns_with_its_mode);
	ADD_CASE(outlasts_a_bus_error);
	ADD_CASE(icons_and_digits_blink_together);
	ADD_CASE(icons_blink_without_digits);
	ADD_CASE(steady_wins_over_blinking);
	ADD_CASE(two_lines_blink_an_icon_in_one_rhythm);
	for (int i = 0; i < ARRAY_SIZE(lifetimes); i++)
		add_case(expires, i, "expires after %s", lifetimes[i].name);
	ADD_CASE(ms_belongs_to_one_write);
	ADD_CASE(the_same_reading_renews_ms);
	add_case(timeout_ms_leaves_ms_alone, 600000, "timeout_ms does not extend ms");
	add_case(timeout_ms_leaves_ms_alone, 0, "timeout_ms does not cancel ms");
	ADD_CASE(a_resume_ends_every_ms);
	add_case(a_killed_writer_leaves_no_mixed_picture, false, "a killed writer on a slow bus");
	add_case(a_killed_writer_leaves_no_mixed_picture, true, "a killed writer on a USB adapter");

	return run_cases();
}
