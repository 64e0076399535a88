/* SPDX-License-Identifier: MIT */
#include "daemon/widgets/number_format.h"

#include <math.h>
#include <stdio.h>

#define EXAMPLE "as in '%%.1f °C'; %%%% is a per cent sign"

struct format {
	struct span before, after;
	bool left, plus, space, zeros;
	int width, precision; /* -1 if not given */
	char conversion;
};

static bool take_if(struct span *rest, char wanted)
{
	if (!rest->size || rest->data[0] != (uint8_t)wanted)
		return false;
	*rest = span_after(*rest, 1);
	return true;
}

static bool take_flag(struct span *rest, char flag, bool *given)
{
	if (!take_if(rest, flag))
		return false;
	*given = true;
	return true;
}

/* Stops growing once it is past any limit. */
static int take_count(struct span *rest)
{
	int count = 0;

	for (; rest->size && rest->data[0] >= '0' && rest->data[0] <= '9';
	     *rest = span_after(*rest, 1))
		count = min_int(10 * count + rest->data[0] - '0', LIMIT_TEXT);
	return count;
}

static bool may_start_conversion(struct span rest)
{
	const uint8_t next = rest.size ? rest.data[0] : ' ';

	return ((next | 0x20) >= 'a' && (next | 0x20) <= 'z') || (next >= '0' && next <= '9') ||
	       next == '.' || next == '+' || next == '-' || next == '*' || next == '#';
}

/* Takes text up to a conversion's sign. After the conversion, a lone "%" needs no second one. */
static struct span take_text(struct span *rest, bool after_conversion)
{
	struct span text = { rest->data, 0 };

	for (; text.size < rest->size; text.size++) {
		struct span next = span_after(*rest, text.size + 1);

		if (text.data[text.size] != '%')
			continue;
		if (take_if(&next, '%'))
			text.size++;
		else if (!after_conversion || may_start_conversion(next))
			break;
	}
	*rest = span_after(*rest, text.size);
	return text;
}

static int parse(struct span rest, struct format *format, struct problem *problem)
{
	*format = (struct format){ .before = take_text(&rest, false) };
	if (!take_if(&rest, '%'))
		return FAIL(problem, EINVAL, "the format has no place for the number, " EXAMPLE);
	while (take_flag(&rest, '-', &format->left) || take_flag(&rest, '+', &format->plus) ||
	       take_flag(&rest, ' ', &format->space) || take_flag(&rest, '0', &format->zeros))
		continue;
	format->width = take_count(&rest);
	format->precision = take_if(&rest, '.') ? take_count(&rest) : -1;
	take_if(&rest, 'l');
	if (!rest.size || !rest.data[0] || !strchr("dieEfgG", rest.data[0]))
		return FAIL(problem, EINVAL,
			    "the format must give the number by d, e, f or g, " EXAMPLE);
	if (format->width > FORMAT_WIDTH_MAX || format->precision > FORMAT_PRECISION_MAX)
		return FAIL(problem, EINVAL,
			    "a format's width may be at most %d, and its precision %d",
			    FORMAT_WIDTH_MAX, FORMAT_PRECISION_MAX);
	format->conversion = (char)rest.data[0];
	rest = span_after(rest, 1);
	format->after = take_text(&rest, true);
	if (rest.size)
		return FAIL(problem, EINVAL, "the format may have only one number, " EXAMPLE);
	return 0;
}

int number_format_check(struct span format, struct problem *problem)
{
	return parse(format, &(struct format){ 0 }, problem);
}

/* Without its sign. */
static int print_digits(const struct format *format, double number, char *digits, size_t size)
{
	const int precision = format->precision;

	switch (format->conversion) {
	case 'e':
		return snprintf(digits, size, "%.*e", precision, fabs(number));
	case 'E':
		return snprintf(digits, size, "%.*E", precision, fabs(number));
	case 'f':
		return snprintf(digits, size, "%.*f", precision, fabs(number));
	case 'g':
		return snprintf(digits, size, "%.*g", precision, fabs(number));
	case 'G':
		return snprintf(digits, size, "%.*G", precision, fabs(number));
	default:
		return snprintf(digits, size, "%0*.0f", max_int(precision, 0), fabs(number));
	}
}

static char *put_text(char *end, struct span text)
{
	while (text.size) {
		*end++ = (char)text.data[0];
		text = span_after(text, span_starts(text, "%%") ? 2 : 1);
	}
	return end;
}

static char *put_padding(char *end, char filler, int count)
{
	memset(end, filler, count);
	return end + count;
}

/* A number that rounds to zero has no minus. */
static const char *sign_of(const struct format *format, double number, const char *digits)
{
	if (number < 0 && strpbrk(digits, "123456789"))
		return "-";
	if (format->plus)
		return "+";
	return format->space ? " " : "";
}

struct span number_format(struct span format_text, double number, struct number_text *result)
{
	char digits[DBL_MAX_10_EXP + FORMAT_PRECISION_MAX + sizeof("0.")], *end;
	struct problem ignored;
	struct format format;
	const char *sign;
	int padding;

	if (!isfinite(number) || parse(format_text, &format, &ignored))
		return span_of(NO_VALUE);
	padding = format.width - print_digits(&format, number, digits, sizeof(digits));
	sign = sign_of(&format, number, digits);
	padding = max_int(padding - (int)strlen(sign), 0);
	end = put_text(result->text, format.before);
	end = put_padding(end, ' ', format.left || format.zeros ? 0 : padding);
	end = put_text(end, span_of(sign));
	end = put_padding(end, '0', format.zeros && !format.left ? padding : 0);
	end = put_text(end, span_of(digits));
	end = put_padding(end, ' ', format.left ? padding : 0);
	end = put_text(end, format.after);
	return (struct span){ (const uint8_t *)result->text, end - result->text };
}
