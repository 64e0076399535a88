"""What an idle daemon costs."""

import re
import time
from pathlib import Path

from tests.bench.measure import add_up, report, spi_panel
from tests.bench.peers import Lcdd, Luma
from tests.harness.clients import frame


def wake_ups(lab):
    def count(process):
        return add_up(process, "*/schedstat", lambda text: int(text.split()[2]))

    lcdd, panel = Lcdd(lab), spi_panel(lab)
    panel.rpc("text", 0, 0, "idle")
    time.sleep(1)
    before = count(lcdd.process), count(panel.process)
    time.sleep(5)
    peer, ours = (count(lcdd.process) - before[0]) / 5, (count(panel.process) - before[1]) / 5
    report("Wake-ups a second when idle: LCDd", f"{peer:.0f}")
    report("  lcdmuxd", f"{ours:.1f}", "none", ours == 0)


def memory(lab):
    panel = spi_panel(lab)
    panel.send(frame(8, 0, 0, 0, "你好，世界。温度湿度电压正常".encode("gbk")))
    panel.rpc("text", 0, 32, "Việt ℃ שלום 한국어", font="12x12")
    others = {"LCDd": Lcdd(lab).process, "luma.lcd": Luma(lab).process}
    time.sleep(1)
    for name, process in {**others, "lcdmuxd": panel.process}.items():
        lines = Path(f"/proc/{process.pid}/smaps_rollup").read_text().splitlines()[1:]
        kib = {line.split(":")[0]: int(line.split()[1]) for line in lines}
        unshared = kib["Private_Clean"] + kib["Private_Dirty"]
        value = f"{kib['Anonymous']} / {unshared} / {kib['Rss']}"
        target = ("1000 KiB private", kib["Anonymous"] < 1000) if name == "lcdmuxd" else ()
        report(f"KiB private / mapped by it alone / resident: {name}", value, *target)


def icon_memory(lab):
    def icon_kib():
        maps = re.split(r"\n(?=[0-9a-f]+-)", Path(f"/proc/{panel.process.pid}/smaps").read_text())
        return sum(int(re.search(r"Rss: +(\d+)", m)[1]) for m in maps if "fonts/icons/" in m)

    panel = spi_panel(lab)
    panel.rpc("text", 0, 0, "no icon")
    panel.rpc("sync")
    report("KiB of icon files resident: with no icon", f"{icon_kib()}", "none", not icon_kib())
    before = panel.memory_kib()
    for side in (16, 32):
        panel.rpc("icon", 0, 0, side, side, "cloud-rain", name=f"icon{side}")
    panel.rpc("sync")
    report("  with icons of two sizes", f"{icon_kib()}")
    report("  KiB private that those add", f"{panel.memory_kib() - before}")
