libprotocol_la_SOURCES += \
	%D%/address.c %D%/address.h \
	%D%/basics.h \
	%D%/bitmap.c %D%/bitmap.h \
	%D%/buffer.c %D%/buffer.h \
	%D%/encoding.c %D%/encoding.h \
	%D%/font_file.c %D%/font_file.h \
	%D%/icon_names.h \
	%D%/left_out.h \
	%D%/number.c %D%/number.h \
	%D%/problem.c %D%/problem.h \
	%D%/rounding.h \
	%D%/scrollback.c %D%/scrollback.h \
	%D%/token.c %D%/token.h \
	%D%/utf8.c %D%/utf8.h \
	%D%/words.c %D%/words.h
