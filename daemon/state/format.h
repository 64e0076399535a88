/* SPDX-License-Identifier: MIT */
/*
 * The state file. Numbers are 32 bits, little-endian.
 *
 *     0   "LCDS"
 *     4   version
 *     8   FNV-1a hash of all that follows the header
 *     12  MessagePack values, each [owner, [method, params]] or [owner, [method, params], basis]
 *
 * The values are the RPC calls that rebuild the scene. So they are checked as any client's are, and
 * stay readable for as long as the RPC methods do. The owner is that of the layer or the widget
 * which the call makes. A layer's widgets come first, with their values and without their dots,
 * and then its marks.
 *
 * The basis is when a widget that can go stale got its value, or when a layer's ttl or the
 * seconds of a held alert or a pause began to run, in milliseconds since 1970. For a backlight
 * level it is the configured level that it overrode.
 *
 * In version 2 a layer's whole picture comes before its widgets, and only widgets have a basis.
 * No layer has a ttl. Version 1 is like that, but has no basis at all.
 */
#ifndef LCDMUX_DAEMON_STATE_FORMAT_H
#define LCDMUX_DAEMON_STATE_FORMAT_H

#include "daemon/scene/scene.h"

enum { STATE_VERSION = 3, STATE_MAX = 32 * 1024 * 1024 };

/* Fills an empty buffer of STATE_MAX with what outlasts a restart. */
int state_encode(const struct scene *scene, struct buffer *file);

/*
 * Fails and changes nothing if the file is damaged or newer. Otherwise gives how many calls no
 * longer apply, as when a font has been removed; the problem then tells of the first.
 */
int state_decode(struct scene *scene, struct span file, struct problem *problem);

#endif
