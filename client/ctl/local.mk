libctl_a_SOURCES += \
	%D%/cells.c %D%/cells.h \
	%D%/connect.c %D%/connect.h \
	%D%/context.c %D%/context.h \
	%D%/decoder.c %D%/decoder.h \
	%D%/dispatch.c %D%/dispatch.h \
	%D%/feed.c %D%/feed.h \
	%D%/help.c %D%/help.h \
	%D%/input.c %D%/input.h \
	%D%/keyboard.c %D%/keyboard.h \
	%D%/lines.c %D%/lines.h \
	%D%/link.c %D%/link.h \
	%D%/options.c %D%/options.h \
	%D%/output.c %D%/output.h \
	%D%/pending_layers.c %D%/pending_layers.h \
	%D%/pictures.c %D%/pictures.h \
	%D%/placement.c %D%/placement.h \
	%D%/reply.h \
	%D%/script.c %D%/script.h \
	%D%/shares.c %D%/shares.h \
	%D%/signals.c %D%/signals.h \
	%D%/stream.c %D%/stream.h \
	%D%/warnings.c %D%/warnings.h \
	%D%/sysinfo/addresses.c %D%/sysinfo/addresses.h \
	%D%/sysinfo/layout.c %D%/sysinfo/layout.h \
	%D%/sysinfo/spacing.c %D%/sysinfo/spacing.h \
	%D%/sysinfo/stats.c %D%/sysinfo/stats.h \
	%D%/verbs/batch.c \
	%D%/verbs/calibrate.c \
	%D%/verbs/draw.c \
	%D%/verbs/follow.c \
	%D%/verbs/icon.c \
	%D%/verbs/image.c \
	%D%/verbs/layer.c \
	%D%/verbs/listen.c \
	%D%/verbs/menu.c \
	%D%/verbs/panel.c \
	%D%/verbs/qr.c \
	%D%/verbs/report.c \
	%D%/verbs/sysinfo.c \
	%D%/verbs/table.c \
	%D%/verbs/values.c \
	%D%/verbs/verbs.h \
	%D%/verbs/widget.c

if JANSSON
libctl_a_SOURCES += \
	%D%/json_output.c \
	%D%/json_stream.c %D%/json_stream.h \
	%D%/verbs/menu_file.c %D%/verbs/menu_file.h \
	%D%/verbs/set_json.c
else
libctl_a_SOURCES += %D%/json_none.c
endif
