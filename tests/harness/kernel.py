"""The test's side of tests/kernel: a daemon wired to a model of a panel."""

import os
import re
import struct

from tests.harness.daemon import BUILD, Daemon
from tests.models.buses import DATA_PINS, PINS, Interface, ThreeWires
from tests.models.grey_oled import Ssd1322, Ssd1327
from tests.models.hd44780 import USUAL_BACKPACK, Backpack, Hd44780, Lines
from tests.models.max7219 import Max7219
from tests.models.oled import FASTEST_SPI_HZ, Oled, OledGlass
from tests.models.st7032 import St7032
from tests.models.st756x import Glass, St756x
from tests.models.st7920 import St7920

HEAD = struct.Struct("5Q")

GLASSES = {
    "tm109": Glass(first_column=1, upright_start_line=32),
    "12864g": Glass(),
    "tm550": Glass(chip="A", height=32),
    "uc1701": Glass(chip="A"),
}
SPI_LIMITS = {**FASTEST_SPI_HZ, "tm550": 12_500_000, "uc1701": 10_000_000}
SPI_LIMITS |= {"sh1107": 4_000_000, "pcd8544": 4_000_000}
ROWS_CHIPS = {"ssd1322": Ssd1322, "ssd1327": Ssd1327, "st7920": St7920, "max7219": Max7219}


def pins(**roles):
    return "".join(f"{key} = {PINS[role]}\n" for key, role in roles.items())


COMMON = pins(dc="dc", reset="reset")
PARALLEL = f"{COMMON}{pins(cs='cs')}data = {','.join(map(str, DATA_PINS))}\n"
WIRING = {
    "spi": ("device = /dev/spidev0.0\n", COMMON),
    "i2c": ("device = /dev/i2c-1\n", pins(reset="reset")),
    "6800": ("", PARALLEL + pins(e="strobe", rw="second")),
    "8080": ("", PARALLEL + pins(wr="strobe", rd="second")),
    "spi-gpio": ("", COMMON + pins(cs="cs", sclk="sclk", mosi="mosi")),
}


def hd44780_lines(count):
    return f"{pins(dc='dc', e='strobe')}data = {','.join(map(str, DATA_PINS[-count:]))}\n"


def wiring(model, bus, panel="", gpio=None):
    device, lines = WIRING[bus]
    if model == "hd44780":
        lines = "" if bus == "i2c" else hd44780_lines(4)
    if model in ("st7920", "max7219"):
        lines = pins(cs="cs", reset="reset") if model == "st7920" else pins(cs="cs")
        lines += pins(sclk="sclk", mosi="mosi") * (bus == "spi-gpio")
    lines = lines if gpio is None else gpio
    return f"[panel]\nmodel = {model}\nbus = {bus}\n{device}{panel}\n[gpio]\n{lines}\n"


class Kernel:
    def __init__(self, lab, **knobs):
        self.lab, self.root = lab, lab.path / "kernel"
        self.env = {"FAKE_KERNEL": str(self.root), "LD_PRELOAD": str(BUILD / "tests/kernel.so")}
        for name in ("trace", "dev/spidev0.0", "dev/i2c-1", "dev/gpiochip0", "dev/gpiochip1"):
            self.write(name, "")
        for chip in (0, 1):
            self.write(f"sys/bus/gpio/devices/gpiochip{chip}/dev", "1:3\n")
        self.set(**knobs)
        self.trace = lab.keep((self.root / "trace").open("rb"))
        self.unread = b""
        self.interfaces = []
        self.levels = {}  # by (chip, line)
        self.inputs = {}  # line: (version of the kernel's interface, pulled up, bias turned off)

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.with_name("new").write_text(str(content))
        path.with_name("new").replace(path)
        return path

    def set(self, **knobs):
        for name, value in knobs.items():
            self.write(name.replace("_", "-"), int(value))

    def records(self):
        data, at = self.unread + self.trace.read(), 0
        while at + HEAD.size <= len(data):
            *head, size = HEAD.unpack_from(data, at)
            if at + HEAD.size + size > len(data):
                break
            at += HEAD.size + size
            yield *head, data[at - size : at]
        self.unread = data[at:]

    def catch_up(self):
        for nanoseconds, kind, first, second, payload in self.records():
            if kind == ord("E"):
                self.inputs[first] = payload[0], bool(second), bool(payload[1])
            if kind == ord("G") and first & (first - 1) == 0:
                self.levels[payload[0], first.bit_length() - 1] = int(second != 0)
            for interface in self.interfaces:
                if kind == ord("S"):
                    interface.spi(first, second, payload, nanoseconds)
                elif kind == ord("I"):
                    interface.i2c(nanoseconds, first, second, payload)
                elif kind == ord("G"):
                    interface.gpio(first, second, nanoseconds)
        return self

    def add_input(self, line):
        os.mkfifo(self.root / f"edges-{line}")

    def edges(self, line, *levels):
        """As struct gpioevent_data, or struct gpio_v2_line_event."""
        size = 16 if self.catch_up().inputs[line][0] == 1 else 48
        events = (struct.pack("QI", 0, 1 if high else 2).ljust(size, b"\0") for high in levels)
        (self.root / f"edges-{line}").write_bytes(b"".join(events))


