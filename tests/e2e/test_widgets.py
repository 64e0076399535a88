"""Named widgets, and the bars, graphs and tails that the daemon draws."""

import math

import pytest

from tests.e2e.test_layers import acting_as, needs_root
from tests.harness.clients import Refused, Rpc
from tests.harness.daemon import eventually
from tests.harness.pictures import box, moved, small, unifont

SMALL = {"font": "6x8"}


def bar(width, height, length):
    frame = box(0, 0, width - 1, height - 1) - box(1, 1, width - 2, height - 2)
    return frame | box(2, 2, length + 1, height - 3)


def columns(right, bottom, *heights):
    left = right - len(heights) + 1
    return {(left + i, bottom - up) for i, tall in enumerate(heights) for up in range(tall)}


def values(daemon):
    return {widget["name"]: widget["value"] for widget in daemon.rpc("widget_list")}


def lay_out(rpc, **options):
    rpc("textbox", 0, 0, 128, 16, "", name="temp", **options)
    rpc("bar", 0, 16, 104, 8, 0, name="cpu", **options)
    rpc("graph", 0, 24, 128, 11, [], name="load", min=0, max=10, **options)
    rpc("tail", 0, 40, 128, 16, "", name="log", **options)


def test_values_replace_or_add(daemon):
    lay_out(daemon.rpc)
    daemon.rpc("set", {"temp": "a long one", "cpu": 99, "load": 3, "log": "one"})
    daemon.rpc("set", {"temp": "-x='1'", "cpu": "43%", "load": "nan 10%", "log": "two\nthree\n"})
    assert daemon.dots() == (
        unifont(0, 0, "-x='1'")
        | moved(bar(104, 8, 43), 0, 16)
        | columns(127, 34, 4, 0, 11)
        | small(0, 40, "two", "three")
    )
    assert values(daemon) == {
        "temp": "-x='1'",
        "cpu": 43,
        "load": [3, None, 10],
        "log": "one\ntwo\nthree\n",
    }


@pytest.mark.parametrize(
    "method, value, options",
    [
        ("textbox", "two words and more", {"wrap": True, "align": "right", "valign": "middle"}),
        ("bar", 3, {"min": -5, "max": 7}),
        ("bar", 30, {"max": 7, "percent": True}),
        ("graph", [1, -2, math.nan, 8], {}),
        ("tail", "a line that is long enough to wrap\nb", {}),
        ("tail", "a line that is long enough to be cut\nb", {"wrap": False}),
    ],
)
def test_a_widget_looks_as_the_plain_call_does_and_outlives_a_restart(
    daemon, method, value, options
):
    daemon.rpc(method, 3, 5, 90, 37, value, inverse=True, **options)
    plain = daemon.dots()
    assert plain and daemon.layers()["base"]["widgets"] == 0
    daemon.rpc("clear")
    daemon.rpc(method, 3, 5, 90, 37, value, inverse=True, name="w", **options)
    assert daemon.dots() == plain
    listed = daemon.rpc("widget_list")
    daemon.stop()
    assert (daemon.start().dots(), daemon.rpc("widget_list")) == (plain, listed)
    # Removing a widget that lies on it has it drawn again, from what was stored.
    daemon.rpc("bar", 10, 10, 9, 9, 50, name="lid")
    daemon.rpc("widget_remove", "lid")
    assert daemon.dots() == plain


def test_a_tail_scrolls_as_a_text_box_of_all_its_lines_would(daemon, rng):
    daemon.rpc("tail", 0, 0, 60, 28, "", name="log")
    lines = []
    for _ in range(30):
        lines.append("".join(rng.choices("ab ", k=rng.choice([0, 3, 25]))))
        daemon.rpc("set", {"log": lines[-1]})
        text = "\n".join(lines) + "\n"
        daemon.rpc("textbox", 64, 0, 60, 28, text, wrap=True, valign="tail", **SMALL)
        dots = daemon.dots()
        assert moved({d for d in dots if d[0] < 64}, 64, 0) == {d for d in dots if d[0] >= 64}


def test_a_graph_scales_to_the_samples_that_it_shows(daemon):
    daemon.rpc("graph", 0, 0, 3, 5, [1000, 4, None, 2], name="g")
    assert daemon.dots() == columns(2, 4, 5, 0, 3)
    daemon.rpc("set", {"g": ""})
    assert daemon.dots() == columns(2, 4, 0, 5, 0)


