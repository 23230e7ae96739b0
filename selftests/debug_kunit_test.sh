#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The results of the planner's KUnit tests, which run when their module loads.
. "$(dirname "$0")/lib/tap.sh"

results=/sys/kernel/debug/kunit/pca85xx-plan/results
[ -r $results ] || skip_all "needs CONFIG_KUNIT_DEBUGFS and the pca85xx-plan-test module"
sed -n 's/^    //p' $results
grep -q '^ok 1 pca85xx-plan' $results
