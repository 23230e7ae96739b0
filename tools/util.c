// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define SMALLEST_PAGE	4096

volatile sig_atomic_t interrupted;

bool set_error(struct error *error, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(error->text, sizeof(error->text), fmt, args);
	va_end(args);

	return false;
}

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);
	fputs("Try 'pca85xxctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

void *allocate(size_t size)
{
	void *memory = calloc(1, size ? size : 1);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");

	return memory;
}

void *resize(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count ? count : 1, size);
	if (!array)
		errx(EXIT_FAILURE, "out of memory");

	return array;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		errx(EXIT_FAILURE, "out of memory");
	va_end(args);

	return text;
}

FILE *open_text(char **text, size_t *len)
{
	FILE *out = open_memstream(text, len);

	if (!out)
		errx(EXIT_FAILURE, "out of memory");

	return out;
}

char *shell_word(const char *text)
{
	static const char quote[] = "'\\''";
	const char *plain = text;
	char *word, *end;

	while (isalnum((unsigned char)*plain) || (*plain && strchr("_./-=,:@", *plain)))
		plain++;
	if (*text && !*plain)
		return format("%s", text);

	word = allocate(strlen(text) * strlen(quote) + sizeof("''"));
	end = stpcpy(word, "'");
	for (; *text; text++) {
		if (*text == '\'')
			end = stpcpy(end, quote);
		else
			*end++ = *text;
	}
	*end = '\'';

	return word;
}

void print_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		int len = utf8_length(text);

		if (!len || (unsigned char)*text < ' ')
			printf("\\u%04x", (unsigned char)*text);
		else
			printf("%s%.*s", *text == '"' || *text == '\\' ? "\\" : "", len, text);
		text += len ? len : 1;
	}
	putchar('"');
}

const char *shown_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

long parse_number(const char *text)
{
	bool hex = !strncasecmp(text, "0x", 2);
	const char *digits = hex ? text + 2 : text;
	size_t len = strspn(digits, hex ? "0123456789abcdefABCDEF" : "0123456789");
	long number = strtol(digits, NULL, hex ? 16 : 10);

	return len && !digits[len] && number <= MAX_NUMBER ? number : -1;
}

int decode_utf8(const char *text, unsigned int *character)
{
	static const unsigned int least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)text;
	int len = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
	unsigned int c = bytes[0] & 0x7f >> len;

	*character = bytes[0];
	if (bytes[0] < 0x80)
		return 1;
	if (bytes[0] < 0xc0 || bytes[0] > 0xf4)
		return 0;

	for (int i = 1; i < len; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		c = c << 6 | (bytes[i] & 0x3f);
	}
	*character = c;

	return c < least[len] || c > 0x10ffff || (c >= 0xd800 && c < 0xe000) ? 0 : len;
}

int utf8_length(const char *text)
{
	unsigned int character;

	return decode_utf8(text, &character);
}

/* sysfs returns at most a page for each read(), so only a shorter read marks the end. */
static long read_to_end(int fd, char *data, size_t size)
{
	size_t len = 0;
	ssize_t got;

	do {
		got = read(fd, data + len, size - len);
		if (got < 0)
			return -1;
		len += got;
	} while (got >= SMALLEST_PAGE && len < size);

	return len;
}

long read_small_at(int dir, const char *name, void *data, size_t size)
{
	int fd = openat(dir, name, O_RDONLY);
	long len = -1;

	if (fd >= 0) {
		len = read_to_end(fd, data, size - 1);
		close(fd);
	}
	((char *)data)[len < 0 ? 0 : len] = '\0';

	return len;
}

long read_small(const char *dir, const char *name, void *data, size_t size)
{
	char *path = format("%s/%s", dir, name);
	long len = read_small_at(AT_FDCWD, path, data, size);

	free(path);

	return len;
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void stop_by_default(int number)
{
	const struct sigaction plain = { .sa_handler = SIG_DFL };
	struct sigaction ours;
	sigset_t only;

	sigemptyset(&only);
	sigaddset(&only, number);

	sigaction(number, &plain, &ours);
	raise(number);
	sigprocmask(SIG_UNBLOCK, &only, NULL);
	sigprocmask(SIG_BLOCK, &only, NULL);
	sigaction(number, &ours, NULL);
}
