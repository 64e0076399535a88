AC_PREREQ([2.69])
AC_INIT([lcdmux], [0.3.0])
AC_CONFIG_SRCDIR([daemon/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([autoconfig.h])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AM_PROG_AR
LT_INIT([disable-static])

PKG_CHECK_MODULES([UV], [libuv >= 1.44])
PKG_CHECK_MODULES([INIH], [inih])
PKG_CHECK_MODULES([MSGPACK], [msgpack-c], [], [PKG_CHECK_MODULES([MSGPACK], [msgpack >= 4])])
PKG_CHECK_MODULES([GPIOD], [libgpiod >= 1.6])
AM_CONDITIONAL([GPIOD2], [$PKG_CONFIG --atleast-version=2 libgpiod])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes], [have_cmocka=no])
AM_CONDITIONAL([CMOCKA], [test $have_cmocka = yes])

AC_SEARCH_LIBS([dlopen], [dl])

AC_ARG_WITH([systemdunitdir], [AS_HELP_STRING([--with-systemdunitdir=DIR], [default: PREFIX/lib/systemd/system])],
	[], [with_systemdunitdir='${prefix}/lib/systemd/system'])
AC_SUBST([systemdunitdir], [$with_systemdunitdir])
AC_ARG_WITH([udevrulesdir], [AS_HELP_STRING([--with-udevrulesdir=DIR], [default: PREFIX/lib/udev/rules.d])],
	[], [with_udevrulesdir='${prefix}/lib/udev/rules.d'])
AC_SUBST([udevrulesdir], [$with_udevrulesdir])

AC_ARG_WITH([pythondir], [AS_HELP_STRING([--with-pythondir=DIR], [default: PREFIX/lib/python3/dist-packages])],
	[], [with_pythondir='${prefix}/lib/python3/dist-packages'])
AC_SUBST([pythonmoduledir], [$with_pythondir/lcdmux])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make warnings errors])])
WARNINGS="-Wall -Wextra -Wshadow -Wformat=2 -Wundef -Wvla -Wpointer-arith -Wwrite-strings"
WARNINGS="$WARNINGS -Wstrict-prototypes -Wmissing-prototypes -Wold-style-definition"
AS_IF([test "$enable_werror" = yes], [WARNINGS="$WARNINGS -Werror"])
AC_SUBST([WARNINGS])

AC_ARG_ENABLE([fuzzing], [AS_HELP_STRING([--enable-fuzzing], [link the fuzz targets with libFuzzer])])
AS_IF([test "$enable_fuzzing" = yes], [AC_SUBST([FUZZER_LIBS], [-fsanitize=fuzzer])])
AM_CONDITIONAL([FUZZING], [test "$enable_fuzzing" = yes])

# The optional parts. Each is built if what it needs is there. It is an error if one that was asked
# for cannot be, and --enable-everything asks for all that are not turned off by name.

AC_ARG_ENABLE([everything], [AS_HELP_STRING([--enable-everything],
	[fail if an optional part cannot be built (default: leave it out)])])
left_out=

# LCDMUX_PART(NAME, WISH, CHECK, WHAT, NEEDS, HOW-TO-TURN-IT-OFF): CHECK sets found=yes. This sets
# have_NAME, the conditional NAME, and HAVE_NAME as 1 or 0.
AC_DEFUN([LCDMUX_PART], [
	found=no
	AS_IF([test "$2" != no], [$3])
	AS_IF([test $found = no], [
		AS_IF([test "$2" != no && test "${enable_everything:-no}$2" != no],
			[AC_MSG_ERROR([$5 is missing, for $4; install it, or pass $6])])
		AS_VAR_APPEND([left_out], ["${as_nl}  $4 (needs $5)"])])
	have_$1=$found
	AM_CONDITIONAL([$1], [test $found = yes])
	AC_DEFINE_UNQUOTED([HAVE_$1], [`test $found = yes && echo 1 || echo 0`], [1 to build $4.])])

# LCDMUX_LIBRARY(NAME, OPTION, MODULES, WHAT, NEEDS, [CHECK-WITHOUT-PKG-CONFIG])
AC_DEFUN([LCDMUX_LIBRARY], [
	AC_ARG_WITH([$2], [AS_HELP_STRING([--without-$2], [leave out $4])])
	LCDMUX_PART([$1], [$with_$2], [PKG_CHECK_MODULES([$1], [$3], [found=yes], [m4_default([$6], [:])])],
		[$4], [$5], [--without-$2])])

LCDMUX_LIBRARY([SYSTEMD], [systemd], [libsystemd], [socket activation and the units], [libsystemd])
LCDMUX_LIBRARY([FRIBIDI], [fribidi], [fribidi >= 1.0], [right-to-left text], [FriBidi])
LCDMUX_LIBRARY([PNG], [png], [libpng], [reading PNG], [libpng])
LCDMUX_LIBRARY([JPEG], [jpeg], [libjpeg], [reading JPEG], [libjpeg])
LCDMUX_LIBRARY([WEBP], [webp], [libwebp libwebpdemux], [reading WebP], [libwebp])
# giflib has a .pc file only where the distribution adds one.
LCDMUX_LIBRARY([GIF], [gif], [libgif >= 5.1], [reading GIF], [giflib],
	[AC_CHECK_LIB([gif], [DGifOpen], [GIF_LIBS=-lgif found=yes])])
