/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/subscribe.h"

#include <sys/socket.h>

#include "daemon/server/rpc/report.h"
#include "protocol/rpc/field.h"
#include "protocol/rpc/rpc.h"

void subscriber_set_events(struct client *client, int events)
{
	const struct canvas canvas = client->hub->scene->canvas;
	const int one_frame = (int)bitmap_rows_size(canvas.width, canvas.height);

	rpc_state(client)->events = events;
	if (!(events & BIT(EVENT_FRAME)))
		return;
	/* With so small a send buffer, stale frames cannot pile up in the kernel. */
	setsockopt(client->stream.fd, SOL_SOCKET, SO_SNDBUF, &one_frame, sizeof(one_frame));
	stream_await_writable(&client->stream);
}

void subscriber_send_frame(struct client *client)
{
	msgpack_packer packer = pack_into(&client->stream.output);

	if (!(rpc_state(client)->events & BIT(EVENT_FRAME)))
		return;
	rpc_pack_event(&packer, event_names[EVENT_FRAME]);
	report_picture(client->hub, &packer);
}

/* Not for EVENT_FRAME. The caller releases the buffer. */
static struct buffer pack_event(const struct event *event)
{
	struct buffer packed = { .limit = LIMIT_MESSAGE };
	msgpack_packer packer = pack_into(&packed);

	rpc_pack_event(&packer, event_names[event->type]);
	msgpack_pack_map(&packer, event->type == EVENT_KEY ? 3 : 2);
	pack_key_string(&packer, "name", event->name);
	pack_key_boolean(&packer, event->type == EVENT_VISIBILITY ? "visible" : "pressed",
			 event->on);
	if (event->type == EVENT_KEY)
		pack_key_boolean(&packer, "repeat", event->repeat);
	return packed;
}

static void queue_event(struct client *client, const struct buffer *packed)
{
	if (packed->overflowed || stream_is_congested(&client->stream)) {
		client->hub->dropped_events++;
		return;
	}
	buffer_append(&client->stream.output, packed->data, packed->size);
	stream_wake(&client->stream);
}

void subscriber_send(struct client *client, const struct event *event)
{
	struct buffer packed = pack_event(event);

	queue_event(client, &packed);
	buffer_release(&packed);
}

void subscribers_broadcast(struct hub *hub, const struct event *event)
{
	struct buffer packed = { 0 };
	struct client *client;

	LIST_FOREACH(client, &hub->clients, link) {
		if (client->dialect != dialects[DIALECT_RPC] ||
		    !(rpc_state(client)->events & BIT(event->type)))
			continue;
		if (event->type == EVENT_FRAME) {
			stream_await_writable(&client->stream);
			continue;
		}
		if (!packed.size)
			packed = pack_event(event);
		queue_event(client, &packed);
	}
	buffer_release(&packed);
}
