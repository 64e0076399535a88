"""A luma device on a layer. A luma program changes only the line that makes its device:

device = lcdmux.luma.device()
"""

import contextlib
import unicodedata
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from luma.core.device import device as LumaDevice
from luma.core.interface.serial import noop
from PIL import Image

from . import luma_cells
from .address import Address
from .display import connect
from .errors import Unsupported
from .glyphs import CELL_HEIGHT, CELL_WIDTH, INK_WIDTH, Glyphs
from .oled import Oled
from .picture_layer import PictureLayer

MAX_ROWS = 4  # of a character panel
HD44780_CLEAR, HD44780_OFF, HD44780_ON = 0x01, 0x08, 0x0C


class Text(str):
    """A device's text, in which a program may assign to an index or a slice."""

    device: "Device"

    def __setitem__(self, where: Any, value: str) -> None:
        characters = list(self.device.text)
        characters[where] = value
        self.device.text = "".join(characters)

    def __delitem__(self, where: Any) -> None:
        self[where] = ""


class Device(LumaDevice):  # type: ignore[misc]
    """White pixels set dots, as on luma's OLEDs. On a character panel it is luma.lcd's hd44780."""

    def __init__(
        self, socket: Address, layer: str | None, rotate: int, mode: str, **options: Any
    ) -> None:
        self._selected_font = options.pop("selected_font", 0)
        self._undefined = options.pop("undefined", "_")
        self._output = PictureLayer("luma", socket, layer, in_dots(socket, options))
        self._oled, self._glyphs = Oled(self._output, hide_when_off=True), Glyphs(self._output)
        self._text = ""
        super().__init__(serial_interface=noop())
        width, height = self._output.size
        if self._output.cells:
            width = (width + 1) // CELL_WIDTH * INK_WIDTH
        self.capabilities(width, height, rotate, mode)

    def __setattr__(self, name: str, value: Any) -> None:
        """Replacing cleanup() is the other usual way to keep the picture."""
        super().__setattr__(name, value)
        if name in ("persist", "cleanup"):
            self._output.set_keep(bool(self.persist) or "cleanup" in vars(self))

    def display(self, image: Image.Image) -> None:
        """On a character panel, an image of the layer's own size is shown dot for dot."""
        cells = self._output.cells
        own_size = self._output.size[:: -1 if self.rotate % 2 else 1]
        if image.size != self.size and not (cells and image.size == own_size):
            raise ValueError(f"the image is {image.size}, but the device is {self.size}")
        if image.size == own_size or not cells:
            turned = image.rotate(-90 * self.rotate, expand=True) if self.rotate else image
            self._oled.show(turned.convert("1"))
        else:
            self._oled.show(luma_cells.widen(self.preprocess(image).convert("1"), self._glyphs))

    @cached_property
    def font(self) -> Any:
        return luma_cells.load_fonts(self._selected_font)

    def get_font(self, ft: int | str) -> Any:
        return self.font.load(ft)

    @property
    def text(self) -> str:
        """Replaces the picture. Lines do not wrap."""
        text = Text(self._text)
        text.device = self
        return text

    @text.setter
    def text(self, value: object) -> None:
        self._text = str(value)
        self._show_text(self._text)

    def _glyph(self, character: str) -> Image.Image:
        if self._glyphs.has(character):
            return self._glyphs[character]
        with contextlib.suppress(Unsupported):
            if (cell := luma_cells.draw_cell(character, self.font)).getbbox():
                return cell
        return self._glyphs[self._undefined]

    def _show_text(self, text: str) -> None:
        picture = Image.new("1", self._output.size if self._output.cells else self.size)
        lines = unicodedata.normalize("NFC", text).split("\n")
        for y, line in zip(range(0, picture.height, CELL_HEIGHT), lines):
            printable = (each for each in line if unicodedata.category(each) != "Cc")
            for x, character in zip(range(0, picture.width, CELL_WIDTH), printable):
                picture.paste(self._glyph(character), (x, y))
        self._oled.show(picture if self._output.cells else self.preprocess(picture))

    def command(self, *cmd: int, **_timing: Any) -> None:
        """Takes the commands that switch, invert, flip or dim a display, and refuses the rest."""
        if self._output.cells and cmd == (HD44780_CLEAR,):
            self.clear()
        elif self._output.cells and cmd in ((HD44780_OFF,), (HD44780_ON,)):
            self._output.set_hidden(cmd == (HD44780_OFF,))
        elif self._output.cells:
            codes = " ".join(f"0x{code:02X}" for code in cmd)
            raise Unsupported(f"the command {codes} is not supported on a character panel")
        else:
            self._oled.run(cmd)

    def data(self, data: Iterable[int]) -> None:
        raise Unsupported(
            "data() is not supported, because lcdmuxd drives the controller; use display()"
        )

    def hide(self) -> None:
        self._output.set_hidden(True)

    def show(self) -> None:
        self._output.set_hidden(False)

    def contrast(self, level: int) -> None:
        """From 0 to 255, for the whole panel, until the program ends."""
        self._output.set_contrast(level)

    def backlight(self, value: bool | float) -> None:
        """On or off, or from 0 to 100, for the whole panel, until the program ends."""
        self._output.set_backlight(100 if value is True else round(value))

    def cleanup(self) -> None:
        """Runs at exit. With `persist` set, the picture stays."""
        self._output.keep = bool(self.persist)
        self._output.close()


def in_dots(socket: Address, options: dict[str, Any]) -> dict[str, Any]:
    """luma's hd44780 takes its size in characters, and no row of them is as low as that in dots."""
    if 0 < (options.get("height") or 0) <= MAX_ROWS:
        with connect(socket, token=options.get("token")) as lcd:
            if lcd.cells:
                width = options.get("width") and options["width"] * CELL_WIDTH
                return {**options, "width": width, "height": options["height"] * CELL_HEIGHT}
    return options


def device(
    socket: Address = None,
    layer: str | None = None,
    rotate: int = 0,
    mode: str = "1",
    **options: Any,
) -> Device:
    """Options are `token`, `selected_font`, `undefined`, and those of a layer, such as y and z."""
    return Device(socket, layer, rotate, mode, **options)
