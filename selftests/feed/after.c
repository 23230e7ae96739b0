// SPDX-License-Identifier: GPL-2.0
/*
 * after SEED ROUNDS: give --after random lines, in files and in random pieces through
 * a pipe, and compare with a regular expression. It runs in an empty folder.
 */

#include <fcntl.h>
#include <regex.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "rig.h"

/* make_line() writes runs of up to five buffers of 4097 bytes in all, and some short parts. */
#define LINE_SIZE	21000
/* follow may give up on a number that ends further than this from TEXT. */
#define REACH		4090

#define pick(words)	((words)[random() % ARRAY_SIZE(words)])

/* The groups: 1 sign, 2 whole part, 3 point and decimals, 4 exponent with its e */
#define NUMBER	"^[ \t]*[\"']?[ \t]*([-+]|−)?[ \t]*([0-9]*)(\\.[0-9]*)?([eE][-+]?[0-9]+)?"
/* Text that may be more of the number before it */
#define TRAP	"^([,.:][0-9]|[eE]([^a-zA-Z]|$))"

enum result { LACKS_TEXT, NO_NUMBER, HAS_NUMBER, NUM_RESULTS };

struct expected {
	enum result result;
	bool is_far;
	bool negative;
	long exponent;
	char numerals[LINE_SIZE];
};

static regex_t number_pattern, trap_pattern;
static long counts[NUM_RESULTS];

static char *add_run(char *end, const char *alphabet, int len)
{
	while (len-- > 0)
		*end++ = alphabet[random() % strlen(alphabet)];

	return end;
}

static char *add_numerals(char *end, int most)
{
	return add_run(end, "00123456789", random() % (most + 1));
}

/* Usually short; else it ends near the end of follow's first, second or third buffer. */
static int random_length(void)
{
	return random() % 6 ? random() % 3 : 4097 * (1 + random() % 3) - random() % 24;
}

static void make_line(char *line, const char *after)
{
	static const char * const quotes[] = { "", "", "", "\"", "'", "\" " };
	static const char * const signs[] = { "", "", "", "-", "-", "+", "−", "-  ", "--" };
	static const char * const exponents[] = { "e", "E", "e-", "E+" };
	static const char * const tails[] = {
		"", "", "\r", " kg", "'C", "}", ",\"rh\":40", ",5", ".5", ":30", "e", "E-", "EUR",
		", 5", " 7", "-3", "°C",
	};
	char *end = line;

	if (*after)
		end = add_run(end, "at=:\" 1-", random() % 2 * random_length());
	if (random() % 5)
		end = stpcpy(end, after);
	end = add_run(end, "   \t", MIN(random_length(), 4097));
	end = stpcpy(stpcpy(end, pick(quotes)), pick(signs));
	end = add_numerals(end, 8);
	if (random() % 2)
		end = add_numerals(stpcpy(end, "."), 8);
	if (!(random() % 3))
		end = add_numerals(stpcpy(end, pick(exponents)), 3);
	end = stpcpy(end, pick(tails));
	if (!(random() % 4))
		end = stpcpy(stpcpy(stpcpy(end, " "), after), "77");
	strcpy(add_run(end, " ;", MIN(random_length(), 4097)), "\n");
}

static void judge(struct expected *want, const char *line, const char *after)
{
	const char *text = strstr(line, after);
	regmatch_t group[5];
	char *end = want->numerals;

	if (!text) {
		want->result = LACKS_TEXT;
		return;
	}
	text += strlen(after);
	regexec(&number_pattern, text, ARRAY_SIZE(group), group, 0);

	want->is_far = group[0].rm_eo > REACH;
	want->negative = group[1].rm_so >= 0 && text[group[1].rm_so] != '+';
	want->exponent = group[4].rm_so >= 0 ? atol(text + group[4].rm_so + 1) : 0;
	for (int i = group[2].rm_so; i < group[2].rm_eo; i++)
		*end++ = text[i];
	for (int i = group[3].rm_so + 1; i < group[3].rm_eo; i++, want->exponent--)
		*end++ = text[i];
	*end = '\0';

	text += group[0].rm_eo;
	want->result = HAS_NUMBER;
	/* After a whole exponent, another e is only a letter. */
	if (!*want->numerals || (!regexec(&trap_pattern, text, 0, NULL, 0) &&
				 (group[4].rm_so < 0 || !strchr("eE", *text))))
		want->result = NO_NUMBER;
}

static bool is_right(const char *shown, const struct expected *want)
{
	const struct decimal *got = last_number();
	const char *numerals = want->numerals + strspn(want->numerals, "0");

	if (!strcmp(shown, DASHES))
		return want->result != HAS_NUMBER || want->is_far;
	if (want->result != HAS_NUMBER || got->count != (int)strlen(numerals))
		return false;
	for (int i = 0; i < got->count; i++)
		if (got->numerals[i] != numerals[i] - '0')
			return false;

	return got->negative == want->negative && got->exponent == want->exponent;
}

static void try_file(const char *line, const char *after, const struct expected *want)
{
	int fd = creat("value", 0600);

	expect(write(fd, line, strlen(line)) > 0 && !close(fd), "cannot write");
	follow("value", after, 0);
	expect(is_right(look(), want), "after '%s' in a file: %s", after, line);
}

/* A burst of lines, of which the last with TEXT counts */
static void try_burst(const char *after)
{
	static struct expected want, newest;
	static char burst[3 * LINE_SIZE];
	const char *shown = DASHES;
	char path[32], *end = burst;
	int ends[2];

	newest.result = LACKS_TEXT;
	for (int lines = 1 + random() % 3; lines; lines--, end += strlen(end)) {
		make_line(end, after);
		judge(&want, end, after);
		counts[want.result]++;
		if (want.result != LACKS_TEXT)
			newest = want;
		/* A file may start with empty lines, which a pipe takes as readings. */
		if (end[strspn(end, " \t\r")] != '\n' && !strstr(end, "\r"))
			try_file(end, after, &want);
	}

	expect(!pipe(ends), "cannot make a pipe");
	snprintf(path, sizeof(path), "/proc/self/fd/%d", ends[0]);
	follow(path, after, 600000);
	look();
	for (const char *piece = burst; piece < end; shown = look()) {
		const long len = 1 + random() % (random() % 2 ? 4 : end - burst);

		piece += write(ends[1], piece, MIN(len, end - piece));
	}
	expect(is_right(shown, &newest), "after '%s' in a pipe, shows %s: %s", after, shown, burst);
	close(ends[0]);
	close(ends[1]);
}

int main(int argc, char **argv)
{
	static const char * const texts[] = { "", "t=", "\"temperature\":", "aat=", "ST,GS," };

	expect(argc == 3, "give a seed and a number of rounds");
	expect(!regcomp(&number_pattern, NUMBER, REG_EXTENDED) &&
	       !regcomp(&trap_pattern, TRAP, REG_EXTENDED), "bad pattern");
	srandom(atoi(argv[1]));
	for (int round = atoi(argv[2]); round; round--)
		try_burst(pick(texts));

	expect(counts[LACKS_TEXT] && counts[NO_NUMBER] && counts[HAS_NUMBER], "too few rounds");
	printf("%ld lines with a number, %ld with none, %ld without TEXT\n",
	       counts[HAS_NUMBER], counts[NO_NUMBER], counts[LACKS_TEXT]);

	return EXIT_SUCCESS;
}
