# The fonts that come with lcdmux, made from the distribution's.

lcdfont_DATA = $(patsubst %,fonts/%.lcdfont,$(FONTS))
CLEANFILES += $(lcdfont_DATA)

if OWN_MKFONT
mkfont = ./lcdmux-mkfont$(EXEEXT)
else
mkfont = $(MKFONT)
endif

# On a character panel the sixth column of 6x8 is the gap between cells, and ROMs have katakana.
font_6x8 = --height 8 --baseline 7 --width 6 $(FONT_CLEAN_6X8):20-7e:1 \
	$(srcdir)/daemon/draw/6x8.bdf $(FONT_FIXED_5X8) $(addsuffix :ff61-ff9f,$(FONT_MISAKI)) \
	$(srcdir)/daemon/draw/icons-6x8.bdf
font_8x8 = --height 8 --baseline 7 --width 8 $(FONT_CLEAN_8X8):20-7e $(FONT_FIXED_5X8) \
	$(srcdir)/daemon/draw/icons-8x8.bdf $(FONT_MISAKI)
font_12x12 = --height 12 --baseline 10 $(FONT_FIXED_6X12):20-2e7f $(FONT_WENQUANYI)
font_16x16 = --height 16 $(FONT_UNIFONT)
font_12x24 = --height 24 --width 12 $(FONT_TERMINUS_24)
font_16x32 = --height 32 --width 16 $(FONT_TERMINUS_32)

fonts/%.lcdfont: $(mkfont) Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(mkfont) --output $@ $(font_$*)
fonts/6x8.lcdfont: daemon/draw/6x8.bdf daemon/draw/icons-6x8.bdf
fonts/8x8.lcdfont: daemon/draw/icons-8x8.bdf
EXTRA_DIST += daemon/draw/6x8.bdf daemon/draw/icons-6x8.bdf daemon/draw/icons-8x8.bdf

# For basic_font.c. It takes no lcdmux-mkfont, so the smallest cross build needs no native one.
basic_bdfs = daemon/draw/ascii.bdf daemon/draw/6x8.bdf daemon/draw/icons-6x8.bdf
basic_glyphs.inc: $(basic_bdfs)
	$(AM_V_GEN)$(SED) -n -e 's/^ENCODING \(.*\)/{ \1, {/p' -e 's/^[0-9A-F][0-9A-F]$$/0x&,/p' \
		-e 's/^ENDCHAR/} },/p' $^ >$@.new && mv $@.new $@
basic_font_users = daemon/draw/basic_font.$(OBJEXT) tidy
$(basic_font_users): basic_glyphs.inc
CLEANFILES += basic_glyphs.inc
EXTRA_DIST += daemon/draw/ascii.bdf

# The large icons, in the sizes that icon_files.c looks for.
if ICONS
lcdicondir = $(lcdfontdir)/icons
lcdicon_DATA = $(patsubst %,fonts/icons/%.lcdfont,12 16 24 32 48 64) fonts/icons/names
CLEANFILES += $(lcdicon_DATA)
endif

icons_12 = --names fonts/icons/names
fonts/icons/%.lcdfont: $(mkfont) Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && \
		$(mkfont) --output $@ --height $* --icons $(ICON_FOLDER) $(icons_$*)
fonts/icons/names: fonts/icons/12.lcdfont ;
