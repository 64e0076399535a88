"""lcdmux-web: how soon its viewers see a change, and what it costs without them."""

import statistics
import time

from tests.bench.measure import report
from tests.harness.web import Web

VIEWERS, CHANGES = 50, 200


def web_viewers(lab):
    daemon = lab.daemon()
    web = Web(lab, daemon.socket)
    viewers, delays = [web.viewer() for _ in range(VIEWERS)], []
    for viewer in viewers:
        viewer.next_event()
    for change in range(CHANGES):
        time.sleep(0.06)
        start = time.perf_counter()
        daemon.rpc("bitmap", 0, 0, 8, 1, bytes([change + 1]))
        frames = [viewer.next_event()[1] for viewer in viewers]
        delays.append(1000 * (time.perf_counter() - start))
        assert {frame["rows"][:2] for frame in frames} == {f"{change + 1:02x}"}
    median, p99 = statistics.median(delays), statistics.quantiles(delays, n=100)[-1]
    figure = f"A change to the last of {VIEWERS} viewers, median / p99"
    report(figure, f"{median:.1f} / {p99:.1f} ms", "20 ms", p99 <= 20)
    report("  KiB private in lcdmux-web", web.memory_kib())

    for viewer in viewers:
        viewer.close()
    daemon.rpc("marquee", 0, 0, "always on the move " * 4)
    time.sleep(1)
    before = web.wake_ups()
    time.sleep(5)
    count = web.wake_ups() - before
    report("  wake-ups a second with no viewer", f"{count / 5:.1f}", "none", count == 0)
