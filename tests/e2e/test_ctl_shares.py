"""Places and sizes as shares of the layer, and drawing that misses it."""

import itertools
import subprocess

import pytest

from tests.harness.daemon import eventually
from tests.harness.lcdctl import characters, oled, rows, warnings, widgets
from tests.harness.pictures import box, small


def place(thing):
    return [thing[key] for key in ("x", "y", "width", "height")]


@pytest.mark.parametrize("make, size", [(oled, (128, 64)), (oled, (72, 40)), (characters, (20, 4))])
def test_shares_that_meet_leave_no_gap_and_no_overlap(lab, rng, make, size):
    panel = make(lab, *size)
    for _ in range(10):
        edges = [0, *sorted(rng.sample(range(77, 930, 77), 4)), 1000]
        script = [
            f"textbox --name w{n} --at {a / 10}%,0 --size {(b - a) / 10}%x100%"
            for n, (a, b) in enumerate(itertools.pairwise(edges))
        ]
        assert not warnings(panel, "batch", stdin="\n".join(script))
        boxes = sorted(map(place, widgets(panel).values()))
        assert [x for x, *_ in boxes] + [panel.panel("width")] == [0] + [b[0] + b[2] for b in boxes]
        for (x, _, _, height), edge in zip(boxes, edges):
            assert abs(x - edge * panel.panel("width") / 1000) <= (3 if make is characters else 0.5)
            assert x % (6 if make is characters else 1) == 0 and height == panel.panel("height")


def test_a_layer_takes_shares_of_the_panel_and_a_widget_of_its_layer(daemon):
    script = "layer add right --at 50%,0 --size 50%x50%\n"
    daemon.ctl("batch", stdin=script + "bar --name b --layer right --at 25%,50% --size 75%x8")
    assert place(daemon.layers()["right"]) == [64, 0, 64, 32]
    assert place(widgets(daemon)["b"]) == [16, 16, 48, 8]
    daemon.ctl("graph", "--name", "b", "--layer", "right", "--at", "50%,25%")
    assert place(widgets(daemon)["b"]) == [32, 8, 32, 24]


@pytest.mark.parametrize("verb", [["tail", "--bound"], ["sysinfo"], ["menu", "a"]])
def test_commands_with_a_layer_of_their_own_take_shares(daemon, verb):
    daemon.spawn_ctl(*verb, "--at", "25%,50%", "--size", "75%x50%", stdin=subprocess.PIPE)
    eventually(lambda: [32, 32, 96, 32] in map(place, daemon.layers().values()))


def test_numbers_and_widths_may_be_shares(daemon):
    daemon.ctl("batch", stdin="rect 0 0 50% 50% --fill\nline 100% 0 100% 100%")
    daemon.ctl("text", "50%", "50%", "a", "--font", "6x8")
    assert daemon.dots() == box(0, 0, 63, 31) | box(127, 0, 127, 63) | small(64, 32, "a")
    daemon.ctl("marquee", "25%", "75%", "--width", "50%", "--name", "m")
    assert place(widgets(daemon)["m"]) == [32, 48, 64, 16]


def test_shares_mix_with_cells(lab):
    panel = characters(lab)
    assert not warnings(panel, "textbox", "hi", "--cells", "--at", "50%,1", "--size", "4x50%")
    assert rows(panel) == ["", "        hi"]


@pytest.mark.parametrize("words", ["--at 150%,0", "--size 0%x8", "--size 50%", "--at x%,0"])
def test_a_bad_share_is_refused(daemon, words):
    assert "%" in daemon.ctl("textbox", "a", *words.split(), status=2)


@pytest.mark.parametrize(
    "line",
    [
        *["text 0 40 hi", "marquee 0 32 hi", "clock 0 48", "rect 0 32 9 40", "line 0 33 99 40"],
        *["circle 9 50 9", "point 0 32", "textbox hi --at 0,40 --size 9x9"],
        *["bar 1 --at -20,0 --size 20x8", "layer add a --at 0,32", "text 0 8 hi --layer top"],
    ],
)
def test_drawing_wholly_outside_gets_a_warning(lab, line):
    panel = oled(lab, 128, 32)
    panel.ctl("layer", "add", "top", "--size", "128x8")
    (said,) = warnings(panel, *line.split())
    assert ("layer, which is 128x8" if "top" in line else "panel, which is 128x32") in said
    assert "standard input:2: warning" in warnings(panel, "batch", stdin=f"wake\n{line}")[0]
    assert not panel.dots()


@pytest.mark.parametrize(
    "line", ["text 0 24 hi", "circle 9 40 9", "point 0 40 1 1", "rect 9 40 0 31"]
)
def test_drawing_partly_inside_gets_none(lab, line):
    panel = oled(lab, 128, 32)
    assert not warnings(panel, *line.split()) and panel.dots()


@pytest.mark.parametrize("command", [("marquee", "hi"), ("clock", "--format", "hi")])
@pytest.mark.parametrize("panel_height, height", [(32, 8), (64, 16)])
def test_the_height_of_a_line_chooses_its_font(lab, command, panel_height, height):
    panel = oled(lab, 128, panel_height)
    words = command[0], "50%", "75%", *command[1:], "--size", "50%x25%", "--name", "line"
    panel.ctl(*words)
    assert place(widgets(panel)["line"]) == [64, panel_height - height, 64, height]
    assert "not both" in panel.ctl(*words, "--width", 9, status=2)
