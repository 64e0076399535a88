/* SPDX-License-Identifier: MIT */
#include "daemon/config/resolve.h"

#include <grp.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "daemon/system/file.h"
#include "protocol/m9251/frame9251.h"

#define DEFAULT_GROUP "lcdmux"

enum { DEFAULT_DIM_LEVEL = 10 };

/* The state of one validation. */
struct validation {
	struct config *config;
	enum config_use use;
	const void **bad_field;
	struct problem *problem;
};

#define REJECT(validation, member, ...) \
	(*(validation)->bad_field = (member), FAIL((validation)->problem, EINVAL, __VA_ARGS__))

static void listen_config_init(struct listen_config *listen)
{
	listen->baud = FRAME9251_FACTORY_BAUD;
}

void config_init(struct config *config)
{
	panel_config_init(&config->panel);
	listen_config_init(&config->listen);
	config->max_fps = 60;
	config->refresh_seconds = 60;
	config->backlight = config->idle.dim_level = PANEL_UNSET;
	config->lcdproc.heartbeat = config->lcdproc.backlight = LCDPROC_OPEN;
	config->lcdproc.dwell_ms = 4000;
	config->lcdproc.rotate = true;
	snprintf(config->fonts, sizeof(config->fonts), "%s", CONFIG_FOLDER "/fonts");
}

void layer_config_init(struct layer_config *layer)
{
	listen_config_init(&layer->listen);
}

void input_config_init(struct input_config *input, enum input_kind kind)
{
	input->kind = kind;
	input->key = input->long_key = NO_KEY;
	input->active_low = true;
	input->debounce_ms = 20;
	input->steps = 4;
	input->clockwise_key = KEY_NAME_RIGHT;
	input->anticlockwise_key = KEY_NAME_LEFT;
}

static int read_token(const char *path, struct tcp_access *access, struct problem *problem)
{
	struct buffer file = { .limit = TOKEN_FILE_MAX };
	int error = file_read(path, &file, problem);

	if (!error && token_parse(buffer_span(&file), &access->token, problem))
		error = FAIL(problem, EINVAL, "%s: %s", path, problem->text);
	buffer_release(&file);
	return error;
}

static int resolve_token(struct validation *validation, struct listen_config *listen)
{
	const char *credentials = getenv("CREDENTIALS_DIRECTORY");
	char path[PATH_MAX];

	*validation->bad_field = listen->token_file;
	if (!listen->token_credential[0])
		return listen->token_file[0] ? read_token(listen->token_file, &listen->access,
							  validation->problem)
					     : 0;
	if (listen->token_file[0])
		return REJECT(validation, listen->token_credential,
			      "give this or token-file, not both");
	if (validation->use == CONFIG_TO_CHECK) {
		listen->access.token.size = TOKEN_MIN;
		return 0;
	}
	if (!credentials)
		return REJECT(
			validation, listen->token_credential,
			"systemd gave no credentials; add LoadCredential=%s:FILE to the service",
			listen->token_credential);
	*validation->bad_field = listen->token_credential;
	snprintf(path, sizeof(path), "%s/%s", credentials, listen->token_credential);
	return read_token(path, &listen->access, validation->problem);
}

static int resolve_listen(struct validation *validation, struct listen_config *listen)
{
	const struct group *group =
		getgrnam(listen->group_name[0] ? listen->group_name : DEFAULT_GROUP);
	char text[NETWORK_TEXT_SIZE];

	if (!group && listen->group_name[0])
		return REJECT(validation, listen->group_name, "there is no group '%s'",
			      listen->group_name);
	listen->group = group ? (int)group->gr_gid : CONFIG_NO_GROUP;
	*validation->bad_field = &listen->baud;
	if (frame9251_baud_code(listen->baud, validation->problem) < 0 ||
	    resolve_token(validation, listen))
		return -EINVAL;
	for (int i = 0; i < listen->tcp.count; i++) {
		tcp_address_format(&listen->tcp.addresses[i], text);
		if (!tcp_access_is_safe(&listen->access, &listen->tcp.addresses[i]))
			return REJECT(validation, &listen->tcp, "%s " TCP_ACCESS_NEEDED, text);
	}
	return 0;
}

