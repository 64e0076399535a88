libdaemon_a_SOURCES += \
	%D%/button.c \
	%D%/encoder.c \
	%D%/evdev.c \
	%D%/inputs.c %D%/inputs.h \
	%D%/keycodes.c %D%/keycodes.h \
	%D%/lines.c %D%/lines.h \
	%D%/router.c %D%/router.h \
	%D%/source.h
