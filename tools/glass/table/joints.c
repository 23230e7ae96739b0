// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "glass/sheet/sheet.h"
#include "joints.h"

int count_names(const char *text)
{
	int names = 1;

	for (; *text; text++)
		if (strchr(JOINTS, *text))
			names++;

	return names;
}

bool joins_a_stroke(const char *text)
{
	char copy[NAME_SIZE], *rest = copy;

	if (!strpbrk(text, JOINTS) || strlen(text) >= sizeof(copy))
		return false;

	strcpy(copy, text);
	while (rest)
		if (read_label(trim(strsep(&rest, JOINTS))).role == ROLE_STROKE)
			return true;

	return false;
}

int read_order(int order[MAX_BACKPLANES], const char *text)
{
	char copy[NAME_SIZE], *rest = copy;
	int count = 0;

	if (!strpbrk(text, JOINTS) || strlen(text) >= sizeof(copy))
		return 0;

	strcpy(copy, text);
	while (rest) {
		struct label label = read_label(trim(strsep(&rest, JOINTS)));

		if (count == MAX_BACKPLANES || label.number == UNNUMBERED)
			return 0;
		if (label.role != ROLE_BACKPLANE &&
		    (!count || label.role != ROLE_NUMBER))
			return 0;
		order[count++] = label.number;
	}

	return count;
}

bool joins_backplanes(const char *text)
{
	int order[MAX_BACKPLANES];

	return read_order(order, text);
}
