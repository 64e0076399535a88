/* SPDX-License-Identifier: MIT */
#include "daemon/state/format.h"

#include "daemon/scene/execute.h"
#include "daemon/scene/pause.h"
#include "daemon/state/migrate.h"
#include "protocol/rpc/method.h"
#include "protocol/rpc/rpc.h"
#include "protocol/rpc/scan.h"

#define MAGIC "LCDS"

enum { VERSION_AT = 4, HASH_AT = 8, HEADER_SIZE = 12 };

/* By how much a stored time may be ahead through rounding alone. */
enum { CLOCK_TOLERANCE_MS = 1000 };

/* The basis is kept only for the calls that need one: see format.h. */
static void record_based(msgpack_packer *packer, const struct layer *layer, uint32_t owner,
			 struct command command, int64_t basis)
{
	const bool based = command.stale_ms || command.ttl_ms || command.op == OP_BACKLIGHT;

	command.layer = span_of(layer->name);
	command.given |= BIT(FIELD_LAYER);
	msgpack_pack_array(packer, based ? 3 : 2);
	msgpack_pack_uint32(packer, owner);
	msgpack_pack_array(packer, 2);
	method_pack(&command, packer);
	if (based)
		msgpack_pack_int64(packer, basis);
}

static void record(msgpack_packer *packer, const struct layer *layer, struct command command)
{
	record_based(packer, layer, layer->owner, command, 0);
}

static struct command placement_of(const struct layer *layer)
{
	return (struct command){
		.op = OP_LAYER_ADD,
		.given = method_options(OP_LAYER_ADD),
		.text = span_of(layer->name),
		.x = layer->x,
		.y = layer->y,
		.z = layer->z,
		.width = layer->marks.width,
		.height = layer->marks.height,
		.transparent = layer->transparent,
		.hidden = layer->hidden,
		.dwell_ms = layer->dwell_ms,
		.ttl_ms = layer->ttl_ms,
	};
}

static struct command hiding_of(struct span name, bool hidden)
{
	return (struct command){
		.op = OP_LAYER_SET, .given = BIT(FIELD_HIDDEN), .text = name, .hidden = hidden
	};
}

static void record_plane(msgpack_packer *packer, const struct layer *layer,
			 const struct bitmap *plane, struct command command)
{
	const size_t size = bitmap_rows_size(plane->width, plane->height);
	struct buffer *file = packer->data;
	uint8_t *rows = malloc(size);

	file->overflowed |= !rows;
	if (!rows)
		return;
	bitmap_to_rows(plane, rows);
	command.op = OP_BITMAP;
	command.given = method_options(OP_BITMAP);
	command.width = plane->width;
	command.height = plane->height;
	command.data = (struct span){ rows, size };
	record(packer, layer, command);
	free(rows);
}

static void record_layer(msgpack_packer *packer, const struct scene *scene,
			 const struct layer *layer)
{
	if (layer->kind == LAYER_NAMED)
		record_based(packer, layer, layer->owner, placement_of(layer),
			     layer->renewed + scene->wall_offset);
	for (int i = 0; i < layer->widget_count; i++) {
		const struct widget *widget = &layer->widgets[i];

		record_based(packer, layer, widget->owner, widget_command(widget),
			     widget->updated + scene->wall_offset);
	}
	if (layer->widget_count && layer->mask.bits)
		record_plane(packer, layer, &layer->mask,
			     (struct command){ .inverse = true, .erase = true });
	record_plane(packer, layer, &layer->marks, (struct command){ .transparent = true });
	if (layer->inverted)
		record(packer, layer, (struct command){ .op = OP_INVERT, .on = true });
	if (layer->serial == scene->page)
		record(packer, layer,
		       (struct command){ .op = OP_PAGE,
					 .given = BIT(FIELD_NAME),
					 .text = span_of(layer->name) });
}

static void record_pause(msgpack_packer *packer, const struct scene *scene)
{
	const struct layer *base = scene->layers[0];
	struct command command = { .op = OP_PAUSE, .on = true };

	if (scene->paused_until != NEVER) {
		command.given = BIT(FIELD_SECONDS);
		command.ttl_ms = (int)(scene->paused_until - scene->now);
	}
	record_based(packer, base, base->owner, command, (int64_t)scene->now + scene->wall_offset);
}

/* Only what a client has changed, so that new defaults in the configuration take effect. */
static void record_look(msgpack_packer *packer, const struct scene *scene)
{
	const struct look *look = &scene->look, *initial = &scene->initial_look;
	const struct layer *base = scene->layers[0];

	if (look->contrast != initial->contrast)
		record(packer, base,
		       (struct command){ .op = OP_CONTRAST, .level = look->contrast });
	if (look->backlight != initial->backlight)
		record_based(packer, base, base->owner,
			     (struct command){ .op = OP_BACKLIGHT, .level = look->backlight },
			     initial->backlight);
	if (look->inverted)
		record(packer, base, (struct command){ .op = OP_INVERT, .on = true });
	if (look->asleep)
		record(packer, base,
		       (struct command){ .op = OP_SLEEP, .given = BIT(FIELD_ON), .on = true });
}

/* The layer that was made next after that serial, or NULL. */
static const struct layer *next_made(const struct scene *scene, uint64_t serial)
{
	const struct layer *next = NULL;

	for (int i = 0; i < scene->count; i++)
		if (scene->layers[i]->serial > serial &&
		    (!next || scene->layers[i]->serial < next->serial))
			next = scene->layers[i];
	return next;
}

