// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "live.h"

/* How long after a missed update the driver shows dashes. The tool is usually first. */
#define GRACE_MS	2000
#define NEVER		LLONG_MAX

/**
 * struct live - the state of a running command. Times are those of now_ms().
 * @readout: its line, with the newest picture
 * @signals: a signalfd
 * @lost: the last write failed
 * @trouble: the reason for dashes that was last reported
 * @expiry: when the driver should take the picture down, or NEVER
 * @next_turn: with --every, when the next notice is due
 * @notice_end: with --every, when the latest notice ends
 */
static struct live {
	struct readout *readout;
	int signals;
	bool lost;
	struct error trouble;
	long long expiry;
	long long next_turn;
	long long notice_end;
} live;

void check_live_options(const struct args *args)
{
	if (!args->notice_ms != !args->every_ms)
		usage_error("--notice and --every go together, as in --notice 2000 --every 10000");
	if (args->every_ms < args->notice_ms)
		usage_error("--every is shorter than --notice; make it longer");
}

/* Write the newest picture, unless it has to wait for its next turn as a notice. */
static void write_picture(void)
{
	const struct canvas *canvas = &live.readout->canvas;
	const char *path = canvas->display.path;
	const long long now = now_ms();
	long long end = live.expiry;
	bool was_lost = live.lost;

	if (live.readout->args.every_ms) {
		end = MIN(end, live.notice_end);
		if (end <= now)
			return;
	}

	live.lost = !try_readout(live.readout, end == NEVER ? 0 : MAX(end - now, SHORTEST_MS));
	/* Only a bus error goes away by itself. */
	if (live.lost && (canvas->is_preview || errno == ENODEV || errno == EINVAL))
		display_failed(path);
	if (live.lost && !was_lost)
		warn("%s: the chips do not answer, and the driver retries", path);
}

/* A lost display fails these writes, but the driver keeps them for its return. */
static void clear_line(void)
{
	struct readout *readout = live.readout;

	if (!readout->args.every_ms) {
		readout->text[0] = '\0';
		turn_icons_off(&readout->icons);
		try_readout(readout, 0);
	} else if (now_ms() < live.notice_end) {
		write_attribute(readout->attribute, "");
	}
}

static void leave_if_ignored(sigset_t *caught, int number)
{
	struct sigaction action;

	if (!sigaction(number, NULL, &action) && action.sa_handler == SIG_IGN)
		sigdelset(caught, number);
}

/* Catch Ctrl-Z, and every signal that would end the program. */
static int catch_signals(void)
{
	static const int others[] = { SIGCHLD, SIGCONT, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH };
	sigset_t caught;

	sigfillset(&caught);
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		sigdelset(&caught, others[i]);
	/* A signal that is ignored, as SIGHUP is under nohup, stays ignored. */
	leave_if_ignored(&caught, SIGHUP);
	leave_if_ignored(&caught, SIGTSTP);
	sigprocmask(SIG_BLOCK, &caught, NULL);

	return signalfd(-1, &caught, 0);
}

void start_live(struct readout *readout)
{
	check_bank(readout);
	live.signals = catch_signals();
	if (live.signals < 0)
		err(EXIT_FAILURE, "signalfd");
	live.readout = readout;
	live.next_turn = now_ms();
	atexit(clear_line);
}

void update_live(long long lifetime_ms)
{
	live.expiry = lifetime_ms < 0 ? NEVER : now_ms() + lifetime_ms + GRACE_MS;
	live.trouble.text[0] = '\0';
	write_picture();
}

void update_live_dashes(const char *reason)
{
	choose_dashes(live.readout);
	live.expiry = NEVER;
	write_picture();

	if (reason && strcmp(reason, live.trouble.text))
		warnx("%s", reason);
	set_error(&live.trouble, "%s", reason ?: "");
}

/* With --every, start the next notice if it is due. Return the time until one is, or -1. */
static int take_turn(void)
{
	const long every_ms = live.readout->args.every_ms;
	const long long now = now_ms();

	if (!every_ms)
		return -1;
	if (now >= live.next_turn) {
		/* A slow sensor, such as a DS18B20, delays a notice but must not shorten it. */
		live.notice_end = now + live.readout->args.notice_ms;
		live.next_turn = now + every_ms - (now - live.next_turn) % every_ms;
		write_picture();
	}

	return live.next_turn - now;
}

bool wait_live(int timer, int input)
{
	struct pollfd events[] = {
		{ .fd = live.signals, .events = POLLIN },
		{ .fd = timer, .events = POLLIN },
		{ .fd = input, .events = POLLIN },
	};
	struct signalfd_siginfo info;
	uint64_t expirations;

	if (poll(events, ARRAY_SIZE(events), take_turn()) < 0)
		err(EXIT_FAILURE, "poll");

	if (events[0].revents && read(live.signals, &info, sizeof(info)) > 0) {
		if (info.ssi_signo == SIGTSTP) {
			/* The last reading must not stay up while the program is stopped. */
			update_live_dashes(NULL);
			stop_by_default(SIGTSTP);
		} else {
			interrupted = info.ssi_signo;
		}
		return !interrupted;
	}
	if (!events[1].revents)
		return true;
	/* ECANCELED is how a timer says that the clock was set. */
	if (read(timer, &expirations, sizeof(expirations)) < 0 && errno != ECANCELED)
		err(EXIT_FAILURE, "timer");

	return true;
}
