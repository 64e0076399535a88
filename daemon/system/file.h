/* SPDX-License-Identifier: MIT */
/* Whole small files. These calls block. */
#ifndef LCDMUX_DAEMON_SYSTEM_FILE_H
#define LCDMUX_DAEMON_SYSTEM_FILE_H

#include "protocol/common/buffer.h"
#include "protocol/common/problem.h"

/* Appends a regular file to the buffer. Gives -EFBIG past the buffer's limit. */
int file_read(const char *path, struct buffer *content, struct problem *problem);

/* Maps a file of 1 to `limit` bytes for reading. The problem does not name it. */
int file_map(const char *path, int limit, struct span *bytes, struct problem *problem);

/* Takes an empty span too. */
void file_unmap(struct span bytes);

/* Whether both paths lead to one file that exists. */
bool file_is_same(const char *path, const char *other);

/* Makes the folder that holds `path`, if only that is missing. */
void file_make_folder(const char *path);

/* Opens a file to its owner and one group only. The group is set if we may; -1 is our own. */
int file_share(const char *path, int group);

/* Claims a path by locking PATH.lock, for as long as the descriptor that it gives is open. */
int file_lock_beside(const char *path, struct problem *problem);

#endif
