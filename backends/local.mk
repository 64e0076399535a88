libbackends_a_SOURCES += \
	%D%/backend.c %D%/backend.h \
	%D%/backlight.c %D%/backlight.h \
	%D%/bus_stats.h \
	%D%/chip.c %D%/chip.h \
	%D%/chip_options.c %D%/chip_options.h \
	%D%/chips.c \
	%D%/config_key.c %D%/config_key.h \
	%D%/device.c %D%/device.h \
	%D%/damage.h \
	%D%/frame.h \
	%D%/model_name.c \
	%D%/orient.c %D%/orient.h \
	%D%/panel.c %D%/panel.h \
	%D%/preview.h \
	%D%/resolve.c %D%/resolve.h \
	%D%/virtual.c
