// SPDX-License-Identifier: GPL-2.0
/* What the driver costs the kernel, read from ftrace. */

#include "bench.h"
#include "lib/display.h"

#define TRACING		"/sys/kernel/tracing/"
#define FRAMES		200

static int tracing_on;

static void set(const char *file, const char *value)
{
	int fd = open(format(TRACING "%s", file), O_WRONLY | O_TRUNC);

	context("%s", file);
	check_eq(write(fd, value, strlen(value)), strlen(value));
	close(fd);
}

/* tracing_on stays open, because opening a file allocates memory. */
static void trace(bool on)
{
	if (on)
		set("trace", "\n");
	check_eq(write(tracing_on, on ? "1" : "0", 1), 1);
}

/* Over the lines of the trace that hold @word, add up the number after @field, or count them. */
static double total(const char *word, const char *field)
{
	FILE *in = fopen(TRACING "trace", "r");
	char line[512];
	double sum = 0;

	while (fgets(line, sizeof(line), in))
		if (*line != '#' && strstr(line, word))
			sum += field ? atof(strstr(line, field) + strlen(field)) : 1;
	fclose(in);

	return sum;
}

static int work_in(int ms)
{
	trace(true);
	sleep_ms(ms);
	trace(false);

	return total("function pca85xx_", NULL);
}

static int idle_work(void)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	int idle;

	set("set_event", "workqueue:workqueue_execute_start");
	/* First prove that the trace sees the driver's work items. */
	check_eq(put(d, "message", "too long to fit"), 0);
	check(work_in(1200) > 0);
	check_eq(put(d, "blink_digits", "0"), 0);
	check_eq(put(d, "timeout_ms", "2000"), 0);
	check_eq(put(d, "reading", "blink=repair ms=2000 text=1"), 0);
	check_eq(put(d, "notice", "blink=kpa ms=2000 text=too long to fit"), 0);
	check_eq(put(d, "reading", "icon=repair text=1"), 0);
	check_eq(put(d, "notice", "\n"), 0);
	check_eq(put(d, "blink_digits", "\n"), 0);
	check_eq(put(d, "timeout_ms", "0"), 0);
	idle = work_in(3000);
	sim(0, "reset");

	return idle;
}

/* How often the driver brings the chips up to date for one reading that changes everything */
static int syncs_for_a_reading(void)
{
	struct display *d = bind_new(wire_node(0, "multimeter", PCA85176, 1, 0, 4));
	int syncs;

	set("set_ftrace_filter", "pca85xx_sync:mod:pca85xx");
	set("current_tracer", "function");
	trace(true);
	check_eq(put(d, "reading", "icon=m icon=v icon=level:19 text=999.9"), 0);
	/* Leave time for any work item that the write has queued. */
	sleep_ms(200);
	trace(false);
	syncs = total(": pca85xx_sync <-", NULL);
	set("current_tracer", "nop");
	sim(0, "reset");
	check(syncs > 0);

	return syncs;
}

/* The meter's top line shows 8888. Return the clocks in 1.2 s after @attr is set. */
static int clocks_after(const char *attr, const char *value, int *transfers)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	struct sim_counters count;

	check_eq(put(d, "message", "8888"), 0);
	check_eq(put(d, "message1", "888888"), 0);
	sim(0, "clear");
	check_eq(put(d, attr, value), 0);
	sleep_ms(1200);
	count = sim_read(0).count;
	sim(0, "reset");
	*transfers = count.transfers;

	return count.clocks;
}

/* One digit is one byte, after the address and the data pointer. */
static int measure_time(void)
{
	int blinks, clocks, waiting;

	clocks = clocks_after("blink_digits", "1", &blinks);
	check(blinks > 0 && blinks <= 3);
	printf("Clocks for a blink of one digit:    %.1f (limit 29)\n", (double)clocks / blinks);
	clocks -= 29 * blinks;

	waiting = clocks_after("timeout_ms", "60000", &blinks);
	printf("Clocks while a timeout is pending:  %d (limit 0)\n", waiting);

	return (clocks > 0) + !!waiting;
}

static void write_frames(struct display *d)
{
	trace(true);
	for (int i = 0; i < FRAMES; i++)
		check_eq(write_inverse(d), 0);
	trace(false);
	check_chips(d);
}

int measure_kernel(void)
{
	struct display *d;
	int idle, syncs, allocations, state;

	tracing_on = open(TRACING "tracing_on", O_WRONLY);
	trace(false);
	syncs = syncs_for_a_reading();
	idle = idle_work();

	/* Trace only this process, without the interrupts that run on top of it. */
	set("set_event_pid", format("%d", getpid()));
	set("events/kmem/filter", "!(common_flags & 0x18)");
	set("events/kmem/kmalloc/enable", "1");
	set("events/kmem/kmem_cache_alloc/enable", "1");
	d = wire(0, PCA85176, FULL, 4);
	trace(true);
	plug(d);
	trace(false);
	state = total("call_site=pca85xx_", "bytes_alloc=");
	check(state > 0);
	state += total("call_site=dev", "bytes_alloc=") -
		 total("call_site=device_", "bytes_alloc=");

	attach(d);
	write_frames(d);
	allocations = total("call_site=", NULL);
	sim(0, "reset");
	set("set_event", "\n");

	printf("Syncs for a reading with 3 icons:   %d (limit 1)\n", syncs);
	printf("Work items run in 3 s of idleness:  %d (limit 0)\n", idle);
	printf("Allocations in %d writes:          %d (limit 0)\n", FRAMES, allocations);
	printf("State of 16 chips:                  %d bytes (limit 7424)\n", state);

	return (syncs > 1) + !!idle + !!allocations + (state > 7424) + measure_time();
}
