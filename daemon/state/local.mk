libdaemon_a_SOURCES += \
	%D%/disk.c %D%/disk.h \
	%D%/format.c %D%/format.h \
	%D%/migrate.c %D%/migrate.h \
	%D%/store.c %D%/store.h
