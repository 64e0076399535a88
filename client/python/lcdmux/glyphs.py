"""The daemon's 6x8 font as Pillow images. A character panel shows its glyphs as characters."""

from PIL import Image

from .picture_layer import PictureLayer

CELL = CELL_WIDTH, CELL_HEIGHT = 6, 8
INK_WIDTH = 5  # the last column is the gap between characters
ASCII = "".join(map(chr, range(0x20, 0x7F)))
NO_CHARACTER = "\x01"  # is drawn as the box that stands for any missing glyph
MAX_GLYPHS = 4096


class Glyphs:
    def __init__(self, output: PictureLayer) -> None:
        self.output = output
        self.known: dict[str, Image.Image] = {}

    def fetch(self, characters: str) -> None:
        line = self.output.layer.display.render(characters, font="6x8")
        dots = Image.frombytes("1", (line["width"], line["height"]), line["rows"])
        if len(self.known) > MAX_GLYPHS:
            self.known.clear()
        for index, character in enumerate(characters):
            left = index * CELL_WIDTH
            self.known[character] = dots.crop((left, 0, left + CELL_WIDTH, CELL_HEIGHT))

    def __getitem__(self, character: str) -> Image.Image:
        """A glyph that is first needed while the daemon is away is blank."""
        if character not in self.known:
            self.output.run(lambda: self.fetch(ASCII if character in ASCII else character))
        return self.known.get(character) or Image.new("1", CELL)

    def has(self, character: str) -> bool:
        return bool(self[character].tobytes() != self[NO_CHARACTER].tobytes())
