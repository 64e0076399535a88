/* SPDX-License-Identifier: MIT */
#include "daemon/server/rpc/report.h"

#include "daemon/draw/icon.h"
#include "daemon/draw/icon_search.h"
#include "daemon/scene/alert.h"
#include "daemon/scene/pause.h"
#include "protocol/rpc/value.h"

static const char *or_nil(const char *text)
{
	return text[0] ? text : NULL;
}

static void pack_integer_or_nil(msgpack_packer *packer, const char *key, bool given, int value)
{
	if (given)
		pack_key_integer(packer, key, value);
	else
		pack_key_string(packer, key, NULL);
}

static void pack_size(msgpack_packer *packer, int width, int height)
{
	pack_key_integer(packer, "width", width);
	pack_key_integer(packer, "height", height);
}

void report_hello(const struct client *client, msgpack_packer *packer)
{
	const struct canvas canvas = client->hub->scene->canvas;

	msgpack_pack_map(packer, 6);
	pack_key_integer(packer, "protocol", PROTOCOL_VERSION);
	pack_key_string(packer, "version", PACKAGE_VERSION);
	pack_size(packer, canvas.width, canvas.height);
	pack_key_boolean(packer, "cells", canvas.cells);
	pack_key_string(packer, "layer",
			client->policy->layer[0] ? client->policy->layer : BASE_NAME);
}

static void preview_panel(const struct hub *hub, struct preview *preview)
{
	const struct frame frame = output_frame(hub->output);

	panel_preview(preview, &frame, &hub->scene->fonts->cells->file, hub->panel);
}

static void pack_panel(const struct hub *hub, msgpack_packer *packer)
{
	const struct flusher *flusher = hub->flusher;
	const struct scene *scene = hub->scene;
	const char *state = flusher->rounds_done ? "ok" : "starting";
	struct preview preview;

	preview_panel(hub, &preview);
	pack_key_map(packer, "panel", 18);
	pack_key_string(packer, "model", hub->panel->model);
	pack_key_string(packer, "kind", panel_kind_name(hub->panel));
	pack_key_string(packer, "bus", bus_names[hub->panel->bus]);
	pack_key_string(packer, "device", or_nil(hub->panel->device));
	pack_size(packer, scene->canvas.width, scene->canvas.height);
	pack_key_boolean(packer, "cells", scene->canvas.cells);
	pack_key_string(packer, "state", flusher->error ? "fault" : state);
	pack_key_string(packer, "fault", flusher->error ? flusher->fault.text : NULL);
	pack_key_string(packer, "backlight_fault", or_nil(flusher->report.backlight.text));
	pack_key_integer(packer, "approximated_cells", preview.approximated_cells);
	pack_key_integer(packer, "contrast", scene->look.contrast);
	pack_key_integer(packer, "controller_contrast",
			 panel_contrast(hub->panel, scene->trial_contrast ? scene->trial_contrast
									  : scene->look.contrast));
	pack_integer_or_nil(packer, "contrast_max", hub->panel->contrast_max,
			    hub->panel->contrast_max);
	pack_key_integer(packer, "backlight",
			 hub->output->backlight_off ? 0 : scene->look.backlight);
	pack_key_boolean(packer, "inverted", scene->look.inverted);
	pack_key_boolean(packer, "asleep", output_is_asleep(hub->output));
	pack_key_boolean(packer, "idle", output_is_idle(hub->output));
}

static void pack_counters(const struct hub *hub, msgpack_packer *packer)
{
	const struct flusher *flusher = hub->flusher;
	const struct {
		const char *name;
		uint64_t value;
	} counters[] = {
		{ "commands", hub->commands },
		{ "refused_commands", hub->refused_commands },
		{ "refused_clients", hub->refused_clients },
		{ "dropped_events", hub->dropped_events },
		{ "blends", hub->scene->blends },
		{ "frames", flusher->frames },
		{ "flushes", flusher->flushes },
		{ "refreshes", flusher->refreshes },
		{ "faults", flusher->faults },
		{ "bus_bytes", flusher->report.bytes },
		{ "bus_calls", flusher->report.calls },
	};

	pack_key_map(packer, "counters", COUNT_OF(counters));
	for (size_t i = 0; i < COUNT_OF(counters); i++)
		pack_key_integer(packer, counters[i].name, (int64_t)counters[i].value);
}

