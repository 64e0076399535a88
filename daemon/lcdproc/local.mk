libdaemon_a_SOURCES += \
	daemon/lcdproc/animation.h \
	daemon/lcdproc/backlight.c daemon/lcdproc/backlight.h \
	daemon/lcdproc/cell.c daemon/lcdproc/cell.h \
	daemon/lcdproc/cell_layout.c daemon/lcdproc/cell_layout.h \
	daemon/lcdproc/cell_text.c daemon/lcdproc/cell_text.h \
	daemon/lcdproc/client.h \
	daemon/lcdproc/code_page.c daemon/lcdproc/code_page.h \
	daemon/lcdproc/commands.c daemon/lcdproc/commands.h \
	daemon/lcdproc/connection.c \
	daemon/lcdproc/grid.c daemon/lcdproc/grid.h \
	daemon/lcdproc/item_options.c daemon/lcdproc/item_options.h \
	daemon/lcdproc/keys.c \
	daemon/lcdproc/layer.c daemon/lcdproc/layer.h \
	daemon/lcdproc/menu_commands.c daemon/lcdproc/menu_commands.h \
	daemon/lcdproc/menu_view.c daemon/lcdproc/menu_view.h \
	daemon/lcdproc/quota.c daemon/lcdproc/quota.h \
	daemon/lcdproc/reservation.c daemon/lcdproc/reservation.h \
	daemon/lcdproc/screen.c daemon/lcdproc/screen.h \
	daemon/lcdproc/screen_list.c daemon/lcdproc/screen_list.h \
	daemon/lcdproc/screen_view.c daemon/lcdproc/screen_view.h \
	daemon/lcdproc/server.c daemon/lcdproc/server.h \
	daemon/lcdproc/symbols.c daemon/lcdproc/symbols.h \
	daemon/lcdproc/widget.c daemon/lcdproc/widget.h
