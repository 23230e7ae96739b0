// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "bar.h"
#include "overlay.h"

#define IN_NODE		"\t\t\t\t"
#define IN_GROUP	IN_NODE "\t"
#define IN_CHILD	IN_GROUP "\t"
#define PAIRS_A_LINE	4
/* Fewer pairs fit on a line if a stroke is missing, because <0xff 0xff> is wider. */
#define WIDE_PAIRS_A_LINE 3

/* The last part of the stock overlay: all its parameters except the part names and addr */
static const char stock_parameters[] =
#include "parameters.inc"
;

struct overlay default_overlay(void)
{
	return (struct overlay) {
		.part = parts,
		.address = parts->address,
		.masks = { 0x01 },
		.bias = "1/3",
		.bus = DEFAULT_BUS,
	};
}

int count_segments(const struct overlay *overlay)
{
	return overlay->part->segments *
	       __builtin_popcount(overlay->masks[0] << 8 | overlay->masks[1]);
}

static void print_string(FILE *out, const char *indent, const char *name, const char *text)
{
	fprintf(out, "%s%s = \"", indent, name);
	while (*text) {
		int len = utf8_length(text);

		if (*text == '"' || *text == '\\')
			fprintf(out, "\\%c", *text);
		else if (!len || (unsigned char)*text < ' ')
			fprintf(out, "\\%03o", (unsigned char)*text);
		else
			fwrite(text, 1, len, out);
		text += len ? len : 1;
	}
	fputs("\";\n", out);
}

static void print_pair(FILE *out, int element)
{
	if (element == NO_ELEMENT)
		fputs("<0xff 0xff>", out);
	else
		fprintf(out, "<%d %d>", backplane_of(element), segment_of(element));
}

/* Print the separator before pair @index of a list. New lines start with @indent. */
static void print_separator(FILE *out, int index, int per_line, const char *indent)
{
	if (index % per_line)
		fputs(", ", out);
	else if (index)
		fprintf(out, ",\n%s", indent);
}

static void print_mark(FILE *out, const char *name, int first, int second)
{
	if (first == NO_ELEMENT)
		return;

	fprintf(out, IN_CHILD "%s = ", name);
	print_pair(out, first);
	if (second != NO_ELEMENT) {
		fputs(", ", out);
		print_pair(out, second);
	}
	fputs(";\n", out);
}

static void print_digit(FILE *out, const struct digit *digit, int order)
{
	const unsigned int strokes = digit->strokes == 7 ? SLOTS_7 : SLOTS_16;
	const int per_line = strokes & ~wired_slots(digit) ? WIDE_PAIRS_A_LINE : PAIRS_A_LINE;

	fprintf(out, "\n" IN_GROUP "digit@%x {\n" IN_CHILD "reg = <%d>;\n", order, order);

	fputs(IN_CHILD "segments = ", out);
	for (int i = 0; i < digit->strokes; i++) {
		print_separator(out, i, per_line, IN_CHILD "\t   ");
		print_pair(out, digit->element[__builtin_ctz(stroke_slots(digit->strokes, i))]);
	}
	fputs(";\n", out);

	print_mark(out, "nxp,dot", digit->element[DOT], NO_ELEMENT);
	print_mark(out, "nxp,colon", digit->element[COLON], digit->element[COLON2]);
	print_mark(out, "nxp,comma", digit->element[COMMA], NO_ELEMENT);
	if (digit->line)
		fprintf(out, IN_CHILD "nxp,line = <%d>;\n", digit->line);
	fputs(IN_GROUP "};\n", out);
}

/* An LED is a plain icon or a whole bar. A bar is printed at its first step. */
static bool starts_led(const struct icon *icon)
{
	return icon->step <= 1;
}

static const struct icon *next_step(const struct glass *glass, const struct icon *icon)
{
	for_each_icon(i, glass)
		if (is_step_of(i, icon) && i->step == icon->step + 1)
			return i;

	return NULL;
}

static void print_led(FILE *out, const struct glass *glass, const struct icon *icon)
{
	int namesakes = 0, number = 0, index = 0;

	for_each_icon(i, glass) {
		if (starts_led(i) && !strcmp(i->name, icon->name))
			namesakes++;
		if (i == icon)
			number = namesakes;
	}

	fprintf(out, "\n" IN_GROUP "led@%x,%x {\n" IN_CHILD "reg = ", backplane_of(icon->element),
		segment_of(icon->element));
	for (const struct icon *step = icon; step; step = next_step(glass, step)) {
		print_separator(out, index++, PAIRS_A_LINE, IN_CHILD "      ");
		print_pair(out, step->element);
	}
	fputs(";\n", out);
	print_string(out, IN_CHILD, "function", icon->name);
	if (namesakes > 1)
		fprintf(out, IN_CHILD "function-enumerator = <%d>;\n", number);
	fputs(IN_GROUP "};\n", out);
}

