// SPDX-License-Identifier: GPL-2.0
/*
 * A command that changes single elements must not bring back another program's old
 * digits. The tool is stopped at each system call, and the digits change every time.
 */

#include <signal.h>
#include <sys/ptrace.h>
#include <sys/wait.h>

#include "../readings/viewer.h"

/* The icon "alarm" is BP3/S1, which shares a byte of the bitmap with the first digit. */
static const char * const commands[] = {
	"set BP3/S1",
	"set --glass examples/clock.csv alarm",
};

static pid_t start_traced(const char *words)
{
	pid_t tool = fork();

	check(tool >= 0);
	if (!tool) {
		ptrace(PTRACE_TRACEME, 0, NULL, NULL);
		execlp("sh", "sh", "-c", format("exec pca85xxctl %s", words), NULL);
		_exit(127);
	}

	return tool;
}

static void no_old_digit_comes_back(long command)
{
	char number[TEXT_SIZE] = "______";
	struct sim_state state;
	struct viewer viewer;
	int status;
	pid_t tool;

	view(&viewer, "clock");
	tool = start_traced(commands[command]);
	for (int i = 0; waitpid(tool, &status, 0) == tool && WIFSTOPPED(status); i++) {
		check_str(look(&viewer), number);
		sprintf(number, "%d_____", i % 10);
		check_eq(put(viewer.display, "message", format("%d", i % 10)), 0);
		check(!ptrace(PTRACE_SYSCALL, tool, NULL, NULL));
	}

	check_eq(status, 0);
	check_str(look(&viewer), number);
	state = sim_read(0);
	check(is_shown(&state, 3, 1));
}

int main(void)
{
	need_no_real_display();
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		add_case(no_old_digit_comes_back, i, "%s", commands[i]);

	return run_cases();
}
