/* SPDX-License-Identifier: MIT */
/* Bytes from outside: frames, MessagePack, text and font files. */
#include "protocol/common/scrollback.h"
#include "protocol/common/utf8.h"
#include "protocol/m9251/frame9251.h"
#include "protocol/rpc/scan.h"
#include "tests/unit/unit.h"

/* Feeds the splitter as a connection would, and gives the sizes of the bodies that it finds. */
static int split_in_pieces(struct span stream, size_t piece, size_t *sizes)
{
	struct splitter9251 splitter = { 0 };
	struct span input = { stream.data, 0 }, body;
	int count = 0;

	for (size_t fed = 0; fed < stream.size; fed += piece) {
		input.size += min_size(piece, stream.size - fed);
		while (frame9251_split(&splitter, &input, &body))
			sizes[count++] = body.size;
		assert_in_range(input.size, 0, FRAME9251_MAX - 1);
	}
	return count;
}

static void frames_are_found_however_the_stream_is_cut(void **state)
{
	const size_t data_sizes[] = { 0, 503, 504, 5, 505, 506, 507, 1200, 1 };
	const size_t expected[] = { 1, 504, 0, 6, 0, 0, 0, 0, 2 };
	uint8_t stream[4096], data[1200];
	size_t size = 0, sizes[32];

	(void)state;
	memset(data, 0xaa, sizeof(data));
	for (size_t i = 0; i < COUNT_OF(data_sizes); i++) {
		size += frame9251_encode(stream + size, CODE9251_TEXT,
					 (struct span){ data, data_sizes[i] });
		stream[size++] = 0xf8;
	}
	for (size_t piece = 1; piece <= 600; piece++) {
		assert_int_equal(split_in_pieces((struct span){ stream, size }, piece, sizes),
				 COUNT_OF(expected));
		assert_memory_equal(sizes, expected, sizeof(expected));
	}
}

static void the_scanner_finds_the_end_of_every_type_byte_by_byte(void **state)
{
	const struct span value = BYTES("\xdc\x00\x12\xc0\xc3\xff\xa1x\x90\x81\x01\x02\xc4\x01x\xc5"
					"\x00\x00\xc7\x01\x05x\xca"
					"1234\xcf"
					"12345678\xd1"
					"12\xd4\x05x\xd8\x05"
					"0123456789abcdef\xd9\x01x\xdb\x00\x00\x00\x01x\xdd\x00\x00"
					"\x00\x01\x00\xde\x00\x01\x00\x00");
	struct scanner scanner = { 0 };
	struct problem problem;

	(void)state;
	for (size_t size = 0; size < value.size; size++)
		assert_int_equal(
			scan_value(&scanner, (struct span){ value.data, size }, 256, &problem), 0);
	assert_int_equal(scan_value(&scanner, value, 256, &problem), value.size);
}

static void the_scanner_refuses_from_the_declaration_alone(void **state)
{
	const struct span bombs[] = {
		BYTES("\xdd\xff\xff\xff\xff"),
		BYTES("\xdf\x80\x00\x00\x00"),
		BYTES("\xdb\xff\xff\xff\xff"),
		BYTES("\xc9\xff\xff\xff\xff"),
		BYTES("\xdc\x30\x00\xdc\x30\x00"),
		BYTES("\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91"
		      "\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91\x91"),
	};
	struct problem problem;

	(void)state;
	for (size_t i = 0; i < COUNT_OF(bombs); i++)
		assert_true(scan_value(&(struct scanner){ 0 }, bombs[i], LIMIT_MESSAGE, &problem) ==
			    -ENOSPC);
}

static void utf8_has_no_overlong_forms_or_surrogates(void **state)
{
	const struct span malformed[] = {
		BYTES("a\xc0\x80"),	    BYTES("a\xe0\x9f\xbf"), BYTES("a\xed\xa0\x80"),
		BYTES("a\xf4\x90\x80\x80"), BYTES("a\xe4\xbd"),	    BYTES("a\x80"),
	};
	char text[] = "a\033[2J\xc2\x9b\xe2\x80\xa8\xffé";

	(void)state;
	for (size_t i = 0; i < COUNT_OF(malformed); i++)
		assert_int_equal(utf8_valid_length(malformed[i]), 1);
	assert_int_equal(utf8_valid_length(BYTES("é你😀")), 9);
	utf8_sanitize(text);
	assert_string_equal(text, "a?[2J??????é");
}

static void scrollback_drops_whole_lines_to_meet_both_limits(void **state)
{
	static const char *const steps[][2] = {
		{ "a", "a\n" },		{ "b\n", "a\nb\n" },	   { "", "a\nb\n\n" },
		{ "c\nd", "\nc\nd\n" }, { "12345", "d\n12345\n" }, { "123456é", "123456\n" },
	};
	uint8_t text[8];
	struct scrollback log = { text, 0, sizeof(text), 3 };

	(void)state;
	for (size_t i = 0; i < COUNT_OF(steps); i++) {
		scrollback_append(&log, span_of(steps[i][0]));
		assert_true(span_is((struct span){ text, log.size }, steps[i][1]));
	}
}

/* The bytes follow the description in font_file.h, not the code that writes them. */
static void font_format_1_is_read(void **state)
{
	enum { TABLE_AT = 16 + 0x1100 * 4, GLYPH_AT = TABLE_AT + 1024, SIZE = GLYPH_AT + 4 };
	static uint8_t file[SIZE] = {
		'L', 'C', 'D', 'F', 1, [8] = 9, [12] = 5, [GLYPH_AT] = 0x01, [GLYPH_AT + 3] = 0x01
	};
	struct font_file font;
	struct problem problem;
	struct bitmap glyph;

	(void)state;
	store_le32(file + 16 + 0x4f * sizeof(uint32_t), TABLE_AT);
	store_le32(file + TABLE_AT + 0x60 * sizeof(uint32_t), GLYPH_AT << 8 | 2);
	assert_int_equal(font_file_open(&font, (struct span){ file, SIZE }, &problem), 0);
	assert_true(font_file_glyph(&font, 0x4f60, &glyph));
	assert_true(glyph.width == 2 && glyph.height == 9 && bitmap_get(&glyph, 0, 0) &&
		    bitmap_get(&glyph, 1, 8));
	assert_false(font_file_glyph(&font, 0x4f61, &glyph));

	font.bytes.size--;
	assert_false(font_file_glyph(&font, 0x4f60, &glyph));
	file[4] = 2;
	assert_true(font_file_open(&font, (struct span){ file, SIZE }, &problem) < 0);
}

UNIT_GROUP(parsers)
{
	const struct CMUnitTest parsers[] = {
		cmocka_unit_test(frames_are_found_however_the_stream_is_cut),
		cmocka_unit_test(the_scanner_finds_the_end_of_every_type_byte_by_byte),
		cmocka_unit_test(the_scanner_refuses_from_the_declaration_alone),
		cmocka_unit_test(utf8_has_no_overlong_forms_or_surrogates),
		cmocka_unit_test(scrollback_drops_whole_lines_to_meet_both_limits),
		cmocka_unit_test(font_format_1_is_read),
	};

	return cmocka_run_group_tests(parsers, NULL, NULL);
}