def make_chip(model, keys, glass):
    """The module that these keys describe. A graphic one of an unusual kind needs a `glass`."""
    size = {key: int(keys[key]) for key in ("width", "height", "columns", "rows") if key in keys}
    if model == "hd44780":
        split = {"yes": True, "no": False}.get(keys.get("split-row"))
        return Hd44780(**size, rom=keys.get("rom", "a00"), split=split)
    if model in ROWS_CHIPS:
        return glass or ROWS_CHIPS[model](**size)
    if model in ("cog1602b", "st7032"):
        return St7032(**size)
    if model in FASTEST_SPI_HZ:
        return Oled(glass or OledGlass.usual(model, **size))
    return St756x(glass or GLASSES[model])


class Panel(Daemon):
    """A daemon with a module on its bus. `chip` and `wire` replace the usual models."""

    def __init__(self, kernel, model, bus, panel="", gpio=None, glass=None, address=None, **more):
        env = {**kernel.env, **more.pop("env", {})}
        chip, wire = more.pop("chip", None), more.pop("wire", None)
        config = wiring(model, bus, panel, gpio)
        super().__init__(kernel.lab, config, env=env, **more)
        keys = dict(re.findall(r"^(\S+) = (.*)", config, re.M))
        self.kernel, self.chip = kernel, chip or make_chip(model, keys, glass)
        if wire:
            self.wire = wire
        elif model in ROWS_CHIPS:
            kernel.set(spi_takes_time=model == "st7920")
            kind = ThreeWires if hasattr(self.chip, "SELECTED") else Interface
            self.wire = kind(self.chip, bus, address or 0x3C, self.chip.FASTEST_SPI_HZ)
        elif model != "hd44780":
            usual = 0x3E if isinstance(self.chip, St7032) else 0x3C
            fastest = SPI_LIMITS.get(model, 20_000_000)
            self.wire = Interface(self.chip, bus, address or usual, fastest)
        elif bus == "i2c":
            kernel.set(i2c_hz=100_000)
            signals = re.findall(r"\w+", keys.get("backpack-pins", "")) or USUAL_BACKPACK
            self.wire = Backpack(self.chip, address or 0x27, signals)
        else:
            self.wire = Lines(self.chip, keys["data"].count(",") + 1)
        kernel.interfaces.append(self.wire)

    def now(self):
        """The chip as it is, whatever the daemon is still doing."""
        self.kernel.catch_up()
        assert not self.chip.violations
        return self.chip

    def synced(self):
        """The chip once the daemon has flushed all that was drawn."""
        self.rpc("sync")
        return self.now()

    def cost(self, action):
        """Bytes, transfers and GPIO calls that follow from an action."""
        self.synced()
        wire = self.wire
        wire.bytes = wire.transfers = wire.gpio_calls = 0
        action()
        self.synced()
        return wire.bytes, wire.transfers, wire.gpio_calls
