ACLOCAL_AMFLAGS = -I m4

lcdfontdir = $(pkgdatadir)/fonts
pkgsysconfdir = $(sysconfdir)/lcdmux

# Other people's headers are system headers, so that the warnings are about our code.
library_cflags = $(UV_CFLAGS) $(INIH_CFLAGS) $(MSGPACK_CFLAGS) $(GPIOD_CFLAGS) $(SYSTEMD_CFLAGS) \
	$(CTL_CFLAGS) $(FREETYPE_CFLAGS) $(CMOCKA_CFLAGS)
AM_CPPFLAGS = -include autoconfig.h -I$(srcdir) $(patsubst -I%,-isystem %,$(library_cflags)) \
	-DFONT_FOLDER='"$(lcdfontdir)"' -DCONFIG_FOLDER='"$(pkgsysconfdir)"'
AM_CFLAGS = -std=c11 $(WARNINGS) -fvisibility=hidden -ffunction-sections
AM_LDFLAGS = -Wl,--gc-sections

noinst_LTLIBRARIES = libprotocol.la libbackends.la libdaemon.la libclient.la libctl.la
CLEANFILES =
EXTRA_DIST = LICENSE run scripts debian .ci .clang-format .clang-tidy .flake8 pyproject.toml

# The protocol

libprotocol_la_SOURCES = \
	protocol/address.c protocol/address.h protocol/basics.h protocol/bitmap.c \
	protocol/bitmap.h protocol/buffer.c protocol/buffer.h protocol/command.c \
	protocol/command.h protocol/encoding.c protocol/encoding.h protocol/field.c \
	protocol/field.h protocol/font_file.c protocol/font_file.h protocol/frame9251.c \
	protocol/frame9251.h protocol/limits.h protocol/method.c protocol/method.h \
	protocol/pack.c protocol/pack.h protocol/problem.c protocol/problem.h protocol/rpc.c \
	protocol/rpc.h protocol/scan.c protocol/scan.h protocol/utf8.c protocol/utf8.h \
	protocol/words.c protocol/words.h
libprotocol_la_LIBADD = $(MSGPACK_LIBS) -lm

# The daemon

libbackends_la_SOURCES = \
	backends/backend.c backends/backend.h backends/backlight.c backends/backlight.h \
	backends/bus/bus.c backends/bus/bus.h backends/bus/drivers.h backends/bus/i2c.c \
	backends/bus/parallel.c backends/bus/spi_gpio.c backends/bus/spidev.c \
	backends/bus/uart.c backends/bus/uart.h \
	backends/controller.h backends/device.c backends/device.h backends/frame.h \
	backends/gpio/claim.c backends/gpio/claim.h backends/gpio/gpio.h \
	backends/models.c backends/models.h \
	backends/module9251/link.c backends/module9251/link.h backends/module9251/module9251.c \
	backends/module9251/strokes.c backends/module9251/strokes.h \
	backends/orient.c backends/orient.h backends/panel.c backends/panel.h \
	backends/resolve.c backends/resolve.h \
	backends/st7032/cells.c backends/st7032/cells.h backends/st7032/rom.c \
	backends/st7032/rom.h backends/st7032/st7032.c \
	backends/st756x/commands.h backends/st756x/planner.c backends/st756x/planner.h \
	backends/st756x/st756x.c \
	backends/traffic.h
if GPIOD2
libbackends_la_SOURCES += backends/gpio/gpiod2.c
else
libbackends_la_SOURCES += backends/gpio/gpiod1.c
endif
libbackends_la_LIBADD = $(GPIOD_LIBS)

