// SPDX-License-Identifier: GPL-2.0

#include <unistd.h>

#include "commands/borrow.h"
#include "dialogue.h"

char *put_question(const char *text, const bool *lit)
{
	/* First, so that whoever reads the question can look at once */
	show_pattern(lit);
	fputs(text, stderr);

	return read_answer();
}

char *table_text(const struct table *table)
{
	size_t len;
	char *text;
	FILE *out = open_text(&text, &len);

	print_table(out, table);
	fclose(out);

	return text;
}

bool write_table(int fd, const struct table *table)
{
	FILE *out = fdopen(fd, "w");
	bool good;

	if (!out) {
		close(fd);
		return false;
	}

	print_table(out, table);
	good = !fflush(out) && !ferror(out) && !fsync(fd);

	return !fclose(out) && good;
}
