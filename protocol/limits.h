/* SPDX-License-Identifier: MIT */
/* Every limit that a client can run into. lcdmux-protocol(7) lists them for users. */
#ifndef LCDMUX_PROTOCOL_LIMITS_H
#define LCDMUX_PROTOCOL_LIMITS_H

enum {
	/* A canvas or a layer. With no more dots than this, a picture of it fits one message. */
	LIMIT_SIDE = 800,
	LIMIT_DOTS = 384000,

	/* Connections */
	LIMIT_CLIENTS = 512,	      /* on TCP */
	LIMIT_LOCAL_CLIENTS = 768,    /* on Unix sockets, besides root's */
	LIMIT_CLIENTS_PER_PEER = 256, /* for each uid, or each network address */
	LIMIT_LOGIN_MS = 5000,
	LIMIT_TOKEN = 256,
	LIMIT_REPLY_QUEUE = 64 * 1024,

	/* RPC messages */
	LIMIT_MESSAGE = 64 * 1024,
	LIMIT_MESSAGE_BEFORE_LOGIN = 1024,
	LIMIT_ITEMS = 16384, /* values in one message, at all depths */
	LIMIT_DEPTH = 24,
	LIMIT_BATCH = 1024,
	LIMIT_BATCH_COST = 500000, /* in the units of command_cost() */

	/* Commands */
	LIMIT_TEXT = 2048,
	LIMIT_WIDGET_TEXT = 512,    /* in a marquee or a clock */
	LIMIT_FORMAT = 128,	    /* of a number */
	LIMIT_VALUES = 256,	    /* in one set */
	LIMIT_SAMPLES = LIMIT_SIDE, /* as an array */
	LIMIT_POINTS = 4096,
	LIMIT_RAW = 4096,
	LIMIT_SECONDS = 7 * 24 * 3600,
	LIMIT_Z = 1000,

	LIMIT_NAME = 31,

	/* What one owner may hold is well below the total, so that others always find room. */
	LIMIT_OWNERS_SHARES = 3, /* the total, in what one owner may hold */
	LIMIT_LAYERS_PER_OWNER = 96,
	LIMIT_LAYERS = 256, /* a list of them must fit LIMIT_MESSAGE */
	LIMIT_LAYER_MEMORY_PER_OWNER = 256 * 1024,
	LIMIT_CANVASES_PER_OWNER = 32, /* layers may take as much as this many, if that is more */
	LIMIT_HELD_ALERTS_PER_OWNER = 8,
	LIMIT_HELD_ALERTS = LIMIT_OWNERS_SHARES * LIMIT_HELD_ALERTS_PER_OWNER,
	LIMIT_WIDGETS_PER_OWNER = 128,
	LIMIT_WIDGETS = LIMIT_OWNERS_SHARES * LIMIT_WIDGETS_PER_OWNER,

	/* Menus */
	LIMIT_MENU_ITEMS = 4096,
	LIMIT_MENU_DEPTH = 8, /* each takes two of LIMIT_DEPTH */
	LIMIT_MENU_ID = 64,
	LIMIT_MENU_TEXT = 512,
	LIMIT_MENU_CHOICES = 4096, /* bytes, for one item */
	LIMIT_MENU_MEMORY_PER_OWNER = 2048 * 1024,
	LIMIT_MENU_MEMORY = 3 * LIMIT_MENU_MEMORY_PER_OWNER,
	LIMIT_WIDGET_MEMORY_PER_OWNER = 1024 * 1024, /* for the dots of their boxes */
};

#endif
