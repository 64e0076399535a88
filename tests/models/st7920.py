"""The ST7920 in serial mode, from its datasheet."""

BYTE_NS, CLEAR_NS = 72_000, 1_600_000


class St7920:
    """Collects in `violations` what the datasheet forbids, or a viewer should never see."""

    FASTEST_SPI_HZ, SELECTED = 1_600_000, 1

    def __init__(self, width=128, height=64):
        self.width, self.height = width, height
        self.violations, self.blackouts = [], 0
        self.lose_power()

    def lose_power(self):
        self.ram = {}  # by (row, byte); what power-up left is missing
        self.has_text = False
        self.hard_reset()

    def hard_reset(self):
        self.display = self.graphics = self.extended = self.standby = self.may_scroll = False
        self.scroll = self.ready_ns = 0
        self.address = []  # the row, then the byte; data is text without both
        self.deselect()

    def upset(self):
        self.ram = {place: 0x55 for place in self.ram}
        self.has_text, self.scroll, self.extended = True, 7, False

    @property
    def asleep(self):
        return self.standby and not self.display

    def deselect(self):
        self.is_data, self.nibbles = None, []

    def shift(self, byte, nanoseconds):
        if byte in (0xF8, 0xFA):
            self.is_data, self.nibbles = byte == 0xFA, []
        elif self.is_data is None or byte & 0x0F:
            self.violations.append(f"{byte:02X} is out of step")
        elif self.nibbles:
            self.execute(self.nibbles.pop() | byte >> 4, nanoseconds)
        else:
            self.nibbles.append(byte)

    def execute(self, byte, nanoseconds):
        if nanoseconds < self.ready_ns:
            self.violations.append(f"{byte:02X} came {self.ready_ns - nanoseconds:.0f} ns early")
        self.ready_ns, self.standby = nanoseconds + BYTE_NS, False
        was_showing = self.display and self.graphics
        if self.is_data:
            self.store(byte)
        elif byte & 0xE0 == 0x20:
            if self.extended and byte & 4:
                self.graphics = bool(byte & 2)
            self.extended = bool(byte & 4)
        elif self.extended:
            self.extended_command(byte)
        else:
            self.basic_command(byte, nanoseconds)
        showing = self.display and self.graphics
        self.blackouts += was_showing and not showing
        if showing and not was_showing and not all(place in self.ram for place in self.places()):
            self.violations.append("turned on with RAM as power-up left it")

    def store(self, byte):
        if len(self.address) == 2:
            self.ram[tuple(self.address)] = byte
            self.address[1] = (self.address[1] + 1) % 32
        else:
            self.has_text = True

    def basic_command(self, byte, nanoseconds):
        if byte == 0x01:
            self.has_text, self.address, self.ready_ns = False, [], nanoseconds + CLEAR_NS
        elif byte in (0x08, 0x0C):
            self.display = byte == 0x0C
        elif byte != 0x06:
            self.violations.append(f"basic command {byte:02X}")

    def extended_command(self, byte):
        if byte & 0x80 and len(self.address) == 1:
            self.address.append(2 * (byte & 15))
        elif byte & 0x80:
            self.address = [byte & 63]
        elif byte & 0x40 and self.may_scroll:
            self.scroll = byte & 63
        elif byte in (0x02, 0x03):
            self.may_scroll = byte == 0x03
        elif byte == 0x01:
            self.standby = True
        else:
            self.violations.append(f"extended command {byte:02X}")

    def place(self, x, y):
        return (y % 32 + self.scroll) % 64, x // 8 + (16 if y >= 32 else 0)

    def places(self):
        return {self.place(x, y) for y in range(self.height) for x in range(0, self.width, 8)}

    def dots(self):
        """None unless it shows a clean picture."""
        if not (self.display and self.graphics) or self.standby or self.has_text:
            return None
        glass = ((x, y) for y in range(self.height) for x in range(self.width))
        return {(x, y) for x, y in glass if self.ram.get(self.place(x, y), 0x55) & 0x80 >> x % 8}
