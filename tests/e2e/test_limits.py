"""Past a limit comes a quick, clear refusal, and nobody else notices."""

import contextlib
import struct
import zlib

import msgpack
import pytest

from tests.harness.clients import ACK, NAK, Refused, frame, read_exactly
from tests.harness.daemon import SANITIZED, run

# The sanitizers reserve more than any such cap.
CAPPED = [] if SANITIZED else ["prlimit", f"--data={48 << 20}", "--cpu=20"]


@pytest.fixture
def daemon(lab):
    return lab.daemon(wrapper=CAPPED)


def assert_little_growth(daemon, before):
    assert SANITIZED or daemon.memory_kib() - before < 1024


@pytest.mark.parametrize(
    "message, code, words",
    [
        (b"\x94\x00\x01\xa4ping\xdd\x03\xff\xff\xff", "limit", "at most 16384 values"),
        (b"\x94\x00\x01\xa4ping\xdf\xff\xff\xff\xff", "limit", "at most 16384 values"),
        (b"\x94\x00\x01\xdb\x40\x00\x00\x00", "limit", "at most 65536 bytes"),
        (b"\x94\x00\x01\xa4ping" + b"\x91" * 9999, "limit", "nest at most 24"),
        (b"\x94\x00\x01\xc1", "protocol", "not MessagePack"),
        (msgpack.packb([7, 1, "ping", []]), "protocol", "a message must be"),
        (msgpack.packb([1, 1, None, None]), "protocol", "not responses"),
    ],
    ids="array map string depth bad-byte bad-type response".split(),
)
def test_a_message_that_cannot_be_read_ends_its_connection(daemon, message, code, words):
    client = daemon.client()
    client.socket.sendall(message)
    name, error = client.next_event()
    assert (name, error["code"]) == ("error", code) and words in error["message"]
    assert read_exactly(client.socket, 1) == b""
    daemon.rpc("ping")


@pytest.mark.parametrize(
    "calls, words",
    [([["ping", []]] * 1025, "at most 1024"), ([["circle", [9, 9, 255]]] * 1000, "too much work")],
    ids=["count", "cost"],
)
def test_a_batch_has_limits(daemon, calls, words):
    with pytest.raises(Refused, match=f"limit: .*{words}"):
        daemon.rpc("batch", [["clear", [{"fill": True}]], *calls])
    assert daemon.dots() == set()


def test_clients_that_stall_hold_up_nobody_and_take_little_memory(daemon):
    daemon.rpc("screenshot")
    before = daemon.memory_kib()
    daemon.connect().sendall(frame(9, 0, 0, 0, b"half")[:7])
    daemon.connect().sendall(msgpack.packb([0, 1, "text", [0, 0, "half"]])[:-2])
    daemon.connect().sendall(frame(0) * 2_000_000)
    daemon.connect().sendall(b"\xaa\x08" + bytes(20_000_000))

    deaf, request, sent = daemon.client(), msgpack.packb([0, 1, "screenshot", []]), 0
    deaf.socket.setblocking(False)
    with contextlib.suppress(BlockingIOError):
        while sent < 20_000_000:
            sent += deaf.socket.send(request * 1000)
            daemon.rpc("ping")
    assert daemon.send(frame(0)) == ACK
    assert_little_growth(daemon, before)

    deaf.socket.setblocking(True)
    assert all(deaf.receive()[2] is None for _ in range(sent // len(request)))


def test_the_log_is_limited_in_rate(daemon):
    assert daemon.send(*[frame(14)] * 5000) == NAK * 5000
    assert 1 < len(daemon.log.splitlines()) <= 41
    assert "reloaded" in daemon.reload("")


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


@pytest.mark.parametrize(
    "content",
    [
        b"\x89PNG\r\n\x1a\n"
        + png_chunk(b"IHDR", struct.pack(">IIBBBBB", 16000, 16000, 1, 0, 0, 0, 0))
        + png_chunk(b"IDAT", zlib.compress(bytes(9999))),
        b"BM" + struct.pack("<IIIIiiHH", 0, 0, 54, 40, 16000, 16000, 1, 24) + bytes(99),
        b"P4 99999999999999999999 1\n",
        b"#define a_width 16000\n#define a_height 16000\n{",
        bytes(33 << 20),
    ],
    ids="png bmp pbm xbm file".split(),
)
def test_a_huge_image_is_refused_before_it_is_read(daemon, content):
    command = [*CAPPED, "lcdctl", "--socket", daemon.socket, "image", "-"]
    assert "too large" in run(*command, stdin=content, status=1)
