// SPDX-License-Identifier: GPL-2.0
/* Parse what users write to attributes, ignoring letter case and white space. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "pca85xx.h"

/* Room for the longest word that an attribute takes */
#define PCA85XX_WORD_SIZE	24

static int pca85xx_copy_lower(char word[PCA85XX_WORD_SIZE], const char *buf,
			      size_t len)
{
	size_t i;

	if (len >= PCA85XX_WORD_SIZE)
		return -EINVAL;

	for (i = 0; i < len; i++)
		word[i] = tolower(buf[i]);
	word[len] = '\0';

	return 0;
}

/* Copy @buf to @word in lower case, without the white space around it. */
static int pca85xx_trim(const char *buf, char word[PCA85XX_WORD_SIZE])
{
	size_t len;

	buf = skip_spaces(buf);
	len = strlen(buf);
	while (len && isspace(buf[len - 1]))
		len--;

	return pca85xx_copy_lower(word, buf, len);
}

/* The length of @buf without one final newline or CR LF */
size_t pca85xx_without_newline(const char *buf, size_t len)
{
	if (len >= 2 && !memcmp(buf + len - 2, "\r\n", 2))
		return len - 2;
	if (len >= 1 && buf[len - 1] == '\n')
		return len - 1;

	return len;
}

/* Parse a time of @least or more, or 0 for never. */
int pca85xx_parse_ms(const char *buf, unsigned int least, unsigned int *ms)
{
	char word[PCA85XX_WORD_SIZE];

	if (pca85xx_trim(buf, word) || kstrtouint(word, 10, ms))
		return -EINVAL;

	return *ms && *ms < least ? -EINVAL : 0;
}

/* Parse a word such as BP2/S17=1 at *@pos, and move on to the next word. */
int pca85xx_parse_element(const char **pos, struct pca85xx_element *element,
			  bool *on)
{
	char word[PCA85XX_WORD_SIZE];
	size_t len = 0;
	unsigned int value;
	int end = 0;

	while ((*pos)[len] && !isspace((*pos)[len]))
		len++;
	if (pca85xx_copy_lower(word, *pos, len))
		return -EINVAL;

	/* sscanf() does not detect an overflow, so limit the numbers' widths. */
	if (sscanf(word, "bp%1hu/s%4hu=%1u%n", &element->backplane,
		   &element->segment, &value, &end) != 3 || end != len || value > 1)
		return -EINVAL;

	*on = value;
	*pos = skip_spaces(*pos + len);

	return 0;
}

/* The index of @buf in @words, which ends with NULL, or -EINVAL. */
int pca85xx_parse_word(const char *buf, const char * const *words)
{
	char word[PCA85XX_WORD_SIZE];

	if (pca85xx_trim(buf, word))
		return -EINVAL;

	return match_string(words, -1, word);
}