static int check_listeners_differ(struct validation *validation)
{
	const struct config *config = validation->config;
	const char *paths[1 + 3 * (2 + CONFIG_MAX_LAYERS)] = { config->panel.device };
	const struct tcp_address *ports[CONFIG_MAX_TCP * (2 + CONFIG_MAX_LAYERS)];
	int path_count = 1, port_count = 0;

	for (int i = -1; i <= config->layer_count; i++) {
		const struct listen_config *listen = i < 0 ? &config->listen
						     : i < config->layer_count
							     ? &config->layers[i].listen
							     : &config->lcdproc.listen;

		paths[path_count++] = listen->socket;
		paths[path_count++] = listen->pty;
		paths[path_count++] = listen->uart;
		for (int port = 0; port < listen->tcp.count; port++)
			ports[port_count++] = &listen->tcp.addresses[port];
	}
	for (int i = 0; i < path_count; i++)
		for (int other = 0; other < i && paths[i][0]; other++)
			if (strcmp(paths[i], paths[other]) == 0)
				return REJECT(validation, paths[i], "%s is used twice", paths[i]);
	for (int i = 0; i < port_count; i++)
		for (int other = 0; other < i; other++)
			if (memcmp(ports[i], ports[other], sizeof(*ports[i])) == 0)
				return REJECT(validation, ports[i], "port %d is used twice",
					      ports[i]->port);
	return 0;
}

static int count_uses(const struct config *config, int inputs, const char *chip, const char *line)
{
	const struct panel_config *panel = &config->panel;
	int uses = strcmp(chip, panel->backlight.chip) == 0 &&
		   strcmp(line, panel->backlight.line) == 0;

	for (int pin = 0; pin < PIN_COUNT; pin++)
		uses += strcmp(chip, panel->gpio_chip) == 0 && strcmp(line, panel->lines[pin]) == 0;
	for (int i = 0; i < 2 * inputs; i++)
		uses += strcmp(chip, config->inputs[i / 2].chip) == 0 &&
			strcmp(line, config->inputs[i / 2].lines[i % 2]) == 0;
	return uses;
}

static int resolve_input(struct validation *validation, int index)
{
	struct config *config = validation->config;
	struct input_config *input = &config->inputs[index];

	if (input->kind == INPUT_EVDEV)
		return input->device[0] ? 0 : REJECT(validation, input->name, "it needs a device");
	if (!input->lines[0][0])
		return REJECT(validation, input->name,
			      input->kind == INPUT_BUTTON ? "a button needs a line"
							  : "an encoder needs lines = A, B");
	if (input->key != NO_KEY && input->action != BUTTON_EVENT)
		return REJECT(validation, &input->action,
			      "give a button a key or an action, not both");
	if (input->steps == 3)
		return REJECT(validation, &input->steps, "an encoder has 1, 2 or 4");
	if (!input->chip[0])
		memcpy(input->chip, config->panel.gpio_chip, sizeof(input->chip));
	for (int i = 0; i < 2 && input->lines[i][0]; i++)
		if (count_uses(config, index + 1, input->chip, input->lines[i]) > 1)
			return REJECT(validation, input->lines[i], "line %s is used twice",
				      input->lines[i]);
	return 0;
}

/* A light that can only be switched would not dim at any level above 0. */
static int resolve_idle(struct validation *validation)
{
	const struct panel_config *panel = &validation->config->panel;
	const bool cells = panel_canvas(panel).cells;
	struct idle_config *idle = &validation->config->idle;
	bool switched = panel->backlight.line[0] || (cells && !panel_has_backlight(panel));

	if (idle->dim_level == PANEL_UNSET)
		idle->dim_level = switched ? 0 : DEFAULT_DIM_LEVEL;
	if (idle->shift_ms && cells)
		return REJECT(validation, &idle->shift_ms,
			      "a character panel cannot move by a dot");
	return 0;
}

