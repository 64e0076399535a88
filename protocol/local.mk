libprotocol_la_SOURCES += \
	%D%/cell_units.h \
	%D%/command.c %D%/command.h \
	%D%/key.c %D%/key.h \
	%D%/limits.h
