if MAN_PAGES
man_MANS = man/lcdctl.1 man/lcdmux.conf.5 man/lcdmux-protocol.7 man/lcdmuxd.8
if FREETYPE
man_MANS += man/lcdmux-mkfont.1
endif
if WEB
man_MANS += man/lcdmux-web.1
endif
endif
man/%: docs/man/%.scd
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SCDOC) <$< >$@.new && mv $@.new $@
CLEANFILES += $(man_MANS)
EXTRA_DIST += $(call in_source,docs/man/*.scd)

in_source = $(patsubst $(srcdir)/%,%,$(wildcard $(addprefix $(srcdir)/,$(1))))

dist_doc_DATA = $(call in_source,docs/*.md docs/*.png)
EXTRA_DIST += README.md

examplesdir = $(docdir)/examples
dist_examples_DATA = $(call in_source,examples/*.* systemd/examples/*.conf)
