/* SPDX-License-Identifier: MIT */
/* Character classes, and substitutes for a character. A lookup returns 0 if it finds none. */
#ifndef LCDMUX_BACKENDS_CELLS_UNICODE_H
#define LCDMUX_BACKENDS_CELLS_UNICODE_H

#include <uchar.h>

#include "protocol/common/basics.h"

bool unicode_is_alphabetic(int32_t character);
bool unicode_is_alphanumeric(int32_t character);

/* Whether it is a pictograph, such as a heart, for which a similar shape will do. */
bool unicode_is_pictographic(int32_t character);

/* The characters that look the same, this one included, as a string. */
const char32_t *unicode_homoglyphs(int32_t character);

/* The letter without its diacritics; or for a symbol, the nearest in ASCII. */
int32_t unicode_plain_form(int32_t character);

int32_t unicode_other_case(int32_t character);

#endif
