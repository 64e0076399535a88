lcdmux.conf(5)

# NAME

lcdmux.conf - the configuration of lcdmuxd

# EXAMPLE

```
[panel]
model = ssd1306
bus = i2c
device = /dev/i2c-1

[idle]
sleep = 300
```

# DESCRIPTION

The file is in INI format, in UTF-8 or UTF-16. Sections, keys and choices may be
in any letter case. A comment starts with ; or # after white space, unless the #
starts a value such as #ffb000. Numbers are decimal, or hexadecimal after 0x, and
flags are yes or no. Each key may be set once. The file may have up to 256 KiB, 512
settings and 197 bytes on a line.

An unknown key, a bad value or an impossible wiring stops the start, with a
message that gives the file, the line and the cause. *lcdmuxd --check* looks for
those without starting.

# [panel]

*model*
	The panel is an OLED (ssd1305, ssd1306, ssd1309, ssd1315, ssd1322, ssd1327,
	sh1106 or sh1107), a character panel (hd44780, st7032 or ws0010), one of the
	modules tm109, 12864g, tm550, cog1602b and 9251-232, another graphic LCD
	(st7565r, st7567a, st7920, uc1701 or pcd8544), an LED matrix (max7219), or a
	screen that Linux drives (framebuffer). The default is virtual, which drives
	no hardware.

*bus*
	How it is attached: spi, spi-gpio, i2c, 6800, 8080, serial, fbdev or virtual.
	It may be left out for a model that has only one. For an hd44780 or ws0010,
	i2c means a backpack, and 6800 means four or eight data lines. Any model may
	be virtual, and then keeps its size.

*device*
	The spidev, i2c-dev, serial or framebuffer node, such as _/dev/i2c-1_. A
	framebuffer may also be given by its name in _/sys/class/graphics/fb\*/name_,
	or by its driver's.

*speed*
	On SPI this is the clock in Hz, 4000000 by default, but 1000000 on a max7219 and
	200000 on an st7920. On a serial port it is the baud rate, 19200 by default.

*rotate*, *mirror*
	The picture is turned clockwise by 0, 90, 180 or 270 degrees. Before that it is
	mirrored, if *mirror* is x (left for right) or y. Character panels refuse both.

*max-fps*
	The most updates in a second. The default is 60.

*refresh*
	The seconds between rewrites of all registers and RAM, which undo what noise has
	done. The default is 60, and 0 means never.

*module-text*
	Whether the 9251-232 gets text as text, which takes far fewer bytes than its
	dots do. The module then draws it in its own fonts, so the glass differs from a
	screenshot there. The default is no. It cannot be used with *rotate* or *mirror*.

The other keys of this section default to what the model needs.

*width*, *height*
	The size of a graphic panel in dots. It is 128x64 by default, but 128x32 on an
	ssd1305, 128x128 on an sh1107 or ssd1327, 256x64 on an ssd1322, 84x48 on a pcd8544,
	32x8 on a max7219, and the screen's on a framebuffer. For the usual smaller OLEDs
	these two keys are enough. An sh1107 takes its oblong glass as 64x128 or as 128x64.
	The virtual panel may have any size up to 800 dots a side and 384000 in all.

*columns*, *rows*
	The size of a character panel, which is 16 by 2 by default and holds at most 80
	characters. An hd44780 or ws0010 has 1 to 4 rows, and an st7032 has 1 or 2.

*address*
	The 7-bit address on I2C, such as 0x3c.

*contrast*
	The controller's own value that the protocol's level 32 stands for. It is from 0
	to 63 on an LCD, and from 0 to 255 on an OLED. On a pcd8544 it goes up to 90, which
	is all the voltage that the chip stands. On a max7219 it is the brightness, from 0
	to 15. An hd44780 or st7920 has a trimmer instead.

*first-column*, *start-line*
	The RAM column of the leftmost dot, and the start line (0 to 63) at which the
	picture is upright. A column is 4 dots on an ssd1322 and 2 on an ssd1327, and these
	have no *start-line*.

*display-offset*
	Which of an OLED chip's lines the glass starts on: 0 to 63, which moves the picture
	up and down, or 0 to 127 on an sh1107, which moves it sideways. On an sh1106 or
	sh1107 the default suits a glass on the middle lines, and otherwise it is 0.

*com-reverse*, *seg-reverse*
	Whether the rows, and the columns, are scanned backwards.