void report_status(const struct hub *hub, msgpack_packer *packer)
{
	const struct fonts *fonts = hub->scene->fonts;

	msgpack_pack_map(packer, 9);
	pack_key_string(packer, "version", PACKAGE_VERSION);
	pack_key_integer(packer, "uptime", (int64_t)(uv_now(hub->loop) - hub->started) / 1000);
	pack_key_integer(packer, "clients", hub->client_count);
	pack_key_integer(packer, "layers", hub->scene->count);
	pack_key_boolean(packer, "paused", pause_is_on(hub->scene));
	pack_key_integer(packer, "held_alerts", alert_count_held(hub->scene));
	pack_string(packer, "fonts");
	msgpack_pack_map(packer, fonts->count);
	for (int i = 0; i < fonts->count; i++) {
		pack_key_map(packer, fonts->list[i].name, 2);
		pack_size(packer, font_glyph(&fonts->list[i], '0').width,
			  fonts->list[i].file.height);
	}
	pack_panel(hub, packer);
	pack_counters(hub, packer);
}

static void pack_seconds_or_nil(msgpack_packer *packer, const char *key, bool given,
				int64_t milliseconds)
{
	pack_string(packer, key);
	if (given)
		pack_seconds(packer, milliseconds);
	else
		msgpack_pack_nil(packer);
}

static void pack_layer(const struct layer *layer, uint64_t now, msgpack_packer *packer)
{
	static const char *const kinds[] = { [LAYER_NAMED] = "named",
					     [LAYER_DECLARED] = "declared",
					     [LAYER_BASE] = "base",
					     [LAYER_ALERT] = "alert" };

	msgpack_pack_map(packer, 16);
	pack_key_string(packer, "name", layer->name);
	pack_key_string(packer, "kind", kinds[layer->kind]);
	pack_key_integer(packer, "x", layer->x);
	pack_key_integer(packer, "y", layer->y);
	pack_size(packer, layer->marks.width, layer->marks.height);
	pack_integer_or_nil(packer, "z", layer->kind != LAYER_BASE && layer->kind != LAYER_ALERT,
			    layer->z);
	pack_key_boolean(packer, "transparent", layer->transparent);
	pack_key_boolean(packer, "hidden", layer->hidden);
	pack_key_boolean(packer, "inverse", layer->inverted);
	pack_key_boolean(packer, "visible", layer->visible);
	pack_key_boolean(packer, "bound", layer->connection);
	pack_seconds_or_nil(packer, "ttl", layer->ttl_ms,
			    layer_expiry(layer) > now ? (int64_t)(layer_expiry(layer) - now) : 0);
	pack_seconds_or_nil(packer, "dwell", layer->dwell_ms, layer->dwell_ms);
	pack_key_integer(packer, "widgets", layer->kind == LAYER_ALERT ? 0 : layer->widget_count);
	if (layer->owner < OWNER_REMOTE)
		pack_key_integer(packer, "owner", layer->owner);
	else
		pack_key_string(packer, "owner", layer->owner == OWNER_REMOTE ? "tcp" : "anyone");
}

void report_layers(const struct hub *hub, msgpack_packer *packer)
{
	scene_update_visibility(hub->scene);
	msgpack_pack_array(packer, hub->scene->count);
	for (int i = 0; i < hub->scene->count; i++)
		pack_layer(hub->scene->layers[i], uv_now(hub->loop), packer);
}

/* The most bytes that a widget takes without its value, and that a number takes. */
enum { PACKED_WIDGET = 160, PACKED_NUMBER = 9 };

/* A value that does not fit the room that is left for values is nil. */
static void pack_widget_value(const struct widget *widget, size_t *room, msgpack_packer *packer)
{
	const struct command made = widget_command(widget);
	size_t size = made.text.size + made.value.count * PACKED_NUMBER + 1;

	if (size > *room || !widget->kind->set) {
		msgpack_pack_nil(packer);
		return;
	}
	*room -= size;
	if (widget->kind->holds_text)
		pack_text(packer, made.text);
	else if (widget->kind->takes_series)
		value_pack_numbers(packer, made.value);
	else if (made.value.percent)
		msgpack_pack_double(packer,
				    made.min + (made.max - made.min) * made.value.numbers[0] / 100);
	else
		value_pack(packer, made.value);
}

