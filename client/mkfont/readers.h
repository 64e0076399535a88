/* SPDX-License-Identifier: MIT */
/* Each adds a font file's glyphs to the job, and gives the job a baseline if it has none. */
#ifndef LCDMUX_CLIENT_MKFONT_READERS_H
#define LCDMUX_CLIENT_MKFONT_READERS_H

#include "client/mkfont/job.h"

bool is_psf(struct span file);
int read_psf(struct job *job, struct span file, struct problem *problem);

/* Whatever FreeType reads. */
int read_face(struct job *job, struct span file, struct problem *problem);

/* A folder of SVG files, for a job that has no glyphs yet. It also fills the job's names. */
int read_icons(struct job *job, const char *path, struct problem *problem);

#endif
