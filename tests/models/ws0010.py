"""The WS0010 character OLED, from what its datasheet adds to the HD44780's."""

from tests.models.cells import JAPANESE
from tests.models.hd44780 import Hd44780


class Ws0010(Hd44780):
    SLOW_NS = 6_200_000

    def __init__(self, columns=16, rows=2):
        super().__init__(columns, rows)
        self.rom = JAPANESE

    def initialise(self):
        super().initialise()
        self.powered = self.graphics = False
        self.table = self.zeros = 0

    def set_function(self, byte):
        super().set_function(byte)
        self.table = byte & 3

    def instruction(self, byte, nanoseconds):
        if byte & 0xF3 == 0x13:
            self.graphics, self.powered = bool(byte & 8), bool(byte & 4)
        else:
            super().instruction(byte, nanoseconds)

    def strobe(self, is_data, lines, nanoseconds):
        """Five zeros in a row leave it waiting for the low half of a byte."""
        super().strobe(is_data, lines, nanoseconds)
        self.zeros = 0 if is_data or lines >> 4 else self.zeros + 1
        if self.zeros >= 5 and not self.eight_bits:
            self.half = 0

    @property
    def driven(self):
        return super().driven and self.powered and not self.graphics and not self.table
