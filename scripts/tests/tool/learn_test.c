// SPDX-License-Identifier: GPL-2.0
/* pca85xxctl glass learn, with a scripted user who sees only the simulated glass. */

#include <signal.h>
#include <sys/wait.h>

#include "lib/display.h"

static char *dir;
static struct display *d;
/* What is printed on the glass at each element; empty if nothing is */
static char panel[40][4][16];

struct dialogue {
	pid_t pid;
	int to, from;
	int answers;
	char said[4096];
};

/* A display that knows nothing of its glass, with something on it to restore */
static void set_up(const char *example, int backplanes)
{
	char *rest = read_text(format("examples/%s.csv", example));

	if (system("pca85xxctl --version >/dev/null"))
		skip("needs pca85xxctl");
	dir = mkdtemp(strdup("/tmp/pca85xx-XXXXXX"));
	check(dir);

	strsep(&rest, "\n");
	while (*rest) {
		char *cells = strsep(&rest, "\n");
		int segment = atoi(strsep(&cells, ","));

		for (int backplane = 0; cells; backplane++)
			strcpy(panel[segment][backplane], strsep(&cells, ","));
	}

	d = bind_new(wire(0, PCA85176, ONE, backplanes));
	fill_both_banks(d);
	check_eq(put(d, "blink", "fast"), 0);
	check_eq(put(d, "enable", "0"), 0);
	d->blink = 1;
	d->enable = 0;
	if (backplanes <= 2)
		check_eq(set_banks(d, "input_bank", 1), 0);
}

static struct dialogue *start(void)
{
	struct dialogue *s = calloc(1, sizeof(*s));
	int in[2], out[2];

	check(!pipe2(in, O_CLOEXEC) && !pipe2(out, O_CLOEXEC));
	s->pid = fork();
	if (!s->pid) {
		dup2(in[0], 0);
		dup2(open(format("%s/learned.dts", dir), O_WRONLY | O_CREAT | O_TRUNC, 0600), 1);
		dup2(out[1], 2);
		execlp("pca85xxctl", "pca85xxctl", "-d", d->dev, "glass", "learn",
		       format("%s/table.csv", dir), "--bus", "1", NULL);
		_exit(127);
	}
	close(in[0]);
	close(out[1]);
	s->to = in[1];
	s->from = out[0];

	return s;
}

/* Read up to the next question. Return false if the program ends instead. */
static bool hear(struct dialogue *s)
{
	int len = 0, got;

	do {
		got = read(s->from, s->said + len, sizeof(s->said) - 1 - len);
		len += got;
		s->said[len] = '\0';
	} while (got > 0 && (len < 2 || strcmp(s->said + len - 2, "> ")));

	return got > 0;
}

static void say(struct dialogue *s, const char *answer)
{
	check(dprintf(s->to, "%s\n", answer) > 0);
	s->answers++;
}

static int end(struct dialogue *s)
{
	int status;

	while (hear(s))
		;
	waitpid(s->pid, &status, 0);
	check(WIFEXITED(status));
	check_chips(d);

	return WEXITSTATUS(status);
}

/* The names of all that is lit, each between spaces */
static const char *look(void)
{
	struct sim_state state = sim_read(0);
	char *text = format(" ");

	for (int e = 0; e < 160; e++)
		if (is_shown(&state, e % 4, e / 4) && *panel[e / 4][e % 4] &&
		    strcmp(panel[e / 4][e % 4], "-"))
			strcat(strcat(text, panel[e / 4][e % 4]), " ");

	return text;
}

/* Whether the glass shows the figure that was drawn, on the digit named, and no more */
static bool shows_the_figure(const char *said)
{
	char *figure = format(strstr(said, "| \\") ? "B C F G1 H L" : "B C F G");
	const char *lit = look();
	int digit, line, len = 1;

	check(strstr(said, "| \\") || strstr(said, "\n\n|_|\n  |\nDoes"));
	check(sscanf(strstr(said, "Does digit"), "Does digit %d of line %d", &digit, &line) == 2);
	while (figure) {
		char name[24];

		len += sprintf(name, " %s%d%s ", line > 1 ? "L2." : "", digit,
			       strsep(&figure, " "));
		len--;
		if (!strstr(lit, name))
			return false;
	}

	return len == strlen(lit);
}

static void answer(struct dialogue *s)
{
	if (strstr(s->said, "Does digit"))
		say(s, shows_the_figure(s->said) ? "y" : "n");
	else if (strstr(s->said, "Does anything light?"))
		say(s, look()[1] ? "y" : "n");
	else
		say(s, look()[1] ? look() : "-");
}

