"""The 9251-232 command set, from a socket to the dots that leave the bus code."""

import math
import socket

import pytest

from tests.harness.clients import ACK, NAK, connect, exchange, frame, read_exactly
from tests.harness.daemon import eventually, run
from tests.harness.kernel import Panel
from tests.harness.pictures import SCREEN, box, small, unifont

TRAILER = " F8 8F 88 FF"


def ring(x, y, radius):
    """In each eighth, the dot nearest to the true circle."""
    steps = [(a, round(math.sqrt(radius**2 - a**2))) for a in range(radius + 1)]
    eighth = [(a, b) for a, b in steps if a <= b]
    quarter = eighth + [(b, a) for a, b in eighth]
    return {(x + i * a, y + j * b) for a, b in quarter for i in (1, -1) for j in (1, -1)}


def test_every_example_frame_of_the_manual_reaches_the_glass(kernel):
    panel = Panel(kernel, "tm109", "spi").start()
    client = panel.connect()

    def send(text):
        assert exchange(client, bytes.fromhex(text + TRAILER)) == ACK
        return panel.synced()

    assert send("AA 00").dots() == set()
    assert send("AA 01").asleep
    assert send("AA 01").dots() == set()
    send("AA 03 07")
    assert panel.panel("backlight") == 7
    assert send("AA 04 07").contrast == round(0x1F * 7 / 0x20)
    assert send("AA 05 05").dots() == set()
    assert send("AA 07 01").dots() == SCREEN
    assert send("AA 06 05 06 30 31 00").dots() == SCREEN - box(5, 6, 48, 49)
    assert (send("AA 02").dots(), panel.chip.contrast) == (set(), 0x1F)
    line = {(50 + i, math.ceil(16 - 11 * i / 14 - 0.5)) for i in range(15)}
    for text, dots in [
        ("AA 08 00 00 00 48 69 C4 E3 BA C3 A3 A1", unifont(0, 0, "Hi你好！")),
        ("AA 09 00 00 00 30 31 32 33", small(0, 0, "0123")),
        ("AA 0A 00 50 14 0A 28", {(80, 20), (10, 40)}),
        ("AA 0B 32 10 40 05 01", line),
        ("AA 0C 40 20 10 01", ring(64, 32, 16)),
    ]:
        send("AA 07 00")
        assert send(text).dots() == dots, text
    assert send("AA 0D 01").dots() == SCREEN - ring(64, 32, 16)


@pytest.mark.parametrize(
    "frames, dots",
    [
        ([frame(6, 9, 9, 2, 3, 7)], box(2, 3, 9, 9)),
        ([frame(12, 5, 5, 0, 1)], {(5, 5)}),
        ([frame(12, 2, 60, 30, 1)], ring(2, 60, 30) & SCREEN),
        ([frame(12, 64, 32, 20, 1), frame(12, 64, 32, 20, 0)], set()),
        ([frame(11, 3, 60, 120, 1, 1), frame(11, 120, 1, 3, 60, 0)], set()),
        ([frame(10, 0, 1, 1, 2, 2), frame(10, 1, 1, 1), frame(10, 1, 1, 1)], {(2, 2)}),
        ([frame(10, 0, bytes([7, 9]) * 251)], {(7, 9)}),
        ([frame(13, 1), frame(13, 1)], SCREEN),
        ([frame(9, 3, 5, 0, b"Ag")], small(3, 5, "Ag")),
        ([frame(9, 3, 5, 1, b"Ag")], box(3, 5, 14, 12) - small(3, 5, "Ag")),
        ([frame(7, 1), frame(9, 0, 3, 0, b" ")], SCREEN - box(0, 3, 5, 10)),
        ([frame(9, 116, 3, 0, b"abc")], small(116, 3, "ab") | small(0, 11, "c")),
        ([frame(8, 120, 56, 0, b"AB")], unifont(120, 56, "A") & SCREEN),
        ([frame(9, 0, 0, 0, b"x" * 500)], small(0, 0, *["x" * 21] * 8)),
        ([frame(8, 0, 0, 0, "丂".encode("gbk"))], unifont(0, 0, "丂")),
        ([frame(8, 0, 0, 0, b"\xb0\xaa")], unifont(0, 0, "蔼")),
        ([frame(9, 0, 0, 0, "你".encode("gbk"))], box(0, 1, 4, 6) - box(1, 2, 3, 5)),
    ],
    ids=(
        "swapped-corners radius-0 circle-over-the-edge circle-erased line-erased-backwards "
        "points-clear 251-points invert-is-a-state any-dot-row inverse-text text-background "
        "text-wraps text-clipped 500-bytes gbk-beyond-gb2312 AA-in-data missing-glyph"
    ).split(),
)
def test_ruling(daemon, frames, dots):
    assert daemon.send(*frames) == ACK * len(frames)
    assert daemon.dots() == dots


