// SPDX-License-Identifier: GPL-2.0
/* A command that keeps running is a job on a terminal, and gets stopped. */

#include <pty.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>

#include "../readings/viewer.h"

#define READING		"123456"
#define ALL_ON		"88:88:88"
#define TABLE		"/tmp/pca85xxctl-stopped.csv"
#define TEST		"test --step 600000"
#define CTRL_C		"\003"
#define CTRL_Z		"\032"

static const char * const commands[] = {
	TEST, "glass check examples/clock.csv -o " TABLE, "glass learn " TABLE,
};

static struct viewer viewer;
static int keyboard, terminal;

#define await_glass(text) await(!strcmp(look(&viewer), text))

/* Go on in a new session with a terminal, as a shell. Its end hangs up on its jobs. */
static void become_shell(void)
{
	view(&viewer, "clock");
	check_eq(put(viewer.display, "message", READING), 0);
	unlink(TABLE);

	if (fork()) {
		join_children();
		exit(KSFT_PASS);
	}
	check(setsid() > 0);
	check(!openpty(&keyboard, &terminal, NULL, NULL, NULL));
	check(!ioctl(terminal, TIOCSCTTY, 0));
	signal(SIGTTOU, SIG_IGN);
}

static pid_t start_job(const char *words, bool in_foreground)
{
	pid_t job = fork();

	if (job)
		return job;

	setpgid(0, 0);
	if (in_foreground)
		tcsetpgrp(terminal, getpid());
	signal(SIGTTOU, SIG_DFL);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(terminal, fd);
	close(keyboard);
	execlp("sh", "sh", "-c", format("exec pca85xxctl %s", words), NULL);
	_exit(127);
}

static void type(const char *keys)
{
	check_eq(write(keyboard, keys, strlen(keys)), strlen(keys));
}

static void await_output(void)
{
	int waiting;

	await(!ioctl(keyboard, FIONREAD, &waiting) && waiting);
}

/* It is stopped by @signal, and the glass is live meanwhile. */
static void check_stopped(pid_t job, int signal)
{
	int status;

	await(waitpid(job, &status, WNOHANG | WUNTRACED) == job);
	check(WIFSTOPPED(status));
	check_eq(WSTOPSIG(status), signal);
	check(!tcsetpgrp(terminal, getpgrp()));

	check_str(look(&viewer), READING);
	check_eq(put(viewer.display, "message", "777777"), 0);
	check_str(look(&viewer), "777777");
	check_eq(put(viewer.display, "message", READING), 0);
}

static void bring_to_foreground(pid_t job)
{
	check(!tcsetpgrp(terminal, job));
	kill(job, SIGCONT);
}

static void interrupt(pid_t job)
{
	type(CTRL_C);
	check_eq(end_of(job), 128 + SIGINT);
	check_str(look(&viewer), READING);
}

static void ctrl_z_gives_the_glass_back(long command)
{
	char pattern[TEXT_SIZE];
	pid_t job;

	become_shell();
	job = start_job(commands[command], true);
	/* What learn and check light first is not the nothing that a borrow starts with. */
	await(strcmp(look(&viewer), READING) && strcmp(viewer.seen, "______"));
	strcpy(pattern, viewer.seen);

	for (int round = 0; round < 2; round++) {
		type(CTRL_Z);
		check_stopped(job, SIGTSTP);
		bring_to_foreground(job);
		await_glass(pattern);
	}
	interrupt(job);
}

static void a_question_in_the_background_gives_it_back(long command)
{
	pid_t job;

	become_shell();
	job = start_job(commands[command], false);
	check_stopped(job, SIGTTIN);
	bring_to_foreground(job);
	await(strcmp(look(&viewer), READING));
	interrupt(job);
}

static void writing_from_the_background_gives_it_back(long unused)
{
	struct termios settings;
	pid_t job;

	become_shell();
	check(!tcgetattr(terminal, &settings));
	settings.c_lflag |= TOSTOP;
	check(!tcsetattr(terminal, TCSANOW, &settings));

	job = start_job(TEST, false);
	check_stopped(job, SIGTTOU);
	bring_to_foreground(job);
	await_output();
	check_str(look(&viewer), ALL_ON);
	interrupt(job);
}

static void another_may_borrow_meanwhile(long unused)
{
	pid_t first, second;

	become_shell();
	first = start_job(TEST " 2>" SAID, true);
	await_glass(ALL_ON);
	type(CTRL_Z);
	check_stopped(first, SIGTSTP);

	second = start_job(TEST, true);
	await_glass(ALL_ON);
	kill(first, SIGCONT);
	check_eq(end_of(first), 1);
	check(strstr(read_text(SAID), "another pca85xxctl"));
	interrupt(second);
}

static void a_stopped_clock_leaves_dashes(long unused)
{
	int status;
	pid_t job;

	become_shell();
	job = start_job("clock --format 5", true);
	await_glass("_____5");
	type(CTRL_Z);
	await(waitpid(job, &status, WNOHANG | WUNTRACED) == job);
	check(WIFSTOPPED(status));
	check_str(look(&viewer), "------");

	bring_to_foreground(job);
	await_glass("_____5");
	type(CTRL_C);
	check_eq(end_of(job), 128 + SIGINT);
}

int main(void)
{
	/* A small machine may have no terminals yet. */
	if (!exists("/dev/pts/ptmx")) {
		mkdir("/dev/pts", 0755);
		mount("devpts", "/dev/pts", "devpts", 0, NULL);
	}

	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		add_case(ctrl_z_gives_the_glass_back, i, "Ctrl-Z in %s", commands[i]);
	for (int i = 1; i < ARRAY_SIZE(commands); i++)
		add_case(a_question_in_the_background_gives_it_back, i, "%s &", commands[i]);
	ADD_CASE(writing_from_the_background_gives_it_back);
	ADD_CASE(another_may_borrow_meanwhile);
	ADD_CASE(a_stopped_clock_leaves_dashes);

	return run_cases();
}
