libbackends_a_SOURCES += \
	%D%/commands.h \
	%D%/cursor.c %D%/cursor.h \
	%D%/oled.c %D%/oled.h \
	%D%/paged.c %D%/paged.h \
	%D%/pcd8544.c \
	%D%/planner.c %D%/planner.h \
	%D%/run_list.c %D%/run_list.h \
	%D%/sh1106.c \
	%D%/sh1107.c \
	%D%/ssd130x.c \
	%D%/st756x.c