def test_a_bad_frame_gets_one_nak_and_changes_nothing(daemon):
    client = daemon.connect()
    for bad in [
        frame(0, 1),
        frame(14),
        frame(3, 101),
        frame(4, 64),
        frame(5, 8),
        frame(6, 0, 0, 9, 9),
        frame(6, 0, 0, 128, 9, 1),
        frame(8, 0, 0, 0),
        frame(8, 0, 64, 0, b"a"),
        frame(8, 0, 0, 0, b"ok\xc4"),
        frame(9, 0, 0, 0, b"x" * 501),
        frame(9, 0, 0, 0, b"\xaa\x07\x01" * 9000),
        frame(10, 0, 1, 1, 2),
        frame(10, 0, 1, 1, 2, 64),
        frame(11, 0, 0, 5, 64, 1),
        frame(12, 128, 0, 5, 1),
    ]:
        assert exchange(client, bad, frame(0)) == NAK + ACK, bad[:12].hex()
    assert daemon.dots() == set()
    assert (daemon.panel("contrast"), daemon.panel("backlight")) == (32, 0)
    assert "128,9 is out of range" in daemon.log


def test_frames_may_be_split_at_any_byte_with_noise_between(daemon):
    client = daemon.connect()
    for byte in b"NOISE\r\n" + frame(9, 0, 0, 0, b"hi") + b"\n\0" + frame(10, 0, 50, 50):
        client.sendall(bytes([byte]))
        daemon.rpc("ping")
    client.shutdown(socket.SHUT_WR)
    assert read_exactly(client, 3) == ACK * 2
    assert daemon.dots() == small(0, 0, "hi") | {(50, 50)}


def test_a_client_that_never_reads_gets_every_frame_drawn(daemon):
    frames = frame(0) * 400_000 + b"".join(frame(10, 0, x, y) for x, y in SCREEN)
    run("socat", "-u", "-", f"UNIX-CONNECT:{daemon.socket}", stdin=frames)
    assert eventually(lambda: daemon.dots() == SCREEN)


def test_a_tcp_client_that_hangs_up_with_more_than_a_window_unsent_loses_nothing(lab):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\n")
    with daemon.stopped(), connect(("127.0.0.1", port)) as client:
        client.sendall(frame(12, 64, 32, 30, 1) * 25_000 + frame(7, 1))
    assert eventually(lambda: daemon.dots() == SCREEN)


def test_replies_wait_for_a_client_that_reads_late(daemon):
    assert daemon.send(frame(14), *[frame(0)] * 500_000) == NAK + ACK * 500_000


def test_a_nak_past_the_reply_queue_ends_the_replies_but_not_the_drawing(daemon):
    client = daemon.connect()
    client.sendall(frame(0) * 500_000 + frame(14) + frame(7, 1))
    eventually(lambda: daemon.dots() == SCREEN)
    assert set(read_exactly(client, 500_002)) == set(ACK)


def test_reset_restores_the_panel_and_keeps_other_layers(daemon):
    daemon.rpc("layer_add", "other", width=4, height=4, inverse=True)
    daemon.send(frame(7, 1), frame(13, 1), frame(3, 50), frame(4, 1), frame(1), frame(2))
    assert daemon.dots() == box(0, 0, 3, 3)
    assert [daemon.panel(key) for key in ("asleep", "backlight", "contrast")] == [False, 0, 32]


def test_a_listener_may_take_utf8(lab):
    daemon = lab.daemon("[listen]\nencoding = UTF-8\n")
    assert daemon.send(*(frame(8, 0, 0, 0, "你".encode(e)) for e in ("utf-8", "gbk"))) == ACK + NAK
    assert daemon.dots() == unifont(0, 0, "你")


def test_the_small_range_holds_on_a_small_panel(lab):
    daemon = lab.daemon("[panel]\nmodel = tm550\nbus = virtual\n")
    assert daemon.send(frame(6, 0, 30, 127, 63, 1), frame(10, 0, 0, 64)) == ACK + NAK
    assert daemon.dots() == box(0, 30, 127, 31)


@pytest.mark.parametrize("host", ["127.0.0.1", "::1"])
def test_both_protocols_work_on_tcp(lab, host):
    port = lab.port()
    address = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    try:
        socket.create_server((host, 0), family=socket.getaddrinfo(host, 0)[0][0]).close()
    except OSError:
        pytest.skip(f"this machine has no {host}")
    daemon = lab.daemon(f"[listen]\ntcp = {address}\n")
    with connect((host, port)) as client:
        assert exchange(client, frame(10, 0, 1, 1)) == ACK
    run("lcdctl", "--socket", address, "point", 2, 2)
    assert daemon.dots() == {(1, 1), (2, 2)}


def test_without_a_gbk_module_only_gbk_text_is_refused(lab):
    source = "#include <errno.h>\nlong iconv_open(void) { errno = EINVAL; return -1; }"
    run("cc", "-shared", "-fPIC", "-xc", "-o", lab.path / "bare.so", "-", stdin=source)
    daemon = lab.daemon(env={"LD_PRELOAD": str(lab.path / "bare.so")})
    assert daemon.send(frame(9, 0, 0, 0, b"ok"), frame(8, 0, 16, 0, "你".encode("gbk"))) == ACK + NAK
    assert daemon.dots() == small(0, 0, "ok")
    assert "iconv has no GBK module" in daemon.log
    daemon.reload("[listen]\nencoding = utf-8\n")
    assert daemon.send(frame(8, 0, 16, 0, "你".encode())) == ACK
