// SPDX-License-Identifier: GPL-2.0
/* A reader or writer whose buffer is slow to fault in holds nobody else up. */

#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <linux/userfaultfd.h>

#include "lib/display.h"

static struct display *d;
static char *page;

/* Runs in a process that shares our memory. It reads or writes the bitmap through @page. */
static int use_page(void *writes)
{
	long len = writes ? pwrite(d->fd, page, 20, 0) : pread(d->fd, page, 20, 0);

	return len == 20 ? 0 : 1;
}

static int hold_faults_in_page(void)
{
	int fd = syscall(SYS_userfaultfd, 0);
	struct uffdio_api api = { .api = UFFD_API };
	struct uffdio_register range = {
		.range = { (long)page, getpagesize() },
		.mode = UFFDIO_REGISTER_MODE_MISSING,
	};

	if (fd < 0)
		skip("needs CONFIG_USERFAULTFD");
	check(!ioctl(fd, UFFDIO_API, &api));
	check(!ioctl(fd, UFFDIO_REGISTER, &range));

	return fd;
}

static void others_go_on_during_the_fault(long writes)
{
	static char stack[1 << 16] __attribute__((aligned(16)));
	struct uffdio_zeropage zeros = {};
	struct uffd_msg fault;
	int faults, status;
	pid_t other;

	d = bind_new(wire(0, PCA85176, ONE, 4));
	check_eq(write_inverse(d), 0);
	page = mmap(NULL, getpagesize(), PROT_READ | PROT_WRITE,
		    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	faults = hold_faults_in_page();
	check(clone(use_page, stack + sizeof(stack), CLONE_VM | SIGCHLD, (void *)writes) > 0);
	check_eq(read(faults, &fault, sizeof(fault)), sizeof(fault));

	/* Write from another process, because a wait for the lock could not be interrupted. */
	other = fork();
	if (!other)
		exit(put(d, "blink", "slow"));
	await(waitpid(other, &status, WNOHANG) == other);
	d->blink = 3;
	check_chips(d);

	zeros.range = (struct uffdio_range) { (long)page, getpagesize() };
	check(!ioctl(faults, UFFDIO_ZEROPAGE, &zeros));
	join_children();
	if (writes)
		memset(d->rows, 0, sizeof(d->rows));
	else
		check_eq((unsigned char)page[19], 0xff);
	check_chips(d);
}

int main(void)
{
	add_case(others_go_on_during_the_fault, false, "others_go_on_during_the_fault of a read");
	add_case(others_go_on_during_the_fault, true, "others_go_on_during_the_fault of a write");

	return run_cases();
}
