/* SPDX-License-Identifier: MIT */
/* Stand-ins for the files whose libraries configure left out. */
#include "protocol/common/left_out.h"

#include "client/image/formats.h"
#include "client/image/qr.h"

#define REFUSE(function, input, output, what, library)               \
	int function(input from, output to, struct problem *problem) \
	{                                                            \
		(void)from;                                          \
		(void)to;                                            \
		return left_out(problem, what, library);             \
	}

#if !HAVE_PNG
REFUSE(read_png, struct span, struct raster *, "reading PNG", "libpng")
#endif
#if !HAVE_JPEG
REFUSE(read_jpeg, struct span, struct raster *, "reading JPEG", "libjpeg")
#endif
#if !HAVE_WEBP
REFUSE(read_webp, struct span, struct raster *, "reading WebP", "libwebp")
#endif
#if !HAVE_GIF
REFUSE(read_gif, struct span, struct raster *, "reading GIF", "giflib")
REFUSE(read_gif_frames, struct span, struct frame_sink *, "reading GIF", "giflib")
#endif
#if !HAVE_QRENCODE
REFUSE(qr_encode, const char *, struct bitmap *, "making QR codes", "libqrencode")
#endif
