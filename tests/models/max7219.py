"""A chain of MAX7219s, from the datasheet."""

DECODE, INTENSITY, SCAN_LIMIT, AWAKE, LAMP_TEST = 0x9, 0xA, 0xB, 0xC, 0xF


def fc16(line, bit):
    """The dot of a block that a bit lights, on the usual board with its input at the left."""
    return bit, 7 - line


class Max7219:
    """`blocks` has each block's corner and wiring, from the input on."""

    FASTEST_SPI_HZ, SELECTED = 10_000_000, 0

    def __init__(self, width=32, height=8, blocks=None):
        self.width, self.height = width, height
        corners = ((x, y) for y in range(0, height, 8) for x in range(0, width, 8))
        self.blocks = blocks or [(*corner, fc16) for corner in corners]
        self.violations, self.blackouts, self.shifted = [], 0, []
        self.lose_power()

    def lose_power(self):
        self.chips = [{AWAKE: 0, LAMP_TEST: 0} for _ in self.blocks]

    def upset(self):
        for chip in self.chips:
            chip |= dict.fromkeys(range(1, 9), 0x55)
            chip |= {DECODE: 0xFF, INTENSITY: 1, SCAN_LIMIT: 2, LAMP_TEST: 1}

    @property
    def asleep(self):
        return not any(chip[AWAKE] or chip[LAMP_TEST] for chip in self.chips)

    @property
    def contrast(self):
        (level,) = {chip[INTENSITY] for chip in self.chips}
        return level

    def shift(self, byte, _nanoseconds):
        self.shifted.append(byte)

    def deselect(self):
        message, self.shifted = self.shifted, []
        if len(message) not in (0, 2 * len(self.chips)):
            self.violations.append(f"a message of {len(message)} bytes")
        was_awake = self.chips[0][AWAKE]
        for chip, register, value in zip(self.chips[::-1], message[::2], message[1::2]):
            chip[register] = value
            if chip[AWAKE] and not chip.keys() >= {*range(1, 13)}:
                self.violations.append("awake with a register as power-up left it")
        self.blackouts += was_awake > self.chips[0][AWAKE]

    def dots(self):
        """None unless it shows a clean picture."""
        needed = {DECODE: 0, SCAN_LIMIT: 7, AWAKE: 1, LAMP_TEST: 0}
        if not all(chip.items() >= needed.items() for chip in self.chips):
            return None
        return {
            (left + wiring(line, bit)[0], top + wiring(line, bit)[1])
            for chip, (left, top, wiring) in zip(self.chips, self.blocks)
            for line in range(8)
            for bit in range(8)
            if chip[1 + line] >> bit & 1
        }
