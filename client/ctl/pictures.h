/* SPDX-License-Identifier: MIT */
/*
 * What needs an image or code library. Loading those libraries would double the cost of every
 * command, so this is a module, pictures.so, which only the commands that need it load.
 */
#ifndef LCDMUX_CLIENT_CTL_PICTURES_H
#define LCDMUX_CLIENT_CTL_PICTURES_H

#include "client/common/picture.h"
#include "client/image/image.h"
#include "client/image/qr.h"

struct pictures {
	const char *version;
	__typeof__(animation_read) *animation_read;
	__typeof__(animation_release) *animation_release;
	__typeof__(qr_encode) *qr_encode;
	__typeof__(picture_write_png) *write_png; /* NULL without zlib */
};

/* The module's only symbol. */
extern __attribute__((visibility("default"))) const struct pictures lcdctl_pictures;

/* Gives NULL, and the problem, if it cannot be loaded. It stays until the program ends. */
const struct pictures *pictures_load(struct problem *problem);

#endif
