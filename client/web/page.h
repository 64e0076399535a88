/* SPDX-License-Identifier: MIT */
/* The files of page/, which embed.sh turns into C. */
#ifndef LCDMUX_CLIENT_WEB_PAGE_H
#define LCDMUX_CLIENT_WEB_PAGE_H

#include <stddef.h>

struct page_file {
	const char *name, *type;
	size_t size;
	const unsigned char *data;
};

/* Ends with one that has no name. */
extern const struct page_file page_files[];

#endif
