// SPDX-License-Identifier: GPL-2.0

#include <sys/wait.h>

#include "conversation.h"

char *dir;
struct display *d;
struct real_glass real;
bool over_gpio;
int chip_part = PCA85176;

void set_up_display(void)
{
	if (system("pca85xxctl --version >/dev/null"))
		skip("needs pca85xxctl");
	dir = mkdtemp(strdup("/tmp/pca85xx-XXXXXX"));
	check(dir);

	d = wire(0, chip_part, ONE, real.backplanes);
	if (over_gpio)
		sim(0, "adapter i2c-gpio");
	bind_new(d);

	/* Something to restore */
	fill_both_banks(d);
	check_eq(put(d, "blink", "fast"), 0);
	check_eq(put(d, "enable", "0"), 0);
	d->blink = 1;
	d->enable = 0;
	if (real.backplanes <= 2)
		check_eq(set_banks(d, "input_bank", 1), 0);
}

void clean_up(void)
{
	check_eq(system(format("rm -r %s", dir)), 0);
}

void put_file(const char *name, const char *text)
{
	close(creat(format("%s/%s", dir, name), 0600));
	check_eq(write_text(format("%s/%s", dir, name), text), 0);
}

const char *file_text(const char *name)
{
	return read_text(format("%s/%s", dir, name));
}

struct dialogue *start(const char *words)
{
	struct dialogue *s = calloc(1, sizeof(*s));
	int in[2], out[2];

	check(!pipe2(in, O_CLOEXEC) && !pipe2(out, O_CLOEXEC));
	s->pid = fork();
	if (!s->pid) {
		dup2(in[0], 0);
		dup2(out[1], 2);
		execlp("sh", "sh", "-c",
		       format("cd %s && exec pca85xxctl -d %s glass %s >out.dts",
			      dir, d->dev, words), NULL);
		_exit(127);
	}
	close(in[0]);
	close(out[1]);
	s->to = in[1];
	s->from = out[0];

	return s;
}

bool hear(struct dialogue *s)
{
	int len = 0, got;

	do {
		got = read(s->from, s->said + len, sizeof(s->said) - 1 - len);
		len += got;
		if (len)
			s->said[len] = '\0';
	} while (got > 0 && (len < 2 || strcmp(s->said + len - 2, "> ")));

	return got > 0;
}

void say(struct dialogue *s, const char *answer)
{
	/* An answer that is never taken would be given for ever. */
	if (s->answers > 300)
		fail("no end to the questions: %s", s->said);
	check(dprintf(s->to, "%s\n", answer) > 0);
	s->answers++;
}

void exchange(struct dialogue *s, const char *answer, const char *reply)
{
	say(s, answer);
	check(hear(s));
	if (!strstr(s->said, reply))
		fail("after \"%s\", no \"%s\" in: %s", answer, reply, s->said);
}

bool look_and_answer(const char *question, char answer[ANSWER_SIZE])
{
	struct sim_state state = sim_read(0);
	bool lit[REAL_ELEMENTS];

	for (int element = 0; element < REAL_ELEMENTS; element++)
		lit[element] = element / 4 < d->segments &&
			       is_shown(&state, element % 4, element / 4);

	return answer_question(&real, lit, question, answer);
}

bool answer_from_glass(struct dialogue *s)
{
	char answer[ANSWER_SIZE];

	if (!look_and_answer(s->said, answer))
		return false;
	say(s, answer);

	return true;
}

int end(struct dialogue *s)
{
	int status;

	while (hear(s))
		;
	waitpid(s->pid, &status, 0);
	close(s->to);
	close(s->from);
	check(WIFEXITED(status));
	check_chips(d);

	return WEXITSTATUS(status);
}

void check_aimed_by_path(void)
{
	char *node = realpath(format("/sys/bus/i2c/devices/%s/../of_node", d->id), NULL);

	check(node && strstr(node, BOARD));
	check(strstr(file_text("out.dts"),
		     format("target-path = \"%s\";", strstr(node, BOARD))));
}

void check_overlay_of(const char *table)
{
	check_eq(system(format("pca85xxctl glass import %s %s 2>/dev/null | cmp - %s/out.dts",
			       table, parts[chip_part].name, dir)), 0);
}
