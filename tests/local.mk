# Tests. `make check` runs those in C; `./run test` runs all, after `make rigging`.

check_PROGRAMS = tests/fuzz/config tests/fuzz/font tests/fuzz/frames tests/fuzz/image \
	tests/fuzz/lcdproc tests/fuzz/menus tests/fuzz/rpc tests/fuzz/script tests/fuzz/state \
	tests/fuzz/text tests/fuzz/tree
tests_fuzz_lcdproc_SOURCES = tests/fuzz/lcdproc.c tests/fuzz/lcdproc_fixture.c tests/fuzz/lcdproc_fixture.h
tests_fuzz_menus_SOURCES = tests/fuzz/menus.c tests/fuzz/lcdproc_fixture.c tests/fuzz/lcdproc_fixture.h

if WEB
check_PROGRAMS += tests/fuzz/web
endif
tests_fuzz_web_SOURCES = tests/fuzz/web.c client/web/call.c client/web/keys.c

if JANSSON
check_PROGRAMS += tests/fuzz/json
endif

check_LTLIBRARIES = libfuzz.la
libfuzz_la_SOURCES = tests/fuzz/fuzz.h tests/fuzz/stage.c
if !FUZZING
libfuzz_la_SOURCES += tests/fuzz/replay.c
endif

# For the programs that name no libraries of their own: the fuzz targets.
LDADD = libfuzz.la libimage.la $(daemon_libraries) $(ctl_libraries) $(FUZZER_LIBS)

if CMOCKA
TESTS = tests/unit/unit
check_PROGRAMS += tests/unit/unit
endif
tests_unit_unit_SOURCES = \
	tests/unit/bitmap.c \
	tests/unit/chips.c \
	tests/unit/consistency.c \
	tests/unit/lcdproc_fixture.c \
	tests/unit/lcdproc_fixture.h \
	tests/unit/lcdproc_menus.c \
	tests/unit/lcdproc_screens.c \
	tests/unit/lcdproc_wire.c \
	tests/unit/main.c \
	tests/unit/module9251.c \
	tests/unit/parsers.c \
	tests/unit/planners.c \
	tests/unit/scene.c \
	tests/unit/shapes.c \
	tests/unit/state.c \
	tests/unit/support.c \
	tests/unit/time_locale.c \
	tests/unit/turns.c \
	tests/unit/unit.h \
	tests/unit/widgets.c
tests_unit_unit_LDADD = $(daemon_libraries) $(CMOCKA_LIBS)

kernel_sources = $(patsubst %,tests/kernel/%.c,kernel buses evdev fbdev gpio sysfs)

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
	tests/browser tests/harness tests/models tests/vm tests/release tests/fuzz/corpus tests/fuzz/run.sh \
	$(call in_source,tests/bench/*.py)

rigging: all
	$(MAKE) $(check_PROGRAMS) tests/kernel.so
