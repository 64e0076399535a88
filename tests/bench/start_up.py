"""What it costs a script to call lcdctl for each value."""

import os
from statistics import median

from tests.bench.measure import report, spi_panel
from tests.harness.daemon import BUILD

RUNS = 1000


def processor_us(command):
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, {}), 0)
    assert status == 0
    return (usage.ru_utime + usage.ru_stime) * 1e6


def lcdctl_start(lab):
    panel = spi_panel(lab)
    panel.rpc("bar", 0, 0, 128, 8, 0, name="cpu")
    lcdctl = [BUILD / "lcdctl", "--socket", panel.socket, "set"]
    # They take turns, so that both meet the same load and the same caches.
    pairs = [
        (processor_us(["/bin/true"]), processor_us([*lcdctl, f"cpu={run % 100}"]))
        for run in range(RUNS)
    ]
    empty, ours = map(median, zip(*pairs))
    report("Processor time in µs: an empty program", f"{empty:.0f}")
    report("  lcdctl set", f"{ours:.0f}")
    report("  times as much", f"{ours / empty:.2f}", "1.7", ours / empty <= 1.7)
