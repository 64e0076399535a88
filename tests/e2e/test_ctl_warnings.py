"""Commands as people really type them: they keep their meaning, and a slip gets a warning."""

import json
import re

import pytest

from tests.harness.kernel import Panel
from tests.harness.pictures import box, small, to_image, unifont
from tests.harness.lcdctl import characters, rows, warnings


@pytest.mark.parametrize(
    "line, text, warning",
    [
        ("textbox 0 0 hello", "0 0 hello", "use --at 0,0"),
        ("textbox 3,4 hello", "3,4 hello", "use --at 3,4"),
        ("text 0 0 a -inverse", "a -inverse", "the option is --inverse"),
        ("text 0 0 a —font=6x8", "a —font=6x8", "the option is --font"),
        ("text 0 0 a; clear", "a; clear", "so ; is plain text"),
        ('text 0 0 "$(date)"', "$(date)", "so $( is plain text"),
        ("text 0 0 $HOME", "$HOME", "not run by a shell"),
        ("text 0 0 C:\\", "C:\\", "backslash is text"),
        ("textbox '0 0 hello'", "0 0 hello", None),
        ("textbox -- 0 0 -font", "0 0 -font", None),
        ("textbox 3 new mails", "3 new mails", None),
        ("text 0 0 '$HOME;' $5 \"a;\"", "$HOME; $5 a;", None),
        ("text 0 0 C:\\\\", "C:\\", None),
    ],
)
def test_words_that_look_like_something_else_are_still_text(daemon, line, text, warning):
    said = warnings(daemon, "batch", stdin=f"clear\n{line}\nwake\n")
    assert daemon.dots() == unifont(0, 0, text)
    assert [warning in each and "input:2: " in each for each in said] == [True] * bool(warning)


def test_sleep_with_a_number_still_switches_the_panel_and_says_so(daemon):
    assert "does not wait: it turns the panel off" in warnings(daemon, "batch", stdin="sleep 1")[0]
    assert daemon.panel("asleep")
    assert "wakes the panel" in warnings(daemon, "batch", stdin="sleep 0")[0]
    assert not daemon.panel("asleep")
    assert not warnings(daemon, "batch", stdin="sleep on")


@pytest.mark.parametrize(
    "words, message",
    [
        ("textbox --:--", "then -- and the text"),
        ("text 0 0 ---", "then -- and the text"),
        ("alert --", "then -- and the text"),
        ("sleep 0.5", "does not wait"),
        ("bar 0 8 50", "--at 0,8"),
        ("image 4,8 a.png", "--at 4,8"),
        ("text hi --at 0,8", "usage: text X Y STRING"),
        ("text 0 101 a --cells", "at most 100 rows"),
        ("bar 1 --stale 5", "--stale needs --name"),
        ("marquee 0 0 a --loop --bounce", "not both"),
        ("set temp 21", "is not NAME=VALUE"),
        ("menu a --layer base", "makes its own"),
        ("key up entr", "did you mean 'enter'"),
        ("screenshot --text a.png", "not a picture"),
    ],
)
def test_a_mistake_names_its_cure(daemon, words, message):
    assert message in daemon.ctl(*words.split(), status=2)


@pytest.mark.parametrize(
    "script",
    [
        "text 0 0 a \\\n  b \\\n--font 6x8",
        "text 0 0 a b \\ \r\n\t--font 6x8\r\n",
        "lcdctl --font 6x8 \\\ntext 0 0 a b",
        'text 0 0 "a \\\nb" --fo\\\nnt 6x8',
        "# note \\\ntext 0 0 \\\na b --font 6x8 # note \\",
    ],
)
def test_a_backslash_continues_a_line(daemon, script):
    assert not warnings(daemon, "batch", stdin=script)
    assert daemon.dots() == small(0, 0, "a b")


def test_errors_count_continued_lines_and_there_is_a_limit_to_them(daemon):
    script = "rect 1 2 \\\n3 4\nline 0 0 \\\n0 99"
    assert "standard input:3: " in daemon.ctl("batch", stdin=script, status=1)
    assert "at most 255 times" in daemon.ctl("batch", stdin="point" + " 1 \\\n" * 300, status=1)


@pytest.mark.parametrize("removal", ["layer rm a", "clear --all"])
@pytest.mark.parametrize("in_one_script", [False, True])
def test_a_layer_that_is_added_again_has_its_new_size(daemon, removal, in_one_script):
    first = "layer add a --size 30x8\n"
    if not in_one_script:
        daemon.ctl("batch", stdin=first)
    script = f"{removal}\nlayer add a\ntextbox x --layer a --align right"
    daemon.ctl("batch", stdin=first * in_one_script + script)
    assert daemon.dots() == unifont(120, 0, "x")


def test_clear_all_removes_layers_and_clears(daemon):
    daemon.ctl("batch", stdin="fill\nlayer add a --size 9x9\nlayer add b --hidden\nclock")
    daemon.ctl("clear", "--all")
    assert (daemon.dots(), list(daemon.layers())) == (set(), ["base"])


@pytest.mark.parametrize("size", [[], ["--size", "10x10"]])
def test_a_picture_may_lie_partly_off_the_top_left(lab, daemon, size):
    to_image(box(0, 0, 9, 9) - {(5, 5)}, 10, 10).save(lab.path / "a.png")
    daemon.ctl("image", lab.path / "a.png", "--at", "-4,-3", *size)
    assert daemon.dots() == box(0, 0, 5, 6) - {(1, 2)}


