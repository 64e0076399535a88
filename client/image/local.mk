libimage_la_SOURCES += \
	%D%/animation.c \
	%D%/bmp.c \
	%D%/dots.c %D%/dots.h \
	%D%/exif.c %D%/exif.h \
	%D%/formats.h \
	%D%/frames.h \
	%D%/image.c %D%/image.h \
	%D%/missing.c \
	%D%/netpbm.c \
	%D%/qr.h \
	%D%/raster.c %D%/raster.h \
	%D%/xbm.c

if GIF
libimage_la_SOURCES += %D%/gif.c
endif
if JPEG
libimage_la_SOURCES += %D%/jpeg.c
endif
if PNG
libimage_la_SOURCES += %D%/png.c
endif
if QRENCODE
libimage_la_SOURCES += %D%/qr.c
endif
if WEBP
libimage_la_SOURCES += %D%/webp.c
endif