libdaemon_la_SOURCES = \
	daemon/buttons.c daemon/buttons.h \
	daemon/config/config.h daemon/config/keys.c daemon/config/keys.h daemon/config/load.c \
	daemon/config/load.h daemon/config/network.c daemon/config/network.h \
	daemon/config/resolve.c daemon/config/resolve.h \
	daemon/draw/font.c daemon/draw/font.h daemon/draw/shapes.c daemon/draw/shapes.h \
	daemon/draw/text.c daemon/draw/text.h \
	daemon/flush/flusher.c daemon/flush/flusher.h \
	daemon/run.c daemon/run.h \
	daemon/scene/actor.c daemon/scene/actor.h daemon/scene/arrange.c daemon/scene/arrange.h \
	daemon/scene/compose.c daemon/scene/compose.h daemon/scene/cover.c daemon/scene/cover.h \
	daemon/scene/execute.c daemon/scene/execute.h daemon/scene/layer.c daemon/scene/layer.h \
	daemon/scene/paint.c daemon/scene/paint.h daemon/scene/scene.c daemon/scene/scene.h \
	daemon/scene/timeline.c daemon/scene/timeline.h daemon/scene/widget.c \
	daemon/scene/widget.h \
	daemon/server/bind.c daemon/server/bind.h daemon/server/bundle.c daemon/server/bundle.h \
	daemon/server/client.c daemon/server/client.h daemon/server/endpoints.c \
	daemon/server/endpoints.h daemon/server/events.c daemon/server/events.h \
	daemon/server/listen_pty.c daemon/server/listen_socket.c daemon/server/listen_uart.c \
	daemon/server/listener.h daemon/server/report.c daemon/server/report.h \
	daemon/server/serve_9251.c daemon/server/serve_9251.h daemon/server/serve_rpc.c \
	daemon/server/serve_rpc.h daemon/server/server.c daemon/server/server.h \
	daemon/server/session.c daemon/server/session.h daemon/server/stream.c \
	daemon/server/stream.h \
	daemon/service.c daemon/service.h \
	daemon/state/format.c daemon/state/format.h daemon/state/store.c daemon/state/store.h \
	daemon/system/file.c daemon/system/file.h daemon/system/log.c daemon/system/log.h \
	daemon/system/manager.c daemon/system/manager.h
libdaemon_la_LIBADD = $(UV_LIBS) $(INIH_LIBS) $(SYSTEMD_LIBS)
daemon_libraries = libdaemon.la libbackends.la libprotocol.la

sbin_PROGRAMS = lcdmuxd
lcdmuxd_SOURCES = daemon/main.c
lcdmuxd_LDADD = $(daemon_libraries)

# The library, and lcdctl. That has the library linked in, so that it runs in place.

libclient_la_SOURCES = \
	client/lib/calls.c client/lib/channel.c client/lib/channel.h client/lib/deadline.c \
	client/lib/deadline.h client/lib/dial.c client/lib/dial.h client/lib/session.c \
	client/lib/session.h client/lib/value.c

lib_LTLIBRARIES = liblcdmux.la
liblcdmux_la_SOURCES =
liblcdmux_la_LIBADD = libclient.la libprotocol.la
liblcdmux_la_LDFLAGS = $(AM_LDFLAGS) -version-info 1:0:0 -no-undefined \
	-Wl,--version-script=$(srcdir)/client/lib/lcdmux.map
EXTRA_liblcdmux_la_DEPENDENCIES = client/lib/lcdmux.map
include_HEADERS = client/lib/lcdmux.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = client/lib/lcdmux.pc

libctl_la_SOURCES = \
	client/image/bmp.c client/image/formats.h client/image/image.c client/image/image.h \
	client/image/jpeg.c client/image/pbm.c client/image/png.c client/image/raster.c \
	client/image/raster.h client/image/xbm.c \
	client/ctl/context.c client/ctl/context.h client/ctl/dispatch.c client/ctl/dispatch.h \
	client/ctl/help.c client/ctl/help.h client/ctl/input.c client/ctl/input.h \
	client/ctl/lines.c client/ctl/lines.h client/ctl/options.c client/ctl/options.h \
	client/ctl/output.c client/ctl/output.h client/ctl/script.c client/ctl/script.h \
	client/ctl/verbs/batch.c client/ctl/verbs/calibrate.c client/ctl/verbs/draw.c \
	client/ctl/verbs/follow.c client/ctl/verbs/layer.c client/ctl/verbs/panel.c \
	client/ctl/verbs/picture.c client/ctl/verbs/report.c client/ctl/verbs/table.c \
	client/ctl/verbs/verbs.h
