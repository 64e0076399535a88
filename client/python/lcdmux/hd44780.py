"""The memory of an HD44780, and the picture that it makes, at any number of rows and columns."""

from collections.abc import Sequence

from PIL import Image

from .errors import Unsupported
from .glyphs import CELL_HEIGHT, CELL_WIDTH, INK_WIDTH, Glyphs

CUSTOM_GLYPHS = 8
LINE_LENGTH = 40
SECOND_LINE = 0x40

# Where the ROM A00 differs from ASCII, apart from its katakana.
A00 = dict(zip(b"\x5c\x7e\x7f\xa0\xdf\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe8", "¥→← °αäβεµσρ√"))
A00 |= dict(zip(b"\xec\xee\xef\xf2\xf3\xf4\xf5\xf6\xf7\xfd\xfe\xff", "¢ñöθ∞ΩüΣπ÷ █"))


def rom_character(code: int, charmap: str) -> str:
    """Custom glyphs are the characters 0 to 7."""
    if 0 <= code < 2 * CUSTOM_GLYPHS:
        return chr(code % CUSTOM_GLYPHS)
    if charmap == "A00" and code in A00:
        return A00[code]
    if charmap == "A00" and 0xA1 <= code <= 0xDE:
        return chr(code - 0xA1 + ord("｡"))
    if 0x20 <= code < 0x7F or (charmap == "A02" and 0xA0 <= code <= 0xFF):
        return chr(code)
    raise Unsupported(f"the code {code:#04x} of {charmap} is not supported; use write_string()")


class Memory:
    """Lines are longer than the glass. Four short rows share two lines, as on the real thing."""

    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self.lines = 2 if rows == 4 and 2 * columns <= LINE_LENGTH else rows
        self.length = max(columns, LINE_LENGTH)
        self.custom = bytearray(CUSTOM_GLYPHS * CELL_HEIGHT)
        self.clear()

    def clear(self) -> None:
        self.cells = [" "] * (self.lines * self.length)
        self.shift = 0

    def index(self, row: int, column: int) -> int:
        start = row % self.lines * self.length + row // self.lines * self.columns
        return (start + column) % len(self.cells)

    def place_of(self, address: int) -> tuple[int, int]:
        row, column = divmod(address, SECOND_LINE)
        if self.lines < self.rows and column >= self.columns:
            return row + self.lines, column - self.columns
        return row, column

    def define(self, location: int, rows: Sequence[int]) -> None:
        start = location * CELL_HEIGHT
        self.custom[start : start + CELL_HEIGHT] = bytes(row & 0x1F for row in rows)

    def glyph(self, character: str, glyphs: Glyphs) -> Image.Image:
        if character == "█":
            return Image.new("1", (INK_WIDTH, CELL_HEIGHT), 255)
        if ord(character) >= CUSTOM_GLYPHS:
            return glyphs[character]
        rows = self.custom[ord(character) * CELL_HEIGHT :][:CELL_HEIGHT]
        return Image.frombytes("1", (INK_WIDTH, CELL_HEIGHT), bytes(r << 3 & 0xFF for r in rows))

    def picture(self, glyphs: Glyphs, cursor: tuple[int, int], cursor_height: int) -> Image.Image:
        picture = Image.new("1", (self.columns * CELL_WIDTH, self.rows * CELL_HEIGHT))
        cursor_index = self.index(*cursor)
        for row in range(self.rows):
            line, start = divmod(self.index(row, 0), self.length)
            for column in range(self.columns):
                index = line * self.length + (start + column - self.shift) % self.length
                x, bottom = column * CELL_WIDTH, (row + 1) * CELL_HEIGHT
                if self.cells[index] != " ":
                    picture.paste(self.glyph(self.cells[index], glyphs), (x, bottom - CELL_HEIGHT))
                if index == cursor_index and cursor_height:
                    picture.paste(255, (x, bottom - cursor_height, x + INK_WIDTH, bottom))
        return picture
