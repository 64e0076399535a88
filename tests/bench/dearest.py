"""How long another client waits behind the dearest messages that the daemon permits."""

import itertools
import time

import msgpack

from tests.bench.measure import PROTOCOLS, finish_load, report, spi_panel, start_load
from tests.harness.clients import Refused
from tests.harness.daemon import Lab

MIXED = "שלום abc مرحبا ệ ℃ 한 "
BRACKETS = "א" + "(" * 30 + "a" + ")" * 30
WRAPPED = {"font": "6x8", "wrap": True, "valign": "tail", "align": "right"}
DOT = ["points", [b"\1\1"]]  # a mark between two widgets, so that each has to be drawn

# Each is repeated until the batch is as long as it may be.
CALLS = {
    "clocks of %s": [["clock", [0, 0, "%s" * 12]], DOT],
    "circles": [["circle", [120, 120, 119]]],
    "large text": [["text", [0, 1, "8" * 20, {"font": "large", "inverse": True}]]],
    "alerts": [["alert", [BRACKETS * 32]]],
    "short mixed texts": [["textbox", [0, 1, 20, 20, MIXED[:8], WRAPPED]]],
    "nested brackets": [["textbox", [0, 1, 240, 239, BRACKETS * 32, WRAPPED]]],
    "fitted texts": [["textbox", [0, 1, 240, 239, MIXED * 4, {"wrap": True, "fit": True}]]],
    "enlarged digits": [["textbox", [0, 1, 240, 239, "88\n88", {"fit": True}]]],
    "gauges": [["gauge", [0, 1, 240, 239, 50]]],
    "graphs as lines": [["graph", [0, 1, 240, 239, "0 9 " * 120, {"line": True}]]],
    "mixed marquees": [["marquee", [0, 1, MIXED * 14]], DOT],
}


def longest_batch(panel, calls):
    calls = (calls * 1024)[:900]  # more would pass the limit on values
    while len(msgpack.packb(calls)) > 65000:
        calls.pop()
    try:
        panel.rpc("batch", calls, layer="big")
    except Refused as refusal:
        assert "too much work" in refusal.message
        calls = calls[: int(refusal.message.split()[1].rstrip(":")) - 1]
    return msgpack.packb([0, 1, "batch", [calls, {"layer": "big"}]])


def start_waiting(panel, milliseconds=3000):
    return start_load([panel.connect()], *PROTOCOLS["9251"], 1, milliseconds, pause_us=500)


def report_wait(name, waiter):
    result = finish_load(waiter)
    value = f"{result.median / 1e6:.2f} / {result.p99 / 1e6:.2f} ms"
    report(f"Wait behind {name}, median / p99", value, "15 ms", result.p99 < 15e6)


def wait_behind(panel, name, crowd, *messages):
    flooder = start_load(crowd, *messages, milliseconds=3500)
    time.sleep(0.2)
    report_wait(name, start_waiting(panel))
    finish_load(flooder)


def dearest_messages(lab):
    panel = spi_panel(lab)
    panel.rpc("layer_add", "big", width=240, height=240)
    for name, calls in CALLS.items():
        wait_behind(panel, name, [panel.connect()], [longest_batch(panel, calls)], 5)
    wait_behind(panel, "200 floods", [panel.connect() for _ in range(200)], *PROTOCOLS["RPC"], 256)


def dearest_widgets(lab):
    """All the widgets that a user may have, each in part on show, and a flood of values."""
    panel, text = spi_panel(lab), BRACKETS * 32
    for kind, box, value in [
        ("textbox", [100, 239], text),
        ("tail", [100, 239], text),
        ("marquee", [], (MIXED * 14)),
    ]:
        panel.rpc("layer_add", kind, width=240, height=240)
        for n in range(128):
            options = WRAPPED if kind == "textbox" else {}
            panel.rpc(kind, n, 1, *box, value, layer=kind, name=f"{n:03}", **options)
        values = [
            msgpack.packb([0, 1, "set", [{f"{n % 128:03}": value + "ab"[n // 128]}]])
            for n in range(256)
        ]
        wait_behind(panel, f"128 of {kind}", [panel.connect()], values, 5, 16)
        panel.rpc("layer_remove", kind)


def dearest_redrawing(lab):
    """Short messages, each of which has all of a user's widgets drawn again."""
    panel = spi_panel(lab)
    panel.rpc("layer_add", "logs", width=240, height=240)
    for n in range(128):
        panel.rpc("tail", n, 1, 120, 239, BRACKETS * 31, layer="logs", name=f"{n:03}", font="6x8")
    resize = [msgpack.packb([0, 1, "layer_set", ["logs", {"height": side}]]) for side in (200, 240)]
    wait_behind(panel, "resizing 128 full tails", [panel.connect()], resize, 5)
    # The long line stays in a tail until about 30 more have come.
    waiter, lines = start_waiting(panel, 700), {f"{n:03}": "" for n in range(128)}
    for _ in range(25):
        panel.rpc("set", lines)
        panel.rpc("screenshot")
    report_wait("a line for 128 full tails", waiter)


def wait_behind_subscribers(lab, event):
    """Each batch hides or shows all of a user's layers, and nearly all its clients are told."""
    panel, names = spi_panel(lab), [f"{n:031}" for n in range(95)]
    for x, name in enumerate(names):
        panel.rpc("layer_add", name, x=x, y=8, width=1, height=8, inverse=True)
    subscribers = [panel.client() for _ in range(250)]
    for subscriber in subscribers:
        subscriber("subscribe", [event])
    waiter, hiding = start_waiting(panel), itertools.cycle([True, False])
    while waiter.poll() is None:
        options = {"hidden": next(hiding)}
        panel.rpc("batch", [["layer_set", [name, options]] for name in names])
        time.sleep(0.05)
        for subscriber in subscribers:
            assert subscriber.socket.recv(1 << 16)
    assert panel.counter("dropped_events") == 0
    report_wait(f"{event} events to 250", waiter)


def dearest_events(lab):
    for event in ("frame", "visibility"):
        wait_behind_subscribers(lab.enter_context(Lab()), event)
