/* SPDX-License-Identifier: MIT */
/* The daemon's parts, and how a configuration is applied to them. */
#ifndef LCDMUX_DAEMON_SERVICE_H
#define LCDMUX_DAEMON_SERVICE_H

#include "daemon/input/inputs.h"
#include "daemon/server/server.h"
#include "daemon/state/store.h"

/* From the command line. Either path may be NULL. */
struct invocation {
	const char *config_path, *socket;
	enum config_use use;
};

struct service {
	uv_loop_t loop;
	struct invocation invocation;
	struct config *config;
	struct log log;
	struct fonts fonts;
	struct scene scene;
	struct output output;
	struct flusher flusher;
	struct store store;
	struct server server;

	struct router router;
	struct inputs inputs;
};

/* Reads the configuration, with the command line on top. The caller frees it. */
int service_load_config(struct invocation invocation, struct config **config,
			struct problem *problem);

/* The loop and the log are ready. After a failure, as after success, call service_close(). */
int service_open(struct service *service, struct flusher_observer observer,
		 struct problem *problem);

/* The steps that a start and a reload share. */
struct backend *service_make_backend(struct service *service, const struct config *config);
int service_configure_scene(struct service *service, const struct config *config,
			    struct problem *problem);

/* Takes over a configuration that the scene, the buttons and server_prepare() have accepted. */
void service_adopt(struct service *service, struct config *config);

/* No flush may be running. Closes the loop too. */
void service_close(struct service *service);

#endif
