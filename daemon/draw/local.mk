libdaemon_a_SOURCES += \
	%D%/basic_font.c %D%/basic_font.h \
	%D%/bidi.h \
	%D%/big_digits.c %D%/big_digits.h \
	%D%/cut_number.c %D%/cut_number.h \
	%D%/dial.c %D%/dial.h \
	%D%/fit.c %D%/fit.h \
	%D%/font.c %D%/font.h \
	%D%/glyph.c %D%/glyph.h \
	%D%/icon.c %D%/icon.h \
	%D%/icon_files.c %D%/icon_files.h \
	%D%/icon_search.c %D%/icon_search.h \
	%D%/pen.h \
	%D%/plot.c %D%/plot.h \
	%D%/prepare.c %D%/prepare.h \
	%D%/shapes.c %D%/shapes.h \
	%D%/small_icons.c %D%/small_icons.h \
	%D%/text.c %D%/text.h \
	%D%/text_box.c \
	%D%/text_row.c %D%/text_row.h

if FRIBIDI
libdaemon_a_SOURCES += %D%/bidi.c
else
libdaemon_a_SOURCES += %D%/bidi_none.c
endif
