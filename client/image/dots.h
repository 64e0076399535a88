/* SPDX-License-Identifier: MIT */
/* From a grey picture down to dots. */
#ifndef LCDMUX_CLIENT_IMAGE_DOTS_H
#define LCDMUX_CLIENT_IMAGE_DOTS_H

#include "client/image/raster.h"

/*
 * Pixels that are below the threshold, when laid on white, become dots. Dithering passes each
 * pixel's error on to its neighbours. A light shape on a clear background would vanish that way,
 * so it is drawn solid, or in outline if it has dark details. Overwrites the raster.
 */
void raster_to_dots(struct raster *raster, int threshold, bool dither, struct bitmap *dots);

#endif
