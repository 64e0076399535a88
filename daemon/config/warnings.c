/* SPDX-License-Identifier: MIT */
#include "daemon/config/warnings.h"

#include "protocol/cell_units.h"

/* A width that is more than the panel's columns is already in dots. */
static void warn_of_size(const struct layer_config *layer, int columns, struct log *log)
{
	const int *size = layer->size;
	const bool in_columns = size[0] <= columns;

	log_line(log, LOG_WARNING,
		 "[layer %s]: size = %dx%d is in dots; for that many %s, write %dx%d", layer->name,
		 size[0], size[1], in_columns ? "columns and rows" : "rows",
		 in_columns ? size[0] * CELL_WIDTH : size[0], size[1] * CELL_HEIGHT);
}

/* A column or row past the last was counted from 1. Counted from 0, it would be off the canvas. */
static void warn_of_place(const struct layer_config *layer, int columns, int rows, struct log *log)
{
	const int *at = layer->at;
	const int first = at[0] == columns || at[1] == rows;

	log_line(log, LOG_WARNING,
		 "[layer %s]: at = %d,%d is in dots; for that column and row, counted from %d, "
		 "write %d,%d",
		 layer->name, at[0], at[1], first, max_int(at[0] - first, 0) * CELL_WIDTH,
		 max_int(at[1] - first, 0) * CELL_HEIGHT);
}

void config_log_warnings(const struct config *config, struct log *log)
{
	const struct canvas canvas = panel_canvas(&config->panel);
	const int columns = canvas.width / CELL_WIDTH, rows = canvas.height / CELL_HEIGHT;
	const char *advice = panel_advice(&config->panel);

	if (advice)
		log_line(log, LOG_WARNING, "[panel]: %s", advice);
	for (int i = 0; i < config->layer_count && canvas.cells; i++) {
		const struct layer_config *layer = &config->layers[i];

		if (size_looks_like_cells(layer->size, rows))
			warn_of_size(layer, columns, log);
		if (place_looks_like_cells(layer->at, columns, rows))
			warn_of_place(layer, columns, rows, log);
	}
}
