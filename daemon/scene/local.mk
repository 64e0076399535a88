libdaemon_a_SOURCES += \
	%D%/actor.c %D%/actor.h \
	%D%/alert.c %D%/alert.h \
	%D%/arrange.c %D%/arrange.h \
	%D%/backlog.c %D%/backlog.h \
	%D%/compose.c %D%/compose.h \
	%D%/execute.c %D%/execute.h \
	%D%/layer.c %D%/layer.h \
	%D%/letter_grid.c %D%/letter_grid.h \
	%D%/letters.c %D%/letters.h \
	%D%/named.c %D%/named.h \
	%D%/paint.c %D%/paint.h \
	%D%/pause.c %D%/pause.h \
	%D%/reconfigure.c %D%/reconfigure.h \
	%D%/scene.c %D%/scene.h \
	%D%/timeline.c %D%/timeline.h \
	%D%/widgets.c %D%/widgets.h