static void finish(struct dialogue *s, const char *example)
{
	while (hear(s))
		answer(s);
	check_eq(end(s), 0);
	check_eq(system(format("pca85xxctl glass import examples/%s.csv | cmp - %s/learned.dts",
			       example, dir)), 0);
	check_eq(system(format("pca85xxctl glass import %s/table.csv | cmp - %s/learned.dts",
			       dir, dir)), 0);
	check_eq(system(format("rm -r %s", dir)), 0);
}

static const struct {
	const char *name;
	int backplanes, most_answers;
} examples[] = {
	{ "meter", 4, 80 }, { "tesla-4dr821b", 1, 30 }, { "vim-878", 4, 120 },
	{ "datasheet-triplex", 3, 30 },
};

static void learns(long i)
{
	struct dialogue *s;

	set_up(examples[i].name, examples[i].backplanes);
	s = start();
	finish(s, examples[i].name);
	printf("# %s: %d answers\n", examples[i].name, s->answers);
	check(s->answers <= examples[i].most_answers);
}

static const char *saved(void)
{
	return read_text(format("%s/table.csv", dir));
}

/* Give an answer, and check how the next question starts or ends. */
static void exchange(struct dialogue *s, const char *answer, const char *reply)
{
	say(s, answer);
	check(hear(s));
	if (!strstr(s->said, reply))
		fail("after \"%s\", no \"%s\" in: %s", answer, reply, s->said);
}

static void undo_skip_quit_and_resume(long unused)
{
	struct dialogue *s;

	set_up("meter", 4);
	s = start();
	check(hear(s));
	exchange(s, "undo", "nothing to undo");
	exchange(s, "1d", "1 of 160 elements done.\nBP1/S0");
	exchange(s, "1D", "Not taken: row 2, cell C2 (1D): cell B2 (1d) names this stroke too");
	exchange(s, "oops, \"this\"", "[oops, \"this\"]");
	check(strstr(saved(), "\n0,1d,\"oops, \"\"this\"\"\",?,?\n"));
	exchange(s, "undo", "BP1/S0");
	exchange(s, "", "undo, skip");
	exchange(s, "skip", "BP2/S0");
	exchange(s, "1G", "\n _\n _\n3 of 160");
	say(s, "quit");
	check_eq(end(s), 1);
	check(strstr(saved(), "\n0,1d,?,1G,?\n"));

	s = start();
	check(hear(s) && strstr(s->said, "BP1/S0"));
	while (!strstr(s->said, "Does digit")) {
		answer(s);
		check(hear(s));
	}
	exchange(s, "maybe", "answer y or n");
	exchange(s, "y", "BP0/S3");
	exchange(s, "undo", "Does digit 2");
	check(strstr(saved(), "\n2,2D,?,?,?\n"));
	exchange(s, "n", "BP1/S2");
	exchange(s, "2E", "BP2/S2");
	answer(s);
	finish(s, "meter");
}

static void keeps_a_table_edited_by_hand(long unused)
{
	static const char mine[] = "My panel\r\nSEG;COM1;NOTE\r\n0;tilde;top left\r\n4;\r\n";
	struct dialogue *s;

	set_up("tesla-4dr821b", 1);
	close(creat(format("%s/table.csv", dir), 0600));
	check_eq(write_text(format("%s/table.csv", dir), mine), 0);
	s = start();
	check(hear(s) && strstr(s->said, "2 of 40 elements done.\nBP0/S1"));
	check_str(read_text(format("%s/table.csv.orig", dir)), mine);
	answer(s);
	finish(s, "tesla-4dr821b");
}

static void restores_the_display_on(long signal)
{
	struct dialogue *s;

	set_up("tesla-4dr821b", 1);
	s = start();
	check(hear(s));
	exchange(s, "tilde", "BP0/S1");
	check_str(look(), " minus ");
	if (signal)
		kill(s->pid, signal);
	else
		close(s->to);
	check_eq(end(s), signal ? 128 + signal : 1);
	check(strstr(saved(), "\n0,tilde\n1,?\n"));
	check_eq(system(format("rm -r %s", dir)), 0);
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(examples); i++)
		add_case(learns, i, "learns %s", examples[i].name);
	ADD_CASE(undo_skip_quit_and_resume);
	ADD_CASE(keeps_a_table_edited_by_hand);
	add_case(restores_the_display_on, SIGINT, "restores_the_display_on SIGINT");
	add_case(restores_the_display_on, SIGHUP, "restores_the_display_on SIGHUP");
	add_case(restores_the_display_on, 0, "restores_the_display_on end of input");

	return run_cases();
}
