libdaemon_a_SOURCES += \
	%D%/batch.c %D%/batch.h \
	%D%/keys.c %D%/keys.h \
	%D%/menu_events.c %D%/menu_events.h \
	%D%/menus.c %D%/menus.h \
	%D%/render.c %D%/render.h \
	%D%/report.c %D%/report.h \
	%D%/serve.c \
	%D%/state.h \
	%D%/subscribe.c %D%/subscribe.h