@pytest.mark.parametrize(
    "bad, words",
    [
        ({"cpu": "high"}, "invalid: cpu: 'high' is not a number"),
        ({"cpu": [1, 2]}, "one value at a time"),
        ({"cpu": True}, "that of 'cpu' must be a string"),
        ({"load": "1 2,5"}, "write a fraction with a point"),
        ({"load": [0] * 801}, "limit: .* at most 800 numbers"),
        ({"log": b"\xff"}, "not UTF-8"),
        ({"other": 1}, "not-found: there is no widget 'other'"),
        ({str(n): 0 for n in range(256)}, "limit: .* at most 256"),
    ],
)
def test_a_set_with_a_bad_value_changes_nothing(daemon, bad, words):
    lay_out(daemon.rpc)
    before = daemon.dots(), values(daemon)
    for assignments in ({"temp": "new", **bad}, bad if len(bad) == 1 else {**bad, "x": 0}):
        with pytest.raises(Refused, match=words):
            daemon.rpc("set", assignments)
    assert (daemon.dots(), values(daemon)) == before


@pytest.mark.parametrize(
    "options, words",
    [
        ({"name": "a b"}, "will not do"),
        ({"name": ""}, "will not do"),
        ({"stale": 5}, "only a widget with a name"),
        ({"min": 100}, "max must be above min"),
        ({"max": math.inf}, "max must be a number"),
    ],
)
def test_bad_options_are_refused(daemon, options, words):
    with pytest.raises(Refused, match=words):
        daemon.rpc("bar", 0, 0, 50, 8, 1, **options)


def test_text_takes_numbers_too(daemon):
    lay_out(daemon.rpc)
    for number, text in [(21.5, "21.5"), (1234567890, "1234567890"), (None, "--")]:
        daemon.rpc("set", {"temp": number})
        assert values(daemon)["temp"] == text


def test_a_layout_can_be_run_again_and_keeps_its_samples(daemon):
    graph = ["graph", [0, 0, 10, 3, [], {"name": "g"}]]
    daemon.rpc("graph", 50, 20, 10, 3, [1, 2], name="g")
    for calls in ([graph], [["clear", []], graph]):
        daemon.rpc("batch", calls)
        assert (daemon.dots(), values(daemon)) == (columns(9, 2, 2, 3), {"g": [1, 2]})
    with pytest.raises(Refused):
        daemon.rpc("batch", [["widget_remove", ["g"]], ["page", [{"name": "none"}]]])
    daemon.rpc("batch", [["clear", []], graph])
    assert values(daemon) == {"g": [1, 2]}
    daemon.rpc("batch", [["widget_remove", ["g"]], graph])
    assert (daemon.dots(), values(daemon)) == (set(), {"g": []})


def test_a_batch_draws_in_order(daemon):
    daemon.rpc("textbox", 0, 0, 128, 8, "", name="t")
    daemon.rpc("batch", [["set", [{"t": "hi"}]], ["line", [0, 3, 127, 3]]])
    drawn = small(0, 0, "hi") | box(0, 3, 127, 3)
    assert daemon.dots() == drawn
    daemon.stop()
    assert daemon.start().dots() == drawn


def test_the_later_of_two_widgets_stays_on_top(daemon):
    for _ in range(2):
        daemon.rpc("textbox", 0, 0, 128, 64, "", name="all", **SMALL)
        daemon.rpc("textbox", 12, 0, 12, 8, "UP", name="top")
        daemon.rpc("set", {"all": "abcdef"})
        assert daemon.dots() == small(0, 0, "abUPef")
    daemon.rpc("widget_remove", "top")
    assert daemon.dots() == small(0, 0, "abcdef")


@pytest.mark.parametrize("naming", [{}, {"name": "m"}], ids=["plain", "named"])
@pytest.mark.parametrize(
    "call, ends",
    [
        (("textbox", 0, 0, 48, 16, "x"), True),
        (("textbox", 0, 0, 47, 16, "x"), False),
        (("text", 0, 0, "123456"), True),
        (("text", 0, 0, "1\n123456"), False),
        (("bitmap", 0, 0, 48, 16, bytes(96)), True),
        (("bitmap", 0, 0, 48, 16, bytes(96), {"transparent": True}), False),
        (("bar", 0, 0, 48, 16, 1), True),
        (("rect", 0, 0, 47, 15, {"fill": True}), True),
        (("rect", 0, 0, 47, 15), False),
        (("reset",), True),
    ],
)
def test_what_covers_a_whole_widget_ends_it(daemon, naming, call, ends):
    daemon.rpc("marquee", 0, 0, "far too long for its box", width=48, **naming)
    daemon.rpc(*call)
    assert daemon.layers()["base"]["widgets"] == (not ends)


