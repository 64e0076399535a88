"""Signals, the state file, and what passes between the daemon and systemd."""

import os
import socket

import pytest

from tests.harness.clients import ACK, TIMEOUT, Rpc, connect, exchange, frame
from tests.harness.daemon import Daemon, eventually
from tests.harness.kernel import COMMON, Panel, wiring
from tests.harness.pictures import box, small, unifont

SCRIPT = """
text 0 48 base
invert on
contrast 9
layer add a --at 3,5 --size 60x20 --z 4 --transparent --inverse
circle 9 9 8 --layer a
clock 20 0 --format %Y --layer a
layer add b --hidden --dwell 7
marquee 0 0 "a marquee that is far too long to fit" --layer b
"""


@pytest.mark.parametrize("end", [Daemon.stop, Daemon.kill])
def test_the_picture_and_layers_survive(daemon, end):
    daemon.ctl("batch", stdin=SCRIPT)
    before = daemon.dots(), daemon.layers(), daemon.panel("contrast")
    daemon.rpc("layer_add", "bound", bound=True)
    daemon.rpc("layer_add", "brief", ttl=0.001)
    if end is Daemon.kill:
        eventually(daemon.state.exists)
    end(daemon)
    daemon.start()
    assert (daemon.dots(), daemon.layers(), daemon.panel("contrast")) == before


def test_a_declared_layer_keeps_its_picture_but_takes_its_place_from_the_file(lab):
    daemon = lab.daemon("[layer a]\nsize = 4x4\n")
    daemon.rpc("clear", layer="a", fill=True)
    daemon.stop()
    daemon.configure("[layer a]\nat = 9,9\nsize = 4x4\n")
    assert daemon.start().dots() == box(9, 9, 12, 12)


def test_the_state_is_written_only_after_a_change(daemon):
    daemon.rpc("layer_add", "bound", bound=True)
    daemon.rpc("clear", layer="bound", fill=True)
    daemon.stop()
    assert not daemon.state.exists()
    daemon.start().rpc("text", 0, 0, "same")
    daemon.stop()
    written = daemon.state.stat()
    daemon.start().rpc("text", 0, 0, "same")
    daemon.stop()
    assert daemon.state.stat().st_mtime_ns == written.st_mtime_ns


def test_state_none_keeps_nothing(lab):
    daemon = lab.daemon("[service]\nstate = none\n")
    daemon.rpc("clear", fill=True)
    daemon.stop()
    assert daemon.start().dots() == set()


def test_a_file_that_cannot_be_read_is_set_aside_and_never_overwritten(daemon):
    daemon.rpc("clear", fill=True)
    daemon.stop()
    good = daemon.state.read_bytes()
    cases = {"checksum": good[:-1], "state format 99": good[:4] + b"\x63" + good[5:], "not an": b""}
    for cause, content in cases.items():
        daemon.state.write_bytes(content)
        assert daemon.start().dots() == set()
        assert cause in daemon.log
        daemon.rpc("text", 0, 0, "new")
        daemon.stop()
    kept = sorted(daemon.lab.path.glob("lcd.state.aside-*"))
    assert [path.read_bytes() for path in kept] == list(cases.values())


@pytest.mark.parametrize(
    "keys, dots",
    [
        ("on-exit = keep", small(0, 0, "last") | box(120, 56, 127, 63)),
        ("on-exit = clear", set()),
        ("on-exit = sleep", None),
        ("on-exit = message\nexit-message = Bye", unifont(52, 24, "Bye")),
    ],
    ids=["keep", "clear", "sleep", "message"],
)
def test_sigterm_flushes_and_leaves_the_glass_as_configured(kernel, keys, dots):
    panel = Panel(kernel, "tm109", "spi", "max-fps = 2\n", f"{COMMON}[service]\n{keys}").start()
    panel.rpc("layer_add", "corner", x=120, y=56, inverse=True, bound=True)
    panel.send(frame(9, 0, 0, 0, b"last"))
    panel.stop()
    assert panel.now().dots() == dots
    assert panel.start().synced().dots() == small(0, 0, "last")


def test_sighup_applies_a_good_file_and_keeps_the_clients(lab, kernel):
    panel, port = Panel(kernel, "12864g", "spi").start(), lab.port()
    panel.rpc("points", [[1, 2]])
    more = f"[listen]\ntcp = 127.0.0.1:{port}\n[layer a]\nat = 9,9\n"
    assert "reloaded" in panel.reload(wiring("12864g", "spi", "rotate = 90\n") + more)
    assert (panel.synced().dots(), panel.layers()["a"]["height"]) == ({(125, 1)}, 119)
    with connect(("127.0.0.1", port)) as client:
        assert exchange(client, frame(0)) == ACK
        resets = panel.chip.hard_resets
        assert "reloaded" in panel.reload(wiring("12864g", "spi", "rotate = 90\n"))
        assert client.recv(1) == b""
    assert (list(panel.layers()), panel.synced().hard_resets) == (["base"], resets)


