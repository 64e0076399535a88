"""What a clock's tick costs on the further chips, beside luma, and on framebuffers."""

from statistics import median

from luma.core.framebuffer import full_frame
from luma.core.interface.serial import noop
from luma.lcd.device import pcd8544, uc1701x
from luma.led_matrix.device import max7219
from luma.oled.device import ssd1322, ssd1327, winstar_weh

from tests.bench import screens
from tests.bench.buses import UNPACED, UPDATES
from tests.bench.measure import cpu_ns, report
from tests.bench.peers import CountingBus
from tests.harness import framebuffer
from tests.harness.daemon import Lab
from tests.harness.kernel import Kernel, Panel, hd44780_lines
from tests.harness.pictures import to_image
from tests.models.framebuffer import Mode
from tests.models.hd44780 import Lines
from tests.models.pcd8544 import Pcd8544
from tests.models.ws0010 import Ws0010

# By model: luma's driver, and whether that has a choice between whole frames and differences.
DRIVERS = {
    "ssd1322": (ssd1322, True),
    "ssd1327": (ssd1327, True),
    "pcd8544": (lambda bus: pcd8544(bus, gpio=noop()), False),
    "uc1701": (lambda bus: uc1701x(bus, gpio=noop()), False),
    "ws0010": (winstar_weh, True),
    "max7219": (lambda bus: max7219(bus, cascaded=4, block_orientation=-90), False),
}
ROUNDS, TICKS = 9, 200


class WideBus(CountingBus):
    _bitmode = 8  # so that luma sends a character panel whole bytes


class CountingLines(Lines):
    """On eight lines, each pulse of E is a byte."""

    def drive(self, rs, rw, e, data, nanoseconds):
        self.bytes += self.e > e
        super().drive(rs, rw, e, data, nanoseconds)


def clock_on(width, height, n):
    """Where the usual clock does not fit, its minutes and seconds in small type."""
    ((_, (_, _, time)),) = screens.clock(n)
    if height > 16:
        return [["text", [(width - 64) // 2, height // 16 * 8 - 8, time]]]
    return [screens.line(0, time[3:])]


def make_panel(kernel, model):
    if model == "ws0010":
        chip = Ws0010()
        lines = hd44780_lines(8)
        return Panel(kernel, model, "6800", UNPACED, lines, chip=chip, wire=CountingLines(chip, 8))
    return Panel(kernel, model, "spi", UNPACED, chip=Pcd8544() if model == "pcd8544" else None)


def bytes_a_tick(lab, model, lumas):
    """Gives ours, and then those of each luma device, as the mean of many ticks."""
    panel = make_panel(Kernel(lab), model).start()
    size, costs = [panel.rpc("hello")[side] for side in ("width", "height")], []
    for n in range(UPDATES + 1):
        costs.append([panel.cost(lambda: panel.rpc("batch", clock_on(*size, n)))[0]])
        dots = panel.dots()
        for device, counter in lumas:
            counter.sent = 0
            # luma's cells have 5 columns, where ours have a blank sixth.
            shown = {(x - x // 6, y) for x, y in dots} if model == "ws0010" else dots
            device.display(to_image(shown, *device.size).convert(device.mode))
            costs[-1].append(counter.sent)
    return [sum(column) / UPDATES for column in zip(*costs[1:])]


def further_chips(_lab):
    for model, (driver, has_choice) in DRIVERS.items():
        lumas = []
        for options in [{"framebuffer": full_frame()}, {}] if has_choice else [{}]:
            counter = WideBus()
            lumas.append((driver(counter, **options), counter))
        with Lab() as lab:
            ours, whole, *differences = bytes_a_tick(lab, model, lumas)
        target = () if model == "max7219" else ("1/20", 20 * ours <= whole)
        value = f"{ours:.1f} / {whole:.0f}, 1/{whole / ours:.1f}"
        report(f"Bytes a tick, {model} / luma's whole frame", value, *target)
        for theirs in differences:
            value = f"{ours:.1f} / {theirs:.1f}, 1/{theirs / ours:.1f}"
            report(f"Bytes a tick, {model} / luma's differences", value)


def on_framebuffer(lab, width, height, keys):
    kernel = Kernel(lab.enter_context(Lab()))
    framebuffer.Framebuffer(kernel, Mode(width, height))
    return kernel.lab.daemon(framebuffer.config(f"refresh = 0\n{keys}"), env=kernel.env)


def microseconds_a_tick(daemon):
    start = cpu_ns(daemon.process)
    for n in range(TICKS):
        daemon.rpc("batch", [["text", [0, 24, screens.clock(n)[0][1][2]]]])
        daemon.rpc("sync")
    return (cpu_ns(daemon.process) - start) / TICKS / 1000


def framebuffer_ticks(lab):
    """Both have 32 bits a pixel. They take turns, so that a busy host slows them alike."""
    for name, keys in [("upright", ""), ("upside down", "rotate = 180")]:
        daemons = [on_framebuffer(lab, *size, keys) for size in [(800, 480), (128, 64)]]
        rounds = [[microseconds_a_tick(daemon) for daemon in daemons] for _ in range(ROUNDS)]
        large, small = map(median, zip(*rounds))
        value = f"{large:.0f} / {small:.0f}, {large / small:.2f} x"
        report(f"CPU µs a tick, 800x480 / 128x64, {name}", value, "2 x", large <= 2 * small)
