libbackends_a_SOURCES += \
	%D%/colour.c %D%/colour.h \
	%D%/framebuffer.c \
	%D%/grey.c %D%/grey.h \
	%D%/max7219.c \
	%D%/rows.c %D%/rows.h \
	%D%/screen.c %D%/screen.h \
	%D%/ssd1322.c \
	%D%/ssd1327.c \
	%D%/st7920.c \
	%D%/windows.c %D%/windows.h
