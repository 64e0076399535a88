/* SPDX-License-Identifier: MIT */
#include "client/lib/session.h"

#include <stdio.h>
#include <stdlib.h>

#include "client/common/deadline.h"
#include "client/lib/connect.h"
#include "protocol/rpc/method.h"

enum { DEFAULT_TIMEOUT_MS = 10000, BATCH_ENVELOPE = 32 };

struct lcdmux *lcdmux_new(void)
{
	struct lcdmux *lcd = calloc(1, sizeof(*lcd));

	if (!lcd || channel_init(&lcd->channel, &lcd->problem)) {
		free(lcd);
		return NULL;
	}
	lcd->timeout_ms = DEFAULT_TIMEOUT_MS;
	lcd->batch.limit = LIMIT_MESSAGE - BATCH_ENVELOPE;
	return lcd;
}

void lcdmux_free(struct lcdmux *lcd)
{
	if (!lcd)
		return;
	channel_release(&lcd->channel);
	buffer_release(&lcd->batch);
	explicit_bzero(lcd->token, sizeof(lcd->token));
	free(lcd);
}

int session_refuse(struct lcdmux *lcd, int error)
{
	if (lcd->batching && !lcd->batch_error)
		lcd->batch_error = error;
	return error;
}

static int keep_string(struct lcdmux *lcd, const char *what, const char *string, char *place,
		       size_t size)
{
	if (string && strlen(string) >= size)
		return session_refuse(lcd, FAIL(&lcd->problem, EINVAL,
						"%s may have at most %zu bytes", what, size - 1));
	snprintf(place, size, "%s", string ? string : "");
	return 0;
}

void lcdmux_set_timeout(struct lcdmux *lcd, int milliseconds)
{
	lcd->timeout_ms = milliseconds;
}

int lcdmux_set_token(struct lcdmux *lcd, const char *token)
{
	return keep_string(lcd, "a token", token, lcd->token, sizeof(lcd->token));
}

int lcdmux_use_layer(struct lcdmux *lcd, const char *name)
{
	return keep_string(lcd, "a layer's name", name, lcd->layer, sizeof(lcd->layer));
}

int lcdmux_use_font(struct lcdmux *lcd, const char *name)
{
	return keep_string(lcd, "a font's name", name, lcd->font, sizeof(lcd->font));
}

int lcdmux_name_next(struct lcdmux *lcd, const char *name, int stale_ms)
{
	int error =
		keep_string(lcd, "a widget's name", name, lcd->next_name, sizeof(lcd->next_name));

	lcd->naming = name && !error;
	lcd->next_stale_ms = stale_ms;
	return error;
}

void lcdmux_use_replies(struct lcdmux *lcd, bool wanted)
{
	lcd->without_replies = !wanted;
}

const char *lcdmux_layer(const struct lcdmux *lcd)
{
	return lcd->layer[0] ? lcd->layer : lcd->home;
}

const char *lcdmux_error(const struct lcdmux *lcd)
{
	return lcd->problem.text;
}

int lcdmux_width(const struct lcdmux *lcd)
{
	return lcd->width;
}

int lcdmux_height(const struct lcdmux *lcd)
{
	return lcd->height;
}

bool lcdmux_has_cells(const struct lcdmux *lcd)
{
	return lcd->cells;
}

int lcdmux_fd(const struct lcdmux *lcd)
{
	return lcd->channel.fd < 0 ? -ENOTCONN : lcd->channel.fd;
}

static void pack_call(struct lcdmux *lcd, const struct command *command, struct buffer *message)
{
	msgpack_packer packer = pack_into(message);

	if (command->op != OP_BATCH) {
		method_pack(command, &packer);
		return;
	}
	pack_string(&packer, method_name(OP_BATCH));
	msgpack_pack_array(&packer, 1);
	msgpack_pack_array(&packer, lcd->batch_count);
	buffer_append(message, lcd->batch.data, lcd->batch.size);
}

/* The message still lacks its method and its params. */
static void begin_message(struct lcdmux *lcd, bool replied, struct buffer *message)
{
	msgpack_packer packer = pack_into(message);

	*message = (struct buffer){ .limit = LIMIT_MESSAGE };

	/* The channel takes 0 for no request. */
	lcd->last_id = lcd->last_id % INT32_MAX + 1;
	if (replied)
		rpc_pack_request(&packer, lcd->last_id);
	else
		rpc_pack_notification(&packer);
}

/* Releases the message. */
static int send_message(struct lcdmux *lcd, struct buffer *message, bool replied,
			const struct lcdmux_value **result)
{
	int64_t deadline = deadline_in(lcd->timeout_ms);
	struct rpc_message response;
	int error;

	if (message->overflowed)
		error = FAIL(&lcd->problem, ENOSPC, "a message may have at most %d bytes",
			     LIMIT_MESSAGE);
	else
		error = channel_send(&lcd->channel, buffer_span(message), deadline);
	buffer_release(message);
	if (error || !replied)
		return error;
	error = channel_await_response(&lcd->channel, lcd->last_id, deadline, &response);
	if (error)
		return error;
	if (response.error->type != MSGPACK_OBJECT_NIL)
		return rpc_read_error(response.error, &lcd->problem);
	if (result)
		*result = (const struct lcdmux_value *)response.result;
	return 0;
}

