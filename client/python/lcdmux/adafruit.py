"""A stand-in for adafruit_ssd1306's displays. A program changes only the lines that make its own:

oled = lcdmux.adafruit.SSD1306(128, 64)
"""

from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw

from .address import Address
from .errors import Invalid, Unsupported
from .glyphs import CELL_HEIGHT, CELL_WIDTH, Glyphs
from .oled import Oled
from .picture_layer import PictureLayer

USUAL_FONT = "font5x8.bin"
WIRING = "i2c spi dc cs addr reset external_vcc page_addressing baudrate polarity phase".split()


def ink(color: int) -> int:
    return 255 if color else 0


def read_font(path: str) -> list[Image.Image]:
    """The file has a width and a height, and then each glyph's columns, with the top in bit 0."""
    data = Path(path).read_bytes()
    if len(data) < 2 or not data[0] or data[1] > 8 or len(data) != 2 + 256 * data[0]:
        raise Invalid(f"{path} is not a font in the format of {USUAL_FONT}", "invalid")
    width, height = data[:2]
    columns = Image.frombytes("1", (8, 256 * width), data[2:], "raw", "1;R")
    strip = columns.transpose(Image.Transpose.TRANSPOSE)
    return [strip.crop((x, 0, x + width, height)) for x in range(0, strip.width, width)]


class SSD1306:
    """Drawing changes a buffer, and show() shows it. The picture stays when the program ends."""

    def __init__(
        self,
        width: int,
        height: int,
        *_wiring: object,
        socket: Address = None,
        layer: str | None = None,
        **options: Any,
    ) -> None:
        """The wiring is the daemon's business and is ignored. Other options are a layer's."""
        options = {key: value for key, value in options.items() if key not in WIRING}
        self._output = PictureLayer("adafruit", socket, layer, options, True, (width, height))
        self._oled, self._glyphs = Oled(self._output, hide_when_off=False), Glyphs(self._output)
        self.width, self.height, self.pages = width, height, height // 8
        self._canvas = Image.new("1", (width, height))  # as the program sees it, after rotation
        self._rotation = 0
        self.show()

    @property
    def rotation(self) -> int:
        """Quarter turns clockwise of what is drawn from now on. `width` and `height` stay."""
        return self._rotation

    @rotation.setter
    def rotation(self, turns: int) -> None:
        if turns not in range(4):
            raise RuntimeError(f"the rotation is 0, 1, 2 or 3, not {turns!r}")
        self._canvas = self._canvas.rotate(90 * (turns - self._rotation), expand=True)
        self._rotation = turns

    def show(self) -> None:
        with self._output.lock:
            self._oled.show(self._canvas.rotate(-90 * self._rotation, expand=True))

    def fill(self, color: int) -> None:
        self.fill_rect(0, 0, self._canvas.width, self._canvas.height, color)

    def pixel(self, x: int, y: int, color: int | None = None) -> int | None:
        """Without a color it gives the pixel's, or None outside the display."""
        if not (0 <= x < self._canvas.width and 0 <= y < self._canvas.height):
            return None
        if color is None:
            return int(bool(self._canvas.getpixel((x, y))))
        self._canvas.putpixel((x, y), ink(color))
        return None

    def fill_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
        self.rect(x, y, width, height, color, fill=True)

    def rect(
        self, x: int, y: int, width: int, height: int, color: int, *, fill: bool = False
    ) -> None:
        if width < 1 or height < 1:
            return
        corners, pen = (x, y, x + width - 1, y + height - 1), ImageDraw.Draw(self._canvas)
        if fill or min(width, height) <= 2:
            pen.rectangle(corners, fill=ink(color))
        else:
            pen.rectangle(corners, outline=ink(color))

    def hline(self, x: int, y: int, width: int, color: int) -> None:
        self.fill_rect(x, y, width, 1, color)

    def vline(self, x: int, y: int, height: int, color: int) -> None:
        self.fill_rect(x, y, 1, height, color)

    def line(self, x_0: int, y_0: int, x_1: int, y_1: int, color: int) -> None:
        ImageDraw.Draw(self._canvas).line((x_0, y_0, x_1, y_1), fill=ink(color))

    def circle(self, center_x: int, center_y: int, radius: int, color: int) -> None:
        if radius >= 0:
            box = center_x - radius, center_y - radius, center_x + radius, center_y + radius
            ImageDraw.Draw(self._canvas).ellipse(box, outline=ink(color))

    def text(
        self, string: str, x: int, y: int, color: int, *, font_name: str = USUAL_FONT, size: int = 1
    ) -> None:
        """The daemon's font takes the place of font5x8.bin, and has the same pitch."""
        font = None if Path(font_name).name == USUAL_FONT else read_font(font_name)
        pitch = (font[0].width + 1, font[0].height) if font else (CELL_WIDTH, CELL_HEIGHT)
        size = max(size, 1)
        for row, line in enumerate(string.split("\n")):
            for column, character in enumerate(line):
                corner = int(x) + column * pitch[0] * size, int(y) + row * pitch[1] * size
                if corner[0] >= self._canvas.width:
                    break
                code = ord(character) if ord(character) < 256 else ord("?")
                glyph = font[code] if font else self._glyphs[character]
                mask = glyph.resize((glyph.width * size, glyph.height * size))
                self._canvas.paste(ink(color), corner, mask)

    def scroll(self, delta_x: int, delta_y: int) -> None:
        """The strip that is uncovered stays as it was."""
        self._canvas.paste(self._canvas.copy(), (delta_x, delta_y))

    def image(self, img: Image.Image) -> None:
        if img.mode != "1":
            raise ValueError(f"the image must be in mode 1, not {img.mode}; use convert('1')")
        if img.size != self._canvas.size:
            raise ValueError(f"the image is {img.size}, but the display is {self._canvas.size}")
        self._canvas = img.copy()

    def contrast(self, contrast: int) -> None:
        """From 0 to 255, for the whole panel, until the program ends."""
        self._output.set_contrast(contrast)

    def invert(self, invert: bool) -> None:
        self._oled.switch("inverted", bool(invert))

    def rotate(self, rotate: bool) -> None:
        """Turns what is on show by 180 degrees, or back."""
        for name in "mirrored", "flipped":
            self._oled.switch(name, bool(rotate))

    @property
    def power(self) -> bool:
        return not self._oled.switches["off"]

    def poweroff(self) -> None:
        self._oled.switch("off", True)

    def poweron(self) -> None:
        self._oled.switch("off", False)

    def init_display(self) -> None:
        self._oled.switches = dict.fromkeys(self._oled.switches, False)
        self.fill(0)
        self.show()

    def write_cmd(self, cmd: int) -> None:
        """Takes the commands that switch, invert, flip or dim a display, and refuses the rest."""
        self._oled.run([cmd])

    def write_framebuf(self) -> None:
        self.show()

    def blit(self, *_arguments: object) -> None:
        raise Unsupported("blit() is not supported; paste into an image, and pass it to image()")

    @property
    def buffer(self) -> bytearray:
        raise Unsupported("the buffer's bytes are not available; use pixel() or image()")

    @buffer.setter
    def buffer(self, _bytes: bytearray) -> None:
        raise Unsupported("the buffer's bytes cannot be replaced; use pixel() or image()")

    buf = buffer


SSD1306_I2C = SSD1306_SPI = SSD1306
