"""Named widgets, by lcdctl."""

import json

import pytest

from tests.harness.daemon import eventually
from tests.harness.lcdctl import widgets


@pytest.mark.parametrize(
    "layout, value, stdin",
    [
        ("textbox --at 3,4 --size 99x20 --align right --inverse", "21 °C", False),
        ("marquee 3 4 --font 6x8 --bounce", "short", False),
        ("bar --at 3,4 --min 10 --max 20", "17", False),
        ("bar --size 50x20 --max 1000", "30%", False),
        ("graph --at 3,4 --max 9", "1 nan 5% 3", True),
        ("tail --size 30x30", "a long line", True),
        ("tail --size 30x30 --cut --font 12x12", "a long line", True),
    ],
)
def test_a_widget_looks_as_the_plain_command_does(daemon, layout, value, stdin):
    daemon.ctl(*layout.split(), *[value] * (not stdin), stdin=value)
    plain = daemon.dots()
    daemon.ctl("clear")
    daemon.ctl(*layout.split(), "--name", "w")
    assert daemon.dots() != plain
    daemon.ctl("set", f"w={value}")
    assert daemon.dots() == plain


@pytest.mark.parametrize("value", ["", "-", "--help", "a=b", "'\"$(x);\\", " a ", "# b"])
def test_a_value_is_data(daemon, value):
    daemon.ctl("textbox", "old", "--name", "t")
    daemon.ctl("set", f"t={value}")
    assert widgets(daemon)["t"]["value"] == value
    daemon.ctl("set", "-", stdin=f"t=old\nt={value}\n")
    assert widgets(daemon)["t"]["value"] == value


LAYOUT = """layer add a
clock --name time --format noon --layer a
graph --name load --at 0,32 --layer a
textbox plain --at 64,0 --size 64x16 --layer a
set load=1"""


def test_a_layout_can_be_run_twice_listed_and_taken_apart(daemon):
    for _ in range(2):
        daemon.ctl("batch", stdin=LAYOUT)
    assert "none" in daemon.ctl("set", "load=9", "none=1", status=1)
    daemon.ctl("set", "load=2.5")
    assert json.loads(daemon.ctl("widget", "list", "load", "--json"))[0]["value"] == [1, 1, 2.5]
    table = [line.split() for line in daemon.ctl("widget", "list").splitlines()]
    assert table[0] == "NAME LAYER KIND X Y W H STALE VALUE".split()
    assert "load a graph 0 32 128 32 no 2.5".split() in table
    daemon.ctl("widget", "rm", "load")
    assert list(widgets(daemon)) == ["time"]
    assert "unless it has a --name" in daemon.ctl("batch", stdin="tail", status=1)


def test_stale_is_passed_on(daemon):
    daemon.ctl("bar", 5, "--name", "b", "--stale", 0.01)
    eventually(lambda: "yes" in daemon.ctl("widget", "list"))
