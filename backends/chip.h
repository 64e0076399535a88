/* SPDX-License-Identifier: MIT */
/* The interface of a controller chip. The chip's own file implements it, and chips.c lists it. */
#ifndef LCDMUX_BACKENDS_CHIP_H
#define LCDMUX_BACKENDS_CHIP_H

#include "backends/bus/bus.h"
#include "backends/config_key.h"
#include "backends/preview.h"

/*
 * Derives the settings that are still PANEL_UNSET, and checks those that depend on each other. On
 * failure *bad_field points to the member at fault, so that the message can name its line.
 */
typedef int config_resolver(struct panel_config *config, const void **bad_field,
			    struct problem *problem);

/* What an engine works with. It outlives the engine's state. */
struct engine_context {
	const struct panel_config *config;
	struct bus *bus; /* open */
	struct bus_stats *stats;
	const struct font_file *cell_font; /* a character panel's text is drawn in it */
};

/* Puts frames on the chips of one family. Its calls may block. */
struct engine {
	size_t size; /* of its state, which starts zeroed */
	bool cells;  /* the glass shows characters */

	config_resolver *resolve; /* optional; runs after the chip's */

	/* Optional. Whether show() wants frame->letters. */
	bool (*wants_letters)(const struct panel_config *config);

	/* Optional, for a character panel, which cannot show every picture. Fills in a blank
	 * preview. */
	void (*preview)(struct preview *preview, const struct frame *frame,
			const struct font_file *font, const struct panel_config *config);

	/* Sends nothing. */
	int (*open)(void *state, const struct engine_context *context, struct problem *problem);

	/* The first call is a FLUSH_RESTART. After a failure only close() is called. */
	int (*show)(void *state, const struct frame *frame, enum flush_kind kind,
		    struct problem *problem);

	/* Optional. Leaves the picture on the glass. */
	void (*close)(void *state);

	/*
	 * Optional. When to call show() again, with FLUSH_CHANGES, even if the frame is the same.
	 * The time is in device_now_ns().
	 */
	uint64_t (*next_poll)(const void *state);

	/* Optional, where the device tells its size. That may not be the configuration's. */
	struct panel_size (*panel_size)(const void *state);
};

enum { MODEL_MAX_DEFAULTS = 8, CHIP_MAX_KEY_TABLES = 4 };

/* A module, or the bare chip. */
struct model {
	const char *name;
	unsigned int buses; /* BIT(enum bus_kind); any model may also be virtual */
	struct {
		const char *key;
		int value;
	} defaults[MODEL_MAX_DEFAULTS]; /* where they differ from those of the chip's keys */
};

/*
 * Starts a row of a chip's key table; the help comes next. The value goes to an int member of
 * `type`, which is the chip's settings struct or the one that this starts with.
 */
#define CHIP_KEY(key_name, parser, type, member) \
	CHIP_KEY_AT(key_name, parser,            \
		    offsetof(struct panel_config, settings) + offsetof(type, member))

#define CHIP_KEY_AT(key_name, parser, at) \
	.name = (key_name), .parse = (parser), .offset = (at), .size = sizeof(int)
#define CHIP_KEY_COMMON(name, parser, member) \
	CHIP_KEY_AT(name, parser, offsetof(struct panel_config, member))

/* The keys for the members of struct panel_config. A chip lists those that a user may set. */
#define CHIP_KEY_WIDTH(min, max) \
	CHIP_KEY_COMMON("width", as_integer, width), "dots across", min, max
#define CHIP_KEY_HEIGHT(min, max) \
	CHIP_KEY_COMMON("height", as_integer, height), "dots down", min, max
#define CHIP_KEY_CONTRAST(max) \
	CHIP_KEY_COMMON("contrast", as_integer, contrast), "the controller's own value", 0, max
#define CHIP_KEY_ADDRESS \
	CHIP_KEY_COMMON("address", as_i2c_address, address), "I2C address, such as 0x3c", 0x08, 0x77
#define CHIP_KEY_RESET_DELAY \
	CHIP_KEY_COMMON("reset-delay", as_integer, reset_ms), "milliseconds after a reset", 0, 1000

/* A set dot is dark on an LCD, and lit on the others. */
enum panel_kind { KIND_LCD, KIND_OLED, KIND_LED, KIND_SCREEN };

struct chip {
	const char *name;
	enum panel_kind kind;
	const struct model *models; /* ends with one that has no name */

	/*
	 * The family's tables, then the chip's own, where a key replaces an earlier one of its
	 * name. Chips that share a key's name must agree on its parser and its choices.
	 */
	const struct config_key *keys[CHIP_MAX_KEY_TABLES];
	config_resolver *resolve; /* optional */

	/* Optional. A warning about a valid configuration that is probably wrong, or NULL. */
	const char *(*advise)(const struct panel_config *config);

	struct bus_params bus;
	unsigned int backlight_buses; /* BIT(enum bus_kind): where the chip sets brightness */
	uint32_t optional_pins; /* BIT(enum pin): those of a bus that the chip can do without */
	const struct engine *engine; /* NULL for the virtual panel */
	const void *operations;	     /* of the type that the engine asks for */
};

/* Ends with NULL. */
extern const struct chip *const chips[];

int chip_find_model(const char *name, const struct chip **chip, const struct model **model,
		    struct problem *problem);

/* Counts through all the chip's tables, replaced keys included. Returns NULL past the last. */
const struct config_key *chip_key_at(const struct chip *chip, int index);

/* Returns NULL if the chip has no such key. */
const struct config_key *chip_find_key(const struct chip *chip, const char *name);

int model_default(const struct model *model, const struct config_key *key);

/* The chip's own contrast value for a look. Where the dots shine, the backlight level scales it. */
int chip_contrast(const struct panel_config *config, const struct look *look);

#endif
