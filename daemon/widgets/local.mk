libdaemon_a_SOURCES += \
	%D%/alert.c \
	%D%/bar.c \
	%D%/bars.c \
	%D%/clock.c \
	%D%/gauge.c \
	%D%/graph.c \
	%D%/icon.c \
	%D%/image.c \
	%D%/marquee.c \
	%D%/number_format.c %D%/number_format.h \
	%D%/payload.h \
	%D%/scale.c %D%/scale.h \
	%D%/series.c %D%/series.h \
	%D%/tail.c \
	%D%/textbox.c \
	%D%/widget.c %D%/widget.h