def test_sighup_with_a_bad_file_keeps_the_old_settings(lab):
    daemon = lab.daemon("[layer a]\nsocket = {dir}/a.sock\n")
    assert "lcd.conf:2: unknown key" in daemon.reload("[panel]\nrotat = 90\n")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        config = "[panel]\nrotate = 90\n[listen]\ntcp = %s:%d\n" % taken.getsockname()
        assert "in use" in daemon.reload(config)
    assert (daemon.panel("width"), list(daemon.layers())) == (128, ["base", "a"])
    assert lab.keep(Rpc(lab.path / "a.sock"))("hello")["layer"] == "a"


def handing_over(*sockets):
    """As systemd does it: descriptors from 3 on, for the process with that pid."""
    fds = [each.fileno() for each in sockets]
    copies = " ".join(f"{200 + i}<&{fd}" for i, fd in enumerate(fds))
    moves = " ".join(f"{3 + i}<&{200 + i}" for i in range(len(fds)))
    script = f'LISTEN_PID=$$ LISTEN_FDS={len(fds)} exec "$@" {copies} {moves}'
    return {"wrapper": ["bash", "-c", script, "bash"], "pass_fds": fds}


def test_sockets_from_systemd_are_served_and_left_in_place(lab):
    unix = lab.keep(socket.create_server(str(lab.path / "lcd.sock"), family=socket.AF_UNIX))
    tcp = lab.keep(socket.create_server(("127.0.0.1", 0)))
    early = lab.keep(connect(tcp.getsockname()))
    early.sendall(frame(7, 1))
    daemon = lab.daemon(**handing_over(unix, tcp))
    assert early.recv(1) == ACK
    assert "reloaded" in daemon.reload("[listen]\nencoding = utf-8\n")
    assert "\u2588" in daemon.ctl("screenshot", "-")
    daemon.stop()
    assert daemon.socket.exists()


def test_a_socket_from_systemd_beyond_loopback_needs_a_guard(lab):
    tcp = lab.keep(socket.create_server(("0.0.0.0", 0)))
    assert "from systemd, reaches beyond loopback" in lab.refusal("", **handing_over(tcp))
    lab.daemon("[listen]\nallow = 127.0.0.1\n", **handing_over(tcp))
    assert exchange(lab.keep(connect(("127.0.0.1", tcp.getsockname()[1]))), frame(0)) == ACK


def test_systemd_hears_of_readiness_faults_and_a_flush_that_hangs(lab, kernel):
    manager = lab.keep(socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM))
    manager.bind(str(lab.path / "notify"))
    manager.settimeout(TIMEOUT)

    def hear(words):
        while words not in (message := manager.recv(999).decode()):
            pass
        return message

    env = {"NOTIFY_SOCKET": str(lab.path / "notify"), "WATCHDOG_USEC": "900000"}
    panel = Panel(kernel, "tm550", "i2c", env=env).start()
    assert hear("READY=1") == "READY=1\nSTATUS=Driving tm550 on bus i2c, 128x32"
    kernel.set(bus_error=6)
    panel.rpc("clear", fill=True)
    assert "no ACK" in hear("STATUS=Panel fault")
    kernel.set(bus_error=0)
    hear("STATUS=Driving")

    kernel.set(hang=True)
    panel.rpc("clear")
    eventually(lambda: "has not returned" in panel.log)
    manager.setblocking(False)
    with pytest.raises(BlockingIOError):
        hear("nothing but what was sent before")
    told = panel.log.count("has not returned")
    eventually(lambda: panel.log.count("has not returned") > told)
    with pytest.raises(BlockingIOError):
        manager.recv(999)
    manager.settimeout(TIMEOUT)
    kernel.set(hang=False)
    hear("WATCHDOG=1")


def test_lines_for_the_journal_carry_their_priority(lab):
    (lab.path / "lcd.log").touch()
    log = os.stat(lab.path / "lcd.log")
    daemon = lab.daemon(env={"JOURNAL_STREAM": f"{log.st_dev}:{log.st_ino}"})
    assert daemon.log.startswith("<6>driving") and daemon.reload("?").startswith("<3>")