libctl_la_LIBADD = $(CTL_LIBS)
ctl_libraries = libctl.la libclient.la libprotocol.la

bin_PROGRAMS = lcdctl lcdmux-mkfont
lcdctl_SOURCES = client/ctl/main.c
lcdctl_LDADD = $(ctl_libraries)

completiondir = $(datadir)/bash-completion/completions
completion_DATA = completion/lcdctl
completion/lcdctl: client/ctl/lcdctl.bash
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp -f $< $@
CLEANFILES += $(completion_DATA)
EXTRA_DIST += client/ctl/lcdctl.bash client/lib/lcdmux.map

# Fonts

lcdmux_mkfont_SOURCES = tools/mkfont.c
lcdmux_mkfont_LDADD = libprotocol.la $(FREETYPE_LIBS)

lcdfont_DATA = $(patsubst %,fonts/%.lcdfont,6x8 8x8 12x12 16x16 12x24 16x32)
CLEANFILES += $(lcdfont_DATA)

if OWN_MKFONT
mkfont = ./lcdmux-mkfont$(EXEEXT)
else
mkfont = $(MKFONT)
endif

# On the ST7032 the sixth column of 6x8 is the gap between cells, and the ROM has the katakana.
font_6x8 = --height 8 --baseline 7 --width 6 $(FONT_CLEAN_6X8):20-7e:1 $(FONT_FIXED_5X8) \
	$(FONT_MISAKI):ff61-ff9f
font_8x8 = --height 8 --baseline 7 --width 8 $(FONT_CLEAN_8X8):20-7e $(FONT_FIXED_5X8) \
	$(FONT_MISAKI)
font_12x12 = --height 12 --baseline 10 $(FONT_FIXED_6X12):20-2e7f $(FONT_WENQUANYI)
font_16x16 = --height 16 $(FONT_UNIFONT)
font_12x24 = --height 24 --width 12 $(FONT_TERMINUS_24)
font_16x32 = --height 32 --width 16 $(FONT_TERMINUS_32)

fonts/%.lcdfont: $(mkfont) Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(mkfont) --output $@ $(font_$*)

# The service

unit_edits = -e 's|@sbindir[@]|$(sbindir)|' -e 's|@pkgsysconfdir[@]|$(pkgsysconfdir)|'
plain_edits = -e 's|@unit[@]|lcdmuxd|' -e 's|@name[@]|lcdmux|' -e 's|@for_instance[@]||'
template_edits = -e 's|@unit[@]|lcdmuxd@%i|' -e 's|@name[@]|%i|' -e 's|@for_instance[@]| for %i|'

units/lcdmuxd.%: systemd/lcdmuxd.%.in Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SED) $(unit_edits) $(plain_edits) $< >$@
units/lcdmuxd@.%: systemd/lcdmuxd.%.in Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SED) $(unit_edits) $(template_edits) $< >$@

if SYSTEMD
systemdunit_DATA = units/lcdmuxd.service units/lcdmuxd.socket \
	units/lcdmuxd@.service units/lcdmuxd@.socket
sysusersdir = $(prefix)/lib/sysusers.d
dist_sysusers_DATA = systemd/sysusers.d/lcdmux.conf
dist_udevrules_DATA = systemd/60-lcdmux.rules
CLEANFILES += $(systemdunit_DATA)
endif
EXTRA_DIST += systemd/lcdmuxd.service.in systemd/lcdmuxd.socket.in systemd/lcdmux.conf

