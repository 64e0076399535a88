"""How fast commands are served, and how long one client waits for another."""

import os
import random
import time
from statistics import median

import msgpack

from tests.bench.measure import (
    PROTOCOLS,
    TEXTS,
    cpu_ns,
    finish_load,
    load,
    rate,
    report,
    spi_panel,
    start_load,
)
from tests.bench.peers import Echo, Lcdd
from tests.harness.clients import connect, frame
from tests.harness.daemon import Lab
from tests.harness.kernel import Kernel, Panel
from tests.harness.lcdproc import Client


def serve_lcdproc(lab, more=""):
    """The daemon, and a client with the screen and the widget that Lcdd has."""
    port = lab.port()
    panel = spi_panel(lab, more=f"{more}[lcdproc]\ntcp = 127.0.0.1:{port}\nheartbeat = no\n")
    client = lab.keep(Client(("127.0.0.1", port)))
    client.ask("hello")
    client.must("screen_add s", "widget_add s w string")
    assert client.event() == "listen s"
    return panel, client


def throughput(lab):
    """LCDd loses lines that it reads in two pieces, so it gets few at a time."""
    lcdd, lines = Lcdd(lab), ([Lcdd.command(text) for text in TEXTS], len(Lcdd.REPLY))
    peer = max(rate(load([lcdd.client], *lines, window, 2000)) for window in (32, 128, 256))
    report("Text commands a second: LCDd", f"{peer:,.0f}")

    def measure(name, client, protocol, times):
        ours = median(rate(load([client], *protocol, 2048)) for _ in range(5))
        value = f"{ours:,.0f}, {ours / peer:.0f} x"
        report(f"  {name}", value, f"{times} x", ours >= times * peer)

    port = lab.port()
    panel, client = serve_lcdproc(lab, f"[listen]\ntcp = 127.0.0.1:{port}\n")
    measure("the same lines", client.socket, lines, 100)
    client.close()
    for name, protocol in PROTOCOLS.items():
        measure(name, lab.keep(connect(("127.0.0.1", port))), protocol, 250)
    assert panel.counter("refused_commands") == 0


def widget_values(lab):
    """The same six characters, in the same place, as a text and as a widget's value."""
    panel = spi_panel(lab)
    panel.rpc("textbox", 0, 8, 36, 8, "", name="value")
    values = [msgpack.packb([0, 1, "set", [{"value": text}]]) for text in TEXTS], 5
    client = panel.connect()
    pairs = [
        [rate(load([client], *each, 2048)) for each in (PROTOCOLS["RPC"], values)] for _ in range(5)
    ]
    text, value = (median(column) for column in zip(*pairs))
    assert panel.counter("refused_commands") == 0
    figure = f"{value:,.0f} / {text:,.0f}, {value / text:.2f} x"
    report("RPC calls a second, set / text", figure, "1 x", value >= text)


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


def milliseconds_to_bus(panel, client, command):
    panel.rpc("sync")
    list(panel.kernel.records())
    start = time.monotonic_ns()
    client.sendall(command)
    time.sleep(0.02)  # so that this process does not take the daemon's processor
    client.recv(99)
    panel.rpc("sync")
    return next(r[0] - start for r in panel.kernel.records() if r[1] == ord("S")) / 1e6


def latency(lab):
    lcdd, rng = Lcdd(lab), random.Random(1)
    (serving, lcdproc), plain = serve_lcdproc(lab), spi_panel(lab.enter_context(Lab()))
    client, samples = plain.connect(), []
    for text in ("aaaaaa", "bbbbbb") * 30:
        time.sleep(rng.uniform(0.02, 0.145))
        theirs = lcdd.seconds_to_display(text) * 1000
        line = milliseconds_to_bus(serving, lcdproc.socket, Lcdd.command(text))
        samples.append(
            (theirs, line, milliseconds_to_bus(plain, client, frame(9, 0, 0, 0, text.encode())))
        )
    peer, *ours = (median(column) for column in zip(*samples))
    report("Command to the bus, from idle: LCDd", f"{peer:.1f} ms")
    for name, taken in zip(["the same line", "9251"], ours):
        report(f"  {name}", f"{taken:.3f} ms, 1/{peer / taken:.0f}", "1/100", taken * 100 <= peer)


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
