/* SPDX-License-Identifier: MIT */
/* The few macros and types that every part uses. */
#ifndef LCDMUX_PROTOCOL_COMMON_BASICS_H
#define LCDMUX_PROTOCOL_COMMON_BASICS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <time.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(n) (UINT64_C(1) << (n))
#define CONTAINER_OF(pointer, type, member) \
	((type *)(void *)((char *)(pointer)-offsetof(type, member)))
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

static inline int min_int(int a, int b)
{
	return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
	return a > b ? a : b;
}

static inline size_t min_size(size_t a, size_t b)
{
	return a < b ? a : b;
}

/* A deadline that does not come. */
#define NEVER UINT64_MAX

static inline uint64_t min_time(uint64_t a, uint64_t b)
{
	return a < b ? a : b;
}

/* The system's clock, in milliseconds since 1970. */
static inline int64_t realtime_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Borrowed bytes, with no terminator. */
struct span {
	const uint8_t *data;
	size_t size;
};

/* The arguments for "%.*s": enough of a span to recognise it by in a message. */
#define SPAN_QUOTE(span) \
	(int)min_size((span).size, 64), ((span).data ? (const char *)(span).data : "")

static inline struct span span_of(const char *string)
{
	return (struct span){ (const uint8_t *)string, string ? strlen(string) : 0 };
}

static inline struct span span_after(struct span span, size_t count)
{
	return count ? (struct span){ span.data + count, span.size - count } : span;
}

static inline bool span_starts(struct span span, const char *prefix)
{
	size_t size = strlen(prefix);

	return span.size >= size && (!size || memcmp(span.data, prefix, size) == 0);
}

static inline bool span_equals(struct span a, struct span b)
{
	return a.size == b.size && (!a.size || memcmp(a.data, b.data, a.size) == 0);
}

/* As strcmp() does. */
static inline int span_compare(struct span a, struct span b)
{
	const int order = a.size && b.size ? memcmp(a.data, b.data, min_size(a.size, b.size)) : 0;

	return order ? order : (a.size > b.size) - (a.size < b.size);
}

static inline bool span_is(struct span span, const char *string)
{
	for (size_t i = 0; i < span.size; i++)
		if (!string[i] || (uint8_t)string[i] != span.data[i])
			return false;
	return !string[span.size];
}

/* Without white space or control codes at either end. */
static inline struct span span_trim(struct span span)
{
	while (span.size && span.data[0] <= ' ')
		span = span_after(span, 1);
	while (span.size && span.data[span.size - 1] <= ' ')
		span.size--;
	return span;
}

/* Takes one line off a non-empty text, and gives it without its newline. */
static inline struct span span_take_line(struct span *text)
{
	const uint8_t *end = memchr(text->data, '\n', text->size);
	struct span line = { text->data, end ? (size_t)(end - text->data) : text->size };

	*text = span_after(*text, line.size + (end != NULL));
	return line;
}

/* FNV-1a. State files hold it, so it must never change. */
static inline uint32_t span_hash(struct span span)
{
	uint32_t hash = 2166136261;

	for (size_t i = 0; i < span.size; i++)
		hash = (hash ^ span.data[i]) * 16777619;
	return hash;
}

static inline uint32_t load_le32(const uint8_t *bytes)
{
	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static inline void store_le32(uint8_t *bytes, uint32_t value)
{
	for (int i = 0; i < 4; i++)
		bytes[i] = value >> 8 * i;
}

#endif
