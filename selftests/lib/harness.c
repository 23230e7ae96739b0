// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <glob.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <syslog.h>
#include <time.h>

#include "harness.h"

static struct {
	void (*run)(long arg);
	long arg;
	char *name;
} cases[512];
static int num_cases;
static char doing[128];
static int kmsg;

void fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("# %s%s", doing, *doing ? ": " : "");
	vprintf(fmt, args);
	printf("\n");
	exit(KSFT_FAIL);
}

void skip(const char *why)
{
	printf("# %s\n", why);
	exit(KSFT_SKIP);
}

void context(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(doing, sizeof(doing), fmt, args);
	va_end(args);
}

void check_numbers(long got, long want, const char *file, int line, const char *what)
{
	if (got != want)
		fail("%s:%d: %s is %ld, not %ld", file, line, what, got, want);
}

void check_strings(const char *got, const char *want, const char *file, int line,
		   const char *what)
{
	if (strcmp(got, want))
		fail("%s:%d: %s is \"%s\", not \"%s\"", file, line, what, got, want);
}

void nap(int round, const char *file, int line, const char *what)
{
	if (round == 2000)
		fail("%s:%d: never true: %s", file, line, what);
	sleep_ms(5);
}

static char *scratch(void)
{
	static char buffers[16][8200];
	static int next;

	return buffers[next++ % ARRAY_SIZE(buffers)];
}

char *format(const char *fmt, ...)
{
	char *text = scratch();
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, 8200, fmt, args);
	va_end(args);

	return text;
}

char *read_text(const char *path)
{
	int fd = open(path, O_RDONLY);
	char *text = scratch();
	ssize_t len = read(fd, text, 8199);

	if (len < 0)
		fail("cannot read %s", path);
	text[len] = '\0';
	close(fd);

	return text;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

int write_bytes(const char *path, const void *data, size_t len)
{
	int fd = open(path, O_WRONLY);
	long ret = fd < 0 ? -errno : result(write(fd, data, len));

	close(fd);
	if (ret < 0)
		return ret;
	check_eq(ret, len);

	return 0;
}

int write_text(const char *path, const char *text)
{
	return write_bytes(path, text, strlen(text));
}

void sleep_ms(int ms)
{
	usleep(ms * 1000);
}

double now(void)
{
	struct timespec ts;

	clock_gettime(CLOCK_MONOTONIC, &ts);

	return ts.tv_sec + ts.tv_nsec / 1e9;
}

void join_children(void)
{
	int status;

	while (wait(&status) > 0)
		check_eq(status, 0);
}

void random_bytes(unsigned char *data, int len)
{
	while (len--)
		data[len] = random();
}

/* The simulator's files stay open, because looking up a path is slow under emulation. */
static int sim_file(int *fd, int bus, const char *name, int flags)
{
	if (!*fd)
		*fd = open(format(SIM_DIR "/%d/%s", bus, name), flags | O_CLOEXEC);

	return *fd;
}

void sim(int bus, const char *fmt, ...)
{
	static int controls[SIM_BUSES];
	int fd = sim_file(&controls[bus], bus, "control", O_WRONLY);
	char command[128];
	va_list args;

	va_start(args, fmt);
	vsnprintf(command, sizeof(command), fmt, args);
	va_end(args);

	if (pwrite(fd, command, strlen(command), 0) < 0)
		fail("simulator: %s: %s", command, strerror(errno));
}

struct sim_state sim_read(int bus)
{
	static int states[SIM_BUSES];
	int fd = sim_file(&states[bus], bus, "state", O_RDONLY);
	struct sim_state state;

	check_eq(pread(fd, &state, sizeof(state), 0), sizeof(state));

	return state;
}

const char *sim_traffic(int bus)
{
	return read_text(format(SIM_DIR "/%d/traffic", bus));
}

/* This case's log: the driver's lines, and all warnings and errors from the kernel */
static char driver_lines[8192], warning_lines[8192];

static void read_log(void)
{
	char record[2048];
	ssize_t len;

	while ((len = read(kmsg, record, sizeof(record) - 1)) > 0) {
		char *text;

		record[len] = '\0';
		text = strchr(record, ';') + 1;
		strchr(text, '\n')[1] = '\0';
		/* The driver core adds a line of its own to a failed probe. */
		if (strstr(text, "probe with driver") || strstr(text, "probe of "))
			continue;

		if (!strncmp(text, "pca85xx ", 8) || !strncmp(text, "leds ", 5))
			strncat(driver_lines, strstr(text, ": ") + 2,
				sizeof(driver_lines) - strlen(driver_lines) - 1);
		if (LOG_PRI(atoi(record)) <= LOG_WARNING)
			strncat(warning_lines, text,
				sizeof(warning_lines) - strlen(warning_lines) - 1);
	}
}

const char *driver_log(void)
{
	read_log();

	return driver_lines;
}

const char *kernel_warnings(void)
{
	read_log();

	return warning_lines;
}

int count_lines(const char *text)
{
	int count = 0;

	while (*text)
		count += *text++ == '\n';

	return count;
}

/* If the variable CASE is set, only the cases that match that shell pattern are added. */
void add_case(void (*run)(long arg), long arg, const char *fmt, ...)
{
	const char *pattern = getenv("CASE");
	va_list args;

	check(num_cases < ARRAY_SIZE(cases));
	va_start(args, fmt);
	check(vasprintf(&cases[num_cases].name, fmt, args) > 0);
	va_end(args);
	if (pattern && *pattern && fnmatch(pattern, cases[num_cases].name, 0))
		return;

	cases[num_cases].run = run;
	cases[num_cases++].arg = arg;
}

/* Unplug every bus, which unbinds the driver. Return the number of protocol violations. */
static int clean_up(void)
{
	int bus, violations = 0;

	for (bus = 0; bus < SIM_BUSES; bus++) {
		sim(bus, "unplug");
		violations += sim_read(bus).violations;
		sim(bus, "reset");
	}
	sim(0, "break none");

	return violations;
}

void need_simulator(void)
{
	if (access(SIM_DIR "/0/control", W_OK))
		ksft_exit_skip("needs root, debugfs and the pca85xx-sim module\n");
	if (!exists(DRIVER_DIR))
		ksft_exit_skip("needs the pca85xx module\n");
	if (!exists("/sys/firmware/devicetree/base" BOARD))
		ksft_exit_skip("needs board.dtbo in the device tree\n");
	clean_up();
}

void need_no_real_display(void)
{
	glob_t found;

	if (!glob(DRIVER_DIR "/*-00*", 0, NULL, &found))
		skip("a real display is bound");
}

int run_cases(void)
{
	int i, status, violations;
	pid_t pid;

	ksft_print_header();
	need_simulator();
	ksft_set_plan(num_cases);

	for (i = 0; i < num_cases; i++) {
		fflush(stdout);
		pid = fork();
		if (!pid) {
			setpgid(0, 0);
			kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
			lseek(kmsg, 0, SEEK_END);
			srandom(i + 1);
			cases[i].run(cases[i].arg);
			exit(KSFT_PASS);
		}
		waitpid(pid, &status, 0);
		kill(-pid, SIGKILL);

		violations = clean_up();
		if (violations)
			ksft_print_msg("%d protocol violations: see the kernel log\n", violations);
		if (WIFEXITED(status) && WEXITSTATUS(status) == KSFT_SKIP)
			ksft_test_result_skip("%s\n", cases[i].name);
		else
			ksft_test_result(!status && !violations, "%s\n", cases[i].name);
	}

	ksft_finished();

	/* Not reached, but Linux 6.1 does not tell the compiler so. */
	return KSFT_FAIL;
}
