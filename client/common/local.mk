libclient_la_SOURCES += \
	%D%/deadline.c %D%/deadline.h
libcommon_a_SOURCES += \
	%D%/picture.c %D%/picture.h

if JANSSON
libcommon_a_SOURCES += %D%/json.c %D%/json.h
endif
if ZLIB
libcommon_a_SOURCES += %D%/picture_png.c
endif
