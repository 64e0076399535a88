/* SPDX-License-Identifier: MIT */
/* A menu that is described in a JSON file. */
#ifndef LCDMUX_CLIENT_CTL_VERBS_MENU_FILE_H
#define LCDMUX_CLIENT_CTL_VERBS_MENU_FILE_H

#include "client/ctl/context.h"
#include "protocol/rpc/pack.h"

/* Packs the tree that --file names, with the title of --title if that was given. */
int menu_file_pack(struct context *context, msgpack_packer *packer);

#endif
