/* SPDX-License-Identifier: MIT */
/* Reading a file or a pipe as it comes, whether the daemon is there or not. */
#ifndef LCDMUX_CLIENT_CTL_STREAM_H
#define LCDMUX_CLIENT_CTL_STREAM_H

#include "client/ctl/link.h"

struct stream_sink {
	/* Gets each read. It may leave half a character in `bytes`, which it then gets again. */
	int (*take)(void *state, struct span *bytes, bool ended);
	void *state;
};

/* "-" is standard input. Returns once all has been read and delivered, or at the first failure. */
int stream_follow(struct link *link, const char *path, struct stream_sink sink);

#endif
