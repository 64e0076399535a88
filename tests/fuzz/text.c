/* SPDX-License-Identifier: MIT */
/* Text. Two bytes choose the pen and the layout, and most others a character that is hard to get
 * right. */
#include <utf8proc.h>

#include "daemon/draw/text.h"
#include "tests/fuzz/fuzz.h"

enum { ANY_CHARACTER = 0xe0 }; /* from here on, the next two bytes give a code point */

static struct span spell(struct span input, uint8_t text[LIMIT_TEXT])
{
	static const int32_t awkward[] = {
		'a',	' ',	'(',	')',	'[',	']',	'1',	'\n',
		'\r',	0x1c,	0x301,	0x5b8,	0x5d0,	0x627,	0x628,	0x644,
		0x64e,	0x660,	0x1100, 0x1161, 0x11a8, 0x200b, 0x200d, 0x202a,
		0x202b, 0x202c, 0x202d, 0x202e, 0x2066, 0x2067, 0x2068, 0x2069,
	};
	size_t size = 0;

	for (size_t i = 0; i < input.size && size + 4 <= LIMIT_TEXT; i++) {
		int32_t code = awkward[input.data[i] % COUNT_OF(awkward)];

		if (input.data[i] >= ANY_CHARACTER && i + 2 < input.size) {
			code = input.data[i] % 2 << 16 | input.data[i + 1] << 8 | input.data[i + 2];
			i += 2;
		}
		if (utf8proc_codepoint_valid(code))
			size += utf8proc_encode_char(code, text + size);
	}
	return (struct span){ text, size };
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static struct fonts fonts;
	uint8_t bytes[LIMIT_TEXT], bits[128 * 8] = { 0 };
	struct bitmap canvas = { 128, 64, bits };
	struct problem problem;
	struct span text;
	struct pen pen;

	REQUIRE(fonts.count || fonts_load(&fonts, "fonts", NULL, &problem) == 0);
	if (size < 2)
		return 0;
	text = spell((struct span){ data + 2, size - 2 }, bytes);
	pen = (struct pen){ .font = &fonts.list[data[0] % fonts.count], .inverse = data[0] >> 7 };
	text_box(&canvas, area_at(1, 3, data[1] % 120 + 1, 50), pen,
		 (struct layout){ .align = data[1] % 3,
				  .valign = data[1] % 4,
				  .wrap = data[0] & 0x40,
				  .ellipsis = data[1] & 0x80 },
		 text);
	for (int y = 0; y < canvas.height; y++)
		REQUIRE(!bitmap_get(&canvas, 0, y));
	text_flow(&canvas, data[1], 0, pen, text);
	text_flow_fixed(&canvas, 0, 0, pen, text);
	text_line(&canvas, bitmap_area(&canvas), -data[1], 1, pen, text);
	return 0;
}
