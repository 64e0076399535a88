lcdctl(1)

# NAME

lcdctl - draw on the display that lcdmuxd drives

# SYNOPSIS

*lcdctl* [_OPTION_...] _COMMAND_ [_ARGUMENT_...]

# EXAMPLES

Show this computer's name, addresses and load until you press Ctrl-C:

```
lcdctl sysinfo
```

Write two lines on a character panel, counting in columns and rows:

```
lcdctl text 0 0 Hello --cells
lcdctl text 0 1 World --cells
```

Lay out a screen once, and then send only its values:

```
lcdctl textbox --name temp --size 128x16
lcdctl bar --name cpu --at 0,20 --size 128x8
lcdctl graph --name load --at 0,32
lcdctl set temp='21 °C' cpu=43 load=0.7
```

Follow a log on a layer that goes away when the command ends:

```
journalctl -f -o cat | lcdctl tail --bound
```

Ask a question, to be answered with the panel's buttons or knob:

```
choice=$(lcdctl menu --title Power Reboot 'Power off' Back)
```

# DESCRIPTION

*lcdctl* sends one command to *lcdmuxd*(8), which keeps the picture and drives
the panel. *lcdctl --help* lists the commands in groups, and *lcdctl* _COMMAND_
*--help* gives one command's options and an example.

The picture is a stack of layers. Commands draw on the bottom one, which is
called base, unless you give *--layer*. This page calls a marked dot dark, as it
is on an LCD. On an OLED it is the lit one.

Options may stand anywhere on the line. No word after *--* is an option, so
*lcdctl textbox -- --:--* draws text that starts with two dashes. Several words
of text are joined with spaces.

When a command is valid but probably not what you meant, *lcdctl* carries it out
and prints a warning on standard error.

## Places and sizes

Places are counted in dots from the top left corner of the layer, which is 0,0.
*text*, *marquee*, *clock* and the shapes take their place as numbers. The other
commands fill a box, which you give with *--at* _X,Y_ and *--size* _WxH_. Without
*--size*, the box reaches from *--at* to the far corner of the layer.

A character panel is measured in dots too, and each of its characters is 6 dots
wide and 8 high. Add *--cells* to count in columns and rows instead. These start
at 0, so *--cells --at 0,1 --size 16x1* is the second row of a 16x2 panel.

A place or a size may also be a share of the layer, so that one layout suits
several panels: *--at 50%,0 --size 50%x100%* is the right half. Shares may have
decimals, and mix with dots or cells. They work in *--width* too, and in the
numbers of *text*, *marquee*, *clock*, *rect*, *line* and *circle*. For a command
that places a layer, they are shares of the panel. Each edge is rounded to the
nearest dot, or to the nearest cell on a character panel or with *--cells*, so
boxes that meet as shares have no gap and no overlap. A box is never less than one
dot or cell. Shares become dots when the command runs, so run a layout again after
you change the panel.

Drawing that lies wholly outside its layer, or the panel, gets a warning.

## Numbers

A fraction is written with a point. Thousands separators are understood wherever
they have one meaning, as in 1'234, 1,234.5, 1.234.567, or 1 234 with a no-break
space. A lone comma, as in 1,234 or 21,5, could be either, and gets advice.

A value may be missing. That is an empty value, nan, inf, N/A, null, None, nil,
unknown, unavailable, U, dashes, a question mark, a spreadsheet's error such
as #DIV/0!, and the like, in any letter case and with or without brackets. It leaves
a gap in a graph, and shows as dashes in a bar. A named text box with no format, or a
marquee, shows dashes only for null, NULL, (null), <nil>, nan, -nan, NaN and undefined.

## When the daemon restarts

The commands *tail*, *graph*, *set -*, *set --json*, *sysinfo*, *watch*,
*events*, *image --play* and *layer add --bound* outlive the daemon. They warn
once, try to connect five times a second, and then carry on. Only *sysinfo* also
waits for a daemon that is not there at the start.

They keep reading their input meanwhile, and show it when the daemon is back. Up
to 4096 values wait for *set*; past that, the older values of each widget are
dropped. A value whose answer was lost is sent again. If the input ends first, the
command waits 10 seconds for the daemon, or for *--timeout*, and then fails.

