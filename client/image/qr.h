/* SPDX-License-Identifier: MIT */
/* QR codes, through libqrencode. */
#ifndef LCDMUX_CLIENT_IMAGE_QR_H
#define LCDMUX_CLIENT_IMAGE_QR_H

#include "protocol/common/bitmap.h"
#include "protocol/common/problem.h"

/* A dot for each square, with no margin. On success the caller frees the bits. */
int qr_encode(const char *text, struct bitmap *dots, struct problem *problem);

#endif
