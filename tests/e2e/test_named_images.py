"""Images that have a name or a place in their box, and GIFs that play."""

import struct
import time

import pytest

import lcdmux
from tests.harness.clients import Refused
from tests.harness.daemon import eventually
from tests.harness.lcdctl import warnings, widgets
from tests.harness.pictures import SCREEN, box, moved, to_image, to_rows

KEEP, BACKGROUND, PREVIOUS = 1, 2, 3
WHITE, BLACK, CLEAR = range(3)


def saved(lab, name, dots, width, height):
    to_image(dots, width, height).save(lab.path / name)
    return lab.path / name


def frame(x, y, width, height, colour=BLACK, delay=2, disposal=KEEP, transparent=False):
    """One colour. Each code of three bits follows a reset, so the table never grows."""
    codes = [4, colour] * (width * height) + [5]
    number = sum(code << 3 * i for i, code in enumerate(codes))
    data = number.to_bytes((3 * len(codes) + 7) // 8, "little")
    blocks = (data[i : i + 255] for i in range(0, len(data), 255))
    return (
        struct.pack("<3sBHBx", b"\x21\xf9\x04", disposal << 2 | transparent, delay, CLEAR)
        + struct.pack("<c4HxB", b",", x, y, width, height, 2)
        + b"".join(bytes([len(block)]) + block for block in blocks)
        + b"\0"
    )


def gif(lab, *frames, repeats=None, size=(16, 8), end=b";"):
    head = struct.pack("<6s2HBBx", b"GIF89a", *size, 0x81, WHITE) + b"\xff" * 3 + bytes(9)
    if repeats is not None:
        head += struct.pack("<16sHx", b"\x21\xff\x0bNETSCAPE2.0\x03\x01", repeats)
    (lab.path / "a.gif").write_bytes(head + b"".join(frames) + end)
    return lab.path / "a.gif"


def test_a_named_image_replaces_all_of_its_box(lab, daemon):
    place = ["--name", "sky", "--at", "8,4", "--size", "32x32"]
    daemon.ctl("fill")
    daemon.ctl("image", saved(lab, "sun.png", box(0, 0, 31, 31), 32, 32), *place)
    daemon.ctl("image", saved(lab, "flat.png", box(0, 0, 31, 9), 32, 10), *place)
    assert daemon.dots() == SCREEN - box(8, 14, 39, 35)
    assert (widgets(daemon)["sky"]["kind"], widgets(daemon)["sky"]["value"]) == ("image", None)
    assert "draw another with its name" in daemon.ctl("set", "sky=sun.png", status=1)
    daemon.ctl("widget", "rm", "sky")
    assert daemon.dots() == SCREEN - box(8, 4, 39, 35)


@pytest.mark.parametrize("name", [[], ["--name", "n"]])
@pytest.mark.parametrize(
    "align, valign, x, y",
    [("left", "bottom", 0, 24), ("center", "middle", 15, 12), ("right", "top", 30, 0)],
)
def test_an_image_is_aligned_in_its_box(lab, daemon, name, align, valign, x, y):
    file = saved(lab, "a.png", box(0, 0, 9, 5), 10, 6)
    place = ["--at", "3,5", "--size", "40x30", "--align", align, "--valign", valign]
    daemon.ctl("image", file, *place, *name)
    assert daemon.dots() == moved(box(0, 0, 9, 5), 3 + x, 5 + y)


def test_a_named_image_outlives_a_restart_and_goes_stale(lab, daemon):
    """Rows of all ones would be no number, if they were read as one."""
    daemon.rpc("image", -3, 2, 64, 9, b"\xff" * 72, name="n")
    daemon.stop()
    daemon.start()
    assert daemon.dots() == box(0, 2, 60, 10) and list(widgets(daemon)) == ["n"]
    with pytest.raises(Refused, match="has 72 bytes, not 3"):
        daemon.rpc("image", 0, 0, 64, 9, b"abc", name="n")
    daemon.rpc("image", 0, 0, 8, 1, to_rows(box(0, 0, 7, 0), 8, 1), name="n", stale=0.05)
    eventually(lambda: daemon.dots() == box(0, 0, 2, 0) | box(6, 0, 7, 0))


@pytest.mark.parametrize(
    "words, cause",
    [
        ("image --name n", "give a FILE"),
        ("image a.gif --name n --transparent", "not both"),
        ("image a.gif --play --transparent", "not both"),
    ],
)
def test_options_that_make_no_sense_are_refused(daemon, words, cause):
    assert cause in daemon.ctl(*words.split(), status=2)


@pytest.mark.parametrize("name", [[], ["--name", "n"]])
@pytest.mark.parametrize(
    "disposal, left",
    [(KEEP, box(0, 0, 7, 7)), (BACKGROUND, box(0, 0, 1, 7)), (PREVIOUS, box(0, 0, 3, 7))],
)
def test_a_frame_is_disposed_of_as_it_asks(lab, daemon, disposal, left, name):
    file = gif(
        lab,
        frame(0, 0, 16, 8, WHITE),
        frame(0, 0, 4, 8),
        frame(2, 0, 6, 8, disposal=disposal),
        frame(0, 0, 16, 8, CLEAR, transparent=True),
        frame(12, 4, 20, 20),
    )
    daemon.ctl("image", file, "--play", *name)
    assert daemon.dots() == left | box(12, 4, 15, 7)
    daemon.ctl("image", file, *name)
    assert not daemon.dots()


@pytest.mark.parametrize("repeats, plays", [(None, 1), (1, 2), (3, 4)])
def test_the_loop_count_and_the_delays_are_kept(lab, daemon, repeats, plays):
    """A delay of 0 counts as a tenth of a second, as in browsers."""
    file = gif(
        lab, frame(0, 0, 4, 8, delay=0), frame(4, 0, 4, 8, delay=5), repeats=repeats, end=b""
    )
    counts = []
    for play in ([], ["--play"]):
        before, start = daemon.counter("commands"), time.monotonic()
        daemon.ctl("image", file, *play)
        counts.append(daemon.counter("commands") - before)
    assert counts[1] - counts[0] == 2 * plays - 1
    assert time.monotonic() - start >= 0.148 * plays


def test_it_plays_for_ever_and_carries_on_after_a_restart(lab):
    daemon = lab.daemon("[service]\nstate = none\n")
    file = gif(lab, frame(0, 0, 16, 8), frame(0, 0, 8, 8, WHITE), repeats=0)
    player = daemon.spawn_ctl("image", file, "--play", "--name", "n")
    for _ in range(2):
        for dots in [box(0, 0, 15, 7), box(8, 0, 15, 7)] * 2:
            eventually(lambda: daemon.dots() == dots)
        daemon.stop()
        daemon.start()
    assert player.poll() is None


def test_a_gif_from_pillow_plays_to_its_last_frame(lab, daemon):
    steps = [to_image(box(x, 8, x + 31, 39), 256, 128).convert("L") for x in range(0, 200, 40)]
    steps[0].save(lab.path / "b.gif", save_all=True, append_images=steps[1:], duration=20)
    daemon.ctl("image", lab.path / "b.gif", "--play")
    assert daemon.dots() == box(80, 4, 95, 19)


def test_a_bad_or_endless_file_draws_nothing(lab, daemon):
    cut = gif(lab, frame(0, 0, 16, 8), frame(0, 0, 16, 8)[:-20], end=b"")
    assert "a.gif: this GIF is damaged" in daemon.ctl("image", cut, "--play", status=1)
    long = gif(lab, *[frame(0, 0, 1, 1)] * 10001)
    assert "may have 10000 frames" in daemon.ctl("image", long, "--play", status=1)
    assert "script" in daemon.ctl("batch", stdin=f"image {long} --play", status=1)
    assert not daemon.dots()


def test_a_still_picture_is_drawn_with_a_warning(lab, daemon):
    file = saved(lab, "a.png", box(0, 0, 9, 5), 10, 6)
    assert "stands still" in warnings(daemon, "image", file, "--play")[0]
    assert daemon.dots() == box(0, 0, 9, 5)


def test_python_centres_and_replaces_a_named_image(daemon):
    centred = {"size": (20, 20), "align": "center", "valign": "middle", "name": "n"}
    with lcdmux.connect(daemon.socket) as lcd:
        lcd.image(to_image(box(0, 0, 39, 39), 40, 40), 4, 4, **centred)
        assert daemon.dots() == box(4, 4, 23, 23)
        lcd.image(to_image(box(0, 0, 9, 3), 10, 4), 4, 4, **centred)
    assert daemon.dots() == box(9, 12, 18, 15) and list(widgets(daemon)) == ["n"]
