libbackends_a_SOURCES += \
	%D%/backpack.c %D%/backpack.h \
	%D%/cells.c %D%/cells.h \
	%D%/hd44780.c \
	%D%/match.c %D%/match.h \
	%D%/recognize.c %D%/recognize.h \
	%D%/rom.c %D%/rom.h \
	%D%/shape.h \
	%D%/slots.c %D%/slots.h \
	%D%/st7032.c \
	%D%/unicode.c %D%/unicode.h \
	%D%/wiring.c %D%/wiring.h \
	%D%/ws0010.c
