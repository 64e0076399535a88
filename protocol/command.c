/* SPDX-License-Identifier: MIT */
#include "protocol/command.h"

#include <stdlib.h>

#include "protocol/common/bitmap.h"
#include "protocol/limits.h"

bool name_is_valid(struct span name)
{
	for (size_t i = 0; i < name.size; i++) {
		uint8_t c = name.data[i];
		bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';

		if (!letter && !(c >= '0' && c <= '9') && c != '.' && c != '-' && c != '_')
			return false;
	}
	return name.size >= 1 && name.size <= LIMIT_NAME;
}

static size_t value_cost(struct value value)
{
	return value.text.size * COST_TEXT_BYTE + value.count * COST_NUMBER;
}

/* Each name is looked for among all layers. */
static size_t named_values_cost(struct named_values values)
{
	size_t cost = 0;

	for (size_t i = 0; i < values.count; i++)
		cost += COST_LAYER + value_cost(values.list[i].value) / 2;
	return cost;
}

/* Enlarged glyphs are drawn dot by dot. */
static size_t fit_cost(const struct command *command)
{
	return COST_LAYER + command->text.size * COST_TEXT_BYTE * COST_FIT_PASSES +
	       bitmap_bytes(command->width, command->height) * COST_GRAPH_BYTE;
}

size_t command_cost(const struct command *command)
{
	int across = abs(command->x1 - command->x) + 1, down = abs(command->y1 - command->y) + 1;
	size_t data =
		command->op == OP_POINTS ? command_coordinate_count(command) : command->data.size;
	size_t cost = COST_COMMAND + command->text.size * COST_TEXT_BYTE + data +
		      bitmap_bytes(command->width, command->height) + (size_t)command->radius * 8 +
		      value_cost(command->value) + (command->widget.size ? COST_LAYER : 0);

	switch (command->op) {
	case OP_RECT:
		return cost + bitmap_bytes(across, down);
	case OP_LINE:
		return cost + (size_t)(across + down) * 2;
	case OP_SET:
		return cost + named_values_cost(command->values);
	case OP_TEXTBOX:
		return cost + (command->format.size ? COST_LAYER : 0) +
		       (command->fit ? fit_cost(command) : 0);
	case OP_GAUGE:
		return cost + 2 * (size_t)COST_LAYER +
		       bitmap_bytes(command->width, command->height) * COST_DIAL_BYTE;
	case OP_BARS:
	case OP_ICON:
	case OP_GRAPH:
		return cost + bitmap_bytes(command->width, command->height) * COST_GRAPH_BYTE;
	case OP_BAR:
	case OP_TAIL:
	case OP_TEXT:
	case OP_BITMAP:
	case OP_IMAGE:
	case OP_POINTS:
	case OP_CIRCLE:
		return cost;
	default:
		return cost + COST_LAYER;
	}
}
