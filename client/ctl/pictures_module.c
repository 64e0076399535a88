/* SPDX-License-Identifier: MIT */
/* The face of pictures.so. */
#include "client/ctl/pictures.h"

const struct pictures lcdctl_pictures = {
	.version = PACKAGE_VERSION,
	.animation_read = animation_read,
	.animation_release = animation_release,
	.qr_encode = qr_encode,
#if HAVE_ZLIB
	.write_png = picture_write_png,
#endif
};
