"""luma.lcd's HD44780 has cells 5 dots wide, in its own font. The daemon's have a sixth, the gap."""

import contextlib
import itertools
import unicodedata
from functools import cache
from typing import Any

from luma.core.bitmap_font import embedded_fonts
from PIL import Image, ImageDraw

from .errors import Unsupported
from .glyphs import ASCII, CELL_HEIGHT, CELL_WIDTH, INK_WIDTH, Glyphs

SHAPES = range(0x2500, 0x2600)  # frames and blocks, which graphics have by chance


def load_fonts(selected: int | str) -> Any:
    try:
        from luma.lcd.const import hd44780
    except ImportError as error:
        raise Unsupported(
            "the HD44780's fonts are in luma.lcd; install python3-luma.lcd"
        ) from error
    return embedded_fonts(hd44780.FONTDATA, selected_font=selected)


def draw_cell(character: str, font: Any) -> Image.Image:
    cell = Image.new("1", (INK_WIDTH, CELL_HEIGHT))
    ImageDraw.Draw(cell).text((0, 0), character, font=font, fill=255)
    return cell


@cache
def characters_by_shape() -> dict[bytes, str]:
    """Of characters that look alike the first wins. A00 has other signs in place of \\ and ~."""
    table: dict[bytes, str] = {}
    with contextlib.suppress(Unsupported):
        european, japanese = (load_fonts(name).current for name in ("A02", "A00"))
        candidates = [(european, ASCII), (japanese, ASCII.replace("\\", "").replace("~", ""))]
        candidates += [(font, "".join(map(chr, font.mappings))) for font in (japanese, european)]
        for font, characters in candidates:
            for character in characters:
                if unicodedata.category(character) != "Co" and ord(character) not in SHAPES:
                    table.setdefault(draw_cell(character, font).tobytes(), character)
    return table


def widen(picture: Image.Image, glyphs: Glyphs) -> Image.Image:
    """luma's letters become the daemon's, so that they come from the ROM and not custom glyphs."""
    columns, rows = picture.width // INK_WIDTH, picture.height // CELL_HEIGHT
    wide = Image.new("1", (columns * CELL_WIDTH, rows * CELL_HEIGHT))
    for row, column in itertools.product(range(rows), range(columns)):
        x, y = column * INK_WIDTH, row * CELL_HEIGHT
        cell = picture.crop((x, y, x + INK_WIDTH, y + CELL_HEIGHT))
        character = characters_by_shape().get(cell.tobytes())
        if character and glyphs.has(character):
            cell = glyphs[character]
        wide.paste(cell, (column * CELL_WIDTH, y))
    return wide
