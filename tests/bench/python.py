"""What a frame costs a Python program."""

import random
import sys
import time
from statistics import median

from PIL import Image

from tests.bench.measure import cpu_ns, report
from tests.bench.peers import luma_ssd1306
from tests.harness.daemon import SOURCE

FRAMES, ROUNDS = 200, 9


def luma_frames(lab):
    """Neither side pays for a bus: luma.oled's only counts bytes, and the daemon's is virtual."""
    sys.path.insert(0, str(SOURCE / "client/python"))
    import lcdmux.luma

    daemon = lab.daemon("[panel]\nmodel = ssd1306\nbus = virtual\nmax-fps = 1000\n")
    ours, (theirs, _) = lcdmux.luma.device(daemon.socket), luma_ssd1306()
    lab.callback(ours.cleanup)
    rng = random.Random(0)
    frames = [Image.frombytes("1", ours.size, rng.randbytes(1024)) for _ in range(FRAMES)]

    def microseconds(device):
        start = time.process_time_ns() + cpu_ns(daemon.process)
        for frame in frames:
            device.display(frame)
        return (time.process_time_ns() + cpu_ns(daemon.process) - start) / FRAMES / 1000

    rounds = [(microseconds(ours), microseconds(theirs)) for _ in range(ROUNDS)]
    cost, peer = map(median, zip(*rounds))
    value = f"{cost:.0f} / {peer:.0f}, {cost / peer:.2f}"
    report(
        "CPU µs for a new frame, lcdmux.luma / luma.oled", value, "at most 1/3", 3 * cost <= peer
    )
