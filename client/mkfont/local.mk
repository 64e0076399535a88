lcdmux_mkfont_SOURCES += \
	%D%/charset.c %D%/charset.h \
	%D%/face.c \
	%D%/grid_fit.c %D%/grid_fit.h \
	%D%/icons.c \
	%D%/job.c %D%/job.h \
	%D%/main.c \
	%D%/psf.c \
	%D%/readers.h \
	%D%/svg.c %D%/svg.h \
	%D%/svg_path.c %D%/svg_path.h
