/* SPDX-License-Identifier: MIT */
#include "client/ctl/keyboard.h"

#include <unistd.h>

#include "client/common/deadline.h"
#include "protocol/key.h"

/* An arrow starts with the byte of Escape. Only a pause tells the two apart. */
enum { ESCAPE = 0x1b, ESCAPE_PAUSE_MS = 100 };

void keyboard_open(struct keyboard *keyboard)
{
	struct termios raw;

	*keyboard = (struct keyboard){ 0 };
	keyboard->is_terminal = tcgetattr(STDIN_FILENO, &keyboard->before) == 0;
	if (!keyboard->is_terminal)
		return;
	raw = keyboard->before;
	raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	/* Ctrl-Z would hand the shell a terminal in this state. */
	raw.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

void keyboard_close(const struct keyboard *keyboard)
{
	if (keyboard->is_terminal)
		tcsetattr(STDIN_FILENO, TCSANOW, &keyboard->before);
}

static int press(struct lcdmux *lcd, int key)
{
	return lcdmux_key(lcd, key_names[key]);
}

static int take_byte(struct keyboard *keyboard, struct lcdmux *lcd, uint8_t byte)
{
	static const int arrows[] = { KEY_NAME_UP, KEY_NAME_DOWN, KEY_NAME_RIGHT, KEY_NAME_LEFT };
	const unsigned int before = keyboard->typed;
	int error = 0;

	if (before == TYPED_SEQUENCE) {
		keyboard->typed = byte < '@' ? TYPED_SEQUENCE : TYPED_TEXT;
		return byte >= 'A' && byte <= 'D' ? press(lcd, arrows[byte - 'A']) : 0;
	}
	if (before == TYPED_ESCAPE && (byte == '[' || byte == 'O')) {
		keyboard->typed = TYPED_SEQUENCE;
		return 0;
	}
	if (before == TYPED_ESCAPE)
		error = press(lcd, KEY_NAME_ESCAPE);
	keyboard->typed = byte == '\r' ? TYPED_RETURN : TYPED_TEXT;
	if (byte == ESCAPE)
		keyboard->typed = TYPED_ESCAPE;
	keyboard->quit = byte == 'q' || byte == 'Q';
	if (!error && (byte == '\r' || (byte == '\n' && before != TYPED_RETURN)))
		error = press(lcd, KEY_NAME_ENTER);
	return error;
}

int keyboard_forward(struct keyboard *keyboard, struct lcdmux *lcd)
{
	int error = 0;

	do {
		uint8_t bytes[64];
		ssize_t count = read(STDIN_FILENO, bytes, sizeof(bytes));

		keyboard->ended = count <= 0;
		for (ssize_t i = 0; i < count && !error && !keyboard->quit; i++)
			error = take_byte(keyboard, lcd, bytes[i]);
	} while (!error && !keyboard->ended && keyboard->typed == TYPED_ESCAPE &&
		 wait_readable(STDIN_FILENO, ESCAPE_PAUSE_MS));
	if (error || keyboard->typed != TYPED_ESCAPE)
		return error;
	keyboard->typed = TYPED_TEXT;
	return press(lcd, KEY_NAME_ESCAPE);
}
