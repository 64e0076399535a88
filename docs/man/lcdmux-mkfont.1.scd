lcdmux-mkfont(1)

# NAME

lcdmux-mkfont - convert fonts for lcdmuxd

# SYNOPSIS

*lcdmux-mkfont* *--height* _N_ *--output* _NAME.lcdfont_ [_OPTION_...]
_FONT_[:_FIRST_-_LAST_[:_LEFT_]]...

# EXAMPLE

These commands make a font that is 16 dots high, install it under the name
_sans_, and draw with it:

```
lcdmux-mkfont --height 16 --output sans.lcdfont \\
    /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
sudo mv sans.lcdfont /etc/lcdmux/fonts/
sudo systemctl reload lcdmuxd
lcdctl text 0 0 --font sans 'Grüße'
```

# DESCRIPTION

*lcdmux-mkfont* converts one or more fonts into a file that *lcdmuxd*(8) can
use. It reads TrueType and OpenType fonts, the BDF and PCF fonts of X11, and the
PSF fonts of the Linux console. Any of them may be compressed with gzip.

If you name several fonts, each character comes from the first that has it. To
take only some characters from a font, add their range of code points in
hexadecimal: _DejaVuSans.ttf:30-3a_ takes the digits and the colon. A further
number, _LEFT_, moves those glyphs that many dots to the left.

## Fitting the line

An outline font is drawn at the largest size at which the letters of Latin-1,
Greek and Russian fit the line with their accents and descenders. Only letters
within the range count, so a font of digits alone comes out larger.

A glyph that would still stick out of the line is moved into it. If it is higher
than the whole line, an outline is drawn smaller, and a bitmap is cut off at the
bottom with a warning. Box-drawing and block characters are never moved.

## Encodings

A BDF or PCF font names its encoding, such as KOI8-R, ISO8859-2 or JISX0208, and
its glyphs are mapped from that to Unicode. A PSF font is mapped by its Unicode
table. If it has none, it is taken to be in code page 437.

## Installing a font

Put the file in _/etc/lcdmux/fonts/_ and reload the daemon. The font is then
called _NAME_, which may have up to 31 letters, digits, dots, dashes and
underscores. A font with the name of a built-in one takes its place, except on a
character panel. A reload only adds new names: restart the daemon after you have
changed, replaced or removed a font.

To change a font that is in use, rename a new file over it, as this program and
*mv*(1) do. Writing into the old file, as *cp*(1) does, can crash the daemon.

# OPTIONS

*--height* _N_
	The height of a line of text, from 1 to 64 dots. For a bitmap font, give
	the font's own height.

*--output* _FILE_
	The file to write. Its name must end in _.lcdfont_ for the daemon to load it.

*--baseline* _N_
	How many of the line's rows lie above the baseline. By default this follows
	from the first font.

*--width* _N_
	Puts every glyph in a cell of this width, and leaves out wider ones.

*--size* _N_
	Draws outlines at _N_ dots to the em, whether they fit or not. Use it for a
	pixel font that looks right at only one size.

*--encoding* _NAME_
	The encoding of a bitmap font that names none, or the wrong one. *iconv -l*
	lists the names. It has no effect on a font that is in Unicode.

*--icons* _FOLDER_
	Takes the folder's SVG files as square glyphs, in the order of their names and
	from U+F0000 on. No _FONT_ is then needed. Filled paths, circles and rectangles
	are drawn, and strokes and styles are ignored. A folder may have 4096 icons of
	less than 64 KiB each, with names of up to 31 bytes.

*--names* _FILE_
	Writes the names of those icons to the file, in the form that *lcdmuxd*(8) reads.

# LIMITS

A glyph may be 64 dots wide and high. A source font may have 128 MiB, and the
result 16 MiB. The daemon loads up to 100 fonts besides its own. For a missing
glyph it asks 11 fonts at most, starting with the built-in ones from the tallest
down.

# EXIT STATUS

The status is 0 on success, 1 if a font cannot be read or written, and 2 for a
mistake in the options.

# SEE ALSO

*lcdctl*(1), *lcdmuxd*(8)
