/* SPDX-License-Identifier: MIT */
#include "protocol/lcdproc/send_queue.h"

#include <stdarg.h>
#include <stdio.h>

#include "protocol/lcdproc/limits.h"
#include "protocol/limits.h"

static const char success[] = "success\n";

void send_queue_init(struct send_queue *queue, struct buffer *output)
{
	*queue = (struct send_queue){ .output = output, .deferred.limit = LCDPROC_MAX_DEFERRED };
}

void send_queue_release(struct send_queue *queue)
{
	buffer_release(&queue->deferred);
}

static bool is_full(const struct send_queue *queue)
{
	return queue->output->size >= LIMIT_REPLY_QUEUE;
}

static void send_line(struct send_queue *queue, const char *line, size_t size)
{
	if (!send_queue_has_deferred(queue) && !is_full(queue)) {
		buffer_append(queue->output, line, size);
	} else if (buffer_reserve(&queue->deferred, sizeof(queue->successes) + size)) {
		buffer_append(&queue->deferred, &queue->successes, sizeof(queue->successes));
		buffer_append(&queue->deferred, line, size);
		queue->successes = 0;
	}
}

void send_queue_printf(struct send_queue *queue, const char *format, ...)
{
	char line[LCDPROC_MAX_LINE + 64];
	va_list arguments;
	size_t size;

	va_start(arguments, format);
	vsnprintf(line, sizeof(line), format, arguments);
	va_end(arguments);
	for (size = 0; line[size]; size++)
		if (line[size] == '\n' || line[size] == '\r')
			line[size] = ' ';
	line[size++] = '\n';
	send_line(queue, line, size);
}

void send_queue_reply(struct send_queue *queue, int error, const struct problem *problem)
{
	if (error)
		send_queue_printf(queue, "huh? %s", problem->text);
	else if (send_queue_has_deferred(queue) || is_full(queue))
		queue->successes++;
	else
		buffer_append(queue->output, success, strlen(success));
}

/* Clients read these words by position, and several accept no other versions. */
void send_queue_greeting(struct send_queue *queue, int columns, int rows, int cell_width,
			 int cell_height)
{
	send_queue_printf(
		queue, "connect LCDproc 0.5.9 protocol 0.3 lcd wid %d hgt %d cellwid %d cellhgt %d",
		columns, rows, cell_width, cell_height);
}

/* Gives whether all were sent, with room to spare. */
static bool send_successes(struct send_queue *queue, uint64_t *count)
{
	for (; *count && !is_full(queue); --*count)
		buffer_append(queue->output, success, strlen(success));
	return !is_full(queue);
}

void send_queue_flush(struct send_queue *queue)
{
	size_t done = 0;

	while (done < queue->deferred.size) {
		uint8_t *record = queue->deferred.data + done;
		struct span rest =
			span_after(buffer_span(&queue->deferred), done + sizeof(uint64_t));
		const struct span line = span_take_line(&rest);
		uint64_t count;
		bool has_room;

		memcpy(&count, record, sizeof(count));
		has_room = send_successes(queue, &count);
		memcpy(record, &count, sizeof(count));
		if (!has_room)
			break;
		buffer_append(queue->output, line.data, line.size + 1);
		done = queue->deferred.size - rest.size;
	}
	buffer_drop(&queue->deferred, done);
	if (!queue->deferred.size)
		send_successes(queue, &queue->successes);
}