@pytest.mark.parametrize(
    "script, layer, warning",
    [
        ("layer add a --size 9x9\nlayer add b", "base", "beneath other layers: a, b;"),
        ("alert hi --seconds 600", "base", "--seconds 0"),
        ("sleep on", "base", "asleep"),
        ("layer add a --hidden", "a", "out of sight"),
        ("layer add a --hidden", "base", None),
        ("layer add a --size 64x64\nlayer add b --at 64,0", "a", None),
    ],
)
def test_the_test_pattern_says_when_it_cannot_be_seen(daemon, script, layer, warning):
    daemon.ctl("batch", stdin=script)
    said = warnings(daemon, "test-pattern", "--layer", layer)
    assert [warning in line for line in said] == [True] * bool(warning)


@pytest.mark.parametrize(
    "size, shown",
    [
        ((8, 2), ["█top   █", "█bottom█"]),
        ((16, 1), ["█top left      █"]),
        ((20, 4), ["█top left          █", "", "", "█      bottom right█"]),
    ],
)
def test_the_test_pattern_fits_each_character_panel(lab, size, shown):
    panel = characters(lab, *size)
    panel.ctl("test-pattern")
    assert rows(panel) == shown


@pytest.mark.parametrize("model, bus, values", [("tm550", "spi", 64), ("cog1602b", "i2c", 64)])
def test_a_sweep_shows_each_value_of_the_key_once(kernel, model, bus, values):
    printed = Panel(kernel, model, bus, "max-fps = 1000\n").start()
    printed = printed.ctl("contrast-sweep", "--seconds", 0)
    assert [int(value, 16) for value in re.findall("= (.*)", printed)] == list(range(values))


def test_a_sweep_says_when_there_is_only_a_potentiometer(lab):
    assert "potentiometer" in characters(lab).ctl("contrast-sweep", status=1)


@pytest.mark.parametrize(
    "line, warned",
    [
        ("text 0 1 World", True),
        ("text 5 0 World", True),
        ("clock 1 2", True),
        ("marquee 0 8 World --width 16", True),
        ("textbox World --at 0,1", True),
        ("layer add a --size 16x1", True),
        ("layer add a --size 96x2", True),
        ("text 0 8 World", False),
        ("text 12 0 World", False),
        ("layer add a --at 0,8 --size 96x8", False),
        ("point 1 1", False),
        ("text 0 1 World --cells", False),
    ],
)
def test_dots_that_look_like_rows_and_columns_get_a_warning(lab, daemon, line, warned):
    assert ["--cells" in each for each in warnings(characters(lab), *line.split())] == [
        True
    ] * warned
    assert not warnings(daemon, *line.split())


def test_cells_count_columns_and_rows(lab):
    panel = characters(lab, 20, 4)
    panel.ctl("text", 0, 1, "dots")
    panel.ctl("text", 2, 1, "World", "--cells")
    script = """layer add a --at 10,2 --size 5x1
        textbox hi --layer a --align right
        clock 4 3 --width 6 --align right --format x
        rect 19 0 18 1 --fill"""
    panel.ctl("batch", "--cells", stdin=script)
    shown = ["dots              ██", "  World           ██", " " * 13 + "hi", " " * 9 + "x"]
    assert panel.ctl("screenshot", "--text", "-") == "".join(f"{row:20}\n" for row in shown)
    panel.ctl("screenshot", "--text", lab.path / "rows.txt")
    assert (lab.path / "rows.txt").read_text().startswith(shown[0] + "\n")


def test_a_graphic_panel_has_cells_but_no_text(daemon):
    daemon.ctl("batch", "--cells", stdin="text 1 2 a\npoint 3 4\nline 0 0 1 0")
    assert daemon.dots() == small(6, 16, "a") | {(18, 32)} | box(0, 0, 6, 0)
    assert "needs a character panel" in daemon.ctl("screenshot", "--text", "-", status=1)


@pytest.mark.parametrize("verb", ["textbox", "marquee 0 0"])
def test_a_named_text_shows_dashes_only_for_a_programs_null(daemon, verb):
    daemon.ctl(*verb.split(), "null", "--name", "t")
    for word in "null", "NaN", "undefined", "None", "N/A", "-", "Nan", "null set":
        daemon.ctl("set", f"t={word}")
        shown = "--" if word in ("null", "NaN", "undefined") else word
        assert daemon.dots() == unifont(0, 0, shown)
    daemon.ctl("clear")
    daemon.ctl(*verb.split(), "null")
    assert daemon.dots() == unifont(0, 0, "null")


def test_a_series_takes_a_space_before_the_per_cent_sign(daemon):
    daemon.ctl("bars", "--name", "b", "--max", 200)
    daemon.ctl("set", "b=45 % 7 10 %")
    assert daemon.rpc("widget_list")[0]["value"] == [90, 7, 20]


@pytest.mark.parametrize("verb", ["graph", "bars"])
def test_a_json_series_may_be_longer_than_a_text(daemon, verb):
    daemon.ctl(verb, "--name", "s")
    samples = [None if i == 990 else i + 0.015625 for i in range(1000)]
    assert not warnings(daemon, "set", "--json", "-", stdin=json.dumps({"s": samples}))
    assert daemon.rpc("widget_list")[0]["value"][-10:] == [None, *samples[-9:]]