/* No cell is smaller than the smallest font. */
static int check_lcdproc_size(struct validation *validation)
{
	const struct config *config = validation->config;
	const struct lcdproc_config *lcdproc = &config->lcdproc;
	const struct canvas canvas = panel_canvas(&config->panel);
	int width = canvas.width, height = canvas.height;

	for (int i = 0; i < config->layer_count; i++) {
		const struct layer_config *layer = &config->layers[i];

		if (strcmp(layer->name, lcdproc->layer) != 0)
			continue;
		width = min_int(layer->size[0] ? layer->size[0] : width, width - layer->at[0]);
		height = min_int(layer->size[1] ? layer->size[1] : height, height - layer->at[1]);
	}
	if (lcdproc_is_strip(canvas) && lcdproc->rows > STRIP_MAX_ROWS)
		return REJECT(validation, &lcdproc->rows,
			      "a panel of one line scrolls through at most %d rows",
			      STRIP_MAX_ROWS);
	if (lcdproc_is_strip(canvas))
		return 0;
	if (lcdproc->columns * CELL_WIDTH > max_int(width, CELL_WIDTH))
		return REJECT(validation, &lcdproc->columns,
			      "%d columns do not fit %d dots; use at most %d", lcdproc->columns,
			      width, max_int(width / CELL_WIDTH, 1));
	if (lcdproc->rows * CELL_HEIGHT > max_int(height, CELL_HEIGHT))
		return REJECT(validation, &lcdproc->rows,
			      "%d rows do not fit %d dots; use at most %d", lcdproc->rows, height,
			      max_int(height / CELL_HEIGHT, 1));
	return 0;
}

static int resolve_lcdproc(struct validation *validation)
{
	const struct config *config = validation->config;
	const struct lcdproc_config *lcdproc = &config->lcdproc;
	bool declared = !lcdproc->layer[0];
	char text[NETWORK_TEXT_SIZE];

	for (int i = 0; i < config->layer_count; i++)
		declared |= strcmp(config->layers[i].name, lcdproc->layer) == 0;
	if (!lcdproc->dwell_ms)
		return REJECT(validation, &lcdproc->dwell_ms,
			      "it must be above 0; for no turns, set rotate = no");
	if (!declared)
		return REJECT(validation, lcdproc->layer, "there is no [layer %s]; declare it",
			      lcdproc->layer);
	for (int i = 0; i < lcdproc->listen.tcp.count; i++) {
		tcp_address_format(&lcdproc->listen.tcp.addresses[i], text);
		if (!tcp_access_is_safe(&lcdproc->listen.access, &lcdproc->listen.tcp.addresses[i]))
			return REJECT(validation, &lcdproc->listen.tcp,
				      "%s reaches beyond loopback, and LCDproc's protocol has no "
				      "login; set allow",
				      text);
	}
	return check_lcdproc_size(validation);
}

static int resolve_layer(struct validation *validation, int index)
{
	struct config *config = validation->config;
	const struct canvas canvas = panel_canvas(&config->panel);
	struct layer_config *layer = &config->layers[index];

	if (strcmp(layer->name, "base") == 0)
		return REJECT(validation, layer->name,
			      "layer 'base' is always there; [listen] serves it");
	if (layer->at[0] >= canvas.width || layer->at[1] >= canvas.height)
		return REJECT(validation, layer->at, "%d,%d is off the %dx%d canvas", layer->at[0],
			      layer->at[1], canvas.width, canvas.height);
	if (layer->listen.remote_keys)
		return REJECT(
			validation, &layer->listen.remote_keys,
			"a layer's own listener may not press keys; this belongs in [listen]");
	return resolve_listen(validation, &layer->listen);
}

int config_resolve(struct config *config, const struct chip_options *options, enum config_use use,
		   const void **bad_field, struct problem *problem)
{
	struct validation validation = { config, use, bad_field, problem };
	int error = panel_config_resolve(&config->panel, options, bad_field, problem);

	if (!error)
		error = resolve_listen(&validation, &config->listen);
	for (int i = 0; i < config->layer_count && !error; i++)
		error = resolve_layer(&validation, i);
	for (int i = 0; i < config->input_count && !error; i++)
		error = resolve_input(&validation, i);
	if (error || resolve_idle(&validation) || resolve_lcdproc(&validation))
		return -EINVAL;
	if (config->on_exit == EXIT_MESSAGE && !config->exit_message[0])
		return REJECT(&validation, &config->on_exit, "give the message as exit-message");
	if (config->backlight == PANEL_UNSET)
		config->backlight = panel_has_brightness(&config->panel) ? BACKLIGHT_MAX : 0;
	return check_listeners_differ(&validation);
}
