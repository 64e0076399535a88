/* SPDX-License-Identifier: MIT */
/* Text as dots, for clients that compose their own pictures in the daemon's fonts. */
#ifndef LCDMUX_DAEMON_SERVER_RPC_RENDER_H
#define LCDMUX_DAEMON_SERVER_RPC_RENDER_H

#include "daemon/scene/scene.h"
#include "protocol/rpc/pack.h"

/* Packs the command's text as one line, which is cut at the greatest width of a layer. */
int render_text(const struct scene *scene, const struct command *command, msgpack_packer *packer,
		struct problem *problem);

#endif
