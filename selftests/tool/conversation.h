/* SPDX-License-Identifier: GPL-2.0 */
/* Run a command of pca85xxctl that asks questions, on the display of bus 0. */
#ifndef CONVERSATION_H
#define CONVERSATION_H

#include "../glass-check/user.h"
#include "lib/display.h"

struct dialogue {
	pid_t pid;
	int to, from;
	int answers;
	char said[4096];
};

extern char *dir;
extern struct display *d;
extern struct real_glass real;
/* Set it for the kernel's i2c-gpio in place of the simulated adapter. */
extern bool over_gpio;
/* The chip: a PCA85176, unless a case sets another */
extern int chip_part;

/* Make the folder, and bind a display that knows nothing of the real panel. */
void set_up_display(void);
/* The same for two chips on a bus in no device tree, with four digits on the second chip */
void set_up_outside_the_tree(void);
/* Make out.dts a terminal. Return the descriptor that reads what is written to it. */
int output_to_terminal(void);
void clean_up(void);
void put_file(const char *name, const char *text);
const char *file_text(const char *name);

/* Run "pca85xxctl glass @words" in the folder, with its output to out.dts. */
struct dialogue *start(const char *words);
/* Read up to the next question. Return false if the program ends instead. */
bool hear(struct dialogue *s);
void say(struct dialogue *s, const char *answer);
/* Give an answer, and check that the next question holds @reply. */
void exchange(struct dialogue *s, const char *answer, const char *reply);
/* What the scripted user answers from the simulated panel. Return false if it cannot. */
bool look_and_answer(const char *question, char answer[ANSWER_SIZE]);
/* Give that answer to the last question. */
void answer(struct dialogue *s);
/* Answer all questions that way, and end(). */
int converse(struct dialogue *s);
/* Check that the display is put back, and return the exit status. */
int end(struct dialogue *s);

/* Check that out.dts names the bus by its node, which has no label i2cN. */
void check_aimed_by_path(void);
/* Check that out.dts is what importing @table gives. */
void check_overlay_of(const char *table);
/* Check that the commands in @said bind those two chips again, so that @table shows 12.34. */
void check_bind_commands(const char *said, const char *table);

#endif
