"""The ST7032 behind a 16x2 glass, from its datasheet."""

BYTE_NS, SLOW_NS, POWER_NS = 28_600, 1_200_000, 200_000_000


class St7032:
    """A cell shows a ROM code, or a custom glyph as a tuple of eight rows."""

    def __init__(self):
        self.violations = []
        self.history = None  # set to a list, it gets the cells after every byte
        self.data_bytes = self.blackouts = 0
        self.on = False
        self.lose_power()

    def lose_power(self):
        self.cgram = [0x15] * 64
        self.on = False
        self.hard_reset()

    def hard_reset(self):
        self.blackouts += self.on
        self.ddram = [0x20] * 128
        self.memory, self.address = self.ddram, 0
        self.on = self.extended = self.two_rows = self.booster = self.follower = False
        self.contrast, self.ratio, self.bias = 0x20, 2, 5
        self.ready_at = self.stable_at = 0

    def write(self, is_data, byte, nanoseconds):
        if nanoseconds < self.ready_at:
            self.violations.append(f"{byte:02X} came {self.ready_at - nanoseconds:.0f} ns early")
        self.ready_at = nanoseconds + (SLOW_NS if not is_data and byte < 4 else BYTE_NS)
        if is_data:
            self.memory[self.address] = byte
            self.address += 1
            self.data_bytes += 1
        elif self.extended and (byte >> 4) in (1, 4, 5, 6, 7):
            self.extended_command(byte, nanoseconds)
        else:
            self.command(byte, nanoseconds)
        if self.history is not None:
            self.history.append(self.cells())

    def command(self, byte, nanoseconds):
        if byte >= 0x80:
            self.memory, self.address = self.ddram, byte - 0x80
        elif byte >= 0x40:
            self.memory, self.address = self.cgram, byte - 0x40
        elif byte in (0x38, 0x39):
            self.two_rows, self.extended = True, byte == 0x39
        elif byte in (0x08, 0x0C):
            if byte == 0x0C and nanoseconds < self.stable_at:
                self.violations.append("the display went on before its power had settled")
            self.blackouts += self.on and byte == 0x08
            self.on = byte == 0x0C
        elif byte in (0x01, 0x02):
            if byte == 0x01:
                self.blackouts += self.on
                self.ddram[:] = [0x20] * 128
            self.memory, self.address = self.ddram, 0
        elif byte != 0x06:
            self.violations.append(f"command {byte:02X} shifts, or shows a cursor")

    def extended_command(self, byte, nanoseconds):
        high, low = byte >> 4, byte & 15
        if high == 1:
            self.bias = 4 if low & 8 else 5
        elif high == 5:
            self.booster = bool(low & 4)
            self.contrast = (low & 3) << 4 | self.contrast & 15
        elif high == 6:
            if not self.follower:
                self.stable_at = nanoseconds + POWER_NS
            self.follower, self.ratio = bool(low & 8), low & 7
        elif high == 7:
            self.contrast = self.contrast & 0x30 | low
        else:
            self.violations.append(f"{byte:02X} addressed the icons")

    def cells(self):
        """All 32, row by row; None while nothing is shown."""
        if not (self.on and self.follower and self.two_rows):
            return None
        codes = self.ddram[:16] + self.ddram[0x40:0x50]
        return [tuple(self.cgram[c * 8 : c * 8 + 8]) if c < 8 else c for c in codes]
