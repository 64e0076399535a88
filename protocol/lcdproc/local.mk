libprotocol_la_SOURCES += \
	protocol/lcdproc/limits.h \
	protocol/lcdproc/line.c protocol/lcdproc/line.h \
	protocol/lcdproc/send_queue.c protocol/lcdproc/send_queue.h \
	protocol/lcdproc/values.c protocol/lcdproc/values.h
