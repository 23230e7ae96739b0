# SPDX-License-Identifier: GPL-2.0

# In a kernel tree, driver/Kconfig decides.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_PCA85XX := m
endif

obj-$(CONFIG_PCA85XX) += pca85xx.o
pca85xx-y := $(addprefix driver/, \
	bitmap.o bus.o core.o font.o icons.o layout.o plan.o power.o properties.o \
	state.o shadow.o sync.o sysfs.o text.o)

# A feature test for driver/compat.h that the preprocessor cannot make.
ifeq ($(shell grep -sl i2c_get_match_data $(srctree)/include/linux/i2c.h),)
ccflags-y += -DPCA85XX_NO_MATCH_DATA
endif
