"""A row of 16 bars at 30 frames a second, as an SSD1306 on a 400 kHz I2C bus receives it."""

import random
import time

from tests.bench.measure import cpu_ns, report
from tests.harness.kernel import Kernel, Panel

BARS, RATE, FRAMES, TOP = 16, 30, 300, 63


def music(rng):
    """Each bar jumps at a beat, and falls until the next."""
    levels = [0] * BARS
    while True:
        levels = [rng.randint(20, TOP) if rng.random() < 0.2 else max(n - 5, 0) for n in levels]
        yield levels


def noise(rng):
    while True:
        yield [rng.randint(0, TOP) for _ in range(BARS)]


def in_ram(levels):
    """Each bar is seven dots wide with a gap of one, and a dot taller than its level."""
    columns = [(2 ** (level + 1) - 1) << TOP - level for level in levels]
    return b"".join(
        bytes([column >> 8 * page & 0xFF] * 7 + [0]) for page in range(8) for column in columns
    )


def play(panel, frames):
    """Gives the time at which each frame was sent."""
    start, times = time.monotonic(), []
    for n, levels in enumerate(frames):
        time.sleep(max(start + n / RATE - time.monotonic(), 0))
        times.append(time.monotonic_ns())
        panel.rpc("set", {"spectrum": levels})
    panel.rpc("sync")
    return times


def replay(panel):
    """The chip's RAM after each message on the bus, with the time at which that ended."""
    for nanoseconds, kind, address, index, payload in panel.kernel.records():
        if kind == ord("I"):
            panel.wire.i2c(nanoseconds, address, index, payload)
            yield b"".join(bytes(page[:128]) for page in panel.chip.ram[:8]), panel.wire.wire_ns


def follow(states, pictures, last):
    """Gives when each picture was whole, and how often the RAM was torn.

    On its way from one whole picture to the next, the RAM may hold bytes of those two alone.
    """
    numbers = {picture: n for n, picture in enumerate(pictures)}
    whole, between, torn = {}, [], 0
    for ram, nanoseconds in states:
        if ram not in numbers:
            between.append(ram)
            continue
        torn += any(byte not in both for mix in between for byte, *both in zip(mix, last, ram))
        whole.setdefault(numbers[ram], nanoseconds)
        last, between = ram, []
    return whole, torn + bool(between)


def spectrum(lab):
    panel = Panel(Kernel(lab, i2c_hz=400_000), "ssd1306", "i2c", "refresh = 0\n").start()
    for source in (music, noise):
        frames = [levels for _, levels in zip(range(FRAMES), source(random.Random(1)))]
        panel.rpc("bars", 0, 0, 128, 64, [0] * BARS, name="spectrum", max=TOP)
        panel.synced()
        cpu, panel.wire.bytes = cpu_ns(panel.process), 0
        sent = play(panel, frames)
        cpu = cpu_ns(panel.process) - cpu
        whole, torn = follow(replay(panel), list(map(in_ram, frames)), in_ram([0] * BARS))
        delays = sorted(whole[n] - sent[n] for n in whole)
        late = delays[len(delays) * 99 // 100] / 1e6
        title = f"Spectrum of {source.__name__}"
        report(f"{title}: torn frames", torn, "0", not torn)
        report("  frames shown whole", f"{len(whole)} of {FRAMES}", "all", len(whole) == FRAMES)
        report("  from set to the last byte, p99", f"{late:.1f} ms", "33 ms", late < 1000 / RATE)
        cost = f"{panel.wire.bytes / FRAMES:.0f} bytes, {cpu / FRAMES / 1e6:.2f} ms"
        report("  bus and CPU for each frame", cost)
