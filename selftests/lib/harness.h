/* SPDX-License-Identifier: GPL-2.0 */
/* Run test cases, each in a process of its own and on a fresh simulator. */
#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "kselftest.h"

#include "../sim/state.h"

/* The kselftest.h of Linux 6.1 lacks these. */
#ifndef __noreturn
#define __noreturn	__attribute__((__noreturn__))
#endif
#ifndef __printf
#define __printf(a, b)	__attribute__((__format__(__printf__, a, b)))
#endif

#define SIM_DIR		"/sys/kernel/debug/pca85xx-sim"
#define BOARD		"/pca85xx-tests"
#define DRIVER_DIR	"/sys/bus/i2c/drivers/pca85xx"

#define check(cond) \
	((cond) ? (void)0 : fail("%s:%d: %s", __FILE__, __LINE__, #cond))
#define check_eq(got, want) \
	check_numbers(got, want, __FILE__, __LINE__, #got)
#define check_str(got, want) \
	check_strings(got, want, __FILE__, __LINE__, #got)
/* The result of a system call, or minus its errno */
#define result(call) ({ long __r = (call); __r < 0 ? -errno : __r; })
/* Wait up to ten seconds for @cond. */
#define await(cond) for (int __i = 0; !(cond); __i++) nap(__i, __FILE__, __LINE__, #cond)

__noreturn __printf(1, 2) void fail(const char *fmt, ...);
__noreturn void skip(const char *why);
void check_numbers(long got, long want, const char *file, int line, const char *what);
void check_strings(const char *got, const char *want, const char *file, int line,
		   const char *what);
void nap(int round, const char *file, int line, const char *what);
/* Say what the case is doing, for the message if it fails. */
__printf(1, 2) void context(const char *fmt, ...);

__printf(3, 4) void add_case(void (*run)(long arg), long arg, const char *fmt, ...);
#define ADD_CASE(run) add_case(run, 0, #run)
int run_cases(void);
void need_simulator(void);
void need_no_real_display(void);

/* These two return buffers that are reused after 15 more calls. */
__printf(1, 2) char *format(const char *fmt, ...);
char *read_text(const char *path);

bool exists(const char *path);
int write_bytes(const char *path, const void *data, size_t len);
int write_text(const char *path, const char *text);
void sleep_ms(int ms);
double now(void);
void join_children(void);
void random_bytes(unsigned char *data, int len);

__printf(2, 3) void sim(int bus, const char *fmt, ...);
struct sim_state sim_read(int bus);
const char *sim_traffic(int bus);

/* The lines that the driver has logged during this case, each with its newline */
const char *driver_log(void);
/* The warnings and errors that any part of the kernel has logged during this case */
const char *kernel_warnings(void);
int count_lines(const char *text);

#endif
