libdaemon_a_SOURCES += \
	%D%/config.h \
	%D%/warnings.c %D%/warnings.h \
	%D%/key_names.c %D%/key_names.h \
	%D%/keys.c %D%/keys.h \
	%D%/load.c %D%/load.h \
	%D%/network.c %D%/network.h \
	%D%/resolve.c %D%/resolve.h \
	%D%/values.c %D%/values.h
