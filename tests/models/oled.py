"""The SSD130x, SSD1315 and SH1106 behind a glass, from their datasheets."""

from dataclasses import dataclass

# By size: the SSD1306's column under the leftmost dot, and the argument of command DA.
SIZES = {
    (128, 64): (0, 0x12),
    (128, 32): (0, 0x02),
    (96, 16): (0, 0x02),
    (72, 40): (28, 0x12),
    (64, 48): (32, 0x12),
    (64, 32): (32, 0x12),
}
FASTEST_SPI_HZ = {"ssd1306": 10_000_000, "ssd1309": 10_000_000, "sh1106": 4_000_000}
FASTEST_SPI_HZ |= {"ssd1305": 4_000_000, "ssd1315": 10_000_000}

# The registers that commands with arguments set, and how many they take.
SHARED = {0x81: "contrast", 0xA8: "last_row", 0xD3: "offset", 0xD5: "clock", 0xD9: "precharge"}
SHARED |= {0xDA: "com_pins", 0xDB: "vcomh"}
SOLOMON = {**SHARED, 0x20: "mode", 0x21: "columns", 0x22: "pages", 0x26: "scrolling"}
REGISTERS = {
    "ssd1306": {**SOLOMON, 0x8D: "pump", 0xAD: "iref"},
    "ssd1315": {**SOLOMON, 0x8D: "pump", 0xAD: "iref"},
    "ssd1305": {**SOLOMON, 0xAD: "supply", 0xD8: "area_colour"},
    "ssd1309": SOLOMON,
    "sh1106": {**SHARED, 0xAD: "converter"},
}
ARGUMENTS = {"columns": 2, "pages": 2, "scrolling": 6}
FLAGS = {0xA0: "seg_reversed", 0xA4: "all_on", 0xA6: "negative"}
ACROSS, PAGE_MODE = 0, 2


@dataclass(frozen=True)
class OledGlass:
    """How a module wires its glass to the chip. It is upright with A1 and C8."""

    chip: str
    width: int
    height: int
    first_column: int
    com_pins: int
    first_row: int = 0  # the lowest COM line that it is bonded to

    @classmethod
    def usual(cls, chip, width=128, height=None):
        height = height or (32 if chip == "ssd1305" else 64)
        first_column, com_pins = SIZES[width, height]
        if chip == "sh1106":
            return cls(chip, width, height, first_column + 2, 0x12, (64 - height) // 2)
        if chip == "ssd1305":
            return cls(chip, width, height, 4 if height == 32 else 2, 0x12)
        return cls(chip, width, height, first_column, com_pins)


class Oled:
    """Collects in `violations` what a datasheet forbids, or a viewer should never see."""

    def __init__(self, glass):
        self.glass, self.registers = glass, REGISTERS[glass.chip]
        self.ram_columns = 132 if glass.chip in ("sh1106", "ssd1305") else 128
        self.violations = []
        self.commands = []  # every command byte, arguments included
        self.blackouts = 0
        self.on = False
        self.lose_power()

    def lose_power(self):
        self.ram = [[None] * self.ram_columns for _ in range(8)]  # None is what power-up left
        self.on = False
        self.hard_reset()

    def hard_reset(self):
        self.blackouts += self.on
        self.on = self.negative = self.all_on = self.seg_reversed = self.com_reversed = False
        self.page = self.column = self.start_column = self.start_line = self.offset = 0
        self.contrast, self.last_row, self.com_pins = 0x7F, 63, 0x12
        self.pump, self.converter, self.iref, self.scrolling = 0x10, 0x8B, 0, None
        self.mode, self.columns, self.pages = PAGE_MODE, (0, self.ram_columns - 1), (0, 7)
        self.supply, self.area_colour = 0x8E, 0
        self.unfinished = []

    def write(self, is_data, byte, _nanoseconds):
        if is_data:
            return self.store(byte)
        self.commands.append(byte)
        self.unfinished.append(byte)
        first, *arguments = self.unfinished
        register = self.registers.get(first)
        if not register:
            self.unfinished = []
            self.command(byte)
        elif len(arguments) == ARGUMENTS.get(register, 1):
            self.unfinished = []
            self.set_register(register, tuple(arguments) if arguments[1:] else byte)

    def store(self, byte):
        """The remap acts as a byte is stored. In page mode nothing may rely on the wrap."""
        if self.column > self.columns[1] or self.mode not in (ACROSS, PAGE_MODE):
            return self.violations.append(f"data at column {self.column} in mode {self.mode}")
        self.ram[self.page][self.column if self.seg_reversed else -1 - self.column] = byte
        self.column += 1
        if self.mode == ACROSS and self.column > self.columns[1]:
            self.column = self.columns[0]
            self.page = self.pages[0] if self.page == self.pages[1] else self.page + 1

    def set_register(self, register, value):
        setattr(self, register, value)
        if register in ("columns", "pages"):
            setattr(self, register[:-1], value[0])
            if self.mode == PAGE_MODE:
                self.violations.append("a window in page mode")

    def command(self, byte):
        high, low = byte >> 4, byte & 15
        if high in (0, 1, 0xB) and self.mode != PAGE_MODE:
            self.violations.append(f"{byte:02X} outside page mode")
        if high in (0, 1):
            # The SSD130x keeps the start address apart from the counter.
            old = self.column if self.glass.chip == "sh1106" else self.start_column
            self.column = self.start_column = old & 15 | low << 4 if high else old & 0xF0 | low
        elif 4 <= high <= 7:
            self.start_line = byte & 63
        elif high == 0xB and low < 8:
            self.page = low
        elif byte in (0xC0, 0xC8):
            self.com_reversed = byte == 0xC8
        elif byte & 0xFE in FLAGS:
            setattr(self, FLAGS[byte & 0xFE], bool(byte & 1))
        elif byte in (0xAE, 0xAF):
            self.switch(byte == 0xAF)
        elif byte == 0x2E and 0x26 in self.registers:
            self.scrolling = None
        elif byte != 0xE3:
            self.violations.append(f"command {byte:02X} is not this chip's")

    def switch(self, on):
        if on and any(None in page for page in self.ram):
            self.violations.append("the display went on before all RAM was written")
        self.blackouts += self.on and not on
        self.on = on

    @property
    def asleep(self):
        return not self.on

    @property
    def powered(self):
        supply = {"ssd1306": self.pump == 0x14, "sh1106": self.converter == 0x8B}
        supply["ssd1315"] = supply["ssd1306"]
        supply["ssd1305"] = self.supply == 0x8E and not self.area_colour & 0x30
        return supply.get(self.glass.chip, True)

    def dots(self):
        """The lit dots as (x, y); None while nothing is shown, or the rows are garbled."""
        glass, lit = self.glass, set()
        rows_fit = (self.last_row + 1, self.com_pins) == (glass.height, glass.com_pins)
        if not (self.on and self.powered and rows_fit) or self.scrolling:
            return None
        for y in range(glass.height):
            com = glass.first_row + glass.height - 1 - y
            turn = ((self.last_row - com if self.com_reversed else com) + self.offset) % 64
            if turn > self.last_row:
                continue
            line = (turn + self.start_line) % 64
            for x, byte in enumerate(self.ram[line // 8][glass.first_column :][: glass.width]):
                if self.all_on or (byte >> line % 8 & 1) != self.negative:
                    lit.add((x, y))
        return lit
