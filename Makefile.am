ACLOCAL_AMFLAGS = -I m4

lcdfontdir = $(pkgdatadir)/fonts
moduledir = $(pkglibdir)
pkgsysconfdir = $(sysconfdir)/lcdmux

# Other people's headers are system headers, so that the warnings are about our code.
library_cflags = $(UV_CFLAGS) $(INIH_CFLAGS) $(MSGPACK_CFLAGS) $(GPIOD_CFLAGS) $(SYSTEMD_CFLAGS) \
	$(UTF8PROC_CFLAGS) $(FRIBIDI_CFLAGS) $(PNG_CFLAGS) $(JPEG_CFLAGS) $(WEBP_CFLAGS) $(GIF_CFLAGS) \
	$(QRENCODE_CFLAGS) $(FREETYPE_CFLAGS) $(ZLIB_CFLAGS) $(JANSSON_CFLAGS) $(WEB_CFLAGS) $(CMOCKA_CFLAGS)
AM_CPPFLAGS = -include autoconfig.h -I$(srcdir) $(patsubst -I%,-isystem %,$(library_cflags)) \
	-DFONT_FOLDER='"$(lcdfontdir)"' -DCONFIG_FOLDER='"$(pkgsysconfdir)"' \
	-DMODULE_FOLDER='"$(moduledir)"'
AM_CFLAGS = -std=c11 $(WARNINGS) -fvisibility=hidden -ffunction-sections
AM_LDFLAGS = -Wl,--gc-sections
ARFLAGS = cr

# Only what goes into liblcdmux or a module needs libtool.
noinst_LTLIBRARIES = libprotocol.la libclient.la libimage.la
noinst_LIBRARIES = libbackends.a libdaemon.a libcommon.a libctl.a
CLEANFILES =
EXTRA_DIST = LICENSE run scripts debian .ci .clang-format .clang-tidy .flake8 pyproject.toml

# Each folder lists its own files, in its local.mk.

# The protocol

libprotocol_la_SOURCES =
include protocol/local.mk
include protocol/common/local.mk
include protocol/lcdproc/local.mk
include protocol/m9251/local.mk
include protocol/rpc/local.mk
libprotocol_la_LIBADD = $(MSGPACK_LIBS) -lm

# The daemon

libbackends_a_SOURCES =
include backends/local.mk
include backends/bus/local.mk
include backends/cells/local.mk
include backends/gpio/local.mk
include backends/module9251/local.mk
include backends/paged/local.mk
include backends/rows/local.mk

libdaemon_a_SOURCES =
include daemon/local.mk
include daemon/config/local.mk
include daemon/draw/local.mk
include daemon/flush/local.mk
include daemon/input/local.mk
include daemon/lcdproc/local.mk
include daemon/menu/local.mk
include daemon/output/local.mk
include daemon/scene/local.mk
include daemon/server/local.mk
include daemon/server/rpc/local.mk
include daemon/state/local.mk
include daemon/system/local.mk
include daemon/widgets/local.mk
daemon_libraries = libdaemon.a libbackends.a libprotocol.la \
	$(UV_LIBS) $(INIH_LIBS) $(SYSTEMD_LIBS) $(GPIOD_LIBS) $(UTF8PROC_LIBS) $(FRIBIDI_LIBS)

sbin_PROGRAMS = lcdmuxd
lcdmuxd_SOURCES = daemon/main.c
lcdmuxd_LDADD = $(daemon_libraries)

# The library, and lcdctl. That has the library linked in, so that it runs in place.

libclient_la_SOURCES =
include client/lib/local.mk

lib_LTLIBRARIES = liblcdmux.la
liblcdmux_la_SOURCES =
liblcdmux_la_LIBADD = libclient.la libprotocol.la
liblcdmux_la_LDFLAGS = $(AM_LDFLAGS) -version-info 2:0:1 -no-undefined \
	-Wl,--version-script=$(srcdir)/client/lib/lcdmux.map
EXTRA_liblcdmux_la_DEPENDENCIES = client/lib/lcdmux.map
include_HEADERS = client/lib/lcdmux.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = client/lib/lcdmux.pc

libcommon_a_SOURCES =
include client/common/local.mk
client_libraries = libcommon.a libclient.la libprotocol.la $(JANSSON_LIBS)

libctl_a_SOURCES =
include client/ctl/local.mk
ctl_libraries = libctl.a $(client_libraries)

libimage_la_SOURCES =
include client/image/local.mk
libimage_la_LIBADD = $(PNG_LIBS) $(JPEG_LIBS) $(WEBP_LIBS) $(GIF_LIBS) $(QRENCODE_LIBS)

# With flags of its own, it gets its own object of the file that libcommon has too.
module_LTLIBRARIES = pictures.la
pictures_la_SOURCES = client/ctl/pictures_module.c
if ZLIB
pictures_la_SOURCES += client/common/picture_png.c
endif
pictures_la_CFLAGS = $(AM_CFLAGS)
pictures_la_LDFLAGS = $(AM_LDFLAGS) -module -avoid-version
pictures_la_LIBADD = libimage.la libprotocol.la $(ZLIB_LIBS)

bin_PROGRAMS = lcdctl
lcdctl_SOURCES = client/ctl/main.c
lcdctl_LDADD = $(ctl_libraries)
EXTRA_lcdctl_DEPENDENCIES = pictures.la

completiondir = $(datadir)/bash-completion/completions
completion_DATA = completion/lcdctl
completion/lcdctl: client/ctl/lcdctl.bash
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp -f $< $@
CLEANFILES += $(completion_DATA)
EXTRA_DIST += client/ctl/lcdctl.bash client/lib/lcdmux.map

# The web server, with its page linked in

if WEB
noinst_LIBRARIES += libweb.a
bin_PROGRAMS += lcdmux-web
endif
libweb_a_SOURCES =
include client/web/local.mk
lcdmux_web_SOURCES = client/web/main.c
lcdmux_web_LDADD = libweb.a $(client_libraries) $(WEB_LIBS) $(ZLIB_LIBS)

# Fonts

if FREETYPE
bin_PROGRAMS += lcdmux-mkfont
endif
lcdmux_mkfont_SOURCES =
include client/mkfont/local.mk
lcdmux_mkfont_LDADD = libprotocol.la $(FREETYPE_LIBS) $(ZLIB_LIBS)

include daemon/draw/fonts.mk

include client/python/local.mk
include systemd/local.mk
include docs/local.mk
include tests/local.mk

tidy: autoconfig.h
	clang-tidy --quiet $(FILE) -- -I. -I$(srcdir)/client/lib $(AM_CPPFLAGS) $(AM_CFLAGS)

.PHONY: rigging tidy
