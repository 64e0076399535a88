"""Vertical bars, rows of bars, gauges, and the ways in which a graph shows its samples."""

import math
import sys

import pytest

from tests.harness.clients import Refused
from tests.harness.daemon import SOURCE, eventually, run
from tests.harness.lcdctl import characters, rows, widgets
from tests.harness.pictures import box, small


def drawn(daemon, *words, **options):
    daemon.rpc("clear")
    daemon.ctl(*words, **options)
    return daemon.dots()


def graph(daemon, value, *options):
    drawn(daemon, "graph", "--name", "g", *options)
    daemon.rpc("set", {"g": value})
    return daemon.dots()


def test_a_vertical_bar_fills_from_the_bottom(daemon):
    frame = box(0, 0, 7, 63) - box(1, 1, 6, 62)
    assert drawn(daemon, "bar", 25, "--vertical") == frame | box(2, 47, 5, 61)


def test_bars_share_their_box_and_each_value_replaces_them(daemon):
    three = box(0, 7, 2, 10) | box(4, 1, 6, 10) | box(8, 6, 10, 10)
    assert drawn(daemon, "bars", 3, "9 40%", "--max", 10, "--size", "11x11", "--name", "b") == three
    daemon.ctl("set", "b=99 nan")
    assert daemon.dots() == box(0, 0, 4, 10)
    for value in ("3 9 4", "[3, 90%, 4]", [3, 9, 4], [[3, 9, 4]]):
        daemon.rpc("set", {"b": value})
        assert daemon.dots() == three and widgets(daemon)["b"]["value"] == [3, 9, 4]
    for value in ("1 x", "[1, 2", "1 " * 801, [[1], [2]]):
        with pytest.raises(Refused):
            daemon.rpc("set", {"b": value})
    assert daemon.dots() == three