LCDMUX_LIBRARY([QRENCODE], [qrencode], [libqrencode], [making QR codes], [libqrencode])
LCDMUX_LIBRARY([JANSSON], [jansson], [jansson], [JSON in lcdctl], [Jansson])
LCDMUX_LIBRARY([ZLIB], [zlib], [zlib], [writing PNG], [zlib])

AC_ARG_WITH([freetype], [AS_HELP_STRING([--without-freetype], [leave out lcdmux-mkfont])])
LCDMUX_PART([FREETYPE], [$with_freetype],
	[AS_IF([test $have_ZLIB = yes], [PKG_CHECK_MODULES([FREETYPE], [freetype2], [found=yes], [:])])],
	[lcdmux-mkfont], [FreeType with zlib], [--without-freetype])

AC_ARG_ENABLE([web], [AS_HELP_STRING([--disable-web], [leave out lcdmux-web])])
LCDMUX_PART([WEB], [$enable_web], [AS_IF([test $have_JANSSON$have_ZLIB = yesyes],
		[PKG_CHECK_MODULES([WEB], [libmicrohttpd >= 0.9.74], [found=yes], [:])])],
	[lcdmux-web], [libmicrohttpd with Jansson and zlib], [--disable-web])

AC_ARG_VAR([SCDOC], [the scdoc program])
AC_CHECK_PROGS([SCDOC], [scdoc])
AC_ARG_WITH([scdoc], [AS_HELP_STRING([--without-scdoc], [leave out the man pages])])
LCDMUX_PART([MAN_PAGES], [$with_scdoc], [test -z "$SCDOC" || found=yes],
	[the man pages], [scdoc], [--without-scdoc])

# Font files are the same on every machine, so a cross build may use any lcdmux-mkfont.
AC_ARG_VAR([MKFONT], [an lcdmux-mkfont that runs here, for a cross build])
AM_CONDITIONAL([OWN_MKFONT], [test -z "$MKFONT"])
AC_ARG_WITH([fonts], [AS_HELP_STRING([--without-fonts], [leave out all font and icon files])])
LCDMUX_PART([FONT_FILES], [$with_fonts],
	[AS_IF([test -n "$MKFONT" || test $cross_compiling$have_FREETYPE = noyes], [found=yes])],
	[all font and icon files], [an lcdmux-mkfont that runs here (MKFONT=PATH)], [--without-fonts])

# LCDMUX_FONT(NAME, FILE, DEBIAN-PACKAGE, WHAT, [FONT-THAT-IT-IS-THE-MAIN-SOURCE-OF])
AC_DEFUN([LCDMUX_FONT], [
	AC_ARG_VAR([FONT_$1], [path of $2, or no])
	test $have_FONT_FILES = yes || FONT_$1=no
	LCDMUX_PART(m4_ifval([$5], [m4_toupper([FONT_$5])], [FONT_$1]), [$FONT_$1], [
		AC_MSG_CHECKING([for $2])
		test -n "$FONT_$1" || FONT_$1=`find /usr/share/fonts /usr/local/share/fonts -name $2 2>/dev/null | sed 1q`
		AC_MSG_RESULT([${FONT_$1:-no}])
		test ! -f "$FONT_$1" || found=yes],
		[$4], [$2 from Debian's $3], [FONT_$1=no])
	AS_IF([test $found = yes], [FONTS="$FONTS $5"], [FONT_$1=])])
AC_SUBST([FONTS], [""])
LCDMUX_FONT([CLEAN_6X8], [clR6x8.pcf.gz], [xfonts-base], [the full font 6x8], [6x8])
LCDMUX_FONT([CLEAN_8X8], [clR8x8.pcf.gz], [xfonts-base], [the font 8x8], [8x8])
LCDMUX_FONT([FIXED_6X12], [6x12.pcf.gz], [xfonts-base], [the font 12x12], [12x12])
LCDMUX_FONT([UNIFONT], [unifont.pcf.gz], [xfonts-unifont], [the full font 16x16], [16x16])
LCDMUX_FONT([TERMINUS_24], [ter-u24b_unicode.pcf.gz], [xfonts-terminus], [the font 12x24], [12x24])
LCDMUX_FONT([TERMINUS_32], [ter-u32b_unicode.pcf.gz], [xfonts-terminus], [the font 16x32], [16x32])
LCDMUX_FONT([FIXED_5X8], [5x8.pcf.gz], [xfonts-base], [European letters in 6x8 and 8x8])
LCDMUX_FONT([MISAKI], [misaki_gothic_2nd.ttf], [fonts-misaki], [Japanese in 6x8 and 8x8])
LCDMUX_FONT([WENQUANYI], [wenquanyi_9pt.pcf], [xfonts-wqy], [Chinese in 12x12])

AC_ARG_WITH([icons], [AS_HELP_STRING([--with-icons=DIR],
	[the SVG files of Bootstrap Icons; --without-icons leaves only the small icons])])
test $have_FONT_FILES = yes || with_icons=no
AS_CASE([$with_icons], [yes | ""], [ICON_FOLDER=/usr/share/bootstrap-icons/svg], [ICON_FOLDER=$with_icons])
AC_SUBST([ICON_FOLDER])
LCDMUX_PART([ICONS], [$with_icons], [test ! -f "$ICON_FOLDER/sun.svg" || found=yes],
	[the large icons], [the folder of Debian's bootstrap-icons], [--without-icons])

AC_CONFIG_FILES([Makefile client/lib/lcdmux.pc])
AC_OUTPUT

AS_IF([test -n "$left_out"], [AS_ECHO(["${as_nl}Left out of this build:$left_out"])])
