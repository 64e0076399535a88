lcdctl(1)

# NAME

lcdctl - draw on the display that lcdmuxd drives

# SYNOPSIS

*lcdctl* [_OPTION_...] _COMMAND_ [_ARGUMENT_...]

# DESCRIPTION

Coordinates are dots from the top left corner of the layer. Options may stand
anywhere; after *--* no word is an option. Text is UTF-8, and is normalised to
NFC. *lcdctl* _COMMAND_ *--help* gives a command's options and an example.

A command that takes *--at* _X,Y_ and *--size* _WxH_ fills that box: by default
all of the layer, or all from *--at* on. *--inverse* draws light on dark.

# OPTIONS

*--layer* _NAME_
	Draw on this layer, not on base.

*--socket* _PATH_|_HOST:PORT_
	Where the daemon is. The default is *LCDMUX_SOCKET*, or else your own daemon,
	or else the system's.

*--panel* _NAME_
	Talk to the service _lcdmuxd@NAME_.

*--token-file* _FILE_
	Log in with the token in this file. The default is *LCDMUX_TOKEN_FILE*.

*--timeout* _SECONDS_
	Wait this long for each answer: 30 by default, and 0 for no limit.

*--encoding* _NAME_
	The encoding of text, scripts and *tail*'s input, such as gbk. A script's
	byte-order mark overrules it.

*--json*
	For each command that reports: one line of JSON for each report or event.
	Binary values are in hexadecimal.

# DRAWING

*text* _X Y STRING_
	Wraps to x = 0 at the right edge. *--font* is 6x8 (or small), 8x8, 12x12,
	16x16 (or 8x16, or unifont), 12x24, 16x32 (or large), or one of your own.
	The default is 16x16, or 6x8 in a layer or a box that is less than 16 dots
	high. A missing glyph shows a box.

*textbox* _STRING_
	Text in a box, whose rest is erased. Takes *--align*, *--valign* and
	*--wrap*.

*clear*, *fill*
	Both also stop the layer's marquees and clocks.

*rect* _X0 Y0 X1 Y1_, *line* _X0 Y0 X1 Y1_, *circle* _X Y RADIUS_, *point* _X Y_...
	*--erase* draws light dots, and *--fill* fills a rectangle.

*image* _FILE_
	A PNG, BMP, JPEG, PBM or XBM file, or *-* for standard input, shrunk to fit.
	Dark pixels become dark dots, and transparent ones light. Takes *--dither*,
	*--threshold* and *--transparent*. A file may have 32 MiB, 16384 pixels a side
	and 25 million in all. Run-length BMP is not read, and a JPEG's orientation
	tag is ignored.

*qr* _STRING_
	A QR code, as large as fits.

*bar* _VALUE_
	A progress bar, from *--min* to *--max*: 0 to 100 by default.

*graph*
	Plots the numbers on standard input as they come, one column each.

*tail*
	Shows the last lines of standard input as they come, without colour codes.
	Lines wrap, unless *--cut* is given. With *--bound*, here and for *graph*, the
	layer ends when the command does.

*marquee* _X Y STRING_, *clock* [_X Y_]
	The daemon keeps these going. Another at the same place replaces one, and
	*clear* or a filled *rect* over it stops it. They take *--width*; a marquee
	takes *--speed*, and a clock *--format* and *--align*.

*alert* _STRING_
	Covers everything for *--seconds*, 5 by default, and replaces any other alert.
	0 seconds only takes that one away.

*batch* [_FILE_]
	Applies a script as one frame. After an error, which names its line, nothing
	is drawn. Each line is one of the commands that draw, arrange or set, with
	*--layer* if need be. Quotes and # work as in the shell, and \\n is a newline.
	A script may have 1 MiB, and make one batch of *lcdmux-protocol*(7).

# LAYERS

*layer add* _NAME_
	Adds a layer, or updates one of yours: its picture and all that you leave out
	stay, but for its lifetime. Takes *--at*, *--size*, *--z*, *--transparent* or
	*--opaque*, *--inverse* or *--normal*, *--hidden*, *--ttl* and *--dwell*. With
	*--bound* the command waits, and the layer ends when it does.

*layer set* _NAME_
	The same options, for a layer that exists.

*layer hide* _NAME_, *layer show* _NAME_, *layer rm* _NAME_, *layer list*
	The list runs from the bottom up.

*page* [_NAME_]
	Turns to the next of the layers that have a *--dwell*, or to one by name.

# THE PANEL

*invert* [on|off], *reset*
	On base these act on the whole panel. On another layer, on that layer alone.

*sleep* [on|off|toggle], *wake*, *backlight* _LEVEL_, *contrast* _LEVEL_
	The backlight is from 0 to 100. The contrast is from 0 to 63, where 32 is the
	panel's own.

*handshake*, *baud* _RATE_, *raw* _HEX_...
	The rest of the 9251 commands. *raw* sends whole frames and prints their
	replies. A baud rate is only checked.

*sync*
	Waits until all is on the glass. Fails, with the cause, if the panel does.

*reinit*
	Resets the controller, and keeps the picture.

*test-pattern*, *contrast-sweep*
	For setting up a panel. The sweep shows each value of the *contrast* key, and
	then puts back the old one.

# REPORTS

*status*, *fonts*
	The panel, any fault, and the counters; and the fonts.

*screenshot* _FILE.png_|_FILE.pbm_|-
	The panel's size, unless *--scale* is given. With *-* it is printed.

*watch*, *events* [button] [visibility] [frame]
	The picture live in the terminal, and events as they come. Both stop after
	*--count* or *--seconds*. *NO_COLOR* turns off the colours.

# EXIT STATUS

0 when done, 1 when refused or failed, 2 for a mistake in usage.

# SEE ALSO

*lcdmuxd*(8), *lcdmux.conf*(5), *lcdmux-protocol*(7), *lcdmux-mkfont*(1)