# OPTIONS FOR EVERY COMMAND

*--layer* _NAME_
	Draw on this layer instead of base.

*--cells*
	Count every place, size and width in characters of 6x8 dots. This also
	works on a graphic panel, where it makes 6x8 the default font. A *rect*
	includes the whole of its corner cells, and the other shapes use the top
	left dot of each cell.

*--socket* _PATH_|_HOST:PORT_
	Connect to the daemon at this address. The default is *LCDMUX_SOCKET*. If
	that is not set, *lcdctl* looks for your own daemon, and then the system's.

*--panel* _NAME_
	Connect to the service _lcdmuxd@NAME_, on a computer with several panels.

*--token-file* _FILE_
	Log in with the token in this file. The default is *LCDMUX_TOKEN_FILE*.

*--timeout* _SECONDS_
	Wait this long for each answer from the daemon. The default is 30, and 0
	means no limit. For *menu* and *number* this is the time that the person has
	to answer.

*--encoding* _NAME_
	Read arguments, scripts and standard input in this encoding, such as gbk,
	instead of UTF-8. A byte-order mark in the input overrules it.

# DRAWING

```
lcdctl text 0 0 'Hi 你好'
lcdctl textbox 21.5°C --at 0,16 --size 128x32 --font large --align right
lcdctl bar 42 --at 0,56
```

The commands that draw text take *--font*, which is 6x8 (or small), 8x8, 12x12,
16x16 (or 8x16, or unifont), 12x24, 16x32 (or large), or a font of your own. The
default is 16x16, or 6x8 in a layer or a box that is less than 16 dots high. A
character that the font lacks is taken from another font that fits the line, or
is drawn in a simpler form. Only if that fails is it a box. Hebrew and Arabic run
from right to left.

Text, pictures, bars and graphs take *--inverse*, which draws light on dark.

*text* _X Y STRING_
	Draws text. At the right edge it goes on at the left of the next line.

*textbox* _STRING_
	Draws text in a box and erases the rest of the box, so a short value replaces
	a long one cleanly. *--align* is left, center or right, and *--valign* is top,
	middle or bottom. *--wrap* breaks long lines at spaces. Where the box, or the
	edge of its layer, cuts a number, # takes the place of the digits next to the
	cut, and of any that lose their top or their foot. That also holds for tails,
	clocks and alerts. It does not for *text* or a marquee, or for a number that
	another layer covers or that lies beyond the panel's edge.

	*--fit* takes the largest font at which all of the text shows, no taller than
	*--font* if you give that, and ends in an ellipsis if none does. On a
	character panel it gives a number big digits in a box of two or four rows.
	Text that is not plain ASCII stays in a small font if it has more than 512
	bytes.

	*--format* rounds a value that is a number and adds its unit, as in '%.1f °C'.
	It has one conversion by d, e, f or g, as for *printf*(3), with the flags -,
	+, 0 and space, a width of up to 40 and a precision of up to 17. %d rounds
	too, and %% is a per cent sign. A missing value shows as two dashes, and other
	text as it is.

*clear*, *fill*
	These make the whole layer light or dark, and remove its widgets, marquees
	and clocks. *clear --all* removes all of your layers and clears base.

*rect* _X0 Y0 X1 Y1_, *line* _X0 Y0 X1 Y1_, *circle* _X Y RADIUS_, *point* _X Y_...
	These draw shapes, with both corners or ends included. *--erase* draws light
	dots instead of dark ones, and *--fill* fills a rectangle.

