/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A row for each part: its name, then the fields of struct pca85xx_part in
 * their order. parts.c includes this file once for each of its tables.
 *
 * Where no data sheet was at hand, the manual's page on hardware says which
 * figures are assumed.
 */

/*
 *    name       address   sub-   has    runs   clock in Hz                     blink  bus
 *                   lines addr.  reset  on     typical least   most    binds   cycles kHz
 */
PART("pca85162", 0x38, 32,  8,    true,  false,   2640,    960,   4800,   4800,   768, 400)
PART("pca85176", 0x38, 40,  8,    true,  true,    2640,    960,   4800,   4800,   768, 400)
PART("pca85262", 0x38, 32,  4,    false, false,   4800,    960,   6720,   6720,   768, 400)
PART("pca85276", 0x38, 40,  4,    false, true,    4800,    960,   6720,   6720,   768, 400)
PART("pcf85162", 0x38, 32,  8,    true,  false,   1850,    960,   2640,   2640,   768, 400)
PART("pcf85176", 0x38, 40,  8,    true,  true,    1850,    960,   4800,   4800,   768, 400)
PART("pcf8562",  0x38, 32,  8,    true,  false,   1850,    960,   2640,   2640,   768, 400)
PART("pcf8566",  0x3e, 24,  8,    true,  true,  200000, 125000, 315000, 315000, 92160, 100)
PART("pcf8576",  0x38, 40,  8,    true,  true,  200000, 125000, 288000, 288000, 92160, 100)
PART("pcf8576c", 0x38, 40,  8,    true,  true,  200000, 125000, 288000, 288000, 92160, 100)
PART("pcf8576d", 0x38, 40,  8,    true,  true,    1850,    960,   2640,   4800,   768, 400)
