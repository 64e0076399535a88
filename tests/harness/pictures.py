"""Pictures as sets of dark (x, y), and what they should be by sources other than the product."""

import functools
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont


def box(x0, y0, x1, y1):
    return {(x, y) for x in range(x0, x1 + 1) for y in range(y0, y1 + 1)}


def box_of(thing):
    """The dots of a widget or a layer, as the daemon lists it."""
    x, y = thing["x"], thing["y"]
    return box(x, y, x + thing["width"] - 1, y + thing["height"] - 1)


SCREEN = box(0, 0, 127, 63)


def moved(dots, right, down):
    return {(x + right, y + down) for x, y in dots}


def of_image(image):
    grey = image.convert("L")
    return {(i % grey.width, i // grey.width) for i, v in enumerate(grey.tobytes()) if v < 128}


def of_screenshot(picture):
    size = picture["width"], picture["height"]
    return of_image(Image.frombytes("1", size, picture["rows"], "raw", "1;I"))


def to_image(dots, width, height):
    image = Image.new("1", (width, height), 1)
    ImageDraw.Draw(image).point(sorted(dots), 0)
    return image


def to_rows(dots, width, height):
    return to_image(dots, width, height).tobytes("raw", "1;I")


def random_dots(rng, width, height):
    return {dot for dot in sorted(box(0, 0, width - 1, height - 1)) if rng.random() < 0.5}


@functools.cache
def unifont_table():
    lines = Path("/usr/share/unifont/unifont.hex").read_text().splitlines()
    return {int(code, 16): rows for code, rows in (line.split(":") for line in lines)}


def unifont(x, y, text):
    """From Unifont's own source file."""
    dots = set()
    for character in text:
        rows = bytes.fromhex(unifont_table()[ord(character)])
        width = len(rows) // 2
        dots |= moved(of_screenshot({"width": width, "height": 16, "rows": rows}), x, y)
        x += width
    return dots


@functools.cache
def small_font():
    path = next(Path("/usr/share/fonts").rglob("clR6x8.pcf.gz"))
    return ImageFont.truetype(str(path), 8, layout_engine=ImageFont.Layout.BASIC)


def small(x, y, *lines):
    """Lines of ASCII in 6x8, as Pillow draws the source font, with each gap on the right."""
    image = Image.new("L", (6 * max(map(len, lines)) + 1, 8 * len(lines)), 255)
    for row, line in enumerate(lines):
        ImageDraw.Draw(image).text((0, 8 * row), line, font=small_font(), fill=0)
    return moved({(column, row) for column, row in of_image(image) if column % 6}, x - 1, y)
