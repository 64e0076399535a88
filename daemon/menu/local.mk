libdaemon_a_SOURCES += \
	%D%/decode.c %D%/decode.h \
	%D%/editor.c %D%/editor.h \
	%D%/item.c %D%/item.h \
	%D%/menu.c %D%/menu.h \
	%D%/properties.c %D%/properties.h \
	%D%/view.c %D%/view.h
