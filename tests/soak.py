"""soak [SECONDS [CLIENTS]]: many clients for a long time, with kills, reloads and bus faults.

They speak all three dialects, set widgets, open menus, hold alerts, press keys and view the panel
over HTTP. Every frame and line must get exactly its one reply, memory must stay flat, and the
glass must end equal to the scene.
"""

import errno
import multiprocessing
import os
import random
import select
import socket
import sys
import time

from tests.harness.clients import ACK, NAK, Refused, Rpc, connect, frame, read_exactly
from tests.harness.daemon import SANITIZED, Lab, eventually
from tests.harness.inputs import Line
from tests.harness.kernel import COMMON, Kernel, Panel, wiring
from tests.harness.lcdproc import Client
from tests.harness.web import Viewer, Web

GROUP = 20  # clients in one process, which is killed as a whole
MOST_GROWTH_KIB = 256
MOST_WEB_GROWTH_KIB = 1024  # its threads come and go, each with a heap and a stack
KEYS = "up", "down", "left", "right", "enter", "escape"
BUTTON = 20
ICONS = "sun", "cloud-rain", "thermometer", "wifi", "null", ""
HELD_ALERTS = "Disk full", "Door open", "Fan stopped"
MENU = {
    "title": "Soak",
    "items": [
        {"id": "wifi", "value": True},
        {"label": "More", "items": [{"id": "light", "value": 50, "min": 0, "max": 100}, "Off"]},
        {"id": "units", "value": "°C", "choices": ["°C", "°F"]},
    ],
}


def random_frame(rng):
    x, y, mode = rng.randrange(128), rng.randrange(64), rng.randrange(2)
    return rng.choice(
        [
            (frame(9, x, y, mode, rng.randbytes(3).hex().encode()), ACK),
            (frame(8, x, y, mode, "温度".encode("gbk")), ACK),
            (frame(6, x, y, rng.randrange(128), rng.randrange(64), mode), ACK),
            (frame(12, x, y, rng.randrange(40), mode), ACK),
            (frame(6, x, y + 64, 0, 0, mode), NAK),
            (frame(9, x, y, mode, bytes(600)), NAK),
        ]
    )


def use_widgets(client, rng):
    name = f"{os.getpid()}-{client.socket.fileno()}"
    place = {"x": rng.randrange(120), "y": rng.randrange(56), "width": 48, "height": 32}
    calls = [
        ["layer_add", [name, {**place, "bound": True}]],
        ["marquee", [0, 0, "", {"name": "news"}]],
        ["graph", [0, 4, 20, 4, [], {"name": "load", "stale": 0.5}]],
        ["bars", [0, 8, 16, 8, [], {"name": "cores"}]],
        ["gauge", [16, 8, 32, 24, None, {"name": "speed", "stale": 0.5}]],
        ["icon", [0, 16, 16, 16, "", {"name": "sky"}]],
        ["textbox", [8, 8, 40, 24, "", {"name": "heat", "fit": True, "format": "%.1f °C"}]],
        ["image", [32, 0, 16, 8, rng.randbytes(16), {"name": "logo"}]],
    ]
    values = {
        "news": rng.randbytes(9).hex(),
        "load": rng.random(),
        "cores": [rng.randrange(100) for _ in range(rng.randint(1, 8))],
        "speed": rng.choice([rng.randrange(100), "N/A"]),
        "sky": rng.choice(ICONS),
        "heat": 10 ** rng.uniform(-1, 9),
    }
    client("batch", calls, layer=name)
    client("set", values, layer=name)
    client("grab", rng.random() < 0.5, layer=name)
    client.events.clear()


def use_menu(client, rng):
    """Anyone's key may end the menu between two calls."""
    try:
        if rng.random() < 0.3:
            client("menu", MENU, seconds=0.5)
        client("menu_set", {"id": "light", "value": rng.randrange(100)})
        if rng.random() < 0.5:
            client("menu_close")
    except Refused as refusal:
        assert refusal.code == "not-found", refusal


def use_keys(client, rng):
    use_menu(client, rng)
    if rng.random() < 0.1:
        client("alert", rng.choice(HELD_ALERTS), hold=True, icon="thermometer")
    elif rng.random() < 0.1:
        client("alert", rng.choice(HELD_ALERTS), hold=True, seconds=0)
    client("key", rng.choice(KEYS))
    client.events.clear()


def join_lcdproc(port):
    client = Client(("127.0.0.1", port))
    client.ask("hello")
    client.must("client_set -name soak", "client_add_key Up Down", 'menu_add_item "" n slider N')
    client.show("title Soak", "hbar 1 2 9", "scroller 1 3 9 3 m 1 x")
    return client


def use_lcdproc(client, rng):
    """Gives how many lines got their reply."""
    lines = [
        f"widget_set s 1 1 2 {rng.randrange(120)}",
        f"widget_set s 2 1 3 9 3 m 1 {rng.randbytes(9).hex()}",
        f"screen_set s -priority {rng.choice(['hidden', 'info', 'foreground'])}",
        "widget_set s missing 1 1 x",
    ]
    assert [reply.split()[0] for reply in client.ask(*lines)] == ["success"] * 3 + ["huh?"]
    client.events.clear()
    return len(lines)


