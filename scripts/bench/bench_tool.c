// SPDX-License-Identifier: GPL-2.0
/* The time and memory that pca85xxctl takes, on the example meter and multimeter. */

#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "bench.h"
#include "lib/display.h"

#define ROUNDS		40
#define AIM		2.5
#define BURST		100000
/* Room for the buffer of one read(), whose pages count only once they are used */
#define MAX_GROWTH_KB	96

#define TOOL(...)	((char *[]) { "pca85xxctl", __VA_ARGS__, NULL })
#define RANGED(value)	TOOL("number", "--unit-icons", "mV,V", value, "V")

/* Start the tool with @input as its standard input. */
static pid_t start(char * const *words, int input)
{
	posix_spawn_file_actions_t actions;
	pid_t pid;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	check(!posix_spawnp(&pid, "pca85xxctl", &actions, NULL, words, environ));
	posix_spawn_file_actions_destroy(&actions);

	return pid;
}

static void finish(pid_t pid)
{
	int status;

	check_eq(waitpid(pid, &status, 0), pid);
	check_eq(status, 0);
}

/* Run the tool, and keep its shortest time so far in *@least. */
static void time_run(char * const *words, double *least)
{
	double seconds = -now();

	finish(start(words, STDIN_FILENO));
	seconds += now();
	if (seconds < *least)
		*least = seconds;
}

/*
 * Compare "number" with the tool's start. The two alternate and the best run of each
 * counts, because the machine's load varies. Each run changes the display.
 */
static void measure_number(const char *title, char * const *one, char * const *other)
{
	double starting = 1e9, showing = 1e9;

	for (int i = 0; i < ROUNDS; i++) {
		time_run(TOOL("--version"), &starting);
		time_run(i % 2 ? one : other, &showing);
	}
	printf("%-35s %.2f times (aim %g)\n", title, showing / starting, AIM);
}

static struct sim_chip_state chip_with(const struct display *d, const char *message)
{
	check_eq(put(d, "message1", message), 0);

	return sim_read(0).chips[0];
}

static bool chip_is(const struct sim_chip_state *wanted)
{
	const struct sim_state state = sim_read(0);

	return !memcmp(state.chips[0].ram, wanted->ram, sizeof(wanted->ram));
}

static long memory_kb(pid_t pid)
{
	const char *status = read_text(format("/proc/%d/status", pid));

	return atol(strstr(status, "RssAnon:") + strlen("RssAnon:"));
}

/*
 * Feed "follow" lines that each have a number between @head and @tail. The benchmark
 * fails if the last never shows. Return whether memory grew past its limit.
 */
static bool measure_burst(const struct display *d, const char *title, char * const *follow,
			  const char *head, const char *tail)
{
	const struct sim_chip_state first = chip_with(d, "     0");
	const struct sim_chip_state last = chip_with(d, format("%6d", BURST));
	long before, after;
	double started;
	int ends[2];
	pid_t tool;
	FILE *out;

	/* Otherwise the kernel might round the tool's memory up to a huge page at any moment. */
	check(!prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0));
	check(!pipe2(ends, O_CLOEXEC));
	tool = start(follow, ends[0]);
	close(ends[0]);
	out = fdopen(ends[1], "w");
	fprintf(out, "%s0%s\n", head, tail);
	fflush(out);
	await(chip_is(&first));
	before = memory_kb(tool);

	started = now();
	for (int i = 1; i <= BURST; i++)
		fprintf(out, "%s%d%s\n", head, i, tail);
	fflush(out);
	await(chip_is(&last));
	printf("%d %-28s the last shows after %.2f s\n", BURST, title, now() - started);

	after = memory_kb(tool);
	printf("  its memory, from one line on:     %ld kB more than %ld (limit %d more)\n",
	       after - before, before, MAX_GROWTH_KB);
	fclose(out);
	finish(tool);

	return after - before > MAX_GROWTH_KB;
}

int measure_tool(void)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	bool over;

	measure_number("One number, against --version:",
		       TOOL("number", "--line", "1", "20.456", "°C"),
		       TOOL("number", "--line", "1", "21.456", "°C"));
	over = measure_burst(d, "lines into follow:", TOOL("follow", "--line", "1", "-"), "", "");
	over |= measure_burst(d, "JSON lines, with --after:",
			      TOOL("follow", "--line", "1", "--after", "\"count\":",
				   "--timeout", "600000", "-"),
			      "{\"id\": 7, \"count\": ", ", \"battery\": 2.9}");
	sim(0, "reset");

	bind_new(wire_node(0, "multimeter", PCA85176, 1, 0, 4));
	measure_number("One number with --unit-icons:", RANGED("0.9999"), RANGED("1.234"));
	putchar('\n');
	sim(0, "reset");

	return over;
}