*hardware-scroll*
	Whether to move the start line when the picture has scrolled. The default is yes.

*bias*
	An LCD's bias is one in this many: 7 or 9 on an ST756x or UC1701, 4 or 5 on the
	ST7032, and 4 to 11 on the PCD8544, whose default is 7.

*ratio*
	The regulator's or the follower's ratio, from 0 to 7. It is the coarse contrast.

*booster*
	The voltage multiplier is 4, 5 or 6 on the ST7565R, 4 or 5 on the ST7567A, 4 on
	the UC1701, and 2 on the ST7032. A value of 0 turns it off.

*reset-delay*, *settle-delay*
	The milliseconds to wait after a reset, and after each step of powering up.

*com-pins*
	How an OLED's rows are wired to the chip: sequential or alternative. The default
	is alternative, but for 128x32 and 96x16 on an ssd1306, ssd1309 or ssd1315.

*dimming*
	What an OLED lowers with the backlight level. With contrast, only that. With
	precharge, the default, levels below 25 also shorten the precharge. With vcomh
	they also lower VCOMH, and again below 10. That is the dimmest, but blacks out
	some modules.

*charge-pump*
	Whether an ssd1306, ssd1315, sh1106 or sh1107 makes its own drive voltage, as it
	does by default. Say no for a module that has a supply for it.

*internal-iref*
	Whether an SSD1306B uses its own current reference, without which a 72x40 module
	is very dim. The default is yes for that size, and otherwise no.

*block-order*
	The way that a chain of max7219 blocks runs from its input, which is in the top
	row of blocks: rightward (the default) or leftward in every row, or as a snake,
	which comes back along every other row on boards that are turned round.

*block-rotate*, *block-mirror*
	The picture within each block of a max7219 is turned clockwise by 0, 90, 180 or
	270 degrees. Before that it is mirrored left for right, if *block-mirror* is yes.

*scale*
	Each dot is a square of this many pixels a side on a framebuffer, from 1, the
	default, to 32.

*foreground*, *background*
	The colours of set and clear dots on a framebuffer, white and black by default.
	A colour is six hexadecimal digits such as ffb000 or #ffb000, or one of black,
	white, grey, red, green, blue, yellow, cyan, magenta, orange and amber. At one
	bit a pixel, the brighter of the two is white and the other black.

*msb-first*
	Whether a framebuffer of one bit a pixel has its leftmost pixel in bit 7 of each
	byte. The default is no, as ssd1307fb needs.

*custom-glyphs*
	How many characters of a character panel can be redefined. The default is 8.

*rom*
	The character set in an hd44780 is a00, the default, which has katakana, or a02,
	which has Latin-1 and Cyrillic.

*split-row*
	Whether a panel of one row is wired as two half rows. The default is yes for a
	16x1 hd44780, and otherwise no.

*backpack*
	The chip on the backpack of an hd44780 or ws0010: pcf8574, the default,
	mcp23008 or mcp23017. The *address* is 0x27 by default for the first, and 0x20
	for the others.

*backpack-pins*
	What pins 0 to 7 of that chip are wired to, in that order. The default on a
	PCF8574 is rs, rw, e, backlight, d4, d5, d6, d7, and on the others it suits
	Adafruit's boards. Where R/W is grounded, call the spare pin rw. If a low pin
	lights the backlight, also set *active-low* in *[backlight]*.

*backpack-port*
	The port of an MCP23017 that has those pins: b, the default, or a.

*i2c-clock*
	The clock of a backpack's bus in Hz. It does not set that clock, but lets the
	daemon space its bytes. The default is what the device tree says, or else 100000.

*byte-time*
	The microseconds that an hd44780 or ws0010 needs for a byte, from 53, the
	default, to 1000. Its other waits grow in proportion.

# [gpio]

A line is an offset, or a name such as GPIO24. A name that *chip* does not have is
looked for on the other chips. To say which chip a line is on, write _CHIP:LINE_,
as in gpiochip1:3. The lines of one panel may be on several chips.

*chip*
	The GPIO chip's name, path or label. The default is gpiochip0. Labels stay the
	same from one kernel to the next, while numbers may not.

*dc*
	The line that tells data from commands, which modules also label A0 or RS. All
	buses but i2c, serial and fbdev need it, except on an st7920 or a max7219.

*reset*
	The reset line, which is optional on all but a pcd8544.

