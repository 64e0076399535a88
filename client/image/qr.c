/* SPDX-License-Identifier: MIT */
#include "client/image/qr.h"

#include <qrencode.h>

int qr_encode(const char *text, struct bitmap *dots, struct problem *problem)
{
	QRcode *code = QRcode_encodeString(text, 0, QR_ECLEVEL_L, QR_MODE_8, true);
	int error;

	if (!code)
		return FAIL(problem, EINVAL, "the text is %s for a QR code",
			    text[0] ? "too long" : "too short");
	error = bitmap_allocate(dots, code->width, code->width) ? problem_no_memory(problem) : 0;
	for (int y = 0; !error && y < code->width; y++)
		for (int x = 0; x < code->width; x++)
			bitmap_fill(dots, area_at(x, y, 1, 1), code->data[y * code->width + x] & 1);
	QRcode_free(code);
	return error;
}
