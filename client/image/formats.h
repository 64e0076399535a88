/* SPDX-License-Identifier: MIT */
/* One reader for each format. Success or not, the caller frees the raster's pixels. */
#ifndef LCDMUX_CLIENT_IMAGE_FORMATS_H
#define LCDMUX_CLIENT_IMAGE_FORMATS_H

#include "client/image/frames.h"

#define GIF_MAGIC "GIF8"

int read_png(struct span file, struct raster *raster, struct problem *problem);
int read_bmp(struct span file, struct raster *raster, struct problem *problem);
int read_jpeg(struct span file, struct raster *raster, struct problem *problem);
int read_gif(struct span file, struct raster *raster, struct problem *problem);
int read_webp(struct span file, struct raster *raster, struct problem *problem);

/* read_gif() gives the first frame, and this gives all. */
int read_gif_frames(struct span file, struct frame_sink *sink, struct problem *problem);

/* It must start with "P1" to "P7". The plain ones, up to "P3", are text throughout. */
int read_netpbm(struct span bytes, struct raster *raster, struct problem *problem);
bool is_plain_netpbm(struct span text);

/* Takes text with a terminator. */
int read_xbm(const char *text, struct raster *raster, struct problem *problem);

#endif
