libdaemon_a_SOURCES += \
	%D%/file.c %D%/file.h \
	%D%/id_index.c %D%/id_index.h \
	%D%/log.c %D%/log.h \
	%D%/queue.h \
	%D%/systemd.c %D%/systemd.h \
	%D%/wall_clock.c %D%/wall_clock.h \
	%D%/time_locale.c %D%/time_locale.h