*image* _FILE_
	Draws a PNG, JPEG, GIF, WebP, BMP, Netpbm (PBM, PGM, PPM, PAM) or XBM file,
	or standard input if _FILE_ is *-*. The picture is turned upright as its EXIF
	data says, and shrunk to fit the box, in which *--align* and *--valign* place
	it. With *--name* it replaces all of the box, and the next image of that name
	replaces it. A negative *--at* puts the picture partly off the top or left edge.

	Pixels darker than *--threshold* (128 by default) become dark dots, and
	*--dither* suits photographs. Transparent pixels stay light. An icon on a
	transparent background that is too light to leave any dots is drawn as a solid
	shape. A light one with dark details, such as a yellow face, keeps those and
	gets an outline. With *--transparent*, light dots leave what is there already.

	A colour becomes the grey of 0.299 red, 0.587 green and 0.114 blue, from the
	values as they are stored. Colour profiles and gamma are ignored.

	A file may have 64 MiB, or 32 MiB in a text format. A picture may have 16384
	pixels a side and 64 million pixels in all, or 250 million if it is a JPEG
	that is not progressive.

	Of an animation, the first frame is drawn. With *--play*, the command plays a
	GIF as often as the file asks, which may be for ever, and leaves the last
	frame. A file with no loop count plays once, one with a count of N plays N
	more times, and one with 0 plays for ever. Each frame's delay and disposal are
	kept, and as in a browser, a delay below 20 ms counts as 100 ms. The whole
	file is read first, so a damaged one draws nothing. It may have 10000
	frames, 1000 million pixels in all of them, and 32 MiB once they are dots.

*icon* _NAME_
	Draws an icon such as *cloud-rain* in the middle of the box, as large as fits.
	The box is 16 dots a side by default, or one cell on a character panel. The
	document _text.md_ tells which icons have a small form for that.

*qr* _STRING_
	Draws a QR code, as large as fits the box.

*bar* _VALUE_
	Draws a progress bar, 8 dots high unless you give *--size*. It is empty at
	*--min* and full at *--max*, which are 0 and 100 by default. A value such as
	50% is that share of the range. With *--vertical* it grows upwards, and is 8
	dots or one character wide unless you give *--size*.

*bars* _VALUE_...
	Draws a row of vertical bars that share the box, one for each value. The
	range is as for *bar*. *set* _NAME_='3 9 4' replaces them all.

*gauge* _VALUE_
	Draws a dial with the number inside it. The range is as for *bar*, and
	*--format* as for *textbox*. A character panel shows the number and a bar.

*marquee* _X Y STRING_
	Draws one line of text, which the daemon scrolls if it is too long for
	*--width*. It rests for a second at the start of each round. It goes round
	and round (*--loop*, the default), or to its end and back (*--bounce*).
	*--speed* is in dots a second.

*clock* [_X Y_]
	Shows the time, which the daemon keeps up to date. *--format* is as for
	*strftime*(3), and *--align* places the time within *--width*. A marquee or a
	clock ends when you start another at the same place, clear the layer, or
	draw over the whole of its box.

	A marquee or a clock may have *--size* instead of *--width*. It is always as
	high as its font, so the height only chooses the default font.

*alert* _STRING_
	Covers the whole panel with a message for *--seconds*, which is 5 by default.
	It replaces any earlier alert that is not held. To take away the alert on show,
	run *lcdctl alert '' --seconds 0*.

	*--icon* adds an icon by its name. A screen larger than 132x64 gets larger type.
	Text that does not fit scrolls, but on a character panel, or one from 64x16 to
	132x64, it does so only in a held alert.

	With *--hold* it stays until a key dismisses it, or for at most *--seconds* if
	you give that. Held alerts wait their turn, oldest first, and outlast a restart.
	Holding the same text again adds no second one. *--hold --seconds 0* takes away
	your held alert of that text, or all of yours if the text is empty. Only root may
	take away those of others.

# FOLLOWING STANDARD INPUT

```
vmstat -n 1 | awk '{ print $13; fflush() }' | lcdctl graph --max 100
make 2>&1 | lcdctl tail --bound --at 0,32
```

*graph*
	Plots numbers as they come, one column for each, with the latest on the
	right. The scale runs from zero, or the lowest value, to the highest, unless
	you give *--min* or *--max*. With *--fit* it runs from the lowest value to
	the highest. Negative values hang from a zero line. *--line* joins the values
	with a line, and *--samples* _N_ spreads the last _N_ over the box. A value in
	brackets, as in *set* _NAME_='[3, 9, 4]', replaces all that a named graph holds.

	Spaces or line ends separate the numbers. A unit, as in 10% or 21.5°C, is
	ignored. A missing value, such as nan, N/A or null, leaves a gap, and so
	does a number with an unclear comma. Any other word, such as a heading or a
	date, is skipped. There is one warning for each of these causes.

	Where some lines start with a number, the lines that start with a word are
	headings, and are skipped whole.

