dist_pythonmodule_DATA = %D%/lcdmux/py.typed $(patsubst %,%D%/lcdmux/%.py, \
	__init__ adafruit address channel display errors glyphs hd44780 images journal luma \
	luma_cells menu oled picture_layer reconnect rplcd settings surface)
