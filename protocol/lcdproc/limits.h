/* SPDX-License-Identifier: MIT */
/* Every limit that an LCDproc client can run into. lcdmux-protocol(7) lists them for users. */
#ifndef LCDMUX_PROTOCOL_LCDPROC_LIMITS_H
#define LCDMUX_PROTOCOL_LCDPROC_LIMITS_H

enum {
	LCDPROC_MAX_LINE = 8192,
	LCDPROC_MAX_WORDS = 39,
	LCDPROC_MAX_ID = 255,
	/* Bytes of unread lines other than "success", past the reply queue */
	LCDPROC_MAX_DEFERRED = 64 * 1024,

	/* For each client */
	LCDPROC_MAX_SCREENS = 64,
	LCDPROC_MAX_KEYS = 128,
	LCDPROC_MAX_ITEMS = 1024,
	LCDPROC_MAX_MEMORY = 512 * 1024,

	/* For all clients together */
	LCDPROC_MAX_SCREENS_IN_ALL = 512,
	LCDPROC_MAX_KEYS_IN_ALL = 1024,
	LCDPROC_MAX_MEMORY_IN_ALL = 4096 * 1024,

	LCDPROC_MAX_WIDGETS = 512, /* on each screen */
	LCDPROC_MAX_FRAME_DEPTH = 8,
	LCDPROC_MAX_MENU_DEPTH = 16,
};

#endif