*cs*
	An optional chip select that the daemon drives itself. On spi, leave it out, and
	the SPI driver works the chip select. Naming a line there is safe only if the
	panel has the controller to itself; _boards.md_ has the cure. An st7920's select
	is active high, and is best given a line. A max7219 on spi-gpio needs one.

*sclk*, *mosi*
	The clock and the data line of spi-gpio.

*data*
	Eight lines for D0 to D7, with commas between them, for 6800 and 8080. An hd44780
	also takes four, for D4 to D7.

*e*, *rw*
	The strobe of 6800, and its optional read or write line.

*wr*, *rd*
	The write strobe of 8080, and its optional read strobe.

# [backlight]

Give one of *line*, *pwm* and *device*. The light is off while the panel sleeps. A
backlight that is missing or cannot be written is tried again until it works, and
the picture does not wait for it.

Two kinds of panel need no key here. On an OLED or a max7219 the level dims the
dots, which stay readable at 0. A backpack switches its light on at any level
above 0.

*level*
	The level from 0 to 100, at start and after a reset. The default is 100 where
	there is a light, and otherwise 0. A level that a client has set outlasts
	reloads and restarts until this key changes.

*line*, *chip*
	A GPIO line, which is on at any level above 0. The chip is that of *[gpio]* by
	default.

*pwm*, *channel*, *period*
	A PWM chip's name or path, its channel (0 by default), and the period in
	nanoseconds (1000000 by default).

*device*
	The name or path of a device of the backlight or the LED class.

*active-low*
	Whether a low level is bright.

# [listen]

*socket*
	The Unix socket's path. Its mode is 0660.

*pty*
	The path of a link to a pseudo-terminal that acts as the module's serial port.
	A file _PATH.lock_ stays beside it.

*group*
	The group of the socket and the pty, where the daemon may set it: lcdmux by
	default, if there is one.

*uart*, *baud*
	A serial port on which the board acts as a module, and its rate at start:
	19200 by default.

*encoding*
	Of text in 9251 frames: gbk, the default, or utf-8.

*tcp*
	Up to four _ADDRESS:PORT_, such as 127.0.0.1:9251 or [::1]:9251. An address
	beyond loopback needs *allow* or a token.

*allow*
	Up to 16 networks or addresses that may use TCP, such as 192.0.2.0/24. With it,
	even loopback must be listed.

*remote-keys*
	With yes, clients on TCP may press keys, and follow those that nobody takes, as
	clients on the Unix socket may. The default is no. A layer's own listeners
	never may.

*token-file*, *token-credential*
	A file, or the name of a systemd credential, that holds a token of 8 to 256
	bytes. TCP then serves only RPC, after a login.

# [layer NAME]

Up to 16 layers that are always there. Each also takes all keys of *[listen]*;
the clients of those listeners draw on this layer and can reach no other.
Without a listener anyone may change the layer. With one, only its clients, root
and the daemon's user may.

*at*, *size*
	_X,Y_ and _WxH_, in dots. By default it reaches from 0,0 to the far corner. On
	a character panel each character is 6x8 dots, so the second row of a 16x2
	panel is at 0,8 and has the size 96x8. Numbers that look like columns and rows
	get a warning.

*z*
	From -1000 to 1000. Higher lies above.

*transparent*
	Light dots show what lies beneath.

*dwell*
	Makes it a page, on show for this many seconds in turn.

# [button NAME]

A push button on a GPIO line. There may be up to 16.

*line*, *chip*
	Its GPIO line, and that line's chip, which is that of *[gpio]* by default. A
	line that gives no interrupts, as on some expanders, is read every 10 ms.

*key*
	The key that it stands for, from the list under KEYS. Subscribers still get
	its button events.

*long-key*
	The key for a press of 0.6 seconds. The button then sends its *key*, or turns
	the page, as it is let go after a shorter press. Neither key repeats.

*action*
	What a button with no *key* does. With event, the default, it tells
	subscribers. With page it turns the page, and with wake it wakes the panel.

*pull*, *active-low*
	The line's pull resistor is up, down or none, and *active-low* says that low
	is pressed. The defaults, up and yes, suit a button to ground.

*debounce*
	How many milliseconds a level must last to count. The default is 20.

# [encoder NAME]

A rotary encoder on two GPIO lines. There may be up to 4. Its push button needs
a *[button]* section of its own.

