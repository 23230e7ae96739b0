/* SPDX-License-Identifier: GPL-2.0 */
/* How the driver maps characters to its fonts: an en dash to '-', a µ to 'u', and so on */
#ifndef CHARACTERS_H
#define CHARACTERS_H

/* The font's character for the first character of @text */
unsigned char font_character(const char *text);
/*
 * Copy @text, which is no longer than a message, using only ASCII and the degree
 * sign. Release 1.1.0 of the driver knows no other characters, and it stays loaded
 * after an upgrade until the next boot. @plain may become twice as long as @text.
 */
void spell_plainly(char *plain, const char *text);

#endif
