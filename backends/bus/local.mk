libbackends_a_SOURCES += \
	%D%/bus.c %D%/bus.h \
	%D%/control_bytes.c %D%/control_bytes.h \
	%D%/drivers.h \
	%D%/fbdev.c %D%/fbdev.h \
	%D%/i2c.c \
	%D%/i2c_clock.c %D%/i2c_clock.h \
	%D%/parallel.c \
	%D%/spi_gpio.c \
	%D%/spidev.c \
	%D%/uart.c %D%/uart.h
