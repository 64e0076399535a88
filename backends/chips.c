/* SPDX-License-Identifier: MIT */
/* The one list of chips. Each row names a struct chip that the chip's own file defines. */
#include "backends/chip.h"

/* clang-format off */
#define CHIPS(ROW) \
	ROW(st7565r_chip) \
	ROW(st7567a_chip) \
	ROW(uc1701_chip) \
	ROW(pcd8544_chip) \
	ROW(ssd1305_chip) \
	ROW(ssd1306_chip) \
	ROW(ssd1309_chip) \
	ROW(sh1106_chip) \
	ROW(sh1107_chip) \
	ROW(ssd1322_chip) \
	ROW(ssd1327_chip) \
	ROW(st7920_chip) \
	ROW(max7219_chip) \
	ROW(framebuffer_chip) \
	ROW(hd44780_chip) \
	ROW(ws0010_chip) \
	ROW(st7032_chip) \
	ROW(module9251_chip) \
	ROW(virtual_chip)
/* clang-format on */

#define DECLARE(name) extern const struct chip name;
#define ADDRESS_OF(name) &(name),

CHIPS(DECLARE)

const struct chip *const chips[] = { CHIPS(ADDRESS_OF) NULL };
