libclient_la_SOURCES += \
	%D%/calls.c \
	%D%/channel.c %D%/channel.h \
	%D%/connect.c %D%/connect.h \
	%D%/menu.c \
	%D%/session.c %D%/session.h \
	%D%/value.c