static void pack_widget(const struct client *client, const struct layer *layer,
			const struct widget *widget, size_t *room, msgpack_packer *packer)
{
	msgpack_pack_map(packer, 10);
	pack_key_string(packer, "name", widget->name);
	pack_key_string(packer, "layer", layer->name);
	pack_key_string(packer, "kind", widget->kind->name);
	pack_key_integer(packer, "x", widget->box.x0);
	pack_key_integer(packer, "y", widget->box.y0);
	pack_size(packer, widget->box.x1 - widget->box.x0, widget->box.y1 - widget->box.y0);
	pack_seconds_or_nil(packer, "stale", widget->stale_ms, widget->stale_ms);
	pack_key_boolean(packer, "overdue",
			 widget_fresh_until(widget) <= uv_now(client->hub->loop));
	pack_string(packer, "value");
	pack_widget_value(widget, actor_may_change(&client->actor, layer) ? room : &(size_t){ 0 },
			  packer);
}

int report_widgets(const struct client *client, const struct command *command,
		   msgpack_packer *packer, struct problem *problem)
{
	const struct scene *scene = client->hub->scene;
	struct {
		const struct layer *layer;
		const struct widget *widget;
	} listed[LIMIT_WIDGETS];
	size_t count = 0, room;

	if (command->layer.size && scene_find(scene, command->layer) < 0)
		return FAIL(problem, ENOENT, "there is no layer '%.*s'",
			    SPAN_QUOTE(command->layer));
	for (int i = 0; i < scene->count; i++) {
		const struct layer *layer = scene->layers[i];

		if (command->layer.size && !span_is(command->layer, layer->name))
			continue;
		for (int w = 0; w < layer->widget_count; w++) {
			const char *name = layer->widgets[w].name;

			if (command->widget.size ? span_is(command->widget, name) : name[0]) {
				listed[count].layer = layer;
				listed[count++].widget = &layer->widgets[w];
			}
		}
	}
	room = LIMIT_MESSAGE - (count + 1) * PACKED_WIDGET;
	msgpack_pack_array(packer, count);
	for (size_t i = 0; i < count; i++)
		pack_widget(client, listed[i].layer, listed[i].widget, &room, packer);
	return 0;
}

/* One strip at a time, so that a small panel needs no room for the largest. */
static void pack_rows(const struct preview *preview, msgpack_packer *packer)
{
	const struct bitmap *picture = &preview->picture;

	msgpack_pack_bin(packer, bitmap_rows_size(picture->width, picture->height));
	for (int top = 0; top < picture->height; top += 8) {
		uint8_t bits[LIMIT_SIDE], rows[LIMIT_SIDE];
		struct bitmap strip = { picture->width, min_int(picture->height - top, 8), bits };

		memset(bits, 0, strip.width);
		bitmap_blit(&strip, bitmap_area(&strip), 0, -top, picture,
			    preview->inverted ? BLEND_INVERT : BLEND_COPY);
		bitmap_to_rows(&strip, rows);
		msgpack_pack_bin_body(packer, rows, bitmap_rows_size(strip.width, strip.height));
	}
}

void report_icons(const struct hub *hub, struct span word, msgpack_packer *packer)
{
	const struct icon_query query = icon_query_for(word);
	struct span name;
	size_t count = 0;

	for (size_t i = 0; (name = icon_name(hub->scene->fonts, i)).size; i++)
		count += icon_matches(name, &query);
	msgpack_pack_array(packer, count);
	for (size_t i = 0; (name = icon_name(hub->scene->fonts, i)).size; i++)
		if (icon_matches(name, &query))
			pack_text(packer, name);
}

void report_picture(const struct hub *hub, msgpack_packer *packer)
{
	struct preview preview;
	const struct bitmap *seen = &preview.picture;

	preview_panel(hub, &preview);
	msgpack_pack_map(packer, preview.rows ? 5 : 4);
	pack_size(packer, seen->width, seen->height);
	pack_key_boolean(packer, "asleep", output_is_asleep(hub->output));
	pack_string(packer, "rows");
	pack_rows(&preview, packer);
	if (!preview.rows)
		return;
	pack_string(packer, "text");
	msgpack_pack_array(packer, preview.rows);
	for (int row = 0; row < preview.rows; row++)
		pack_string(packer, preview.text[row]);
}
