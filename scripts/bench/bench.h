/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

/* bench_cpu.c: CPU time. It has no limits, because times vary. */
void measure_cpu(void);
/* bench_kernel.c: timers and memory. Return how many limits were exceeded. */
int measure_kernel(void);
/* bench_tool.c: pca85xxctl's time and memory. Return how many limits were exceeded. */
int measure_tool(void);

#endif