/* Layers are kept in the order of their making, which decides between those of one z. */
int state_encode(const struct scene *scene, struct buffer *file)
{
	const uint8_t header[HEADER_SIZE] = MAGIC;
	msgpack_packer packer = pack_into(file);

	buffer_append(file, header, sizeof(header));
	for (const struct layer *layer = next_made(scene, 0); layer;
	     layer = next_made(scene, layer->serial)) {
		if (layer->kind == LAYER_DECLARED && layer->hidden)
			record(&packer, layer, hiding_of(span_of(layer->name), true));
		if (layer->held)
			record_based(&packer, layer, layer->owner, widget_command(layer->widgets),
				     layer->renewed + scene->wall_offset);
		else if (layer_is_persistent(layer))
			record_layer(&packer, scene, layer);
	}
	if (pause_is_on(scene))
		record_pause(&packer, scene);
	record_look(&packer, scene);
	if (file->overflowed)
		return -ENOSPC;
	store_le32(file->data + VERSION_AT, STATE_VERSION);
	store_le32(file->data + HASH_AT, span_hash(span_after(buffer_span(file), HEADER_SIZE)));
	return 0;
}

static int check_header(struct span file, struct problem *problem)
{
	uint32_t version;

	if (file.size < HEADER_SIZE || !span_starts(file, MAGIC))
		return FAIL(problem, EINVAL, "not an lcdmux state file");
	version = load_le32(file.data + VERSION_AT);
	if (version < 1 || version > STATE_VERSION)
		return FAIL(problem, EINVAL,
			    "state format %u, but this lcdmux reads formats 1 to %d", version,
			    STATE_VERSION);
	if (load_le32(file.data + HASH_AT) != span_hash(span_after(file, HEADER_SIZE)))
		return FAIL(problem, EINVAL, "damaged: the checksum is wrong");
	return 0;
}

/* A time that is still to come says that the clock is wrong, and the value may be of any age. */
static int age_of(const struct scene *scene, double came)
{
	const double oldest = LIMIT_SECONDS * 1000.0;
	const double age = (double)((int64_t)scene->now + scene->wall_offset) - came;
	if (age < 0 && age > -CLOCK_TOLERANCE_MS)
		return 0;
	return (int)(age >= 0 && age < oldest ? age : oldest);
}

/* A client's backlight level holds only until the configured one changes, as at a reload. */
static void apply_basis(const struct scene *scene, const msgpack_object *basis,
			struct command *command)
{
	double number = 0;

	object_number(basis, &number);
	if (command->op != OP_BACKLIGHT)
		command->age_ms = age_of(scene, number);
	else if (number != scene->initial_look.backlight)
		command->op = OP_PING;
}

static int take_record(const struct scene *scene, struct span *rest, msgpack_zone *zone,
		       struct actor *actor, struct command *command, struct problem *problem)
{
	ssize_t size = scan_value(&(struct scanner){ 0 }, *rest, LIMIT_MESSAGE, problem);
	msgpack_object object;
	const msgpack_object_array *items = &object.via.array;
	int error;

	if (size <= 0 || rpc_unpack((struct span){ rest->data, size }, zone, &object, problem) ||
	    object.type != MSGPACK_OBJECT_ARRAY || items->size < 2 || items->size > 3 ||
	    items->ptr[0].type != MSGPACK_OBJECT_POSITIVE_INTEGER)
		return FAIL(problem, EINVAL, "a record is malformed");
	*rest = span_after(*rest, size);
	*actor = (struct actor){ .owner = items->ptr[0].via.u64 };
	error = method_decode_call(&items->ptr[1], zone, command, problem);
	command->restored = true;
	if (!error && items->size == 3)
		apply_basis(scene, &items->ptr[2], command);
	return error;
}

/* The configuration decides where a declared layer lies, and whether it is a page. */
static void defer_to_configuration(const struct scene *scene, struct command *command)
{
	int index = scene_find(scene, command->text);

	if (index >= 0 && command->op == OP_LAYER_ADD)
		*command = hiding_of(command->text, command->hidden);
	else if (index >= 0 && command->op == OP_PAGE && !layer_is_page(scene->layers[index]))
		command->op = OP_PING;
}

/* The migration is NULL for today's format. */
static int replay(struct scene *scene, struct span rest, msgpack_zone *zone,
		  struct migration *migration, struct problem *problem)
{
	bool has_page = false;
	int skipped = 0;

	while (rest.size) {
		struct problem cause;
		struct command command;
		struct actor actor;

		if (take_record(scene, &rest, zone, &actor, &command, &cause))
			return FAIL(problem, EINVAL, "damaged: %s", cause.text);
		defer_to_configuration(scene, &command);
		if (execute(scene, &actor, &command, &cause)) {
			if (!skipped++)
				*problem = cause;
			continue;
		}
		has_page |= command.op == OP_PAGE;
		if (migration && migration_follow(migration, scene, &command))
			return problem_no_memory(problem);
	}
	if (!has_page)
		scene_show_first_page(scene);
	return skipped;
}

int state_decode(struct scene *scene, struct span file, struct problem *problem)
{
	int result = check_header(file, problem);
	struct migration migration = { 0 };
	struct scene saved;
	msgpack_zone zone;

	if (result)
		return result;
	if (!msgpack_zone_init(&zone, MSGPACK_ZONE_CHUNK_SIZE))
		return problem_no_memory(problem);
	scene_begin(scene, &saved);
	result = replay(scene, span_after(file, HEADER_SIZE), &zone,
			load_le32(file.data + VERSION_AT) < 3 ? &migration : NULL, problem);
	scene_end(scene, &saved, min_int(result, 0));
	migration_release(&migration);
	msgpack_zone_destroy(&zone);
	return result;
}
