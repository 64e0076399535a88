lcdmux-mkfont(1)

# NAME

lcdmux-mkfont - convert fonts for lcdmuxd

# SYNOPSIS

*lcdmux-mkfont* *--height* _N_ *--output* _NAME.lcdfont_ [_OPTION_...]
_FONT_[:_FIRST_-_LAST_[:_LEFT_]]...

# DESCRIPTION

Converts BDF, PCF, TrueType or OpenType fonts into one file that *lcdmuxd*(8)
maps. The first _FONT_ that has a character gives its glyph. _FIRST_-_LAST_, in
hexadecimal, takes only those code points, and _LEFT_ moves their glyphs that
many dots to the left.

Put the file in _/etc/lcdmux/fonts/_ and reload the daemon. The font is then
called _NAME_. From the next start, one with the name of a built-in font
replaces that. A glyph may be 64 dots a side and a file 16 MiB, and the daemon
takes 32 fonts.

Replace a font that is in use by renaming a new file over it, as this program
does. Writing into the old file can crash the daemon.

# OPTIONS

*--height* _N_
	The height of a row of text, in dots.

*--baseline* _N_
	Rows above the baseline. By default the first font says.

*--width* _N_
	Put every glyph in a cell this wide, and leave out wider ones.

*--output* _FILE_
	The file to write.

# EXAMPLE

```
lcdmux-mkfont --height 13 --output menu.lcdfont /usr/share/fonts/X11/misc/7x13.pcf.gz
```

# SEE ALSO

*lcdctl*(1), *lcdmuxd*(8)
