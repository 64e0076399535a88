/* SPDX-License-Identifier: MIT */
/* Build with: cc hello.c $(pkg-config --cflags --libs lcdmux) */
#include <lcdmux.h>
#include <stdio.h>

/* A strip along the top, for half a minute. The batch makes it appear whole. */
static int greet(struct lcdmux *lcd)
{
	const struct lcdmux_setting strip[] = {
		{ LCDMUX_LAYER_HEIGHT, 8 },
		{ LCDMUX_LAYER_TTL_MS, 30000 },
	};

	lcdmux_batch_begin(lcd);
	lcdmux_layer_add(lcd, "hello", strip, 2);
	lcdmux_use_layer(lcd, "hello");
	lcdmux_textbox(lcd, 0, 0, lcdmux_width(lcd), 8, "Hello from C", LCDMUX_CENTER);
	return lcdmux_batch_commit(lcd);
}

int main(void)
{
	struct lcdmux *lcd = lcdmux_new();
	int failed = !lcd || lcdmux_connect(lcd, NULL) || greet(lcd) || lcdmux_sync(lcd);

	if (failed)
		fprintf(stderr, "hello: %s\n", lcd ? lcdmux_error(lcd) : "out of memory");
	lcdmux_free(lcd);
	return failed;
}
