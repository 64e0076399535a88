"""The MCP23008 and MCP23017, between I2C and the pins of an HD44780."""

from tests.models.hd44780 import Pins

# What the pins drive on Adafruit's two boards, from bit 0 of port A on.
BACKPACK = "- rs e d4 d5 d6 d7 backlight".split()
PLATE = "key key key key key - red green blue d7 d6 d5 d4 e rw rs".split()

DIRECTION, CONFIGURATION, PINS, LATCH, REGISTERS = 0, 5, 9, 10, 11
SEPARATE_BANKS, KEEP_REGISTER = 0x80, 0x20


class Mcp230xx(Pins):
    """It has a port for each eight `signals`. A pin that is an input counts as low."""

    def __init__(self, chip, signals, address=0x20, i2c_hz=100_000):
        super().__init__(chip, 0, 0, 0)
        self.address, self.signals, self.bit_ns = address, signals, 1e9 / i2c_hz
        self.ports, self.wire_ns = len(signals) // 8, 0
        self.lose_power()

    def lose_power(self):
        self.registers = [[0xFF] + [0] * (REGISTERS - 1) for _ in range(self.ports)]
        self.configuration, self.levels = 0, {}

    @property
    def paired(self):
        return self.ports == 2 and not self.configuration & SEPARATE_BANKS

    def store(self, number, byte):
        register, port = divmod(number, 2) if self.paired else (number % 16, number // 16)
        if register == CONFIGURATION:
            self.configuration = byte
        elif port < self.ports and register < REGISTERS:
            self.registers[port][LATCH if register == PINS else register] = byte

    def following(self, number):
        if self.configuration & KEEP_REGISTER:
            return number ^ self.paired
        return (number + 1) % (REGISTERS * self.ports)

    def i2c(self, nanoseconds, address, index, payload):
        if address != self.address:
            return
        self.transfers += index == 0
        self.bytes += len(payload)
        self.wire_ns = max(self.wire_ns, nanoseconds if index == 0 else 0) + 19 * self.bit_ns
        number = payload[0]
        for byte in payload[1:]:
            self.wire_ns += 9 * self.bit_ns
            self.store(number, byte)
            number = self.following(number)
            self.drive_outputs()

    def drive_outputs(self):
        levels = self.levels = {
            signal: self.registers[pin // 8][LATCH] >> pin % 8 & 1
            for pin, signal in enumerate(self.signals)
            if not self.registers[pin // 8][DIRECTION] >> pin % 8 & 1
        }
        if "key" in levels:
            self.chip.violations.append("the pin of a key is an output")
        data = sum(levels.get(f"d{bit}", 0) << bit for bit in range(4, 8))
        self.drive(*(levels.get(name, 0) for name in ("rs", "rw", "e")), data | 15, self.wire_ns)

    @property
    def lit(self):
        """For each of its lights. The plate's are on while their pins are low."""
        if "backlight" in self.signals:
            return [self.levels.get("backlight") == 1]
        return [self.levels.get(colour) == 0 for colour in ("red", "green", "blue")]
