/* SPDX-License-Identifier: MIT */
/* The configuration, as lcdmux.conf(5) describes it. It owns no memory; flags are ints. */
#ifndef LCDMUX_DAEMON_CONFIG_CONFIG_H
#define LCDMUX_DAEMON_CONFIG_CONFIG_H

#include "backends/backend.h"
#include "daemon/config/network.h"
#include "protocol/common/address.h"
#include "protocol/common/token.h"
#include "protocol/key.h"
#include "protocol/limits.h"

enum {
	CONFIG_PATH_SIZE = PANEL_PATH_SIZE,
	CONFIG_MAX_TCP = 4,
	CONFIG_MAX_NETWORKS = 16,
	CONFIG_MAX_LAYERS = 16,
	CONFIG_MAX_BUTTONS = 16,
	CONFIG_MAX_ENCODERS = 4,
	CONFIG_MAX_EVDEVS = 4,
	CONFIG_MAX_INPUTS = CONFIG_MAX_BUTTONS + CONFIG_MAX_ENCODERS + CONFIG_MAX_EVDEVS,
	CONFIG_NO_GROUP = -1,
};

/* Only the service's main process can read its credentials, so --check does not try to. */
enum config_use { CONFIG_TO_RUN, CONFIG_TO_CHECK };

struct tcp_list {
	int count;
	struct tcp_address addresses[CONFIG_MAX_TCP];
};

struct network_list {
	int count;
	struct network networks[CONFIG_MAX_NETWORKS];
};

/* Who may use a TCP port. */
struct tcp_access {
	struct network_list allow;
	struct token token;
};

#define TCP_ACCESS_NEEDED \
	"reaches beyond loopback, and the 9251 protocol has no login; set allow or token-file"

static inline bool tcp_access_is_safe(const struct tcp_access *access,
				      const struct tcp_address *address)
{
	return tcp_address_is_loopback(address) || access->allow.count || access->token.size;
}

struct listen_config {
	char socket[ADDRESS_PATH_SIZE];
	struct tcp_list tcp;
	char pty[CONFIG_PATH_SIZE], uart[CONFIG_PATH_SIZE];
	int baud;
	int utf8, remote_keys;
	char group_name[LIMIT_NAME + 1];
	int group;
	char token_file[CONFIG_PATH_SIZE], token_credential[CONFIG_PATH_SIZE];
	struct tcp_access access;
};

/* This and struct input_config must start with the name, where the reader stores it. */
struct layer_config {
	char name[LIMIT_NAME + 1];
	int at[2], size[2], z, transparent, dwell_ms;
	struct listen_config listen;
};

enum input_kind { INPUT_BUTTON, INPUT_ENCODER, INPUT_EVDEV };
enum button_action { BUTTON_EVENT, BUTTON_PAGE, BUTTON_WAKE };

/* A source of keys. Has no padding, so that two can be compared with memcmp(). */
struct input_config {
	char name[LIMIT_NAME + 1];
	int kind; /* enum input_kind */
	char chip[CONFIG_PATH_SIZE], lines[2][PANEL_NAME_SIZE];
	int pull;
	int key, action, active_low, debounce_ms; /* of a button */
	int long_key;				  /* of a button, or of a device's enter */
	int steps; /* edges from one click of an encoder to the next */
	int clockwise_key, anticlockwise_key;
	char device[CONFIG_PATH_SIZE];
	int exclusive;
};

/* Times of 0 are never. */
struct idle_config {
	int dim_ms, sleep_ms, shift_ms;
	int dim_level, drawing_wakes;
};

enum lcdproc_choice { LCDPROC_NO, LCDPROC_YES, LCDPROC_OPEN };

struct lcdproc_config {
	struct listen_config listen; /* only its ports and its allow list */
	char layer[LIMIT_NAME + 1];
	int heartbeat, backlight; /* enum lcdproc_choice */
	int dwell_ms, rotate;
	int columns, rows;		/* 0 for as many as suit the panel */
	char encoding[PANEL_NAME_SIZE]; /* as iconv knows it; empty for Latin-1 */
};

/* A graphic panel with room for one line, through which a larger screen may scroll. */
static inline bool lcdproc_is_strip(struct canvas canvas)
{
	return !canvas.cells && canvas.height < 2 * CELL_HEIGHT;
}

enum { STRIP_MAX_COLUMNS = 160, STRIP_MAX_ROWS = 4 };

enum on_exit { EXIT_KEEP, EXIT_CLEAR, EXIT_SLEEP, EXIT_MESSAGE };

struct config {
	struct panel_config panel;
	int max_fps, refresh_seconds, backlight;
	struct listen_config listen;
	char state[CONFIG_PATH_SIZE], fonts[CONFIG_PATH_SIZE];
	int on_exit;
	char exit_message[CONFIG_PATH_SIZE];
	struct idle_config idle;
	struct lcdproc_config lcdproc;
	int input_count, layer_count;
	struct input_config inputs[CONFIG_MAX_INPUTS];
	struct layer_config layers[CONFIG_MAX_LAYERS];
};

#endif
