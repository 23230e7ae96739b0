/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

/* bench_kernel.c: timers, memory and planning time. Return how many targets were missed. */
int measure_kernel(void);

#endif
