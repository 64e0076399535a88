/* SPDX-License-Identifier: MIT */
/* Text that the module draws in its own fonts: ASCII in 6x8 or 8x16 cells, and GB2312 in 16x16. */
#ifndef LCDMUX_BACKENDS_MODULE9251_TEXT_H
#define LCDMUX_BACKENDS_MODULE9251_TEXT_H

#include "backends/frame.h"
#include "backends/module9251/paint.h"

/* Starts zeroed. */
struct text_encoder {
	bool tried, open;
	iconv_t gb2312;
};

/* Selects the frame's letters that the module's fonts have, and converts their codes to its own. */
void text_encode(struct text_encoder *encoder, const struct frame *frame, struct letters *encoded);
void text_encoder_close(struct text_encoder *encoder);

/* Sends the dirty letters, and clean ones between them where that saves a frame. */
void text_send(struct command_sink *sink, const struct letters *encoded, const bool *dirty);

#endif
