lcdmux-protocol(7)

# NAME

lcdmux-protocol - what lcdmuxd speaks

# DESCRIPTION

Every socket of *lcdmuxd*(8) speaks two protocols, and the first byte that a
client sends chooses between them. A first byte of 0x93 or 0x94 starts
MessagePack-RPC. Any other starts the command set of the 9251-232 serial module.
A connection that opens as HTTP or TLS is closed. A pty and a UART speak only
the 9251 commands. Use those for programs that were written for the module, and
RPC for anything new. LCDproc's clients have a port of their own, which the
document _lcdproc.md_ describes.

Coordinates are in dots, from the top left corner of the layer. On every panel,
x may be from 0 to 127 and y from 0 to 63. On a larger layer they may reach its
edge. Whatever falls outside the layer is cut off. The _canvas_ is the whole
picture as programs see it, which is the panel after any rotation or scaling.

A command that is refused changes nothing. A reply says that the command has been
applied to the daemon's picture. To know that the picture has reached the glass,
call *sync*.

# 9251 FRAMES

A frame is the byte *AA*, a command, its data, and the trailer *F8 8F 88 FF*. Each
frame gets one byte in reply, in order: *06* if it was applied, or *15* if it was
refused. The daemon's log says why a frame was refused.

[[ *Command*
:[ *Data*
:< *What it does*
|  00
:  none
:  Checks that the daemon answers.
|  01
:  none
:  Puts the panel to sleep, or wakes it.
|  02
:  none
:  Resets.
|  03
:  level
:  Sets the backlight, from 00 to 64.
|  04
:  level
:  Sets the contrast, from 00 to 3F. 20 is the panel's own.
|  05
:  code
:  Sets the baud rate. 00 to 07 mean 115200, 57600, 38400, 19200, 9600, 4800, 2400 and 1200.
|  06
:  xs ys xe ye mode
:  Fills a rectangle, corners included. Mode 0 clears it.
|  07
:  mode
:  Fills the whole screen. Mode 0 clears it.
|  08
:  x y mode text
:  Draws 1 to 500 bytes of text in 8x16 and 16x16. Any mode but 0 is inverse.
|  09
:  x y mode text
:  Does the same in 6x8.
|  0A
:  mode x y ...
:  Sets 1 to 251 points. Any mode but 0 clears them.
|  0B
:  xs ys xe ye mode
:  Draws a line. Mode 0 erases it.
|  0C
:  x y r mode
:  Draws a circle. Mode 0 erases it.
|  0D
:  mode
:  Shows the picture inverted. Mode 0 shows it normally.

Each coordinate is one byte, so on a large panel frames reach only its first 256
columns and rows. No data may hold the four bytes that end a frame.

Text is in GBK, unless the listener is set to UTF-8.

A frame may be split at any byte, and many may be sent at once. All that arrives
in one write reaches the glass together, so a clear and a redraw do not flicker. A
flood of frames can hold the picture back for 50 ms at most.

A client need not read the replies, and may hang up at once. TCP has a catch,
though: a kernel that closes a connection with a reply unread drops what it has
not sent yet. The daemon therefore holds back up to 49,152 replies while more
frames are at hand, but that fails if it catches up in the middle of a burst. So
on TCP, read the replies to a burst of more than 64 KiB.

## Where the module's manual is silent or disagrees with itself

Does 0D get a reply?
	It gets *06*. A real module that sends none is accepted too. The manual
	promises a reply to every good frame.

May the text of 08 have 500 bytes, or 94?
	The daemon takes 500. The manual gives both figures, and the larger refuses nobody.

Does the example for 0B end at 64,5 or at 64,90?
	It ends at 64,5, as its bytes say. Row 90 is off the screen.

Do the "inverse point" of 0A, and 0D, toggle?
	No. 0A clears the point, and 0D sets a state. A frame that is sent again must
	be harmless.

Where does a frame end?
	It ends at the first trailer after the command. An *AA* inside it is data. No
	valid data holds the trailer.

What of bytes between frames?
	They are skipped, with no reply. They may be line noise, or a trailing newline.

What of a wrong length, command, value or text?
	The frame gets one *15*, and nothing changes. The next frame must still work.

What if no trailer comes within 509 bytes?
	One *15* is sent, and all up to the next trailer is skipped. Memory must stay
	bounded.

What of half a frame, and then silence?
	A pty or a UART drops it after 0.5 s. A socket keeps it. A serial host sends
	again after 1 s, but TCP may stall.

Which coordinates are valid?
	x may be 0 to 127 and y 0 to 63 on every panel, and more on a larger canvas.
	Marks are clipped. One program should run on all panels.

What of swapped corners, a radius of 0, or a circle over the edge?
	The corners are sorted, the radius gives one dot, and the circle is clipped.

How is text laid out?
	It may start at any row of dots, and paints its background. It wraps to x = 0,
	and is clipped at the bottom. Text that starts beyond a narrow layer is not
	drawn. 500 bytes are more than one row.

What do control codes in text do?
	LF starts a row under the first character, CR is skipped, a tab is a space,
	and others show a box.

What is the encoding?
	It is GBK, or UTF-8 where the listener says so. A character that no font has
	shows a box. Some bytes are valid in both, so it is never guessed.

What does a contrast level mean?
	20 is the panel's own value, 00 and 3F are the controller's ends, and it is
	linear between them. A raw 20 is too dark on one panel and too faint on
	another.

What does a reset do?
	It clears, wakes, ends inversion, and restores the configured contrast and
	backlight. Other programs' layers must stay.

What of drawing while the panel sleeps?
	It is applied, and shows when the panel wakes.

What does 05 do?
	On a UART the reply goes out, and then the rate changes. Elsewhere the code is
	only checked.

# RPC

A request is the array [0, id, method, params], and its reply is the array [1, id,
error, result]. Replies come in the order of the requests. A notification
is [2, method, params], and gets no reply.

Params is an array of the method's arguments in order, which may end with a map
of options. Below, the arguments stand in round brackets and the options in curly
ones. An option that is nil counts as not given. Strings are UTF-8, and times are
in seconds. The result is nil unless another is described.

A refused notification shows only in the daemon's log and counters. Many requests
may be sent without waiting for their replies. Any MessagePack library will do, as
the example _hello.py_ shows.

Here is a short conversation, written as JSON. An arrow to the right is a message
to the daemon. The third request is a batch that adds a layer and puts a widget on
it, and the last message gives that widget a value.

```
→ [0, 1, "hello", [{"version": 1}]]
← [1, 1, null, {"protocol": 1, "width": 128, "height": 64, ...}]
→ [0, 2, "text", [0, 0, "Boiler", {"layer": "heat"}]]
← [1, 2, {"code": "not-found",
    "message": "there is no layer 'heat'; add it first"}, null]
→ [0, 3, "batch", [[["layer_add", ["heat"]],
    ["bar", [0, 20, 128, 8, 0, {"name": "flame"}]]],
    {"layer": "heat"}]]
← [1, 3, null, null]
→ [2, "set", [{"flame": 43}]]
```

## Drawing

Each of these also takes the option *layer*, which is base by default. Those that
draw text also take *font*, and *inverse* for light text on dark.

*clear*() {fill}
	Clears the layer, or with *fill* makes it dark, and ends its widgets.

*rect*(x0, y0, x1, y1) {erase, fill}, *line*(x0, y0, x1, y1) {erase}
	These draw between two corners, both included. With *erase* the dots are light.

*circle*(x, y, radius) {erase}, *points*(points) {erase}
	The points are an array of [x, y], or a binary with x and y in turn. Only the
	array reaches past 255.

*bitmap*(x, y, width, height, rows) {inverse, transparent, erase}
	The rows are one binary. Each row is padded to whole bytes and has its leftmost
	dot in bit 7, and a set bit is dark. With *transparent*, light dots leave what is
	there. With *erase* they do so too, and dark dots make the layer light.
	Here, and for bars, a gauge and a graph, x and y may be as low as -800.

*text*(x, y, text)
	Draws text with its background. At the right edge the text goes on at the left
	edge of the next row. After a newline it goes on under its first character.

*invert*(on), *reset*()
	On base these act on the whole panel, and elsewhere on the layer alone. A reset
	clears and ends inversion. On base it also restores the panel's settings.

## Widgets

Those before *set* draw as the methods above do, and take the same options.
They also take *name* and *stale*. With a *name*, the daemon keeps what was drawn
as a widget, in place of any that has the name on that layer. With *stale*, a
named widget shows two dashes once it has had no value for that long. The document
_widgets.md_ tells how widgets behave.

*textbox*(x, y, width, height, text) {wrap, align, valign, fit, format}
	Draws text in a box, and erases the rest of the box. *align* is left, center or
	right. *valign* is top, middle, bottom or tail. A tail starts at the top, but
	shows the last lines when they do not all fit. Where the box cuts a number, #
	takes the place of digits. With *fit*, the text is as large as the box allows,
	and *font* only limits its height. A value that is a number, or a string that
	holds one, shows through the *format*, such as "%.1f °C".

*marquee*(x, y, text) {width, speed, bounce}
	Scrolls one line if it does not fit, after resting for a second. The *speed* is
	in dots a second, 24 by default. The text loops, or with *bounce* runs to and fro.

*clock*(x, y, format) {width, align}
	Shows the time in a format of *strftime*(3), in the system's time zone and
	language. The daemon keeps a marquee or a clock going even if it has no name.
	Such a one replaces another with no name that starts at the same place.

*bar*(x, y, width, height, value) {inverse, min, max, percent, vertical}
	Draws a progress bar, whose range is 0 to 100 by default. The value is a number,
	or a string that holds one. With *percent*, or if the string ends with %, it is a
	share of the range.

*gauge*(x, y, width, height, value) {inverse, min, max, percent, format}
	Draws a dial. The value and the range are as for a bar.

*bars*(x, y, width, height, samples) {inverse, min, max}
	Draws a vertical bar for each sample, with a range as for a bar. The samples are
	written as for a graph, and each value replaces them all.

*graph*(x, y, width, height, samples) {inverse, min, max, line, fit, samples}
	Draws one column for each sample, with the last on the right. The samples are
	a number, an array of numbers, or a string of numbers with spaces between
	them. Nil, NaN, and the missing values that *lcdctl*(1) lists each leave a
	gap. An end of the range that is not given reaches to zero and to the furthest
	sample on show, or with *fit* to that sample alone. With *line* the samples
	are joined by a line. The option *samples* says how many of them share the
	width, in place of one for each dot.

	A _whole series_ replaces all that a graph holds, and fills its width unless it
	has the option *samples*. That is an array inside an array, such as [[1, 2, 3]],
	or a string in brackets, such as "[1, 2, null]" or "[1 2 3]". It may be empty.

*tail*(x, y, width, height, text) {wrap}
	Shows the last lines that fit. The default font is the largest of 16x32, 12x24 and
	16x16 that leaves 20 Latin letters by 6 lines, or else 6x8. Long lines wrap unless
	*wrap* is false. A named graph or tail that is made again keeps what it held, and
	adds what the call brings.

*icon*(x, y, width, height, text) {inverse}
	Draws the icon that the text names in the middle of the box, as large as fits,
	and erases the rest. An empty text leaves the box blank.

*image*(x, y, width, height, rows) {inverse}
	Draws as *bitmap* does, but can take a name. It takes no value from *set*, and
	lists its value as nil; draw it again to change it.

*set*(values) {layer}
	Takes a map from widgets' names to values, and applies all of them as one
	frame, or none. A value is what the widget's own method takes last, and a
	widget that holds text takes a number too. A graph and a tail add the value to
	what they hold, unless it is a whole series. Without *layer*, a name is looked
	for among the client's own widgets, and then among the others that it may
	change. A name that is found twice is refused.

*widget_remove*(name) {layer}
	Finds a widget as *set* does, removes it, and erases its box. A widget also ends
	when something opaque with no name is drawn over the whole of its box.

*widget_list*() {layer, name}
	Gives an array of the named widgets, or of those that the options pick. Each is a
	map of *name*, *layer*, *kind*, *x*, *y*, *width*, *height*, *stale*, *overdue* and
	*value*. *overdue* is true while the widget is stale. The value is nil if the
	client may not change the layer, or if the reply has no more room for it. In that
	case, ask for the widget by its name.

## Layers

*layer_add*(name), *layer_set*(name)
	These take the options *x*, *y*, *width*, *height*, *z*, *transparent*, *hidden*,
	*inverse*, *dwell*, *ttl* and *bound*. A layer with a *dwell* time is a page, and
	shows for that long in its turn. A layer ends after its *ttl*, or if it is *bound*,
	with the connection. What is not given stays as it was, except that *layer_add*
	starts the layer's lifetime afresh.

*layer_remove*(name)
	Removes a layer. A layer that the configuration declares can only be hidden.

*clear_all*()
	Removes every layer that this user has added, and clears base. On a layer's own
	listener it only clears that layer.

*page*() {name}
	Turns to the next page, or to the one that is named.

*pause*(on) {seconds}
	Keeps the pages from turning by themselves, for good or for that long. It
	outlasts a restart.

*alert*(text) {seconds, hold, icon, font, inverse}
	Covers everything, for 5 seconds by default, and replaces any other alert that
	is not held. With 0 seconds it shows no new one, and removes the alert on show,
	unless another owner holds that. *icon* is the name of one to show with the text.

	With *hold* it stays until a key dismisses it, or for at most *seconds* from now,
	and outlasts a restart. Held alerts show one at a time, oldest first, beneath any
	alert that is not held. One that has the text of another of its owner's takes that
	one's place. With *hold* and 0 seconds, the call removes the caller's held alert
	of that text, or all of them if the text is empty. It is no error if there is none.
	Root may remove anybody's. Each held alert is a layer in *layer_list*.

*layer_list*()
	Gives an array of the layers, from the bottom up. Each is a map of the options of
	*layer_add*, and of *name*, *kind*, *owner*, *visible* and *widgets*. The kind is
	base, named, declared or alert. The owner is a uid, "tcp" or "anyone". *widgets*
	is a count. For base and for an alert, *z* is nil.

## The panel

*ping*()
	Does nothing, and so checks that the daemon answers.

*sleep*() {on}
	Puts the panel to sleep or wakes it. Without *on*, it changes to the other state.

*backlight*(level), *contrast*(level), *baud*(rate)
	The backlight is from 0 to 100. The contrast is from 0 to 63, where 32 is the
	panel's own. A baud rate is checked, and has no effect on a socket.

*own_contrast*(value)
	Tries out a value of the *contrast* key of *lcdmux.conf*(5). The trial is not
	stored, and ends with the next *contrast*, or the next *reset* of base.

*batch*(calls) {layer}
	Takes an array of [method, params], with any of the methods above but the two
	lists. They apply as one frame, or not at all. The error's message then starts
	with "call N: ", counting from 1. The *layer* is the default for all of the calls.

*raw*(frames) {layer}
	Applies a binary of whole 9251 frames. It gives a map of their *replies*, and of
	the *refusal*, which says why the first refused frame was refused.

*sync*(), *reinit*()
	These answer once the picture is on the glass, and the connection's later messages
	wait until then. *reinit* resets the controller first.

*icon_list*() {text}
	Gives an array of the names of the icons, or of those that hold the text.

*screenshot*()
	Gives a map of *width*, *height*, *asleep*, and *rows* as for *bitmap*. On a
	character panel the picture is what the glass shows: the gap after each cell is
	blank, and a cell for which no custom glyph was left shows its substitute. There
	the result also has *text*, an array with a string for each row, in which a mark
	that is no character is █.

*render*(text) {font}
	Draws nothing, and gives one line of text as a map of *width*, *height*, and *rows*
	as for *bitmap*. The line is cut off at the greatest width of a layer.

*status*()
	Gives a map of *version*, *uptime*, *clients*, *layers*, *paused*, *held_alerts*
	(a count), *fonts*, *counters* and *panel*. The panel's map has its settings, its
	*kind* (lcd, oled, led or screen), its *state* (starting, ok or fault) and
	the *fault*. *idle* is true while idling has dimmed the panel or put it to sleep.
	*contrast_max* is the highest value for *own_contrast*, or nil if the panel has
	none. *approximated_cells* counts the cells of a character panel that show the
	nearest shape because no custom glyph was free.

## The connection

*hello*() {version}
	Gives a map of *protocol*, *version*, *width*, *height*, *cells* and *layer*. It
	fails if the daemon's protocol is older than the *version* that is asked for. This
	is protocol 1. Later releases only add methods, options, events and keys.

*login*(token)
	On a port that has a token, any other message before this one closes the
	connection. After a wrong token, the next login from that address waits for a
	quarter of a second, and for up to a second after further wrong ones. That is
	forgotten after a minute without any. Each wait lets only the oldest and the
	newest connection try, so opening more does not make guessing faster. The wait
	also applies to an honest client at the same address, and now and then to one
	at another, since addresses are counted in 64 groups.

*subscribe*(events)
	Takes an array of the names under *EVENTS*, which replaces any earlier one.

*key*(name)
	Presses and releases a key, such as up or enter. *lcdmux.conf*(5) lists the
	names. Clients on the Unix socket may do this, and clients on TCP if
	*remote-keys* is set. Clients of a layer's own listener may not.

*grab*(on) {layer}
	Takes the keys whenever that layer is the foremost one in sight that has a
	grab. They come as *key* events, with no subscription. The client must be
	allowed to change the layer. A connection has one grab, which ends with it.
	A grab goes by the layer's name, so it holds again if the layer is removed
	and added anew.

## Menus

*menu*(item) {x, y, width, height, font, seconds}
	Opens a menu or a number, in place of any that the connection has. It lies on
	a bound layer above all others, which covers the canvas unless a box is given,
	and takes the keys as a grab does. It wakes a panel that is idle. With
	*seconds*, it ends when no key has come for that long. What the person does
	comes as *menu* events, with no subscription.

*menu_set*(item)
	Gives the item with that *id* the map's other keys, or changes nothing. The
	kind of an item and its *items* cannot change.

*menu_close*()
	Ends the connection's menu, with no event.

An item is a map, or a string that stands for an action with that label. Any
item may have an *id*, a *label* and *hidden*. Without a label it shows its id,
and without an id it is reported by its label. Its other keys decide what it is:

A menu
	has *items*. Its heading is its *title*, or else its label. *selected* is the
	row to start on, counted from 0. A submenu ends with a row that leads back,
	whose label is *back*.

A switch
	has a *value* of true or false.

A number
	has a number as its *value*. *min*, *max* and *step* are 0, 100 and 1 by
	default. Each may be up to a billion, with up to 6 decimals. The steps count from
	the value, and both ends can always be reached. It may have a *title*, and a
	*unit* to follow it.

A choice
	has *choices*, which are all strings or all numbers, and one of them as its
	*value*. It may have a *unit*.

A text
	has a string as its *value*, which it only shows.

An action
	has no value. Choosing it ends the menu.

# EVENTS

An event is a notification from the daemon, whose params hold one map.

*frame*
	Has the same map as *screenshot*. One comes at once, and another after each
	change. A slow subscriber gets the latest frame and not a queue of them, although
	on TCP its own kernel may hold some.

*key*
	Has *name*, *pressed* and *repeat*. A subscriber gets the keys that no grab has
	taken. Only clients that may call *key* may subscribe to this.

*menu*
	Has *type*. A *change* has the item's *id*, its *position* in its menu, its
	*value*, and the *text* that shows for that. Every other type ends the menu.
	*choose* has the same keys, for an action or for a number that was opened by
	itself. *escape*, *timeout* and *removed* have none.

*button*
	Has *name* and *pressed*.

*visibility*
	Has a layer's *name*, and *visible*. A layer is visible unless it is hidden, is a
	page out of turn, lies off the canvas, or lies wholly under one other layer.

*error*
	Says why the connection is about to close. It needs no subscription.

# ERRORS

An error is a map of a *message* for people, which may change, and a *code* for
programs, which will not.

[[ *invalid*
:< An argument or a value is wrong.
|  *unknown-method*
:  This daemon has no such method.
|  *not-found*
:  There is no such layer, widget, font or page.
|  *denied*
:  The client may not do this.
|  *limit*
:  The call would pass one of the limits below.
|  *panel*
:  The panel has a fault.
|  *login*
:  A token is needed, or is wrong.
|  *protocol*
:  The message is not MessagePack-RPC.
|  *version*
:  The daemon is too old.
|  *no-memory*
:  The daemon has run out of memory.

# LIMITS

[[ Clients
:< 256 for each uid or address; 512 in all on TCP, and 768 on Unix sockets besides root's
|  Time to log in
:  5 seconds, in messages of 1 KiB
|  A message
:  64 KiB, 16384 values, 24 deep
|  A batch
:  1024 calls, and 500000 units of work
|  Text
:  2048 bytes; 512 in a marquee or a clock, which may give 160 characters; 128 in a number's format
|  Points
:  4096
|  Raw frames
:  4096 bytes
|  Values
:  256 in one set; 800 samples in one array
|  Times
:  7 days
|  Names
:  31 letters, digits, dots, dashes or underscores
|  A canvas or a layer
:  800 dots a side, and 384000 in all
|  Layers
:  96 for each owner, and 256 in all
|  Layer memory
:  256 KiB for each owner, or 32 canvases if that is more; three times that in all
|  Widgets
:  128 for each owner, and 384 in all
|  Widgets' boxes
:  1 MiB for each owner, and 3 MiB in all, at eight dots to a byte
|  A menu
:  4096 items, 8 deep; an id of 64 bytes, a text of 512, and 4096 of choices for each item
|  Menu memory
:  2 MiB for each owner, and 6 MiB in all
|  Held alerts
:  8 for each owner, and 24 in all
|  Unread replies
:  64 KiB

An owner is a uid, and all clients on TCP count as one owner. A widget counts
against whoever made it, even on a shared layer, and marquees and clocks count
even if they have no name.

A unit of work is about one byte of a picture, and a byte of text counts as 32. Each
value in a set, and each call that is not a simple mark, counts as about 1000 more.
Widgets that would take more work than a batch are drawn over several turns of the
daemon's loop. The next frame, screenshots, and the later messages of the client that
changed them wait for that.

A client that is past the limit on clients is told so when it first speaks. When
TCP is full, the connection that has waited longest without logging in makes way
for a new one. When the daemon is out of descriptors, newcomers are closed at once.

An RPC client with too many unread replies is not read from until it catches up,
and its events other than frames are dropped and counted. A 9251 client is never
held up. Its ACKs are counted and sent later, but a NAK at that point ends its
replies. On a pty or a UART, the replies that do not fit are lost.

## LCDproc's clients

Past these limits a command is answered with *huh?*, and changes nothing. A line
that is too long also ends the connection.

[[ A line
:< 8192 bytes and 39 words
|  An id
:  255 bytes
|  Screens
:  64 for each client, and 512 in all
|  Widgets
:  512 on each screen, in frames up to 8 deep
|  Menu items
:  1024 for each client, in menus up to 16 deep
|  The length of an alpha item
:  1000 characters
|  Reserved keys
:  128 for each client, and 1024 in all
|  Memory for all of these
:  512 KiB for each client, and 4 MiB in all

Text that is not plain ASCII is shown up to 2048 bytes of UTF-8, or 160 in a
menu or a *pbar*.

A client need not read its replies. They are kept in order until it does,
however many of them are *success*. Of other lines, those beyond 64 KiB are
dropped once the connection's queues are full.

# SEE ALSO

*lcdmuxd*(8), *lcdctl*(1), *lcdmux-web*(1), *lcdmux.conf*(5)