# A configuration that somebody has edited is neither replaced nor removed.
installed_config = $(DESTDIR)$(pkgsysconfdir)/lcdmux.conf
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(pkgsysconfdir)'
	test -e '$(installed_config)' || $(INSTALL_DATA) $(srcdir)/systemd/lcdmux.conf '$(installed_config)'
uninstall-local:
	! cmp -s $(srcdir)/systemd/lcdmux.conf '$(installed_config)' || rm -f '$(installed_config)'

# Documents

man_MANS = man/lcdctl.1 man/lcdmux-mkfont.1 man/lcdmux.conf.5 man/lcdmux-protocol.7 man/lcdmuxd.8
man/%: docs/man/%.scd
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SCDOC) <$< >$@.new && mv $@.new $@
CLEANFILES += $(man_MANS)
EXTRA_DIST += $(patsubst %,docs/%.scd,$(man_MANS))

dist_doc_DATA = $(patsubst %,docs/%.md,getting-started wiring sharing protocol library service \
	performance architecture) docs/demo.png
EXTRA_DIST += README.md

examplesdir = $(docdir)/examples
dist_examples_DATA = examples/disk.sh examples/hello.c examples/hello.py \
	$(patsubst %,systemd/examples/%.conf,tm109 12864g tm550 cog1602b 9251-232)

# Tests. `make check` runs those in C; `./run test` runs all, after `make rigging`.

check_PROGRAMS = tests/fuzz/config tests/fuzz/font tests/fuzz/frames tests/fuzz/image \
	tests/fuzz/rpc tests/fuzz/script tests/fuzz/state

check_LTLIBRARIES = libfuzz.la
libfuzz_la_SOURCES = tests/fuzz/fuzz.h tests/fuzz/stage.c
if !FUZZING
libfuzz_la_SOURCES += tests/fuzz/replay.c
endif

# For the programs that name no libraries of their own: the fuzz targets.
LDADD = libfuzz.la libdaemon.la libbackends.la $(ctl_libraries) $(FUZZER_LIBS)

if CMOCKA
TESTS = tests/unit/unit
check_PROGRAMS += tests/unit/unit
endif
tests_unit_unit_SOURCES = \
	tests/unit/bitmap.c tests/unit/main.c tests/unit/parsers.c tests/unit/planners.c \
	tests/unit/scene.c tests/unit/shapes.c tests/unit/state.c tests/unit/support.c \
	tests/unit/unit.h
tests_unit_unit_LDADD = $(daemon_libraries) $(CMOCKA_LIBS)

kernel_sources = tests/kernel/kernel.c tests/kernel/buses.c tests/kernel/gpio.c

# It is preloaded, so it must not be built with the sanitizers that CFLAGS may hold.
tests/kernel.so: $(kernel_sources) tests/kernel/kernel.h
	$(AM_V_CC)$(MKDIR_P) $(@D) && $(CC) -D_GNU_SOURCE -I$(srcdir) $(AM_CFLAGS) -O2 -shared -fPIC \
		-o $@ $(filter %.c,$^)
CLEANFILES += tests/kernel.so

check_PROGRAMS += tests/bench/echo tests/bench/load
tests_bench_echo_LDADD = $(UV_LIBS)
tests_bench_load_LDADD =

# A folder is named here only if the build tree has none of that name.
EXTRA_DIST += $(kernel_sources) tests/kernel/kernel.h tests/kernel/.clang-tidy tests/conftest.py tests/soak.py tests/e2e \
	tests/harness tests/models tests/vm tests/fuzz/corpus tests/fuzz/run.sh \
	tests/bench/__main__.py tests/bench/peers.py tests/bench/screens.py

rigging: all $(check_PROGRAMS) tests/kernel.so
tidy: autoconfig.h
	clang-tidy --quiet $(FILE) -- -I. -I$(srcdir)/client/lib $(AM_CPPFLAGS) $(AM_CFLAGS)

.PHONY: rigging tidy
