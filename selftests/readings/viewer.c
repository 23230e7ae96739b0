// SPDX-License-Identifier: GPL-2.0

#include <endian.h>
#include <glob.h>
#include <sys/wait.h>

#include "viewer.h"

static void read_elements(const char *node, const char *property, int *elements,
			  int count)
{
	int fd = open(format("%s/%s", node, property), O_RDONLY);
	__be32 pair[2];

	for (int i = 0; i < count; i++) {
		if (read(fd, pair, sizeof(pair)) > 0 && be32toh(pair[0]) != 0xff)
			elements[i] = 4 * be32toh(pair[1]) + be32toh(pair[0]);
		else
			elements[i] = LACKING;
	}
	close(fd);
}

void view(struct viewer *viewer, const char *node)
{
	glob_t digits;

	viewer->display = bind_new(wire_node(0, node, PCA85176, 1, 0, 4));
	check(!glob(attr_path(viewer->display, "of_node/digits/digit@?"), 0, NULL, &digits));
	check(digits.gl_pathc <= FACE_DIGITS);

	viewer->face.count = digits.gl_pathc;
	for (int i = 0; i < viewer->face.count; i++) {
		int *parts = viewer->face.element[i];

		read_elements(digits.gl_pathv[i], "segments", parts, 7);
		read_elements(digits.gl_pathv[i], "nxp,dot", &parts[FACE_DOT], 1);
		read_elements(digits.gl_pathv[i], "nxp,colon", &parts[FACE_COLON], 1);
	}
	globfree(&digits);
}

const char *look(struct viewer *viewer)
{
	const struct sim_state state = sim_read(0);
	bool lit[4 * SIM_COLUMNS];

	for (int i = 0; i < ARRAY_SIZE(lit); i++)
		lit[i] = is_shown(&state, i % 4, i / 4);
	read_face(&viewer->face, lit, viewer->seen);
	viewer->count = state.count;

	return viewer->seen;
}

pid_t start_tool(const struct viewer *viewer, const char *words)
{
	pid_t pid = fork();

	check(pid >= 0);
	if (!pid) {
		execlp("sh", "sh", "-c", format("exec pca85xxctl -d %s %s 2>" SAID,
						viewer->display->dev, words), NULL);
		_exit(127);
	}

	return pid;
}

int end_of(pid_t tool)
{
	int status;

	await(waitpid(tool, &status, WNOHANG) == tool);
	check(WIFEXITED(status));

	return WEXITSTATUS(status);
}
