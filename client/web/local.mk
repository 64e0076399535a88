libweb_a_SOURCES += \
	%D%/access.c %D%/access.h \
	%D%/api.c \
	%D%/call.c %D%/call.h \
	%D%/events.c \
	%D%/keys.c %D%/keys.h \
	%D%/link.c %D%/link.h \
	%D%/page.c %D%/page.h \
	%D%/respond.c %D%/respond.h \
	%D%/routes.h \
	%D%/screen.c \
	%D%/server.c %D%/server.h \
	%D%/web.h

page_files = $(addprefix %D%/page/,index.html icon.svg style.css \
	api.js glass.js keypad.js lists.js main.js)
nodist_libweb_a_SOURCES = %D%/page_files.c
%D%/page_files.c: %D%/embed.sh $(page_files)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SHELL) $^ >$@.new && mv $@.new $@
CLEANFILES += %D%/page_files.c
EXTRA_DIST += %D%/embed.sh %D%/eslintrc.json $(page_files)