def test_a_value_that_stops_coming_shows_it(daemon):
    daemon.rpc("bar", 0, 20, 10, 3, 100, name="thin", stale=0.05)
    daemon.rpc("textbox", 0, 0, 60, 8, "21", name="t", stale=0.05)
    daemon.rpc("textbox", 0, 8, 60, 8, "ok", name="u", stale=600)
    stale = small(0, 0, "--", "ok") | box(0, 21, 2, 21) | box(6, 21, 8, 21)
    eventually(lambda: daemon.dots() == stale)
    daemon.stop()
    assert daemon.start().dots() == stale
    listed = [(w["overdue"], w["stale"], w["value"]) for w in daemon.rpc("widget_list")]
    assert listed == [(True, 0.05, 100), (True, 0.05, "21"), (False, 600, "ok")]


def test_a_name_belongs_to_its_layer(daemon):
    for layer, y in [("a", 0), ("b", 8)]:
        daemon.rpc("layer_add", layer, y=y, height=8)
        daemon.rpc("textbox", 0, 0, 60, 8, "", name="t", layer=layer)
    with pytest.raises(Refused, match="layers 'a' and 'b' both have a widget 't'"):
        daemon.rpc("set", {"t": "x"})
    daemon.rpc("set", {"t": "B"}, layer="b")
    assert [w["value"] for w in daemon.rpc("widget_list", layer="b")] == ["B"]
    daemon.rpc("widget_remove", "t", layer="a")
    daemon.rpc("set", {"t": "found"})
    assert daemon.dots() == small(0, 8, "found")


@needs_root
def test_a_name_belongs_to_its_layers_owner(lab):
    lab.path.chmod(0o755)
    daemon = lab.daemon("[listen]\ngroup = root\n")
    with acting_as(1001):
        daemon.client()("batch", [["layer_add", ["a"]]])
        daemon.client()("textbox", 0, 0, 60, 8, "secret", name="t", layer="a")
    daemon.stop()
    daemon.start()
    with acting_as(1001):
        owner = daemon.client()
    with acting_as(1002):
        other = daemon.client()
    for call in [("set", {"t": "x"}), ("set", {"t": "x"}, {"layer": "a"}), ("widget_remove", "t")]:
        with pytest.raises(Refused, match="denied: layer 'a' belongs to uid 1001"):
            other(*call)
    assert other("widget_list")[0]["value"] is None
    daemon.rpc("set", {"t": "root may"})
    other("textbox", 0, 0, 60, 8, "", name="t")
    owner("set", {"t": "mine"})
    other("set", {"t": "theirs"})
    assert [w["value"] for w in daemon.rpc("widget_list", name="t")] == ["theirs", "mine"]


def test_a_confined_listener_reaches_only_its_own_widgets(lab):
    daemon = lab.daemon("[layer top]\nsize = 128x8\nsocket = {dir}/top.sock\n")
    confined = lab.keep(Rpc(lab.path / "top.sock"))
    daemon.rpc("layer_add", "a", y=8)
    daemon.rpc("textbox", 0, 0, 60, 8, "kept", name="t", layer="a")
    with pytest.raises(Refused, match="not-found"):
        confined("set", {"t": "x"})
    confined("textbox", 0, 0, 60, 8, "", name="t")
    confined("set", {"t": "own"})
    assert daemon.dots() == small(0, 0, "own", "kept")
    confined("clear_all")
    assert daemon.dots() == small(0, 8, "kept")


def test_a_picture_may_hang_over_the_top_and_left_edges(daemon):
    daemon.rpc("bitmap", -7, -9, 10, 11, b"\xff\xc0" * 10 + b"\x00\x40")
    assert daemon.dots() == box(0, 0, 2, 0) | {(2, 1)}
    daemon.rpc("bar", -10, -3, 24, 8, 100)
    assert daemon.dots() == moved(bar(24, 8, 20), -10, -3) & box(0, 0, 127, 63)


