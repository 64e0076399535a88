libdaemon_a_SOURCES += \
	%D%/idle.c %D%/idle.h \
	%D%/output.c %D%/output.h
