/* SPDX-License-Identifier: MIT */
/* The encoding of clients' text that is not UTF-8. */
#ifndef LCDMUX_DAEMON_LCDPROC_CODE_PAGE_H
#define LCDMUX_DAEMON_LCDPROC_CODE_PAGE_H

#include "protocol/common/encoding.h"

/* Starts zeroed, which is Latin-1. */
struct code_page {
	bool is_open;
	iconv_t converter;
};

/* An empty name, or one that the system lacks, gives Latin-1 again and frees all. */
void code_page_select(struct code_page *page, const char *name);

/* Turns a client's text into as much printable UTF-8 as fits, which is at most LIMIT_TEXT. */
struct span code_page_decode(const struct code_page *page, struct span text, uint8_t *room,
			     size_t size);

#endif