*lines*, *chip*, *pull*
	The lines of its contacts A and B, with a comma between them. The chip and the
	pull resistors are as for a button. Lines that give no interrupts are read
	every 2 ms, which is too slow for a fast turn.

*steps*
	How many edges lie between two clicks: 4, the default, or 2 or 1.

*clockwise*, *anticlockwise*
	The keys that a click sends. The defaults are right and left.

# [evdev NAME]

An input device of the kernel, such as gpio-keys, a remote control or a USB
keypad. There may be up to 4. A device may come late, and may be replugged.

*device*
	Its path, best one under _/dev/input/by-id_ or _/dev/input/by-path_, or its
	name as _/proc/bus/input/devices_ gives it.

*long-key*
	The key for a long press of its enter key, as for a button.

*exclusive*
	With yes, no other program gets its keys, and they do not reach the console.
	The default is no.

*clockwise*, *anticlockwise*
	The keys that a step up and a step down of its axis send, as from the kernel's
	encoder driver. The defaults are right and left. Of a mouse or a touchpad only
	the wheel counts. An absolute axis that does not roll over goes dead at both
	ends; on a Raspberry Pi, add *relative_axis=1* to the rotary-encoder overlay.

# [idle]

The panel is idle while no key is pressed and no alert is on show. A held alert
counts only as it comes. Times are in seconds, and 0, the default, means never.

*dim*, *dim-level*
	After this time the backlight drops to that level. The level is 10 by default,
	or 0 for a light that can only be switched on and off.

*sleep*
	After this time the panel sleeps, until a key, a button or an alert wakes it.

*drawing-wakes*
	With yes, what clients draw in sight counts as a key does. Clocks, marquees and
	pages that move by themselves never count. The default is no.

*shift*
	The picture moves by one dot at this interval, against an OLED's burn-in. It
	goes round a square, so the last column and row are out of sight half the time.
	A character panel refuses this key.

# [lcdproc]

A listener for the clients of LCDproc. It is off until *tcp* is given.

*tcp*, *allow*
	These are as in *[listen]*. LCDproc's usual address is 127.0.0.1:13666. Its
	protocol has no login, so an address beyond loopback needs *allow*.

*layer*
	The name of a *[layer]* section that holds the screens. It covers nothing while
	there is none to show, so give it no other use. By default the screens have the
	whole panel.

*heartbeat*
	Whether a heart pulses in the top right cell: yes, no, or open. The default is
	open, which leaves it to each screen. The pulse wakes the daemon twice a second.

*backlight*
	Whether the light is on while a screen shows: yes, no, or open. The default is
	open, which leaves it to the client and its screen.

*dwell*
	The seconds for which a screen shows in its turn, unless it asks for another
	time. The default is 4.

*rotate*
	Whether screens take turns by themselves, as they do by default. The enter key
	switches it.

*columns*, *rows*
	The size that clients are told, in characters. On a graphic panel fewer cells are
	larger, and take the largest font that fits: *rows = 4* makes a 128x64 panel a
	16x4 display. A cell has at least 6x8 dots, and there are at most 2048 cells. By
	default the cells have 6x8 dots, or are larger where that leaves 20 by 6 of them.
	A graphic panel of one line may claim more cells than fit, in up to 4 rows, and
	then scrolls through them.

*encoding*
	The code page of text that is not UTF-8, such as cp1251 or koi8-r. It may be any
	that *iconv -l* lists and that keeps ASCII as it is. The default is Latin-1.

# [service]

*state*
	The file that keeps the picture, or none. By default it lies beside the socket,
	so that it wears no SD card and ends at a reboot. The service may also write in
	_/var/lib/lcdmux_.

*on-exit*, *exit-message*
	What the glass is left with: keep (the default), clear, sleep, or message, with
	its text.

*fonts*
	A folder of your own fonts: _/etc/lcdmux/fonts_ by default.

# KEYS

The usual keys are up, down, left, right, enter and escape. Keypads and remote
controls also give 0 to 9, f1 to f12, home, end, page-up, page-down, backspace,
space, tab, plus, minus, star, slash, dot, menu, play, pause, stop, next,
previous, volume-up, volume-down, mute and power.

The letters a to z are keys too, in either case. A button, an encoder or a
client may send one, but the letters of an input device are never passed on.

# SEE ALSO

*lcdmuxd*(8), *lcdctl*(1)
