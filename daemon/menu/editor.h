/* SPDX-License-Identifier: MIT */
/*
 * Changes the value of a slider, a number, a text or an address, with four keys or six. Up and down
 * change what is under the cursor, left and right move the cursor, and enter goes on.
 */
#ifndef LCDMUX_DAEMON_MENU_EDITOR_H
#define LCDMUX_DAEMON_MENU_EDITOR_H

#include <netinet/in.h>

#include "daemon/menu/item.h"

enum {
	EDITOR_MAX_TYPED = 1000, /* characters in an alpha item */
	PAGE_STEPS = 10,	 /* the rows or the steps that page-up and page-down move by */
};

/* One character as the client spells it, in UTF-8 or Latin-1. */
struct character {
	char bytes[5];
};

struct editor {
	struct item *item;
	int cursor; /* a power of ten, a character, a byte of IPv4 or a hexadecimal digit of IPv6 */
	int64_t number;
	uint8_t address[sizeof(struct in6_addr)];
	int length;
	struct character text[EDITOR_MAX_TYPED];
};

/* Room for a number or an address, as it is shown. */
enum { EDITOR_TEXT_SIZE = INET6_ADDRSTRLEN };

void editor_start(struct editor *editor, struct item *item);

/* `repeats` is how often the held key has repeated. True once the value is accepted. */
bool editor_press(struct editor *editor, int key, int repeats);

/* Writes a number or an address, and returns the position of the cursor in it. */
int editor_format(const struct editor *editor, char shown[EDITOR_TEXT_SIZE]);

#endif