*tail*
	Shows the last lines as they come, by default in the 6x8 font, or in a larger
	one on a large screen. Long lines wrap, unless you give *--cut*. Colour codes
	are dropped. As on a terminal, text after a lone carriage return replaces its
	line, so a progress meter stays in one place. The first 1024 bytes of each
	line are used.

With *--bound*, the layer ends when the command does. If the layer that *--layer*
names does not exist, or you name none, the command makes a layer that covers
just its box.

These commands, and *set -*, read UTF-8, and recognise UTF-16 by its first
bytes. Bytes that are not UTF-8 are read as Windows-1252, with a warning.

# WIDGETS

```
lcdctl textbox --name temp --size 128x16 --stale 60
lcdctl set temp='21 °C'
some-sensor | lcdctl set -
```

With *--name* _NAME_, the commands *textbox*, *icon*, *image*, *marquee*,
*clock*, *bar*, *bars*, *gauge*, *graph* and *tail* leave a widget in the daemon
and return at once. The widget looks just as the plain command would, and except
for an image you may leave out its first value. Widgets and their values outlive
a restart of the daemon.

Giving a name again replaces that widget, so you can run a layout script twice.
A graph keeps its samples, and a tail its lines. With *--stale* _SECONDS_, a widget
shows two dashes when it has had no value for that long.

A name belongs to its layer. The commands below find it without *--layer*,
unless several layers have it. *lcdmux-protocol*(7) gives the limits.

*set* _NAME_=_VALUE_...
	Gives the widgets new values, all in one frame. If any value is refused,
	nothing changes. Everything after the first = is the value, whatever quotes or
	dashes it holds. An icon takes an icon's name, and an image no value. A text
	box and a marquee take text, a clock takes a format, a bar and a gauge take a
	number or a percentage, and bars take numbers. A graph adds the numbers to its
	samples, and a tail adds the line to its lines.

*set -*
	Reads one _NAME_=_VALUE_ from each line of standard input, and applies it at
	once. Lines that come in one write are one frame, up to about 400 of them. Blank
	lines and lines that start with # are ignored. A bad line is skipped with a
	warning, which is not repeated. The status is 1 if every line was refused.

*set --json* _FILE_|*-*
	Reads JSON objects as they come, one on each line or spread over many, and
	applies each as one frame. {"cpu": {"load": 3}} sets the widget cpu.load, and
	an array's items count from 0, as in weather.0.main. Keys with no widget are
	ignored, with a warning if none matched. Encodings are as for *set -*.

	An array replaces all of a graph's samples, or all bars. A text box gets its
	items with commas between them, and a tail gets a line for each. The values null,
	NaN and Infinity are missing, and so is all within null. The values true and
	false are full and empty in a bar or a gauge, 1 and 0 in a series, a tick and a
	blank in an icon, and otherwise words.

	Bad JSON is skipped with a warning that names its line, and reading goes on at
	the next line that starts an object. A value that is refused spoils no other. The
	status is 1 if nothing could be set for these reasons, or if _FILE_ is a regular
	file with any bad JSON. An object may have 1 MiB and 64 levels. A graph or a row
	of bars gets the last 800 items of an array of numbers. Any other value may have 2048
	bytes as text.

*widget list* [_NAME_]
	Lists the named widgets, with the latest value of each.

*widget rm* _NAME_
	Removes a widget and erases its box.

# THE STATUS SCREEN

*sysinfo*
	Shows the host name, the addresses, the temperature, the uptime, and how
	much of the processor, the memory and the root file system is in use. It
	updates them every 2 seconds until it is stopped, and then the picture
	beneath comes back. If the daemon is not running, or restarts, *sysinfo*
	waits for it. The unit _lcdmux-sysinfo.service_ runs it from boot.

	It shows up to two IPv4 addresses and one IPv6 address, and leaves out those
	of container bridges. Without a sensor it leaves out the temperature.
	*--interface* _NAME_ shows only the addresses of that interface, or of several
	with commas between them. *--disk* _PATH_ shows the file system that holds _PATH_.

	A graphic panel gets icons, and the largest type in which all fits one page. On a
	128x64 OLED no line crosses the gap between yellow and blue.

	What does not fit goes on further pages. These are the layers sysinfo,
	sysinfo-2 and so on, and they take turns with any pages of your own. Each is
	on show for *--dwell* seconds, by default 5, or longer if a line has to
	scroll. With *--dwell 0* there is only the first page, and it stays. *--at*,
	*--size* and *--z* place the layers, which need room for at least one row of 8
	characters, or 32x8 dots on a graphic panel.

