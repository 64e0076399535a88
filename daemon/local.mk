libdaemon_a_SOURCES += \
	%D%/reload.c %D%/reload.h \
	%D%/run.c %D%/run.h \
	%D%/service.c %D%/service.h \
	%D%/update.c %D%/update.h
