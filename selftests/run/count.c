// SPDX-License-Identifier: GPL-2.0
/* count ATTRIBUTE: write 100 readings as fast as possible, then one bitmap, and exit at once. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int reading = open(argv[1], O_WRONLY), bitmap = open("/dev/pca85xx", O_WRONLY);
	const char all_on[] = { 0xff };

	/* The icon and the last digit are far apart, so each update takes several transfers. */
	for (int i = 0; i < 100; i++)
		if (dprintf(reading, "icon=%s text=    %c\n", i % 2 ? "m" : "v", "17"[i % 2]) < 0)
			err(1, "%s", argv[1]);
	if (write(bitmap, all_on, sizeof(all_on)) < 0)
		err(1, "/dev/pca85xx");

	return 0;
}