static void open_group(FILE *out, const char *name, int address_cells)
{
	fprintf(out, "\n" IN_NODE "%s {\n" IN_GROUP "#address-cells = <%d>;\n"
		IN_GROUP "#size-cells = <0>;\n", name, address_cells);
}

static void print_cells(FILE *out, const char *indent, const char *name,
			const unsigned int *cells, bool both)
{
	fprintf(out, "%s%s = <0x%02x>", indent, name, cells[0]);
	if (both)
		fprintf(out, ", <0x%02x>", cells[1]);
	fputs(";\n", out);
}

static void print_reg(FILE *out, const char *indent, unsigned int address, bool both)
{
	/* Pin SA0 is the lowest bit of an address. */
	const unsigned int addresses[] = { address, address ^ 1 };

	print_cells(out, indent, "reg", addresses, both);
}

/* The parameter for a part with other I2C addresses than @own also changes "reg". */
static void print_part_parameter(FILE *out, const struct part *part, const struct part *own)
{
	static const char * const nodes[] = { "lcd", "both" };

	fprintf(out, "\t\t%s = ", part->name);
	if (part->address != own->address)
		for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
			fprintf(out, "<&%s>, \"reg:0=0x%02x\", <&%s>, \"reg:4=0x%02x\",\n\t\t\t",
				nodes[i], part->address, nodes[i], part->address + 1);
	fprintf(out, "<&lcd>, \"compatible=nxp,%s\";\n", part->name);
}

/* addr disables those changes of "reg", so that it wins even if the part is named after it. */
static void print_addr_parameter(FILE *out, const struct part *own)
{
	fputs("\t\taddr = <&lcd>, \"reg:0\"", out);
	for (const struct part *part = parts; part->name; part++)
		if (part->address != own->address)
			fprintf(out, ",\n\t\t\t<&parameters>, \"%s:0=\", <&both>", part->name);
	fputs(";\n", out);
}

/* Print the same parameters as pca85xx-overlay.dts, whose comments explain them. */
static void print_parameters(FILE *out, const struct overlay *overlay)
{
	fputs("\tfragment@1 {\n\t\ttarget = <&lcd>;\n\n\t\tboth: __dormant__ {\n", out);
	print_reg(out, "\t\t\t", overlay->part->address, true);
	fputs("\t\t};\n\t};\n\n\tparameters: __overrides__ {\n", out);

	for (const struct part *part = parts; part->name; part++)
		print_part_parameter(out, part, overlay->part);
	print_addr_parameter(out, overlay->part);
	fputs(stock_parameters, out);
}

void print_overlay(FILE *out, const struct overlay *overlay, const struct glass *glass)
{
	fputs("/* Made by pca85xxctl from a pin table. */\n/dts-v1/;\n/plugin/;\n\n", out);
	fputs("/ {\n\tcompatible = \"brcm,bcm2835\";\n\n", out);
	fputs("\tbus: fragment@0 {\n", out);
	if (overlay->i2c_path)
		print_string(out, "\t\t", "target-path", overlay->i2c_path);
	else
		fprintf(out, "\t\ttarget = <&i2c%d>;\n", overlay->bus);
	fputs("\n\t\t__overlay__ {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
	fprintf(out, "\t\t\tstatus = \"okay\";\n\n\t\t\tlcd: lcd@%x {\n", overlay->address);

	fprintf(out, IN_NODE "compatible = \"nxp,%s\";\n", overlay->part->name);
	print_reg(out, IN_NODE, overlay->address, overlay->masks[1]);
	print_cells(out, IN_NODE, "nxp,subaddress-mask", overlay->masks, overlay->masks[1]);
	fprintf(out, IN_NODE "nxp,backplanes = <%d>;\n", overlay->backplanes);
	print_string(out, IN_NODE, "nxp,bias", overlay->bias);
	if (overlay->power_saving)
		fputs(IN_NODE "nxp,power-saving;\n", out);
	if (overlay->label)
		print_string(out, IN_NODE, "label", overlay->label);

	if (glass->num_digits) {
		open_group(out, "digits", 1);
		for (int i = 0; i < glass->num_digits; i++)
			print_digit(out, &glass->digits[i], i);
		fputs(IN_NODE "};\n", out);
	}
	if (glass->num_icons) {
		open_group(out, "leds", 2);
		for_each_icon(icon, glass)
			if (starts_led(icon))
				print_led(out, glass, icon);
		fputs(IN_NODE "};\n", out);
	}

	fputs("\t\t\t};\n\t\t};\n\t};\n\n", out);
	print_parameters(out, overlay);
}
