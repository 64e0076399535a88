"""The test's side of tests/kernel/fbdev.c."""

import shutil
import struct

from tests.harness.pictures import box
from tests.models.framebuffer import BLACK, WHITE

NOISE = b"\x5a"


def config(keys="", device="/dev/fb1"):
    return f"[panel]\nmodel = framebuffer\ndevice = {device}\nmax-fps = 1000\n{keys}\n"


def expected(mode, dots, foreground=WHITE, background=BLACK, scale=1, left=0, top=0):
    """As Mode.pixels() gives it."""
    square = box(left, top, left + scale - 1, top + scale - 1)
    lit = {(scale * x + i, scale * y + j) for x, y in dots for i, j in square}
    parts = {foreground: lit, background: box(0, 0, mode.width - 1, mode.height - 1) - lit}
    return {colour: places for colour, places in parts.items() if places}


class Framebuffer:
    """A device that has just come, with noise in its memory."""

    def __init__(self, kernel, mode, number=1, name="testdrmfb", driver="test", can_blank=True):
        self.kernel, self.number, self.name, self.can_blank = kernel, number, name, can_blank
        self.node = kernel.root / f"dev/fb{number}"
        self.blanking = None
        self.set_mode(mode)
        self.node.with_name("coming").write_bytes(NOISE * mode.size)
        self.node.with_name("coming").replace(self.node)
        kernel.write(f"sys/class/graphics/fb{number}/name", f"{name}\n")
        kernel.write(f"sys/class/graphics/fb{number}/device/uevent", f"A=b\nDRIVER={driver}\n")

    def set_mode(self, mode):
        self.mode = mode
        numbers = [mode.width, mode.height, mode.x_offset, mode.y_offset, mode.depth]
        numbers += [mode.line_length, mode.size, mode.visual, self.can_blank]
        numbers += [number for field in mode.fields for number in (*field, 0)]
        new = self.kernel.root / "new-mode"
        new.write_bytes(struct.pack("16s21I", self.name.encode(), *numbers))
        new.replace(self.kernel.root / f"fb{self.number}-mode")

    def remove(self):
        shutil.rmtree(self.kernel.root / f"sys/class/graphics/fb{self.number}")
        self.node.unlink()

    def scribble(self):
        """As the console might."""
        with self.node.open("r+b") as memory:
            memory.write(NOISE * self.mode.size)

    def pixels(self):
        return self.mode.pixels(self.node.read_bytes())

    def blanked(self):
        for _, kind, _, level, _ in self.kernel.records():
            self.blanking = level if kind == ord("B") else self.blanking
        return bool(self.blanking)