@pytest.mark.parametrize("size", ["64x64", "64x32", "128x64", "30x30"])
def test_a_gauge_fills_clockwise(daemon, size):
    def dial(value):
        return drawn(daemon, "gauge", value, "--size", size, "--max", 4, "--format", "%d")

    width, height = map(int, size.split("x"))
    pictures = [dial(value) for value in range(5)]
    label = box(width // 4, height // 3, width * 3 // 4, height)
    arcs = [picture - label for picture in pictures]
    assert all(less < more for less, more in zip(arcs, arcs[1:]))
    assert max(x for x, _ in arcs[2] - arcs[0]) == width // 2 - 1
    assert min(x for x, _ in arcs[4] - arcs[2]) == width // 2
    assert dial(9) - label == arcs[4] and dial("50%") == pictures[2]
    assert pictures[4] <= box(0, 0, width - 1, height - 1)


def test_a_gauge_on_a_character_panel_is_its_number_and_a_bar(lab):
    daemon = characters(lab)
    daemon.ctl("gauge", 3.26, "--max", 10, "--name", "g")
    assert rows(daemon)[0].strip() == "3.3"
    bar = {dot for dot in daemon.dots() if dot[1] >= 8}
    daemon.rpc("set", {"g": None})
    assert "".join(rows(daemon)).strip() == "--"
    assert bar == drawn(daemon, "bar", 32.6, "--at", "0,8")


def test_a_fitted_graph_runs_from_its_lowest_sample_to_its_highest(daemon):
    shown = graph(daemon, "1010 1013 1016", "--fit", "--size", "3x7")
    assert shown == {(0, 6)} | box(1, 3, 1, 6) | box(2, 0, 2, 6)
    assert graph(daemon, "[5 5]", "--fit", "--line", "--size", "9x7") == box(0, 3, 8, 3)


def test_a_line_joins_its_samples_and_breaks_at_a_gap(daemon):
    shown = graph(daemon, "0 4 nan 2 2", "--line", "--samples", 5, "--size", "17x5")
    assert shown == {(n, 4 - n) for n in range(5)} | box(12, 2, 16, 2)


def test_samples_spread_over_the_box(daemon):
    shown = graph(daemon, "1 2", "--samples", 3, "--size", "11x3")
    assert shown == box(4, 1, 6, 2) | box(8, 0, 10, 2)
    daemon.rpc("set", {"g": [0, 2]})
    assert widgets(daemon)["g"]["value"] == [2, 0, 2]
    shown = daemon.dots()
    assert drawn(daemon, "graph", "--samples", 3, "--size", "11x3", stdin="9 2 0 2\n") == shown


def test_negative_samples_hang_from_a_zero_line(daemon):
    assert graph(daemon, "4 -2", "--size", "5x7") == (
        box(0, 4, 4, 4) | box(3, 0, 3, 4) | box(4, 4, 4, 6)
    )
    assert graph(daemon, "-1 -6", "--size", "3x7") == box(0, 0, 2, 0) | {(1, 1)} | box(2, 0, 2, 6)
    assert graph(daemon, -90, "--min", -100, "--max", -40, "--size", "1x7") == box(0, 5, 0, 6)
    assert len(graph(daemon, [1.7e308, -1.7e308], "--size", "2x7")) == 8


@pytest.mark.parametrize("value", ["[1, null, 2]", " [1 nan 2]\n", [[1, None, 2]]])
def test_a_whole_series_replaces_the_samples_and_fills_the_box(daemon, value):
    graph(daemon, [7, 8, 9], "--size", "11x3")
    daemon.rpc("set", {"g": value})
    assert daemon.dots() == box(0, 1, 2, 2) | box(8, 0, 10, 2)
    daemon.rpc("set", {"g": [3, 4]})
    assert widgets(daemon)["g"]["value"] == [1, None, 2, 3, 4]
    daemon.rpc("set", {"g": "[]"})
    assert not daemon.dots()


@pytest.mark.parametrize("height", [8, 16, 32])
def test_plots_need_no_more_than_a_character_panels_glyphs(lab, rng, height):
    daemon = characters(lab, 20, 4)
    for method, low, options in [
        ("bars", 0, {}),
        ("graph", 0, {}),
        ("graph", -70, {}),
        ("graph", -70, {"line": True, "fit": True}),
    ]:
        for count in (3, 16, 20, 50):
            samples = [rng.uniform(low, 100) for _ in range(count)]
            daemon.rpc("clear")
            daemon.rpc(method, 0, 0, 120, height, [samples], **options)
            assert daemon.dots() and daemon.dots() <= box(0, 0, 119, height - 1)
            assert daemon.panel("approximated_cells") == 0, (method, options, samples)


LAYOUT = """
textbox 21.46 --name t --size 64x24 --fit --format '%.1f °C' --stale 3600
gauge 72 --name d --at 64,0 --size 48x24 --format %d%%
bar 30 --name v --at 120,0 --size 8x24 --vertical
bars 10 50 90 --name b --at 0,24 --size 60x16
bars --name none --at 64,24 --size 60x16
graph --name g --at 0,40 --size 60x24 --line --fit --samples 4
graph --name f --at 64,40 --size 60x24
set 'g=1 5 2' 'f=[-3, 9, 4]'
"""


def test_a_restart_keeps_every_option_and_value(lab):
    daemon = lab.daemon("[service]\nstate = {dir}/lcd.state\n")
    daemon.ctl("batch", stdin=LAYOUT)
    before = daemon.dots(), widgets(daemon)
    daemon.stop()
    daemon.start()
    assert (daemon.dots(), widgets(daemon)) == before


def test_python_draws_what_lcdctl_does(daemon):
    expected = drawn(daemon, "batch", stdin=LAYOUT)
    daemon.rpc("clear")
    program = f"""
import lcdmux
lcd = lcdmux.connect("{daemon.socket}")
lcd.textbox(0, 0, 64, 24, "21.46", fit=True, format="%.1f °C")
lcd.gauge(64, 0, 48, 24, 72, format="%d%%")
lcd.bar(120, 0, 8, 24, 30, vertical=True)
lcd.bars(0, 24, 60, 16, [10, 50, 90])
lcd.graph(0, 40, 60, 24, [1, 5, 2], slots=4, line=True, fit=True)
lcd.graph(64, 40, 60, 24, [8], name="f")
lcd.set(f=[[-3, 9, 4]])
"""
    run(sys.executable, "-c", program, env={"PYTHONPATH": str(SOURCE / "client/python")})
    assert daemon.dots() == expected


@pytest.mark.parametrize("kind", ["bars", "gauge"])
def test_a_stale_plot_shows_dashes(daemon, kind):
    daemon.rpc(kind, 0, 0, 36, 24, math.pi, name="w", stale=0.001)
    eventually(lambda: daemon.dots() == small(12, 8, "--"))
