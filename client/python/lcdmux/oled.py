"""What an SSD1306 does to its picture after it has been sent, and the commands that ask for it."""

from collections.abc import Callable, Iterable
from functools import partial

from PIL import Image, ImageOps

from .errors import Unsupported
from .picture_layer import PictureLayer, inverse_of

SET_CONTRAST = 0x81
SWITCHES = {
    0xA0: ("mirrored", True),
    0xA1: ("mirrored", False),
    0xA4: ("all_on", False),
    0xA5: ("all_on", True),
    0xA6: ("inverted", False),
    0xA7: ("inverted", True),
    0xAE: ("off", True),
    0xAF: ("off", False),
    0xC0: ("flipped", True),
    0xC8: ("flipped", False),
}
NO_EFFECT = 0x2E, 0xE3  # stop scrolling, and no operation


class Oled:
    def __init__(self, output: PictureLayer, hide_when_off: bool) -> None:
        """When it is off the layer is blank, or with `hide_when_off` shows what lies beneath."""
        self.output, self.hide_when_off = output, hide_when_off
        self.memory = Image.new("1", output.size)
        self.switches = {name: False for name, _ in SWITCHES.values()}
        self.unfinished: list[int] = []  # a command whose argument comes in the next call

    def show(self, picture: Image.Image) -> None:
        with self.output.lock:
            self.memory = picture
            if self.switches["mirrored"]:
                picture = ImageOps.mirror(picture)
            if self.switches["flipped"]:
                picture = ImageOps.flip(picture)
            if self.switches["inverted"]:
                picture = inverse_of(picture)
            if self.switches["off"] or self.switches["all_on"]:
                picture = Image.new("1", picture.size, 0 if self.switches["off"] else 255)
            self.output.show(picture)

    def switch(self, name: str, on: bool) -> None:
        with self.output.lock:
            if name == "off" and self.hide_when_off:
                self.output.set_hidden(on)
            else:
                self.switches[name] = on
                self.show(self.memory)

    def run(self, commands: Iterable[int]) -> None:
        """If one of them cannot be run, none is."""
        steps: list[Callable[[], None]] = []
        codes, self.unfinished = iter([*self.unfinished, *commands]), []
        for code in codes:
            if code in SWITCHES:
                steps.append(partial(self.switch, *SWITCHES[code]))
            elif code == SET_CONTRAST:
                if (level := next(codes, None)) is None:
                    self.unfinished = [code]
                else:
                    steps.append(partial(self.output.set_contrast, level))
            elif code not in NO_EFFECT:
                raise Unsupported(
                    f"the command 0x{code:02X} is not supported, because lcdmuxd drives the "
                    "controller; set the panel up in lcdmux.conf, and draw with images"
                )
        for step in steps:
            step()
