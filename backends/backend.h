/* SPDX-License-Identifier: MIT */
/*
 * All that the daemon knows of hardware: a panel to put frames on, and through the headers below,
 * how panels are described, GPIO inputs and serial ports.
 *
 * A back end is used by one thread at a time. Only backend_progress() may overlap another call.
 */
#ifndef LCDMUX_BACKENDS_BACKEND_H
#define LCDMUX_BACKENDS_BACKEND_H

#include "backends/bus/uart.h"
#include "backends/frame.h"
#include "backends/gpio/watch.h"
#include "backends/resolve.h"

struct backend;

struct backend_report {
	uint64_t bytes, calls;	  /* put on the bus so far */
	struct problem backlight; /* empty while it works; the picture does not wait for it */
	bool started;		  /* the panel has been set up since its devices were claimed */
	struct panel_size size;	  /* that the device has now, if it tells one; else 0 by 0 */

	/* Call backend_poll() at next_poll, and whenever the device node changes. */
	uint64_t next_poll;	 /* CLOCK_MONOTONIC in nanoseconds, or UINT64_MAX */
	int device_fd;		 /* stays open until the next call; or -1 */
	unsigned int open_count; /* changes whenever the device is reopened */
};

/* Takes a resolved configuration, and touches no hardware. The font must outlive the back end. */
struct backend *backend_new(const struct panel_config *config, const struct font_file *cell_font);

/* A bitmap of the canvas's size, blank at first, for the caller to keep its frames in. */
struct bitmap backend_picture(const struct backend *backend);

/* Leaves the picture on the glass. Accepts NULL. */
void backend_free(struct backend *backend);

/*
 * Claims the devices ahead of the first flush. It fails for a wrong name, for a device that is
 * busy, and with -EACCES for no permission. A device that is absent is no failure, nor is a
 * backlight without permission. After a failure, a flush tries again.
 */
int backend_claim(struct backend *backend, const struct look *look, struct problem *problem);

/*
 * Like backend_claim(), for devices that `old` may hold. On success `old` holds none. On failure
 * `old` has released them only if they were the sole obstacle, and its next call claims them again.
 */
int backend_take_over(struct backend *backend, struct backend *old, const struct look *look,
		      struct problem *problem);

/* Blocks until the frame is on the glass. After a failure, the next call starts afresh. */
int backend_flush(struct backend *backend, const struct frame *frame, enum flush_kind kind,
		  struct problem *problem);

/*
 * Does the work that cannot wait for the next frame, such as retrying a backlight or closing a
 * device that was removed. `frame` is the last one flushed. Fails as backend_flush() does.
 */
int backend_poll(struct backend *backend, const struct frame *frame, struct problem *problem);

void backend_report(const struct backend *backend, struct backend_report *report);

/* Returns a warning about unsafe wiring, or NULL. */
const char *backend_warning(const struct backend *backend);

/* A counter for the watchdog. It changes whenever a bus call returns. */
unsigned int backend_progress(struct backend *backend);

/* "lcd", "oled", "led" or "screen". */
const char *panel_kind_name(const struct panel_config *config);

#endif