def test_a_widget_beyond_a_layer_that_has_shrunk_outlives_a_restart(daemon):
    daemon.rpc("layer_add", "a", width=240)
    daemon.rpc("bar", 200, 0, 20, 8, 7, name="far", layer="a")
    daemon.rpc("layer_set", "a", width=10)
    daemon.stop()
    assert values(daemon.start()) == {"far": 7}


def test_a_tail_between_rows_of_cells_looks_as_a_text_box_of_all_its_lines(lab):
    daemon = lab.daemon("[panel]\nmodel = cog1602b\nbus = virtual\n")
    for text in ("a\n", "a\nb\n", "a\nb\nc\nd\n"):
        daemon.rpc("textbox", 0, 8, 60, 7, text, wrap=True, valign="tail")
        plain = daemon.dots()
        daemon.rpc("tail", 0, 8, 60, 7, text)
        assert daemon.dots() == plain


def test_a_layer_that_grows_shows_the_rest_of_its_widgets(daemon):
    daemon.rpc("layer_add", "l", height=16)
    for y in (12, 20):
        daemon.rpc("textbox", 0, y, 60, 8, "whole", name=f"at{y}", layer="l")
    daemon.rpc("layer_set", "l", height=64)
    eventually(lambda: daemon.dots() == small(0, 12, "whole", "whole"))


def test_widgets_fit_the_panel_that_a_reload_brings(lab):
    daemon = lab.daemon()
    daemon.rpc("textbox", 0, 0, 96, 16, "Hello", name="t", stale=600)
    daemon.rpc("graph", 0, 40, 9, 8, [1, 2], name="g")
    daemon.reload("[panel]\nmodel = cog1602b\nbus = virtual\n")
    daemon.rpc("set", {"t": "World"})
    assert [row.rstrip() for row in daemon.rpc("screenshot")["text"]] == ["World", ""]
    daemon.reload("")
    eventually(lambda: daemon.dots() == small(0, 0, "World") | columns(8, 47, 5, 8))


def test_a_large_set_is_one_frame(daemon):
    for n in range(32):
        daemon.rpc("textbox", n % 8 * 16, n // 8 * 16, 6, 8, "", name=f"t{n}")
    daemon.rpc("sync")
    before = daemon.counter("frames")
    daemon.rpc("set", {f"t{n}": "x" * 400 for n in range(32)})
    daemon.rpc("sync")
    assert len(daemon.dots()) == 32 * len(small(0, 0, "x"))
    assert daemon.counter("frames") == before + 1


def test_a_marquee_carries_on_through_a_layout_and_a_set_but_not_a_new_speed(daemon):
    text = "a line that is far too long for the panel"
    calls = [["clear", []], ["marquee", [0, 0, "", {"name": "m"}]], ["set", [{"m": text}]]]
    daemon.rpc("batch", calls)
    start = daemon.dots()
    eventually(lambda: daemon.rpc("batch", calls) or daemon.dots() != start)
    daemon.rpc("marquee", 0, 0, text, name="m", speed=1)
    assert daemon.dots() == start


def test_a_text_box_is_text_on_the_character_panel_that_a_restart_brings(daemon):
    daemon.rpc("textbox", 0, 0, 96, 16, "Hello", name="greeting")
    daemon.stop()
    daemon.configure("[panel]\nmodel = hd44780\nbus = virtual\n")
    assert [row.rstrip() for row in daemon.start().rpc("screenshot")["text"]] == ["Hello", ""]


def test_removing_a_widget_uncovers_a_marquee_that_has_no_name(daemon):
    daemon.rpc("marquee", 0, 0, "It fits", **SMALL)
    daemon.rpc("bar", 6, 0, 20, 8, 100, name="over")
    assert daemon.dots() != small(0, 0, "It fits")
    daemon.rpc("widget_remove", "over")
    assert daemon.dots() == small(0, 0, "It fits")


def test_what_was_erased_over_a_removed_widget_does_not_hide_a_later_one(daemon):
    daemon.rpc("bar", 0, 0, 60, 8, 50, name="old")
    daemon.rpc("rect", 0, 0, 59, 2, fill=True, erase=True)
    daemon.rpc("clear")
    daemon.rpc("textbox", 0, 3, 60, 8, "Hello", name="new", **SMALL)
    daemon.reload("[panel]\nmodel = hd44780\nbus = virtual\n")
    assert daemon.rpc("screenshot")["text"][0].rstrip() == "Hello"
