"""The HD44780 behind a glass, from its datasheet, and the two ways to wire it."""

from tests.models.buses import DATA_PINS, PINS
from tests.models.cells import JAPANESE, CellChip, run

ROMS = {
    "a00": {
        **JAPANESE,
        **run(0xE0, "αäβεµσρ"),
        **{0xE8: "√", 0xEC: "¢", 0xEE: "ñ", 0xEF: "ö", 0xFD: "÷", 0xFF: "█"},
        **run(0xF2, "θ∞ΩüΣπ"),
    },
    "a02": {
        **{code: chr(code) for code in (*range(0x20, 0x7F), *range(0xA1, 0x100))},
        **run(0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
        **run(0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"),
        **{0xA8: "ƒ", 0xAC: "Ю", 0xAD: "Я", 0xAF: "‘", 0xB4: "₧", 0xB8: "ω"},
    },
}
USUAL_BACKPACK = "rs rw e backlight d4 d5 d6 d7".split()


class Hd44780(CellChip):
    """As slow as the datasheet allows. `half` is the first nibble of an unfinished byte."""

    BYTE_NS, SLOW_NS = 53_000, 2_200_000

    def __init__(self, columns=16, rows=2, rom="a00", split=None):
        split = (columns, rows) == (16, 1) if split is None else split
        super().__init__(ROMS[rom], columns, rows, split)

    def initialise(self):
        super().initialise()
        self.eight_bits, self.half = True, None

    def set_function(self, byte):
        self.eight_bits = bool(byte & 0x10)

    def strobe(self, is_data, lines, nanoseconds):
        """E has fallen, with D7 to D0 as given."""
        self.check_ready(lines, nanoseconds)
        if self.eight_bits:
            self.execute(is_data, lines, nanoseconds)
        elif self.half is None:
            self.half = lines >> 4
        else:
            byte, self.half = self.half << 4 | lines >> 4, None
            self.execute(is_data, byte, nanoseconds)


class Pins:
    """The chip's side of its bus. It has the counters and the calls of buses.Interface."""

    SHORTEST_NS = 450  # that E may stay at one level

    def __init__(self, chip, rs, rw, e):
        self.chip, self.rs, self.rw, self.e = chip, rs, rw, e
        self.data = self.edge_ns = 0
        self.bytes = self.transfers = self.gpio_calls = 0

    def drive(self, rs, rw, e, data, nanoseconds):
        faults, moved = self.chip.violations, (rs, rw) != (self.rs, self.rw)
        if e != self.e and nanoseconds - self.edge_ns < self.SHORTEST_NS:
            faults.append(f"E changed within {self.SHORTEST_NS} ns")
        if e and (rw or moved):
            faults.append("E is high while the chip is read, or while RS changes")
        if self.e and not e and not self.rw:
            if moved or data != self.data:
                faults.append("a line changed as E fell")
            self.chip.strobe(self.rs, self.data, nanoseconds)
        self.edge_ns = nanoseconds if e != self.e else self.edge_ns
        self.rs, self.rw, self.e, self.data = rs, rw, e, data

    def spi(self, *_):
        pass

    i2c = gpio = spi


class Lines(Pins):
    """On the last four of DATA_PINS, or on all eight. Unwired lines have pull-ups."""

    def __init__(self, chip, count=4):
        super().__init__(chip, 0, 0, 0)
        self.count, self.levels = count, 0

    def gpio(self, lines, levels, nanoseconds):
        self.gpio_calls += 1
        self.levels = self.levels & ~lines | levels
        data = sum((self.levels >> line & 1) << bit for bit, line in enumerate(DATA_PINS))
        rs, rw, e = (self.levels >> PINS[name] & 1 for name in ("dc", "second", "strobe"))
        self.drive(rs, rw, e, data | 0xFF >> self.count, nanoseconds)


class Backpack(Pins):
    """Behind a PCF8574, whose pins start high. `signals` names what P0 to P7 drive."""

    def __init__(self, chip, address=0x27, signals=USUAL_BACKPACK, i2c_hz=100_000):
        super().__init__(chip, 1, 1, 1)
        self.address, self.signals, self.bit_ns = address, signals, 1e9 / i2c_hz
        self.backlight, self.wire_ns = 1, 0

    def i2c(self, nanoseconds, address, index, payload):
        if address != self.address:
            return
        self.transfers += index == 0
        self.bytes += len(payload)
        self.wire_ns = max(self.wire_ns, nanoseconds if index == 0 else 0) + 10 * self.bit_ns
        for byte in payload:
            self.wire_ns += 9 * self.bit_ns
            pins = {signal: byte >> place & 1 for place, signal in enumerate(self.signals)}
            data = sum(pins[f"d{bit}"] << bit for bit in range(4, 8))
            self.backlight = pins["backlight"]
            self.drive(pins["rs"], pins["rw"], pins["e"], data | 15, self.wire_ns)
