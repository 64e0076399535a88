unit_edits = -e 's|@bindir[@]|$(bindir)|' -e 's|@sbindir[@]|$(sbindir)|' \
	-e 's|@pkgsysconfdir[@]|$(pkgsysconfdir)|'
plain_edits = -e 's|@unit[@]|lcdmuxd|' -e 's|@name[@]|lcdmux|' -e 's|@for_instance[@]||'
template_edits = -e 's|@unit[@]|lcdmuxd@%i|' -e 's|@name[@]|%i|' -e 's|@for_instance[@]| for %i|'

units/%: systemd/%.in Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SED) $(unit_edits) $(plain_edits) $< >$@
units/lcdmuxd@.%: systemd/lcdmuxd.%.in Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SED) $(unit_edits) $(template_edits) $< >$@

if SYSTEMD
systemdunit_DATA = units/lcdmuxd.service units/lcdmuxd.socket \
	units/lcdmuxd@.service units/lcdmuxd@.socket units/lcdmux-sysinfo.service
if WEB
systemdunit_DATA += units/lcdmux-web.service
endif
sysusersdir = $(prefix)/lib/sysusers.d
dist_sysusers_DATA = systemd/sysusers.d/lcdmux.conf
dist_udevrules_DATA = systemd/60-lcdmux.rules
CLEANFILES += $(systemdunit_DATA)
endif
EXTRA_DIST += systemd/lcdmuxd.service.in systemd/lcdmuxd.socket.in \
	systemd/lcdmux-sysinfo.service.in systemd/lcdmux-web.service.in systemd/lcdmux.conf

# A configuration that somebody has edited is neither replaced nor removed.
installed_config = $(DESTDIR)$(pkgsysconfdir)/lcdmux.conf
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(pkgsysconfdir)'
	test -e '$(installed_config)' || $(INSTALL_DATA) $(srcdir)/systemd/lcdmux.conf '$(installed_config)'
uninstall-local:
	! cmp -s $(srcdir)/systemd/lcdmux.conf '$(installed_config)' || rm -f '$(installed_config)'
