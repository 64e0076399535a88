/* SPDX-License-Identifier: MIT */
#include "backends/cells/slots.h"

#include <limits.h>

struct assignment {
	struct cells *cells;
	const struct cells *before;
	const struct match *match;
	int slots;
	bool taken[GLYPH_SLOTS];
	bool placed[PANEL_MAX_CELLS];
};

static bool shows_glyph(const struct cell_content *content, cell_shape shape)
{
	return content->code == ROM_NONE && content->shape == shape;
}

/* The free slot that takes the fewest cell writes to hand over to this shape. */
static int cheapest_slot(const struct assignment *assignment, cell_shape shape)
{
	int best = 0, lowest = INT_MAX;

	for (int slot = 0; slot < assignment->slots; slot++) {
		int writes = 0;

		for (int cell = 0; cell < assignment->match->count; cell++)
			writes += (assignment->before->codes[cell] == slot) !=
				  shows_glyph(&assignment->match->contents[cell], shape);
		if (!assignment->taken[slot] && writes < lowest) {
			lowest = writes;
			best = slot;
		}
	}
	return best;
}

/* Does nothing unless a cell waits for that shape. */
static void assign_slot(struct assignment *assignment, int slot, cell_shape shape)
{
	for (int cell = 0; cell < assignment->match->count; cell++) {
		if (assignment->placed[cell] ||
		    !shows_glyph(&assignment->match->contents[cell], shape))
			continue;
		assignment->placed[cell] = assignment->taken[slot] = true;
		assignment->cells->glyphs[slot] = shape;
		assignment->cells->codes[cell] = slot;
	}
}

void slots_assign(struct cells *cells, const struct match *match, int slots)
{
	const struct cells before = *cells;
	struct assignment assignment = {
		.cells = cells, .before = &before, .match = match, .slots = slots
	};

	for (int slot = 0; slot < slots; slot++)
		assign_slot(&assignment, slot, before.glyphs[slot]);
	for (int cell = 0; cell < match->count; cell++) {
		const struct cell_content *content = &match->contents[cell];

		if (content->code != ROM_NONE)
			cells->codes[cell] = content->code;
		else if (!assignment.placed[cell])
			assign_slot(&assignment, cheapest_slot(&assignment, content->shape),
				    content->shape);
	}
}
