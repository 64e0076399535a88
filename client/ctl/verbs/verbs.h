/* SPDX-License-Identifier: MIT */
/* lcdctl's commands. Each gets a checked context, already connected unless VERB_OWN_CONNECT. */
#ifndef LCDMUX_CLIENT_CTL_VERBS_VERBS_H
#define LCDMUX_CLIENT_CTL_VERBS_VERBS_H

#include "client/ctl/context.h"

/* table.c. Ends with a NULL name. */
extern const struct verb verbs[];

/* draw.c */
int run_text(struct context *context);
int run_textbox(struct context *context);
int run_clear(struct context *context);
int run_fill(struct context *context);
int run_rect(struct context *context);
int run_line(struct context *context);
int run_circle(struct context *context);
int run_point(struct context *context);
int run_marquee(struct context *context);
int run_clock(struct context *context);
int run_alert(struct context *context);

/* values.c */
int run_bar(struct context *context);
int run_bars(struct context *context);
int run_gauge(struct context *context);

/* picture.c */
int run_image(struct context *context);
int run_qr(struct context *context);
int run_icon(struct context *context);
int run_icons(struct context *context);

/* follow.c */
int run_tail(struct context *context);
int run_graph(struct context *context);

/* widget.c */
int run_set(struct context *context);
int run_widget_list(struct context *context);
int run_widget_remove(struct context *context);

/* set_json.c */
int set_from_json(struct context *context, const char *path);

/* sysinfo.c */
int run_sysinfo(struct context *context);

/* menu.c */
int run_menu(struct context *context);

/* number.c */
int run_number(struct context *context);

/* layer.c */
int run_layer_add(struct context *context);
int run_layer_set(struct context *context);
int run_layer_hide(struct context *context);
int run_layer_show(struct context *context);
int run_layer_remove(struct context *context);
int run_layer_list(struct context *context);
int run_page(struct context *context);
int run_pause(struct context *context);

/* batch.c */
int run_batch(struct context *context);

/* The same for a script that has been read already. It modifies the text. */
int apply_script(struct context *context, const char *name, char *text);

/* panel.c */
int run_handshake(struct context *context);
int run_sleep(struct context *context);
int run_wake(struct context *context);
int run_reset(struct context *context);
int run_invert(struct context *context);
int run_backlight(struct context *context);
int run_contrast(struct context *context);
int run_baud(struct context *context);
int run_raw(struct context *context);
int run_key(struct context *context);
int run_sync(struct context *context);
int run_reinit(struct context *context);

/* calibrate.c */
int run_test_pattern(struct context *context);
int run_contrast_sweep(struct context *context);

/* report.c */
int run_status(struct context *context);
int run_fonts(struct context *context);
int run_screenshot(struct context *context);

/* listen.c */
int run_watch(struct context *context);
int run_events(struct context *context);

#endif
