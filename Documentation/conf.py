# SPDX-License-Identifier: GPL-2.0

project = "pca85xx"
author = "The pca85xx project"
copyright = "2026, the pca85xx project"
highlight_language = "none"