def run_group(address, port, web, seed, end, counts):
    """A missing or an extra reply would put every later one out of step."""
    rng = random.Random(seed)
    plain = [connect(address) for _ in range(GROUP - 6)]
    screens = [join_lcdproc(port) for _ in range(2)]
    calling = [Rpc(address) for _ in range(4)]
    calling[0]("subscribe", ["frame", "visibility"])
    viewers = [Viewer(web.address) for _ in range(2)]  # the second never reads
    while time.monotonic() < end:
        bursts = [list(zip(*(random_frame(rng) for _ in range(rng.randint(1, 20))))) for _ in plain]
        for client, (frames, _) in zip(plain, bursts):
            client.sendall(b"".join(frames))
        for client, (_, replies) in zip(plain, bursts):
            assert read_exactly(client, len(replies)) == b"".join(replies)
            counts[seed % len(counts)] += len(replies)
        # All clients are one user, whose limit on widgets allows a set for one in each group.
        use_widgets(calling[0], rng)
        use_keys(rng.choice(calling), rng)
        if select.select([viewers[0].socket], [], [], 0)[0]:
            assert viewers[0].next_event()[0] == "frame"
            assert web.post("text", [0, 0, rng.randbytes(3).hex()]) == (200, None)
        counts[seed % len(counts)] += use_lcdproc(rng.choice(screens), rng)
    for client in plain:
        client.shutdown(socket.SHUT_WR)
        assert client.recv(1) == b""


def break_the_bus(panel):
    panel.kernel.set(bus_error=errno.EIO)
    eventually(lambda: panel.panel("state") == "fault")
    panel.now().lose_power()
    panel.kernel.set(bus_error=0)
    eventually(lambda: panel.panel("state") == "ok")


def soak(lab, seconds, clients):
    kernel, port = Kernel(lab), lab.port()
    button = Line(kernel, BUTTON)
    more = f"{COMMON}[lcdproc]\ntcp = 127.0.0.1:{port}\n[button b]\nline = {BUTTON}\nkey = down\n"
    panel = Panel(kernel, "tm109", "spi", "refresh = 2\n", more, env={"WATCHDOG_USEC": "3000000"})
    panel.start()
    web, web_memory = Web(lab, panel.socket), []
    rng, end, memory = random.Random(1), time.monotonic() + seconds, []
    counts = multiprocessing.RawArray("Q", clients // GROUP)

    def start_group(seed):
        arguments = panel.socket, port, web, seed, end, counts
        group = multiprocessing.Process(target=run_group, args=arguments, daemon=True)
        group.start()
        return group

    groups = [start_group(seed) for seed in range(len(counts))]
    while time.monotonic() < end - 3:
        time.sleep(1)
        memory.append(panel.memory_kib())
        web_memory.append(web.memory_kib())
        button.set(len(memory) % 2 == 0)
        victim = rng.randrange(len(groups))
        assert groups[victim].is_alive()
        groups[victim].kill()
        groups[victim].join()
        groups[victim] = start_group(victim + len(groups) * len(memory))
        if len(memory) % 3 == 0:
            break_the_bus(panel)
        if len(memory) % 5 == 0:
            keys = f"refresh = 2\nsettle-delay = {len(memory) % 2}\n"
            assert "reloaded" in panel.reload(wiring("tm109", "spi", keys, more))
    for group in groups:
        group.join()
        assert group.exitcode == 0
    for text in HELD_ALERTS:
        panel.rpc("alert", text, hold=True, seconds=0)
    eventually(
        lambda: [name for name, layer in panel.layers().items() if layer["visible"]] == ["base"]
    )
    assert not any(layer["bound"] for layer in panel.layers().values())
    assert panel.synced().dots() == panel.dots()
    web.viewer().await_dots(panel.dots())

    third = len(memory) // 3
    early, late = max(memory[:third]), max(memory[-third:])
    print(
        f"{clients} clients, {seconds} s: {sum(counts):,} frames and lines each got their one reply"
    )
    print(f"{len(memory)} kills of {GROUP} clients, {panel.counter('faults')} bus faults")
    print(f"Private memory at most {early} KiB in the first third, and {late} KiB in the last")
    web_early, web_late = max(web_memory[:third]), max(web_memory[-third:])
    print(f"That of lcdmux-web at most {web_early} KiB, and {web_late} KiB")
    print("The glass and a viewer equal the scene")
    assert SANITIZED or late - early <= MOST_GROWTH_KIB
    assert SANITIZED or web_late - web_early <= MOST_WEB_GROWTH_KIB


if __name__ == "__main__":
    numbers = [int(word) for word in sys.argv[1:]]
    with Lab() as soak_lab:
        soak(soak_lab, *numbers, *[300, 200][len(numbers) :])
