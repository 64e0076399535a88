/* SPDX-License-Identifier: MIT */
/* The arrow keys, Enter and Escape, as a terminal sends them on standard input. */
#ifndef LCDMUX_CLIENT_CTL_KEYBOARD_H
#define LCDMUX_CLIENT_CTL_KEYBOARD_H

#include <termios.h>

#include "client/ctl/context.h"

struct keyboard {
	bool is_terminal;
	bool ended; /* there is no more input */
	bool quit;  /* q was typed */
	struct termios before;
	enum { TYPED_TEXT, TYPED_RETURN, TYPED_ESCAPE, TYPED_SEQUENCE } typed;
};

/* Turns off a terminal's line buffering and echo until keyboard_close(). */
void keyboard_open(struct keyboard *keyboard);
void keyboard_close(const struct keyboard *keyboard);

/* Reads what has been typed, and presses those keys on the panel. */
int keyboard_forward(struct keyboard *keyboard, struct lcdmux *lcd);

#endif
