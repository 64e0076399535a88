"""The ST7565R and ST7567A behind a glass, from their datasheets."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Glass:
    """How a module wires its glass to the chip."""

    chip: str = "R"
    width: int = 128
    height: int = 64
    first_column: int = 0
    upright_start_line: int = 0
    com_reversed: bool = True
    seg_reversed: bool = False


class St756x:
    """Collects in `violations` what a datasheet forbids, or a viewer should never see."""

    def __init__(self, glass):
        self.glass = glass
        self.violations = []
        self.commands = []  # every command byte, arguments included
        self.blackouts = 0  # times that a lit picture went dark or lost its settings
        self.hard_resets = 0
        self.on = False
        self.lose_power()

    def lose_power(self):
        self.ram = [[None] * 132 for _ in range(9)]  # None is whatever power-up left
        self.on = False
        self.hard_reset()

    def hard_reset(self):
        self.soft_reset()
        self.hard_resets += 1
        self.on = self.negative = self.all_on = self.seg_reversed = False
        self.circuits, self.bias, self.booster = 0, 9, 0

    def soft_reset(self):
        self.blackouts += self.on
        self.page = self.column = self.start_line = 0
        self.com_reversed, self.ratio, self.contrast = False, 4, 0x20
        self.awaiting = None

    def write(self, is_data, byte, _nanoseconds):
        if not is_data:
            self.commands.append(byte)
            self.command(byte)
        elif self.column > 131 or self.page > 8:
            self.violations.append(f"data at page {self.page}, column {self.column}")
        else:
            self.ram[self.page][self.column] = byte
            self.column += 1

    def command(self, byte):
        high, low = byte >> 4, byte & 15
        if self.awaiting:
            setattr(self, self.awaiting, byte)
            self.awaiting = None
        elif high == 0:
            self.column = self.column & 0xF0 | low
        elif high == 1:
            self.column = self.column & 0x0F | low << 4
        elif high == 2:
            setattr(self, "circuits" if low & 8 else "ratio", low & 7)
        elif 4 <= high <= 7:
            self.start_line = byte & 63
        elif high == 0xB:
            self.page = low
        elif high == 0xC:
            self.com_reversed = bool(low & 8)
        else:
            self.fixed_command(byte)

    def fixed_command(self, byte):
        flags = {0xA0: "seg_reversed", 0xA4: "all_on", 0xA6: "negative"}
        arguments = {0x81: "contrast", 0xF8: "booster"}
        if self.glass.chip == "R":
            arguments[0xAD] = "indicator"
        if byte & 0xFE in flags:
            setattr(self, flags[byte & 0xFE], bool(byte & 1))
        elif byte in arguments:
            self.awaiting = arguments[byte]
        elif byte in (0xA2, 0xA3):
            self.bias = 9 if byte == 0xA2 else 7
        elif byte == 0xAE:
            self.blackouts += self.on
            self.on = False
        elif byte == 0xAF:
            if any(None in page for page in self.ram):
                self.violations.append("the display went on before all RAM was written")
            self.on = True
        elif byte == 0xE2:
            self.soft_reset()
        elif byte != 0xE3 and (byte, self.glass.chip) != (0xAC, "R"):
            self.violations.append(f"command {byte:02X} is not this chip's")

    @property
    def asleep(self):
        return not self.on and self.all_on

    def dots(self):
        """The dark dots as (x, y); None while nothing is shown."""
        if not self.on or not self.circuits & 1:
            return None
        glass, dark = self.glass, set()
        for y in range(glass.height):
            row = y if self.com_reversed == glass.com_reversed else 63 - y
            line = (row + self.start_line - glass.upright_start_line) % 64
            page = self.ram[line // 8]
            for x in range(glass.width):
                column = x + glass.first_column
                byte = page[column if self.seg_reversed == glass.seg_reversed else 131 - column]
                if self.all_on or (byte >> line % 8 & 1) != self.negative:
                    dark.add((x, y))
        return dark
