"""Measures lcdmuxd beside its peers, in one run. Arguments name the parts to run.

docs/performance.md describes the methods.
"""

import os
import random
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path
from statistics import median

import msgpack

from tests.bench import screens
from tests.bench.peers import Echo, Lcdd, Luma, luma_st7567
from tests.harness.clients import connect, frame
from tests.harness.daemon import BUILD, Lab, free_port
from tests.harness.kernel import COMMON, Kernel, Panel
from tests.harness.pictures import to_image
from tests.models.module9251 import Module9251

Result = namedtuple("Result", "commands nanoseconds median p99")
TEXTS = [f"{n:06}" for n in range(4096)]
PROTOCOLS = {  # commands, and the size of a reply
    "9251": ([frame(9, 0, 0, 0, text.encode()) for text in TEXTS], 1),
    "RPC": ([msgpack.packb([0, 1, "text", [0, 0, text, {"font": "6x8"}]]) for text in TEXTS], 5),
}


def start_load(clients, commands, reply_size, window=1, milliseconds=1000, pause_us=0):
    fds = [client.fileno() for client in clients]
    for client in clients:
        client.setblocking(True)
    numbers = [milliseconds, window, len(commands[0]), reply_size, pause_us, *fds]
    process = subprocess.Popen(
        [BUILD / "tests/bench/load", *map(str, numbers)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        pass_fds=fds,
    )
    process.stdin.write(b"".join(commands))
    process.stdin.close()
    return process


def finish_load(process):
    with process:
        try:
            assert process.wait(60) == 0
        finally:
            process.kill()
        return Result(*map(int, process.stdout.read().split()))


def load(*arguments, **options):
    return finish_load(start_load(*arguments, **options))


def rate(result):
    return result.commands / result.nanoseconds * 1e9


def report(figure, value, target="", met=None):
    verdict = {None: "", True: "met", False: "MISSED"}[met]
    print(f"{figure:52} {value:>24}  {target} {verdict}".rstrip(), flush=True)


def add_up(process, name, parse):
    return sum(parse(path.read_text()) for path in Path(f"/proc/{process.pid}/task").glob(name))


def cpu_ns(process):
    return add_up(process, "*/schedstat", lambda text: int(text.split()[0]))


def spi_panel(lab, keys="", more=""):
    panel = Panel(Kernel(lab), "12864g", "spi", f"refresh = 0\n{keys}", COMMON + more).start()
    panel.rpc("sync")
    return panel


def throughput(lab):
    lcdd, commands = Lcdd(lab), [Lcdd.command(text) for text in TEXTS]
    rates = {
        w: rate(load([lcdd.client], commands, len(Lcdd.REPLY), w, 2000)) for w in (32, 128, 256)
    }
    peer = max(rates.values())
    report("Text commands a second: LCDd", f"{peer:,.0f}")
    port = free_port()
    panel = spi_panel(lab, more=f"[listen]\ntcp = 127.0.0.1:{port}\n")
    for name, protocol in PROTOCOLS.items():
        client = lab.keep(connect(("127.0.0.1", port)))
        ours = median(rate(load([client], *protocol, 2048)) for _ in range(5))
        report(f"  {name}", f"{ours:,.0f}, {ours / peer:.0f} x", "250 x", ours >= 250 * peer)
    assert panel.counter("refused_commands") == 0


def round_trip(lab):
    """Both servers get one core and the client another, so the scheduler treats them alike."""
    cores = sorted(os.sched_getaffinity(0))
    lab.callback(os.sched_setaffinity, 0, cores)
    os.sched_setaffinity(0, cores[:1])
    echo, panel = Echo(lab), spi_panel(lab)
    os.sched_setaffinity(0, cores[-1:])
    for name, (commands, reply_size) in PROTOCOLS.items():
        client = panel.connect()
        pairs = [
            [load([each], commands, size, milliseconds=400).median for each, size in contestants]
            for contestants in [[(echo.client, len(commands[0])), (client, reply_size)]] * 7
        ]
        peer, ours = (median(column) / 1000 for column in zip(*pairs))
        value = f"{ours:.1f} / {peer:.1f} us, {ours / peer:.2f} x"
        report(f"Round trip, {name} / echo server", value, "1.5 x", ours <= 1.5 * peer)


def latency(lab):
    lcdd, panel, rng = Lcdd(lab), spi_panel(lab), random.Random(1)
    client, theirs, ours = panel.connect(), [], []
    for letter in "ab" * 30:
        time.sleep(rng.uniform(0.02, 0.145))
        theirs.append(lcdd.seconds_to_display(letter * 6) * 1000)
        list(panel.kernel.records())
        command, start = frame(9, 0, 0, 0, letter.encode() * 6), time.monotonic_ns()
        client.sendall(command)
        time.sleep(0.01)
        client.recv(1)
        panel.rpc("sync")
        ours.append(next(r[0] - start for r in panel.kernel.records() if r[1] == ord("S")) / 1e6)
    peer, ours = median(theirs), median(ours)
    report("Command to the bus, from idle: LCDd", f"{peer:.1f} ms")
    report("  lcdmuxd", f"{ours:.3f} ms, 1/{peer / ours:.0f}", "1/100", ours * 100 <= peer)


def flood(lab):
    panel = Panel(Kernel(lab, i2c_hz=100_000), "tm550", "i2c").start()
    circles = [frame(12, 64, 16, 1 + n % 60, n // 60 % 2) for n in range(4096)], 1
    for name, protocol in {**PROTOCOLS, "9251 circles": circles}.items():
        flooder = start_load([panel.connect()], *protocol, 4096, 4500)
        time.sleep(0.2)
        result = load([panel.connect()], *PROTOCOLS["9251"], milliseconds=4000, pause_us=500)
        finish_load(flooder)
        value = f"{result.p99 / 1e6:.2f} ms"
        report(f"Another's round trip, p99, in a flood of {name}", value, "2 ms", result.p99 < 2e6)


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
    others = {"LCDd": Lcdd(lab).process, "luma.lcd": Luma(lab).process}
    time.sleep(1)
    for name, process in {**others, "lcdmuxd": panel.process}.items():
        lines = Path(f"/proc/{process.pid}/smaps_rollup").read_text().splitlines()[1:]
        kib = {line.split(":")[0]: int(line.split()[1]) for line in lines}
        unshared = kib["Private_Clean"] + kib["Private_Dirty"]
        value = f"{kib['Anonymous']} / {unshared} / {kib['Rss']}"
        target = ("1000 KiB private", kib["Anonymous"] < 1000) if name == "lcdmuxd" else ()
        report(f"KiB private / mapped by it alone / resident: {name}", value, *target)


def bus_bytes(lab):
    panel, (luma, bus) = spi_panel(lab, "max-fps = 1000\n"), luma_st7567()
    for screen in screens.ALL:
        panel.rpc("batch", [["clear", []], *screen(0)])
        ours = bus.sent = 0
        for n in range(1, 61):
            ours += panel.cost(lambda: panel.rpc("batch", screen(n)))[0]
            luma.display(to_image(panel.dots(), 128, 64))
        value = f"{ours / 60:.1f} / {bus.sent / 60:.0f}, 1/{bus.sent / ours:.1f}"
        report(f"Bus bytes an update, lcdmuxd / luma.lcd: {screen.__name__}", value)


def clients(lab):
    panel = spi_panel(lab)
    for window in (1, 64):
        for count in (20, 200):
            crowd, costs = [connect(panel.socket) for _ in range(count)], []
            for _ in range(3):
                before = cpu_ns(panel.process)
                done = load(crowd, *PROTOCOLS["9251"], window).commands
                costs.append((cpu_ns(panel.process) - before) / done)
            for client in crowd:
                client.close()
            report(f"CPU a command, {count} clients, {window} at a time", f"{median(costs):.0f} ns")


def layers(lab):
    panel, sync = spi_panel(lab, "max-fps = 1000\n"), msgpack.packb([0, 1, "sync", []])
    changes = [msgpack.packb([2, "text", [0, 0, t, {"layer": "last"}]]) + sync for t in ("a", "b")]
    for count in (1, 60):
        for n in range(count - 1):
            panel.rpc("layer_add", f"{n}", x=n % 8 * 16, y=n // 8 * 8, width=16, height=8, z=-1)
        panel.rpc("layer_add", "last", x=112, y=56)
        panel.rpc("sync")
        before = cpu_ns(panel.process), panel.counter("blends")
        done = load([panel.connect()], changes, 5, milliseconds=3000).commands
        cpu, blends = cpu_ns(panel.process) - before[0], panel.counter("blends") - before[1]
        value = f"{cpu / done / 1000:.1f} us, {blends / done:.1f} blends"
        report(f"CPU for a small change and its flush, {count} layers", value)


def serial_module(lab):
    for baud in (19200, 115200):
        module = lab.keep(Module9251(paced=True))
        keys = f"model = 9251-232\ndevice = {module.path}\nspeed = {baud}\nrefresh = 0\n"
        daemon = lab.daemon(f"[panel]\n{keys}max-fps = 1000\n", name=f"at-{baud}")
        for name, screen, count in [
            ("clock tick", screens.clock, 20),
            ("full text", screens.log, 3),
        ]:
            times = []
            for n in range(count + 1):
                start = time.monotonic()
                daemon.rpc("batch", screen(n))
                daemon.rpc("sync")
                times.append(time.monotonic() - start)
            report(
                f"9251-232 at {baud} (modelled line): {name}", f"{median(times[1:]) * 1e3:.0f} ms"
            )


PARTS = throughput, round_trip, latency, flood, wake_ups, memory, bus_bytes, clients, layers
for part in (*PARTS, serial_module):
    if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
        with Lab() as bench_lab:
            part(bench_lab)
