"""The SSD1322 and the SSD1327 behind their usual glass, from their datasheets."""


class GreyOled:
    """Collects in `violations` what a datasheet forbids, or a viewer should never see.

    RAM is kept as the SEG pins show it, with None for what power-up left.
    """

    def __init__(self, width, height, first_pin=None):
        self.width, self.height = width, height
        self.first_pin = (self.PINS - width) // 2 if first_pin is None else first_pin
        self.violations, self.blackouts = [], 0
        self.lose_power()

    def lose_power(self):
        self.ram = [[None] * self.PINS for _ in range(128)]
        self.hard_reset()

    def hard_reset(self):
        self.registers = {code: list(value) for code, value in self.AFTER_RESET.items()}
        self.on, self.mode = False, self.POSITIVE
        self.column = self.row = 0
        self.unfinished, self.nibbles = [], []

    def upset(self):
        """As noise might leave it: locked, and in the middle of a command."""
        self.ram = [[5] * self.PINS for _ in range(128)]
        self.registers |= {0xA0: [0x01, 0x01], 0xA1: [9], 0xA2: [3], 0xFD: [0x16]}
        self.registers |= {self.LAST_ROW: [20], self.CONTRAST: [1], 0xB8: [0] * 15}
        self.mode, self.unfinished = 0xA5, [0xB8]

    @property
    def asleep(self):
        return not self.on

    @property
    def contrast(self):
        return self.registers[self.CONTRAST][0]

    def take(self, byte):
        self.unfinished.append(byte)
        code, *arguments = self.unfinished
        if len(arguments) == self.ARGUMENTS.get(code, 0):
            self.unfinished = []
            if code == 0xFD or not self.registers[0xFD][0] & 4:
                self.execute(code, arguments)

    def execute(self, code, arguments):
        if arguments:
            self.registers[code] = arguments
        if code in (0x15, 0x75):
            size = 128 if code == 0x75 else self.PINS // self.COLUMN_DOTS
            if not arguments[0] <= arguments[1] < size:
                self.violations.append(f"window {code:02X} {arguments}")
            setattr(self, "row" if code == 0x75 else "column", arguments[0])
        elif 0xA4 <= code <= 0xA7:
            self.mode = code
        elif code in (0xAE, 0xAF):
            self.blackouts += self.on and code == 0xAE
            self.on = code == 0xAF
            if self.on and any(None in row for row in self.levels()):
                self.violations.append("turned on with RAM as power-up left it")
        elif code == 0xB9:
            self.registers.pop(0xB8, None)
        elif code not in self.ARGUMENTS:
            self.violations.append(f"unknown command {code:02X}")

    def store(self, byte):
        self.nibbles += byte >> 4, byte & 15
        if len(self.nibbles) < self.COLUMN_DOTS:
            return
        if self.registers[0xA0][0] & self.DOWNWARD:
            self.violations.append("data while addresses run downward")
        for pin, level in zip(self.pins_of(self.column), self.nibbles):
            self.ram[self.row][pin] = level
        self.nibbles = []
        (left, right), (top, bottom) = self.registers[0x15], self.registers[0x75]
        if self.column == right:
            self.row = top if self.row == bottom else self.row + 1
        self.column = left if self.column == right else self.column + 1

    def levels(self):
        """The rows of the glass from the top, which is upright with the COM pins reversed."""
        order = range(self.height) if self.registers[0xA0][0] & 0x10 else range(self.height)[::-1]
        lines = ((y + self.registers[0xA1][0] + self.misalignment()) % 128 for y in order)
        return [self.ram[line][self.first_pin : self.first_pin + self.width] for line in lines]

    def dots(self):
        """None unless it shows a clean picture."""
        levels = self.levels()
        fits = self.registers[self.LAST_ROW] == [self.height - 1] and self.rows_are_wired()
        plain = 0xB8 not in self.registers and all({*row} <= {0, 15} for row in levels)
        if not (self.on and fits and plain and self.mode in (self.POSITIVE, 0xA7)):
            return None
        lit = 0 if self.mode == 0xA7 else 15
        return {(x, y) for y, row in enumerate(levels) for x, at in enumerate(row) if at == lit}


class Ssd1322(GreyOled):
    PINS, COLUMN_DOTS, FASTEST_SPI_HZ = 480, 4, 10_000_000
    CONTRAST, LAST_ROW, POSITIVE, DOWNWARD = 0xC1, 0xCA, 0xA6, 0x01
    ARGUMENTS = {0x5C: 0, 0xA9: 0, 0xB8: 15} | dict.fromkeys(b"\x15\x75\xa0\xb4\xd1", 2)
    ARGUMENTS |= dict.fromkeys(b"\xa1\xa2\xab\xb1\xb3\xb6\xbb\xbe\xc1\xc7\xca\xfd", 1)
    AFTER_RESET = {0x15: [0, 119], 0x75: [0, 127], 0xA0: [0, 1], 0xA1: [0], 0xA2: [0]}
    AFTER_RESET |= {0xC1: [0x7F], 0xCA: [127], 0xFD: [0x12]}

    def __init__(self, width=256, height=64, first_pin=None):
        super().__init__(width, height, first_pin)
        self.last_command = None

    def write(self, is_data, byte, _nanoseconds=0):
        if not is_data:
            self.unfinished, self.nibbles, self.last_command = [], [], byte
            self.take(byte)
        elif self.unfinished:
            self.take(byte)
        elif self.last_command == 0x5C:
            self.store(byte)
        else:
            self.violations.append("data without command 5C")

    def pins_of(self, column):
        remap = self.registers[0xA0][0]
        pins = [4 * column + i for i in (range(4) if remap & 0x04 else range(4)[::-1])]
        return [479 - pin for pin in pins] if remap & 0x02 else pins

    def misalignment(self):
        return self.registers[0xA2][0]

    def rows_are_wired(self):
        return self.registers[0xA0][1] == 0x11 and not self.registers[0xA0][0] & 0x20


class Ssd1327(GreyOled):
    """The glass has SEG127 on its left, and its rows on the last COM pins."""

    PINS, COLUMN_DOTS, FASTEST_SPI_HZ = 128, 2, 6_250_000
    CONTRAST, LAST_ROW, POSITIVE, DOWNWARD = 0x81, 0xA8, 0xA4, 0x04
    ARGUMENTS = {0x2E: 0, 0xB2: 0, 0x15: 2, 0x75: 2, 0xB8: 15}
    ARGUMENTS |= dict.fromkeys(b"\x81\xa0\xa1\xa2\xa8\xab\xb1\xb3\xb6\xbc\xbe\xd5\xfd", 1)
    AFTER_RESET = {0x15: [0, 63], 0x75: [0, 127], 0xA0: [0], 0xA1: [0], 0xA2: [0]}
    AFTER_RESET |= {0x81: [0x7F], 0xA8: [127], 0xFD: [0x12]}

    def __init__(self, width=128, height=128, first_pin=None):
        super().__init__(width, height, first_pin)

    def write(self, is_data, byte, _nanoseconds=0):
        (self.store if is_data else self.take)(byte)

    def pins_of(self, column):
        """Counted from the left of the glass."""
        remap = self.registers[0xA0][0]
        left = 2 * (column if remap & 0x01 else 63 - column)
        return [left + 1, left] if remap & 0x02 else [left, left + 1]

    def misalignment(self):
        spare = 128 - self.height
        return self.registers[0xA2][0] + (-spare if self.registers[0xA0][0] & 0x10 else spare)

    def rows_are_wired(self):
        return self.registers[0xA0][0] & 0x40
