"""The PCD8544 behind the Nokia 5110's glass, from its datasheet."""

BLANK, ALL_DARK, NORMAL, INVERSE = 0x08, 0x09, 0x0C, 0x0D


class Pcd8544:
    """Collects in `violations` what the datasheet forbids, or a viewer should never see."""

    def __init__(self):
        self.violations = []
        self.blackouts = self.hard_resets = 0
        self.lose_power()

    def lose_power(self):
        self.ram = [None] * 504  # page by page; None is what power-up left
        self.powered_down, self.mode = True, BLANK
        self.extended = self.downward = False
        self.page = self.column = self.contrast = self.bias = self.slope = 0

    def hard_reset(self):
        self.blackouts += not self.asleep
        self.hard_resets += 1
        self.lose_power()

    def write(self, is_data, byte, _nanoseconds):
        if not self.hard_resets:
            self.violations.append("a byte came before the reset pulse")
        was_lit = not self.asleep
        if is_data:
            self.store(byte)
        elif byte >> 3 == 4:
            self.powered_down, self.downward, self.extended = (bool(byte & n) for n in (4, 2, 1))
        elif byte:
            (self.extended_command if self.extended else self.basic_command)(byte)
        self.blackouts += was_lit and self.asleep
        if not was_lit and not self.asleep and None in self.ram:
            self.violations.append("the display went on before all RAM was written")

    def store(self, byte):
        self.ram[84 * self.page + self.column] = byte
        if self.downward:
            self.column, self.page = divmod((6 * self.column + self.page + 1) % 504, 6)
        else:
            self.page, self.column = divmod((84 * self.page + self.column + 1) % 504, 84)

    def basic_command(self, byte):
        if byte - 0x80 in range(84):
            self.column = byte - 0x80
        elif byte - 0x40 in range(6):
            self.page = byte - 0x40
        elif byte in (BLANK, ALL_DARK, NORMAL, INVERSE):
            self.mode = byte
        else:
            self.violations.append(f"command {byte:02X} is not in the basic set")

    def extended_command(self, byte):
        if byte & 0x80:
            self.contrast = byte & 0x7F
        elif byte >> 3 == 2:
            self.bias = byte & 7
        elif byte >> 2 == 1:
            self.slope = byte & 3
        else:
            self.violations.append(f"command {byte:02X} is not in the extended set")
        if 3.06 + 0.06 * self.contrast > 8.5:
            self.violations.append(f"a contrast of {self.contrast} is more than 8.5 V")

    @property
    def asleep(self):
        return self.powered_down or self.mode == BLANK

    def dots(self):
        """The dark dots as (x, y); None while nothing is shown."""
        if self.asleep or not self.contrast:
            return None
        return {
            (x, y)
            for y in range(48)
            for x in range(84)
            if self.mode == ALL_DARK
            or (self.ram[y // 8 * 84 + x] >> y % 8 & 1) != (self.mode == INVERSE)
        }
