/* SPDX-License-Identifier: MIT */
#include "protocol/common/buffer.h"

#include <errno.h>
#include <stdlib.h>

enum { MIN_CAPACITY = 256 };

uint8_t *buffer_reserve(struct buffer *buffer, size_t count)
{
	size_t capacity = buffer->capacity ? buffer->capacity : MIN_CAPACITY;
	uint8_t *data;

	if (buffer->data && count <= buffer->capacity - buffer->size)
		return buffer->data + buffer->size;
	if (count > buffer->limit - buffer->size)
		return NULL;
	while (capacity < buffer->size + count)
		capacity *= 2;
	capacity = min_size(capacity, buffer->limit);
	data = realloc(buffer->data, capacity);
	if (!data)
		return NULL;
	buffer->data = data;
	buffer->capacity = capacity;
	return data + buffer->size;
}

int buffer_append(struct buffer *buffer, const void *bytes, size_t count)
{
	uint8_t *place = buffer_reserve(buffer, count);

	if (!place) {
		buffer->overflowed = true;
		return -ENOSPC;
	}
	if (count)
		memcpy(place, bytes, count);
	buffer->size += count;
	return 0;
}

void buffer_drop(struct buffer *buffer, size_t count)
{
	if (count == buffer->size) {
		buffer_release(buffer);
	} else if (count) {
		buffer->size -= count;
		memmove(buffer->data, buffer->data + count, buffer->size);
	}
}

void buffer_truncate(struct buffer *buffer, size_t size)
{
	buffer->size = size;
	buffer->overflowed = false;
}

void buffer_release(struct buffer *buffer)
{
	free(buffer->data);
	*buffer = (struct buffer){ .limit = buffer->limit };
}
