"""What the pins of a graphic chip or an ST7032 make of the kernel's calls."""

PINS = {"dc": 12, "reset": 13, "cs": 14, "sclk": 15, "mosi": 16, "strobe": 17, "second": 18}
DATA_PINS = (3, 1, 4, 0, 5, 9, 2, 6)  # out of order, as on a real header


class Interface:
    """Feeds a chip from one bus. Pins that nothing drives are tied to their working level."""

    def __init__(self, chip, bus, address=None, fastest_spi_hz=0, i2c_hz=400_000):
        self.chip, self.bus, self.address = chip, bus, address
        self.fastest_spi_hz, self.bit_ns = fastest_spi_hz, 1e9 / i2c_hz
        self.driven = self.levels = 0
        self.shifted = []
        self.wire_ns = 0
        self.bytes = self.transfers = self.gpio_calls = 0

    def pin(self, name):
        tied = name == "reset" or (name == "second" and self.bus == "8080")
        line = PINS[name]
        return self.levels >> line & 1 if self.driven >> line & 1 else int(tied)

    def latch(self, is_data, byte, nanoseconds=0):
        self.bytes += 1
        if self.pin("reset") and not self.pin("cs"):
            self.chip.write(is_data, byte, nanoseconds)

    def spi(self, hz, mode, payload, _nanoseconds=0):
        if hz > self.fastest_spi_hz or mode not in (0, 3):
            self.chip.violations.append(f"SPI at {hz} Hz in mode {mode}")
        self.transfers += 1
        for byte in payload:
            self.latch(self.pin("dc"), byte)

    def i2c(self, nanoseconds, address, index, payload):
        """Nine clocks a byte, starting when the call does or when the last message has gone."""
        if address != self.address:
            return
        self.transfers += index == 0
        self.wire_ns = max(self.wire_ns, nanoseconds if index == 0 else 0) + 10 * self.bit_ns
        control = None
        for byte in payload:
            self.wire_ns += 9 * self.bit_ns
            if control is None:
                control = byte
                if byte & 0x3F:
                    self.chip.violations.append(f"control byte {byte:02X}")
            else:
                self.latch(control & 0x40, byte, self.wire_ns)
                control = None if control & 0x80 else control

    def gpio(self, lines, levels, _nanoseconds=0):
        changed = (self.levels ^ levels) & lines & self.driven
        self.driven |= lines
        self.levels = self.levels & ~lines | levels
        self.gpio_calls += 1
        if changed >> PINS["reset"] & 1 and not self.pin("reset"):
            self.chip.hard_reset()
        if self.pin("cs"):
            self.shifted = []
        clock = "sclk" if self.bus == "spi-gpio" else "strobe"
        if changed >> PINS[clock] & 1:
            self.edge(clock, changed & ~(1 << PINS[clock]))

    def edge(self, clock, others):
        latching = self.pin(clock) == (self.bus != "6800")
        addressing = 1 << PINS["dc"] | 1 << PINS["cs"]
        if others if latching else clock == "strobe" and others & addressing:
            self.chip.violations.append("a line changed together with the clock")
        if latching and clock == "sclk":
            self.shifted.append(str(self.pin("mosi")))
            if len(self.shifted) == 8:
                self.latch(self.pin("dc"), int("".join(self.shifted), 2))
                self.shifted = []
        elif latching:
            if self.pin("second") != (self.bus == "8080"):
                self.chip.violations.append("a strobe while the bus is set to read")
            byte = sum((self.levels >> line & 1) << bit for bit, line in enumerate(DATA_PINS))
            self.latch(self.pin("dc"), byte)


class ThreeWires(Interface):
    """Feeds a chip that has no DC pin, and acts on the end of its select."""

    CS_HIGH = 4  # of the SPI mode
    tied = False  # the select is tied to its active level

    def spi(self, hz, mode, payload, nanoseconds=0):
        if hz > self.fastest_spi_hz or mode & 3 not in (0, 3):
            self.chip.violations.append(f"SPI at {hz} Hz in mode {mode}")
        self.transfers += 1
        own_select = not self.tied and not self.driven >> PINS["cs"] & 1
        level = bool(mode & self.CS_HIGH) if own_select else self.pin("cs")
        for count, byte in enumerate(payload, 1):
            self.shift(level, byte, nanoseconds + count * 8e9 / hz)
        if own_select:
            self.chip.deselect()

    def shift(self, select, byte, nanoseconds):
        self.bytes += 1
        if self.pin("reset") and (self.tied or select == self.chip.SELECTED):
            self.chip.shift(byte, nanoseconds)

    def gpio(self, lines, levels, nanoseconds=0):
        changed = (self.levels ^ levels) & lines & self.driven
        self.driven |= lines
        self.levels = self.levels & ~lines | levels
        if changed >> PINS["reset"] & 1 and not self.pin("reset"):
            self.chip.hard_reset()
        if changed >> PINS["cs"] & 1 and self.pin("cs") != self.chip.SELECTED:
            self.shifted = []
            self.chip.deselect()
        if changed >> PINS["sclk"] & 1 and self.pin("sclk"):
            self.shifted.append(str(self.pin("mosi")))
            if len(self.shifted) == 8:
                self.shift(self.pin("cs"), int("".join(self.shifted), 2), nanoseconds)
                self.shifted = []
