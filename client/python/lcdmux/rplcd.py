"""A stand-in for RPLCD's CharLCD. A program changes only the lines that make its own:

lcd = lcdmux.rplcd.CharLCD()
"""

import atexit
import contextlib
import threading
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from PIL import Image

from .address import Address
from .errors import Error, Unsupported
from .glyphs import CELL_HEIGHT, CELL_WIDTH, Glyphs
from .hd44780 import CUSTOM_GLYPHS, Memory, rom_character
from .picture_layer import PictureLayer

BLINK_SECONDS = 0.4
WIRING = """i2c_expander address expander_params port numbering_mode pi pin_rs pin_rw pin_e pin_e2
    pins_data pin_backlight backlight_mode backlight_pwm pin_contrast contrast contrast_pwm
    compat_mode""".split()

# An instruction is told by its highest bit. The lower ones are its arguments.
CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, SHIFT, FUNCTION_SET, GLYPH_ADDRESS, ADDRESS = range(1, 9)


class Config(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class Mode:
    """An attribute that has one of a few values, and shows at once."""

    def __init__(self, *choices: str) -> None:
        self.choices = choices

    def __set_name__(self, _owner: type, name: str) -> None:
        self.name = name

    def __get__(self, lcd: "CharLCD", _owner: type) -> Any:
        return self if lcd is None else vars(lcd).get(self.name, self.choices[0])

    def __set__(self, lcd: "CharLCD", value: str) -> None:
        value = getattr(value, "name", value)  # early versions of RPLCD have enums
        if value not in self.choices:
            raise ValueError(f"{self.name} is one of {', '.join(self.choices)}, not {value!r}")
        with lcd._changing():
            vars(lcd)[self.name] = value


class CharLCD:
    """Each call shows at once. The text stays when the program ends."""

    cursor_mode = Mode("hide", "line", "blink")
    text_align_mode = Mode("left", "right")
    write_shift_mode = Mode("cursor", "display")

    def __init__(
        self,
        *_wiring: object,
        cols: int | None = None,
        rows: int | None = None,
        dotsize: int = 8,
        charmap: str = "A00",
        auto_linebreaks: bool = True,
        backlight_enabled: bool = True,
        socket: Address = None,
        layer: str | None = None,
        **options: Any,
    ) -> None:
        """The wiring is the daemon's business and is ignored. Other options are a layer's."""
        if dotsize != CELL_HEIGHT:
            raise Unsupported(f"characters are 8 dots high, so dotsize cannot be {dotsize}")
        if charmap not in ("A00", "A02", "ST0B"):
            raise ValueError(f"charmap is A00, A02 or ST0B, not {charmap!r}")
        if len(_wiring) > 4:
            raise TypeError("give cols, rows and what follows them by name, as in cols=16")
        options = {key: value for key, value in options.items() if key not in WIRING}
        size = cols and cols * CELL_WIDTH, rows and rows * CELL_HEIGHT
        self._output = PictureLayer("rplcd", socket, layer, options, True, size)
        width, height = self._output.size
        self.lcd = Config(rows or height // CELL_HEIGHT or 1, cols or width // CELL_WIDTH or 1, 8)
        self.auto_linebreaks, self._charmap = auto_linebreaks, charmap
        self._memory, self._glyphs = Memory(self.lcd.cols, self.lcd.rows), Glyphs(self._output)
        self._enabled = self._lit = self._blink_phase = True
        self._blinking: threading.Event | None = None  # is set to end the blinking
        self._depth = 0
        self.clear()
        if not backlight_enabled:
            self.backlight_enabled = False
        atexit.register(self.close)

    @contextlib.contextmanager
    def _changing(self) -> Iterator[None]:
        """The outermost change is shown when it is complete."""
        with self._output.lock:
            self._depth += 1
            try:
                yield
            finally:
                self._depth -= 1
            if not self._depth:
                self._follow_cursor_mode(self.cursor_mode == "blink")
                self._show()

    def _show(self) -> None:
        height = int(self.cursor_mode != "hide")
        if self._blinking:
            height = CELL_HEIGHT * self._blink_phase
        picture = self._memory.picture(self._glyphs, self._cursor, height)
        self._output.show(picture if self._enabled else Image.new("1", picture.size))

    def _follow_cursor_mode(self, blink: bool) -> None:
        if blink and not self._blinking:
            self._blinking, self._blink_phase = threading.Event(), True
            threading.Thread(target=self._blink, args=[self._blinking], daemon=True).start()
        elif self._blinking and not blink:
            self._blinking.set()
            self._blinking = None

    def _blink(self, ended: threading.Event) -> None:
        while not ended.wait(BLINK_SECONDS):
            with self._output.lock, contextlib.suppress(Error):
                if not ended.is_set():
                    self._blink_phase = not self._blink_phase
                    self._show()

    def _move(self, row: int, column: int) -> None:
        self._cursor = row % self.lcd.rows, column
        self._needless_breaks = ""  # those that an automatic line break has made already
        self._glyph_address: int | None = None

    def _first_column(self) -> int:
        return 0 if self.text_align_mode == "left" else self.lcd.cols - 1

    def _put(self, character: str) -> None:
        row, column = self._cursor
        step = 1 if self.text_align_mode == "left" else -1
        self._memory.cells[self._memory.index(row, column)] = character
        if self.write_shift_mode == "display":
            self._memory.shift -= step
        if self.auto_linebreaks and not 0 <= column + step < self.lcd.cols:
            self._move(row + 1, self._first_column())
            self._needless_breaks = "\r\n"
        else:
            self._move(row, column + step)

    def write_string(self, value: str) -> None:
        """\\n moves down, \\r moves to the start of the row, and \\0 to \\7 are custom glyphs."""
        with self._changing():
            for character in unicodedata.normalize("NFC", value):
                row, column = self._cursor
                if character in self._needless_breaks:
                    self._needless_breaks = self._needless_breaks.replace(character, "")
                elif character == "\n":
                    self._move(row + 1, column)
                elif character == "\r":
                    self._move(row, self._first_column())
                else:
                    self._put(" " if CUSTOM_GLYPHS <= ord(character) < 0x20 else character)

    def write(self, value: int) -> None:
        """Writes a code of the ROM that `charmap` names."""
        with self._changing():
            if self._glyph_address is None:
                self._put(rom_character(value, self._charmap))
            else:
                self._memory.custom[self._glyph_address] = value
                self._glyph_address = (self._glyph_address + 1) % len(self._memory.custom)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        with self._changing():
            self._memory.clear()
            self._move(0, 0)

    def home(self) -> None:
        with self._changing():
            self._memory.shift = 0
            self._move(0, 0)

    def shift_display(self, amount: int) -> None:
        """A positive amount moves the text to the right."""
        with self._changing():
            self._memory.shift += amount

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if location not in range(CUSTOM_GLYPHS) or len(bitmap) != CELL_HEIGHT:
            raise ValueError("a custom character has a location from 0 to 7, and 8 rows")
        with self._changing():
            self._memory.define(location, bitmap)

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._cursor

    @cursor_pos.setter
    def cursor_pos(self, place: Sequence[int]) -> None:
        if not isinstance(place, Sequence) or [isinstance(n, int) for n in place] != [True] * 2:
            raise ValueError(f"cursor_pos is a (row, column), not {place!r}")
        (row, column), (rows, columns, _) = place, self.lcd
        if row not in range(rows) or (self.auto_linebreaks and column not in range(columns)):
            raise ValueError(f"{place!r} is outside the {rows} rows and {columns} columns")
        with self._changing():
            self._move(row, column)

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, on: bool) -> None:
        with self._changing():
            self._enabled = bool(on)

    @property
    def backlight_enabled(self) -> bool:
        """For the whole panel, until the program ends."""
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, on: bool) -> None:
        self._lit = bool(on)
        self._output.set_backlight(None if on else 0)

    def command(self, value: int) -> None:
        """Runs an instruction of the HD44780."""
        instruction = value.bit_length() if value > 0 else 0
        with self._changing():
            if instruction in (CLEAR, HOME):
                (self.clear if instruction == CLEAR else self.home)()
            elif instruction == ENTRY_MODE:
                self.text_align_mode = "left" if value & 2 else "right"
                self.write_shift_mode = "display" if value & 1 else "cursor"
            elif instruction == DISPLAY_CONTROL:
                self.display_enabled = bool(value & 4)
                self.cursor_mode = "blink" if value & 1 else "line" if value & 2 else "hide"
            elif instruction == SHIFT and value & 8:
                self.shift_display(1 if value & 4 else -1)
            elif instruction == SHIFT:
                self._move(self._cursor[0], self._cursor[1] + (1 if value & 4 else -1))
            elif instruction == GLYPH_ADDRESS:
                self._glyph_address = value & 0x3F
            elif instruction == ADDRESS:
                self._move(*self._memory.place_of(value & 0x7F))
            else:
                raise Unsupported(
                    f"the command {value:#04x} is not supported; lcdmuxd sets the controller up"
                )

    def close(self, clear: bool = False) -> None:
        """A cursor that blinks stays as a line."""
        with self._output.lock:
            if clear:
                self.clear()
            if self._blinking:
                self._follow_cursor_mode(False)
                self._show()
            self._output.close()
