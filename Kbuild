# SPDX-License-Identifier: GPL-2.0

# In a kernel tree, driver/Kconfig decides.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_PCA85XX := m
endif

obj-$(CONFIG_PCA85XX) += pca85xx.o
pca85xx-y := $(addprefix driver/, \
	bitmap.o bus.o core.o debug.o digits.o draw.o font.o glass.o icons.o \
	layout.o lifetime.o line_icons.o parse.o parts.o plan.o power.o \
	properties.o protocol.o reading.o refresh.o scan.o shadow.o state.o \
	sync.o sysfs.o text.o text_sysfs.o timeline.o triplex.o)

# Feature tests for driver/compat.h that the preprocessor cannot make.
ifeq ($(shell grep -sl i2c_get_match_data $(srctree)/include/linux/i2c.h),)
ccflags-y += -DPCA85XX_NO_MATCH_DATA
endif
ifeq ($(shell grep -sl DEFINE_FREE.fwnode $(srctree)/include/linux/property.h),)
ccflags-y += -DPCA85XX_NO_FREE_FWNODE
endif
