/* SPDX-License-Identifier: MIT */
/* Completes a panel's configuration from its model, validates it, and answers queries about it. */
#ifndef LCDMUX_BACKENDS_RESOLVE_H
#define LCDMUX_BACKENDS_RESOLVE_H

#include "backends/chip_options.h"
#include "backends/preview.h"

/* Marks everything as not given. */
void panel_config_init(struct panel_config *config);

/*
 * Applies the model's defaults and the given options, which may be NULL, and checks the whole. On
 * failure *bad_field points to a member of the configuration, or to the value of an option.
 */
int panel_config_resolve(struct panel_config *config, const struct chip_options *options,
			 const void **bad_field, struct problem *problem);

/* Of a configuration that has been resolved. */
struct canvas panel_canvas(const struct panel_config *config);

/* Whether the backlight level acts on anything: on a backlight, or on the panel itself. */
bool panel_has_brightness(const struct panel_config *config);

/* A warning about a valid configuration that is probably wrong, or NULL. */
const char *panel_advice(const struct panel_config *config);

/*
 * What the glass shows for a frame of the canvas's size, given the cell font.
 * It touches no hardware and keeps no state, so it holds for the virtual bus too, and any thread
 * may call it.
 */
void panel_preview(struct preview *preview, const struct frame *frame, const struct font_file *font,
		   const struct panel_config *config);

#endif
