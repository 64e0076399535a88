"""module-text = yes: text goes to a 9251-232 as text, in fonts of which nothing is known."""

import pytest

from tests.bench import screens
from tests.bench.module_text import direct_bytes
from tests.e2e.test_serial_module import start, synced
from tests.harness.daemon import eventually
from tests.harness.pictures import SCREEN, small, unifont
from tests.models.module9251 import area, size_of

SMALL = {"font": "6x8"}


@pytest.fixture
def pair(lab):
    return start(lab, "module-text = yes\nrefresh = 0\nmax-fps = 1000\n")


def as_we_would_draw_it(module):
    """The glass, with each whole character put back into the daemon's own font."""
    dots = set(module.dots)
    for (x, y, width, height), (character, inverse) in module.cells.items():
        glyph = (small if height == 8 else unifont)(x, y, character)
        cell = area(x, y, width, height)
        dots = dots - cell | (cell - glyph if inverse else glyph)
    return dots


def text_on(daemon, module):
    """Checks every dot outside the characters too."""
    assert as_we_would_draw_it(synced(daemon, module)) == daemon.dots()
    return "".join(module.cells[cell][0] for cell in sorted(module.cells, key=lambda c: c[1::-1]))


@pytest.mark.parametrize(
    "call, frame",
    [
        (["text", 0, 0, "Hi你好！"], (0x08, bytes.fromhex("000000 4869 C4E3 BAC3 A3A1"))),
        (["text", 0, 0, "0123", SMALL], (0x09, bytes.fromhex("000000 30313233"))),
        (["text", 7, 13, "a b", {"inverse": True, **SMALL}], (0x09, b"\x07\x0d\x01a b")),
    ],
    ids=["the-manuals-08", "the-manuals-09", "inverse"],
)
def test_text_is_one_frame(pair, call, frame):
    daemon, module = pair
    daemon.rpc(*call)
    assert synced(daemon, module).frames == [frame]


@pytest.mark.parametrize("screen", [screens.clock, screens.dashboard, screens.log])
def test_it_takes_about_the_bytes_of_a_direct_program(pair, screen):
    daemon, module = pair
    for n in range(6):
        module.frames.clear()
        daemon.rpc("batch", screen(n))
        assert text_on(daemon, module)
        assert size_of(module.frames) <= 1.3 * direct_bytes(screen(n))


def test_only_the_characters_that_change_are_sent(pair):
    daemon, module = pair
    daemon.rpc("text", 0, 0, "1 and a long way to 2", **SMALL)
    synced(daemon, module).frames.clear()
    daemon.rpc("text", 0, 0, "3 end a long way to 4", **SMALL)
    assert synced(daemon, module).frames == [(9, b"\0\0\0003 e"), (9, b"\x78\0\0004")]


@pytest.mark.parametrize(
    "calls, left",
    [
        ([["clear", []]], ""),
        ([["line", [7, 0, 7, 20]]], "a cd"),
        ([["rect", [0, 30, 127, 63]], ["line", [0, 20, 127, 9]]], "ab cd"),
        ([["rect", [0, 0, 13, 7, {"fill": True, "erase": True}]]], "cd"),
        ([["text", [3, 4, "X", SMALL]]], " cdX"),
        ([["textbox", [0, 0, 60, 8, "z", SMALL]]], "z"),
        ([["layer_add", ["top", {"x": 20, "y": 0, "width": 9, "height": 3}]]], "ab "),
        ([["layer_add", ["top", {"transparent": True}]]], "ab cd"),
        ([["alert", ["Hey"]]], "Hey"),
    ],
    ids="clear line beside erase overlap textbox under transparent alert".split(),
)
def test_a_character_that_is_no_longer_whole_becomes_dots(pair, calls, left):
    daemon, module = pair
    daemon.rpc("text", 0, 0, "ab cd", **SMALL)
    assert text_on(daemon, module) == "ab cd"
    daemon.rpc("batch", calls)
    assert text_on(daemon, module) == left


def test_what_the_module_may_lack_or_would_cut_goes_as_dots(pair):
    daemon, module = pair
    daemon.rpc("text", 0, 0, "aéb", **SMALL)
    daemon.rpc("text", 0, 16, "中體한")
    daemon.rpc("text", 0, 60, "cut", **SMALL)
    daemon.rpc("textbox", 60, 40, 15, 8, "xyz", wrap=False, **SMALL)
    assert text_on(daemon, module) == "ab中xy"


@pytest.mark.parametrize("over_text", [False, True])
def test_a_picture_of_text_is_not_text(pair, over_text):
    daemon, module = pair
    if over_text:
        daemon.rpc("text", 0, 0, "look - alike", **SMALL)
        synced(daemon, module)
    daemon.show(small(0, 0, "look - alike"))
    assert (text_on(daemon, module), module.dots) == ("", small(0, 0, "look - alike"))


def test_text_follows_its_layer(pair):
    daemon, module = pair
    daemon.rpc("layer_add", "note", x=10, y=10, width=30, height=8)
    daemon.rpc("text", 0, 0, "note", layer="note", **SMALL)
    assert text_on(daemon, module) == "note"
    for change, left in [
        ({"x": 110, "y": 21}, "not"),
        ({"hidden": True}, ""),
        ({"x": 3, "hidden": False, "inverse": True}, "note"),
    ]:
        daemon.rpc("layer_set", "note", **change)
        assert text_on(daemon, module) == left


def test_the_text_of_a_widget_is_text_and_a_bar_is_not(pair):
    daemon, module = pair
    daemon.rpc("text", 0, 0, "a   b", **SMALL)
    daemon.rpc("bar", 6, 0, 18, 8, 0)
    daemon.rpc("marquee", 0, 20, "c d", **SMALL)
    assert text_on(daemon, module) == "abc d"
    daemon.rpc("marquee", 0, 20, "e", **SMALL)
    assert text_on(daemon, module) == "abe"


def test_any_mix_of_text_and_graphics_arrives_whole(pair, rng):
    daemon, module = pair
    for _ in range(60):
        x, y, x1, y1 = (rng.randrange(side) for side in (128, 64, 128, 64))
        text = "".join(rng.choices("ab _|你é", k=rng.randint(1, 14)))
        style = {"inverse": rng.random() < 0.3, "font": rng.choice(["6x8", "16x16"])}
        calls = [["text", x, y, text, style]] * 4 + [["line", x, y, x1, y1]]
        calls.append(["rect", x, y, x1, y1, {"fill": True, "erase": rng.random() < 0.7}])
        daemon.rpc(*rng.choice(calls))
        text_on(daemon, module)
    assert module.cells


def test_a_refresh_mends_text_as_text(lab):
    daemon, module = start(lab, "module-text = yes\nrefresh = 1\n")
    daemon.rpc("batch", screens.dashboard(0))
    cells = dict(synced(daemon, module).cells)
    module.cells, module.dots = {}, set(SCREEN)
    assert eventually(lambda: (module.cells, as_we_would_draw_it(module)) == (cells, daemon.dots()))


def test_it_cannot_be_rotated(lab):
    config = "[panel]\nmodel = 9251-232\ndevice = {dir}/tty\nrotate = 180\nmodule-text = yes\n"
    assert "module-text: the module cannot turn or mirror" in lab.refusal(config)