static int exchange(struct lcdmux *lcd, const struct command *command, bool replied,
		    const struct lcdmux_value **result)
{
	struct buffer message;

	begin_message(lcd, replied, &message);
	pack_call(lcd, command, &message);
	return send_message(lcd, &message, replied, result);
}

int lcdmux_call(struct lcdmux *lcd, const char *method, const uint8_t *params, size_t size,
		const struct lcdmux_value **result)
{
	struct buffer message;
	msgpack_packer packer = pack_into(&message);

	begin_message(lcd, true, &message);
	pack_string(&packer, method);
	buffer_append(&message, params, size);
	return send_message(lcd, &message, true, result);
}

static int collect(struct lcdmux *lcd, const struct command *command)
{
	msgpack_packer packer = pack_into(&lcd->batch);

	msgpack_pack_array(&packer, 2);
	method_pack(command, &packer);
	if (++lcd->batch_count <= LIMIT_BATCH && !lcd->batch.overflowed)
		return 0;
	return session_refuse(lcd, FAIL(&lcd->problem, ENOSPC,
					"a batch may have at most %d calls and %d KiB", LIMIT_BATCH,
					LIMIT_MESSAGE / 1024));
}

int session_submit(struct lcdmux *lcd, struct command *command, const struct lcdmux_value **result)
{
	bool changes_scene = command->op < OP_SCENE_COUNT;

	command->layer = span_of(lcd->layer);
	command->font = span_of(lcd->font);
	command->given |=
		(lcd->layer[0] ? BIT(FIELD_LAYER) : 0) | (lcd->font[0] ? BIT(FIELD_FONT) : 0);
	if (changes_scene && lcd->batching)
		return collect(lcd, command);
	return exchange(lcd, command, !changes_scene || !lcd->without_replies, result);
}

static int handshake(struct lcdmux *lcd)
{
	const struct command login = { .op = OP_LOGIN, .data = span_of(lcd->token) };
	const struct command hello = { .op = OP_HELLO,
				       .given = BIT(FIELD_VERSION),
				       .level = PROTOCOL_VERSION };
	const struct lcdmux_value *answer = NULL;
	int error = lcd->token[0] ? exchange(lcd, &login, true, NULL) : 0;

	if (!error)
		error = exchange(lcd, &hello, true, &answer);
	if (error)
		return error;
	lcd->width = (int)lcdmux_value_integer(lcdmux_value_get(answer, "width"));
	lcd->height = (int)lcdmux_value_integer(lcdmux_value_get(answer, "height"));
	lcd->cells = lcdmux_value_boolean(lcdmux_value_get(answer, "cells"));
	if (lcd->width < 1 || lcd->width > LIMIT_SIDE || lcd->height < 1 ||
	    lcd->height > LIMIT_SIDE)
		return FAIL(&lcd->problem, EPROTO, "the other end is not lcdmuxd");
	return keep_string(lcd, "a layer's name",
			   lcdmux_value_string(lcdmux_value_get(answer, "layer")), lcd->home,
			   sizeof(lcd->home));
}

int lcdmux_connect(struct lcdmux *lcd, const char *address)
{
	int result;

	channel_disconnect(&lcd->channel);
	result = connect_address(address, deadline_in(lcd->timeout_ms), &lcd->problem);
	if (result < 0)
		return result;
	lcd->channel.fd = result;
	result = handshake(lcd);
	if (result)
		channel_disconnect(&lcd->channel);
	return result;
}

int lcdmux_batch_begin(struct lcdmux *lcd)
{
	if (lcd->batching)
		return FAIL(&lcd->problem, EINVAL, "a batch is open already");
	lcd->batching = true;
	return 0;
}

int lcdmux_batch_count(const struct lcdmux *lcd)
{
	return lcd->batch_count;
}

void lcdmux_batch_cancel(struct lcdmux *lcd)
{
	buffer_release(&lcd->batch);
	lcd->batching = false;
	lcd->batch_count = lcd->batch_error = 0;
}

int lcdmux_batch_commit(struct lcdmux *lcd)
{
	int error =
		lcd->batching ? lcd->batch_error : FAIL(&lcd->problem, EINVAL, "no batch is open");

	if (!error)
		error = exchange(lcd, &(struct command){ .op = OP_BATCH }, !lcd->without_replies,
				 NULL);
	lcdmux_batch_cancel(lcd);
	return error;
}

int lcdmux_next_event(struct lcdmux *lcd, int milliseconds, const char **name,
		      const struct lcdmux_value **value)
{
	struct rpc_message event;
	int error = channel_await_event(&lcd->channel, deadline_in(milliseconds), &event);

	if (error)
		return error == -ETIMEDOUT ? 0 : error;
	*name = event.method->via.str.ptr;
	*value = (const struct lcdmux_value *)event.params->via.array.ptr;
	return 1;
}
