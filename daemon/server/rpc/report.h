/* SPDX-License-Identifier: MIT */
/* The results of the RPC methods that report. Each packs one value. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_REPORT_H
#define LCDMUX_DAEMON_SERVER_RPC_REPORT_H

#include "daemon/server/client.h"
#include "protocol/rpc/pack.h"

void report_hello(const struct client *client, msgpack_packer *packer);
void report_status(const struct hub *hub, msgpack_packer *packer);
void report_layers(const struct hub *hub, msgpack_packer *packer);

/* The named widgets: all, or those on the command's layer, or those with its name. */
int report_widgets(const struct client *client, const struct command *command,
		   msgpack_packer *packer, struct problem *problem);

/* The picture as it is meant to look, inversion included. */
void report_picture(const struct hub *hub, msgpack_packer *packer);

/* The names of the icons that match the word; of all if it is empty. */
void report_icons(const struct hub *hub, struct span word, msgpack_packer *packer);

#endif
