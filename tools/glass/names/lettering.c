// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <string.h>

#include "lettering.h"

const struct lettering letterings[NUM_LETTERINGS] = {
	{ "kernel", 14, { "A", "B", "C", "D", "E", "F", "G1", "G2",
			  "H", "I", "J", "K", "L", "M" } },
	/* The GH08172T on ST's boards */
	{ "st", 14, { "A", "B", "C", "D", "E", "F", "G", "M",
		      "H", "J", "K", "Q", "P", "N" } },
	/* The VIM-878 */
	{ "varitronix", 14, { "A", "B", "C", "D", "E", "F", "J", "N",
			      "I", "H", "G", "K", "L", "M" } },
};

/* The commas may be left out: ABCDEFG1G2HIJKLM. */
static bool read_list(struct lettering *lettering, const char *text)
{
	unsigned int seen = 0;

	*lettering = (struct lettering) { .name = "given" };
	while (*(text += strspn(text, ", "))) {
		char *letter = lettering->letters[lettering->strokes];

		if (lettering->strokes == ARRAY_SIZE(lettering->letters))
			return false;
		lettering->strokes++;

		letter[0] = toupper((unsigned char)*text++);
		if (isdigit((unsigned char)*text))
			letter[1] = *text++;
		if (!letter_named(letter) || seen & letter_named(letter))
			return false;
		seen |= letter_named(letter);
	}

	return lettering->strokes == 7 || lettering->strokes == 14 ||
	       lettering->strokes == 16;
}

bool read_lettering(struct lettering *lettering, const char *text, struct error *error)
{
	for (int i = 0; i < NUM_LETTERINGS; i++) {
		if (!strcasecmp(text, letterings[i].name)) {
			*lettering = letterings[i];
			return true;
		}
	}

	return read_list(lettering, text) ||
	       set_error(error, "--lettering is kernel, st, varitronix, or a "
			 "list of 7, 14 or 16 different letters in place of "
			 "A,B,C,D,E,F,G1,G2,H,I,J,K,L,M; not '%s'", text);
}

void draw_lettering(struct error *message, const struct lettering *lettering)
{
	enum { TOP, UPPER_RIGHT, LOWER_RIGHT, BOTTOM, LOWER_LEFT, UPPER_LEFT,
	       MIDDLE, UPPER = MIDDLE + 2, LOWER = UPPER + 3 };
	const char (*letter)[LETTER_SIZE] = lettering->letters;

	append_text(message, "\n     ----%s----", letter[TOP]);
	append_text(message, "\n    %s %s  %s  %s %s", letter[UPPER_LEFT], letter[UPPER],
		    letter[UPPER + 1], letter[UPPER + 2], letter[UPPER_RIGHT]);
	append_text(message, "\n     -%s-%*s-%s-", letter[MIDDLE],
		    letter[MIDDLE][1] ? 1 : 3, "", letter[MIDDLE + 1]);
	append_text(message, "\n    %s %s  %s  %s %s", letter[LOWER_LEFT], letter[LOWER],
		    letter[LOWER + 1], letter[LOWER + 2], letter[LOWER_RIGHT]);
	append_text(message, "\n     ----%s----", letter[BOTTOM]);
}
