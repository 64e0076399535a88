"""MessagePack-RPC, through a stock library."""

import datetime
import socket

import msgpack
import pytest

from tests.harness.clients import Refused
from tests.harness.daemon import eventually
from tests.harness.pictures import SCREEN, box, of_screenshot, small, unifont


def test_the_handshake_tells_the_version_and_the_canvas(daemon):
    hello = daemon.rpc("hello", version=1)
    assert (hello["protocol"], hello["width"], hello["height"]) == (1, 128, 64)


def test_an_error_has_a_code_and_a_sentence_and_changes_nothing(daemon):
    for call, code, words in [
        (["hello", {"version": 2}], "version", "speaks protocol 1"),
        (["paint"], "unknown-method", "no method 'paint'"),
        (["text", 0, 0], "invalid", "[x, y, text]"),
        (["text", 0.5, 0, "a"], "invalid", "x must be a whole number"),
        (["text", 2**63, 0, "a"], "invalid", "x must be a whole number"),
        (["text", 128, 0, "a"], "invalid", "128,0 is out of range"),
        (["text", 0, 0, b"\xff"], "invalid", "not UTF-8"),
        (["text", 0, 0, "a" * 2049], "limit", "at most 2048 bytes"),
        (["text", 0, 0, "a", {"fnot": "6x8"}], "invalid", "no option 'fnot'"),
        (["text", 0, 0, "a", {"font": "\033[2J"}], "not-found", "no font '?[2J'"),
        (["text", 0, 0, "a", {"layer": "none"}], "not-found", "no layer 'none'"),
        (["bitmap", 0, 0, 9, 2, b"abc"], "invalid", "has 4 bytes, not 3"),
        (["points", [[1, 1], [1, 64]]], "invalid", "out of range"),
        (["clock", 0, 0, "%999Y"], "invalid", "format"),
        (["layer_add", "a b"], "invalid", "letters, digits"),
        (["layer_add", "a", {"ttl": float("nan")}], "invalid", "seconds"),
        (["layer_remove", "base"], "invalid", "always there"),
        (["subscribe", ["weather"]], "invalid", "frame, button, visibility"),
    ]:
        with pytest.raises(Refused) as refusal:
            daemon.rpc(*call)
        assert refusal.value.code == code and words in refusal.value.message, call
    assert (daemon.dots(), list(daemon.layers())) == (set(), ["base"])


def test_notifications_get_no_reply_and_replies_keep_their_order(daemon):
    client = daemon.client()
    messages = [[2, "points", [[[1.0, 2]]]], [2, "nonsense", []], [0, 2**32 - 1, "sync", []]]
    for byte in b"".join(map(msgpack.packb, [*messages, [0, 7, "ping", []]])):
        client.socket.sendall(bytes([byte]))
    client.socket.shutdown(socket.SHUT_WR)
    assert [client.receive(), client.receive()] == [
        [1, 2**32 - 1, None, None],
        [1, 7, None, None],
    ]
    assert daemon.dots() == {(1, 2)}


@pytest.mark.parametrize(
    "text, options, dots",
    [
        ("ab", {}, small(10, 3, "ab")),
        ("ab", {"align": "right", "valign": "bottom"}, small(34, 19, "ab")),
        ("ab\nc", {"align": "center", "valign": "middle"}, small(22, 7, "ab") | small(25, 15, "c")),
        ("abcdefgh", {}, small(10, 3, "abcdef")),
        ("ab cdef ghijklmn", {"wrap": True}, small(10, 3, "ab", "cdef", "ghijkl")),
        ("1\n2\n3\n4", {"valign": "tail"}, small(10, 3, "2", "3", "4")),
        ("ab", {"inverse": True}, box(10, 3, 45, 26) - small(10, 3, "ab")),
    ],
    ids="plain corner centred cut wrapped tail inverse".split(),
)
def test_a_textbox_erases_the_rest_of_its_box_and_nothing_else(daemon, text, options, dots):
    daemon.rpc("clear", fill=True)
    daemon.rpc("textbox", 10, 3, 36, 24, text, font="6x8", **options)
    assert daemon.dots() == SCREEN - box(10, 3, 45, 26) | dots


def test_chinese_wraps_between_characters(daemon):
    daemon.rpc("textbox", 0, 0, 50, 32, "a 你好世界", wrap=True)
    assert daemon.dots() == unifont(0, 0, "a 你好") | unifont(0, 16, "世界")


@pytest.mark.parametrize(
    "font, text, width, height",
    [
        ("8x8", "Aé", 16, 8),
        ("12x12", "A你好", 30, 12),
        ("12x24", "8°", 24, 24),
        ("large", "8", 16, 32),
    ],
)
def test_each_font_has_its_size(daemon, font, text, width, height):
    daemon.rpc("text", 0, 0, text, font=font, inverse=True)
    light = box(0, 0, width - 1, height - 1) - daemon.dots()
    daemon.rpc("text", 0, 0, text, font=font)
    assert daemon.dots() == light and len(light) > height


def test_a_batch_applies_whole_or_not_at_all(daemon):
    daemon.rpc("text", 0, 0, "old")
    daemon.rpc("layer_add", "gone", hidden=True)
    calls = [
        ["clear", []],
        ["contrast", [5]],
        ["layer_remove", ["gone"]],
        ["layer_add", ["new", {"y": 16}]],
        ["text", [0, 0, "new", {"layer": "new"}]],
    ]
    for bad in (["line", [0, 0, 0, 99]], ["sync", []], "clear"):
        with pytest.raises(Refused, match="call 6: "):
            daemon.rpc("batch", [*calls, bad])
        assert (daemon.dots(), daemon.panel("contrast")) == (unifont(0, 0, "old"), 32)
        assert list(daemon.layers()) == ["base", "gone"]
    daemon.rpc("batch", calls)
    assert (daemon.dots(), list(daemon.layers())) == (unifont(0, 16, "new"), ["base", "new"])


def test_a_clock_goes_on_without_its_client_until_cleared(lab):
    daemon = lab.daemon(env={"TZ": "UTC"})
    daemon.ctl("clock", "--font", "6x8")
    first = daemon.dots()

    def shows_a_later_time():
        now = datetime.datetime.now(datetime.timezone.utc).strftime("%H:%M:%S")
        return first != daemon.dots() == small(0, 0, now)

    eventually(shows_a_later_time)
    daemon.ctl("clear")
    assert daemon.layers()["base"]["widgets"] == 0


def test_a_slow_subscriber_gets_the_latest_frame_and_no_queue(daemon):
    slow = daemon.client()
    slow("subscribe", ["frame"])
    assert of_screenshot(slow.next_event()[1]) == set()
    for x in range(100):
        daemon.rpc("points", [[x, 0]])
        daemon.rpc("sync")
    frames = [of_screenshot(slow.next_event()[1]) for _ in range(2)]
    assert frames[1] == box(0, 0, 99, 0)


def test_subscribers_hear_when_a_layer_is_covered(daemon):
    daemon.rpc("layer_add", "a", height=8)
    daemon.rpc("sync")
    daemon.rpc("subscribe", ["visibility"])
    for call, changes in [
        (("layer_add", "b", {"height": 9}), {"a": False, "b": True}),
        (("layer_remove", "b"), {"a": True, "b": False}),
    ]:
        daemon.rpc(*call)
        events = [daemon.rpc.next_event()[1] for _ in changes]
        assert {event["name"]: event["visible"] for event in events} == changes
