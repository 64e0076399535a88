"""What a screen shows of a framebuffer's memory, as the kernel's documentation defines it."""

from dataclasses import dataclass

MONO01, MONO10, TRUECOLOR, PSEUDOCOLOR = range(4)
BLACK, WHITE = (0, 0, 0), (255, 255, 255)

# The offset and the length of red, green, blue and alpha.
RGB565 = (11, 5), (5, 6), (0, 5), (0, 0)
BGR565 = (0, 5), (5, 6), (11, 5), (0, 0)
RGB888 = (16, 8), (8, 8), (0, 8), (0, 0)
ABGR8888 = (0, 8), (8, 8), (16, 8), (24, 8)


@dataclass
class Mode:
    width: int = 128
    height: int = 64
    depth: int = 32
    fields: tuple = RGB888
    visual: int = TRUECOLOR
    padding: int = 0  # bytes after each row
    x_offset: int = 0
    y_offset: int = 0
    msb_first: bool = False

    @property
    def line_length(self):
        return ((self.x_offset + self.width) * self.depth + 7) // 8 + self.padding

    @property
    def size(self):
        return self.line_length * (self.y_offset + self.height)

    def colour(self, value):
        """None for a pixel that is not opaque."""
        if self.depth == 1:
            return WHITE if value == (self.visual == MONO10) else BLACK
        *levels, alpha = (
            round(255 * (value >> offset & 2**length - 1) / (2**length - 1)) if length else 255
            for offset, length in self.fields
        )
        return tuple(levels) if alpha == 255 else None

    def values(self, row):
        columns, size = range(self.x_offset, self.x_offset + self.width), self.depth // 8
        if size:
            return [int.from_bytes(row[x * size : (x + 1) * size], "little") for x in columns]
        return [row[x // 8] >> (7 - x % 8 if self.msb_first else x % 8) & 1 for x in columns]

    def pixels(self, memory):
        """The places of the pixels, by their colour."""
        by_value, by_colour = {}, {}
        for y in range(self.height):
            start = (self.y_offset + y) * self.line_length
            for x, value in enumerate(self.values(memory[start : start + self.line_length])):
                by_value.setdefault(value, set()).add((x, y))
        for value, places in by_value.items():
            by_colour.setdefault(self.colour(value), set()).update(places)
        return by_colour
