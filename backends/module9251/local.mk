libbackends_a_SOURCES += \
	%D%/link.c %D%/link.h \
	%D%/module9251.c \
	%D%/paint.c %D%/paint.h \
	%D%/screen.c %D%/screen.h \
	%D%/text.c %D%/text.h
