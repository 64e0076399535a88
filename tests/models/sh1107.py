"""The SH1107 behind a glass, from its datasheet."""

REGISTERS = {0x81: "contrast", 0xA8: "last_line", 0xAD: "converter", 0xD3: "offset"}
REGISTERS |= {0xD5: "clock", 0xD9: "precharge", 0xDB: "vcomh", 0xDC: "start_line"}
FLAGS = {0x20: "downward", 0xA0: "seg_reversed", 0xA4: "all_on", 0xA6: "negative"}


class Sh1107:
    """The glass is on the middle COM lines, which run along x, and is upright with A0 and C0."""

    def __init__(self, width=128, height=128):
        self.width, self.height, self.first_line = width, height, (128 - width) // 2
        self.violations = []
        self.blackouts = 0
        self.lose_power()

    def lose_power(self):
        self.ram = [[None] * 128 for _ in range(16)]  # None is what power-up left
        self.on = False
        self.hard_reset()

    def hard_reset(self):
        self.blackouts += self.on
        self.on = self.downward = self.negative = self.all_on = False
        self.seg_reversed = self.com_reversed = False
        self.page = self.column = self.start_line = self.offset = 0
        self.contrast, self.last_line, self.converter = 0x80, 127, 0x81
        self.awaiting = None

    def write(self, is_data, byte, _nanoseconds):
        if is_data:
            self.ram[self.page][self.column] = byte
            self.page = (self.page + self.downward) % 16
            self.column = (self.column + (not self.downward)) % 128
        elif self.awaiting:
            setattr(self, self.awaiting, byte)
            self.awaiting = None
        else:
            self.command(byte)

    def command(self, byte):
        if byte == 0xAD and self.on:
            self.violations.append("the converter was set while the display was on")
        if byte < 0x10:
            self.column = self.column & 0x70 | byte
        elif byte < 0x18:
            self.column = self.column & 15 | (byte & 7) << 4
        elif byte >> 4 == 0xB:
            self.page = byte & 15
        elif byte >> 4 == 0xC:
            self.com_reversed = bool(byte & 8)
        elif byte in REGISTERS:
            self.awaiting = REGISTERS[byte]
        elif byte & 0xFE in FLAGS:
            setattr(self, FLAGS[byte & 0xFE], bool(byte & 1))
        elif byte in (0xAE, 0xAF):
            if byte == 0xAF and any(None in page for page in self.ram):
                self.violations.append("the display went on before all RAM was written")
            self.blackouts += self.on and byte == 0xAE
            self.on = byte == 0xAF
        elif byte != 0xE3:
            self.violations.append(f"command {byte:02X} is not this chip's")

    @property
    def asleep(self):
        return not self.on

    def dots(self):
        """The lit dots as (x, y); None while nothing is shown."""
        if not (self.on and self.converter & 1):
            return None
        lit = set()
        for x in range(self.width):
            com = self.first_line + x
            turn = ((self.last_line - com if self.com_reversed else com) + self.offset) % 128
            for y in range(self.height if turn <= self.last_line else 0):
                seg = 127 - y if self.seg_reversed else y
                byte = self.ram[seg // 8][(turn + self.start_line) % 128]
                if self.all_on or (byte >> seg % 8 & 1) != self.negative:
                    lit.add((x, y))
        return lit