*sysinfo --once*
	Draws the first page, which has the host name, and exits. The page stays
	until you run *lcdctl layer rm sysinfo*. If *sysinfo* is running already, this
	only turns to its first page. If another user has left a layer of that name, the
	new one is called sysinfo._UID_.

*sysinfo --json* [*--once*]
	Prints the readings as one line of JSON every 2 seconds, or once. It draws nothing
	and needs no daemon. The keys are host, address (the best one), addresses, cpu,
	memory and disk (each in per cent), temperature (in °C), uptime (as in 3d 4h) and
	uptime_seconds. What cannot be read is null. To feed a layout of your own, pipe it
	into *lcdctl set --json -*.

# KEYS AND MENUS

```
case $(lcdctl menu Reboot 'Power off' Back --timeout 30) in
Reboot) systemctl reboot ;;
'Power off') systemctl poweroff ;;
esac

level=$(lcdctl number 0 100 --step 5 --default 50 --title Backlight) &&
	lcdctl backlight "$level"
```

Keys come from the buttons, knobs and input devices in *lcdmux.conf*(5). To try
a menu with no hardware, run *lcdctl watch --keys* in another terminal.

*menu* _ITEM_...
	Shows a scrolling list, and prints the item that is chosen. Up and down move
	through the list, and so do left and right, which a knob sends. After the
	last item comes the first. Enter chooses, and Escape gives up.

*menu* *--file* _FILE_
	Opens a tree of items from a JSON file of up to 1 MiB, in the form that
	*lcdmux-protocol*(7) gives under *Menus*. Each change is printed at once as
	_ID_=_VALUE_. An action prints its id, and ends the menu.

*number* _MIN MAX_
	Shows a number, and prints it when Enter is pressed. Up or right adds
	*--step*, which is 1 by default, and down or left takes it away. Numbers may
	be up to a billion, with up to 6 decimals.

Both commands take *--title*, and *--default* for the choice to start from. With
*--timeout*, they give up when no key has been pressed for that many seconds.
When they give up, they print nothing and exit with status 1. Home, End, Page Up
and Page Down work too, on a keypad that has them.

They cover the whole panel, or the box of *--at* and *--size*. Their font is 6x8, or
a larger one on a large screen, unless *--font* names another.
A menu with only one row has no room for its title. The picture beneath comes
back when they end, even if they are killed.

*key* _NAME_...
	Presses and releases each key in turn, as if on the panel's own keypad. The
	usual names are up, down, left, right, enter and escape, and *lcdmux.conf*(5)
	lists the others.

# SCRIPTS

```
lcdctl batch <<'END'
clear
textbox 'Living room' --size 128x16 \\
	--align center
bar --name humidity --at 0,24    # filled in later
END
```

*batch* [_FILE_]
	Applies a script, from a file or standard input, as one frame. After an
	error, which names its line, nothing is drawn.

Each line is a command that draws, arranges layers or changes a setting. It may
have its own *--layer* and *--cells*, and those given to *batch* apply to every
line. Quotes and # work as in the shell, and \\n is a newline. There are no
variables, and nothing in a script waits: *sleep* turns the panel off.

A backslash at the end of a line continues it on the next. The exception is a
line that is a whole command, and is followed by another whole command or by
nothing. There the backslash is text, and you get a warning.

A script may be saved with a byte-order mark, with Windows line ends, or as
UTF-16. For GBK, give *--encoding gbk*. It may have 1 MiB, and must fit one
batch of *lcdmux-protocol*(7).

# LAYERS

```
lcdctl layer add status --size 128x8 --z 1 --inverse
lcdctl --layer status clock --align right
lcdctl layer rm status
```

