// SPDX-License-Identifier: GPL-2.0

#include <pty.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "../glass-check/cases.h"
#include "conversation.h"

#define CHIPS_PARAMETER	"/sys/module/pca85xx/parameters/chips"

char *dir;
struct display *d;
struct real_glass real;
bool over_gpio;
int chip_part = PCA85176;

static void make_folder(void)
{
	if (system("pca85xxctl --version >/dev/null"))
		skip("needs pca85xxctl");
	dir = mkdtemp(strdup("/tmp/pca85xx-XXXXXX"));
	check(dir);
}

void set_up_display(void)
{
	make_folder();
	d = wire(0, chip_part, ONE, real.backplanes);
	if (over_gpio)
		sim(0, "adapter i2c-gpio");
	bind_new(d);

	/* Give the display a state that the command must restore. */
	fill_both_banks(d);
	check_eq(put(d, "blink", "fast"), 0);
	check_eq(put(d, "enable", "0"), 0);
	d->blink = 1;
	d->enable = 0;
	if (real.backplanes <= 2)
		check_eq(set_banks(d, "input_bank", 1), 0);
}

static const char *bus_attribute(const char *name)
{
	return format("/sys/bus/i2c/devices/i2c-%d/%s", sim_read(0).nr, name);
}

void set_up_outside_the_tree(void)
{
	make_real_glass(&real, "88.88", 2, 0);
	move_to_line(&real, 59);
	make_folder();
	d = wire_node(0, NULL, PCA85176, 0x03, 0, 4);
	plug(d);
	check_eq(write_text(CHIPS_PARAMETER, "2"), 0);
	check_eq(write_text(bus_attribute("new_device"), "pca85176 0x38"), 0);
	check_eq(write_text(CHIPS_PARAMETER, "1"), 0);
	attach(d);
	check_eq(set_mode(d, real.backplanes), 0);
}

int output_to_terminal(void)
{
	int keyboard, terminal;

	if (!exists("/dev/pts/ptmx")) {
		mkdir("/dev/pts", 0755);
		mount("devpts", "/dev/pts", "devpts", 0, NULL);
	}
	check(!openpty(&keyboard, &terminal, NULL, NULL, NULL));
	check(!fcntl(keyboard, F_SETFL, O_NONBLOCK));
	unlink(format("%s/out.dts", dir));
	check(!symlink(ttyname(terminal), format("%s/out.dts", dir)));

	return keyboard;
}

void check_bind_commands(const char *said, const char *table)
{
	const char *commands = strstr(said, "# Bus ");
	char seen[ANSWER_SIZE];

	check(commands && strstr(commands, format("--glass %s\n", table)));
	put_file("commands", commands);
	close(d->fd);
	check_eq(write_text(bus_attribute("delete_device"), "0x38"), 0);

	/* The tests run as root, and the module is loaded already. */
	check_eq(system(format("cd %s && sed '/modprobe/d; s/sudo //' commands | sh -e >/dev/null",
			       dir)), 0);
	check_eq(write_text(CHIPS_PARAMETER, "1"), 0);
	check_str(get(d, "num_segments"), "80");
	check_eq(system(format("cd %s && pca85xxctl -d %s text --glass %s 12.34", dir, d->id,
			       table)), 0);
	check(look_and_answer("The digits show 1234 (", seen));
	check_str(seen, "12.34  ");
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

void answer(struct dialogue *s)
{
	char text[ANSWER_SIZE];

	if (!look_and_answer(s->said, text))
		fail("the user does not know this question: %s", s->said);
	say(s, text);
}

int converse(struct dialogue *s)
{
	while (hear(s))
		answer(s);

	return end(s);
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