*layer add* _NAME_
	Adds a layer at *--at*, of *--size*. A layer with a higher *--z* lies above.
	It hides what is beneath, unless it is *--transparent*. *--inverse* shows it
	light on dark, and *--hidden* keeps it out of sight. *--opaque* and *--normal*
	undo *--transparent* and *--inverse*.

	A layer lasts until you remove it. With *--ttl* it goes after that many
	seconds. With *--bound* the command waits, and the layer goes when the
	command ends. With *--dwell* it is a page: pages take turns, and this one is
	on show for that many seconds.

	If you have a layer of that name already, it keeps its picture and every
	setting that you leave out, except for *--ttl* and *--bound*. Give those each
	time that you want them.

*layer set* _NAME_
	Changes a layer that exists. It takes the same options, except *--bound*, and
	changes only those that you give.

*layer hide* _NAME_, *layer show* _NAME_, *layer rm* _NAME_
	These hide a layer, show it again, and remove it.

*layer list*
	Lists the layers from the bottom up.

*page* [_NAME_]
	Turns to the next page, or to the one that you name.

*pause* [on|off]
	Keeps the pages from turning by themselves, until *pause off* or for
	*--seconds*. *page* and the keys still turn them. *status* shows it as paused.

# THE PANEL

*invert* [on|off], *reset*
	*invert* shows the picture light on dark. *reset* clears it and restores the
	settings. On base these act on the whole panel, and with *--layer* on that
	layer alone.

*sleep* [on|off|toggle], *wake*
	These turn the panel off and on. The picture is kept.

*backlight* _LEVEL_, *contrast* _LEVEL_
	The backlight goes from 0 to 100, and on an OLED it sets the brightness. The
	contrast goes from 0 to 63, where 32 is the value in the configuration.

*sync*
	Waits until everything drawn so far has reached the panel. If the panel has a
	fault, this fails and gives the cause.

*reinit*
	Resets the panel's controller, and then draws the picture again.

*test-pattern*
	Draws a border, corner marks and the words "top left", so that you can see
	whether the picture is shifted, mirrored or upside down. It warns if the
	panel is asleep, or other layers cover the pattern.

*contrast-sweep*
	Shows every value of the configuration's *contrast* key in turn, over
	*--seconds*, which is 20 by default. Note the one that looks best. The level
	beside it is the first that gives at least that value with *lcdctl contrast*.
	Afterwards the old contrast comes back.

*handshake*, *baud* _RATE_, *raw* _HEX_...
	These are the remaining commands of the 9251-232 serial module. *handshake*
	checks that the daemon answers, and *baud* only checks that a rate is valid.
	*raw* sends whole frames and prints their replies.

# REPORTS

```
lcdctl screenshot screen.png --scale 4
lcdctl screenshot --text -
lcdctl events key --json
```

With *--json*, the lists, *raw* and each command here but *screenshot* print one
line of JSON for each report or event. Binary values are in hexadecimal.

*status*
	Reports the panel's settings, any fault, and the daemon's counters.

*icons* [_WORD_]
	Lists the names of the icons, one on each line, or those that hold the word.

*fonts*
	Lists the fonts and their sizes.

*screenshot* [_FILE.png_|_FILE.pbm_|-]
	Saves the picture, with one pixel for each dot unless you give *--scale*.
	With *-* or no file, it prints the picture in the terminal.

*screenshot --text* [_FILE_|-]
	Gives a character panel's rows as UTF-8, one line for each. A mark that is no
	character, such as a piece of a bar, is █. This fails on a graphic panel.

*watch*
	Shows the picture live in the terminal, in colour unless *NO_COLOR* is set.
	Where the terminal is too small it uses braille, and then shrinks the picture
	to fit. A smaller font in the terminal shows more detail. With *--keys*, the
	arrow keys, Enter and Escape that you type are pressed on the panel, and q
	quits.

*events* [button] [key] [visibility] [frame]
	Prints events as they come. By default these are all but frames, and keys are
	left out if you are not allowed to read them. Keys that a menu takes are not
	shown. Both *watch* and *events* stop after *--count* events or *--seconds*.

# EXIT STATUS

The status is 0 when the command is done, and 2 for a mistake in how it was
called. It is 1 when the command was refused or failed, or when nothing was
chosen in *menu* or *number*.

# SEE ALSO

*lcdmuxd*(8), *lcdmux.conf*(5), *lcdmux-protocol*(7), *lcdmux-web*(1),
*lcdmux-mkfont*(1)
