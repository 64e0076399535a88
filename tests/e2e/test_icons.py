"""Icons by name: large ones from Bootstrap's files, and small ones for lines and cells."""

import itertools
import re
import shutil
from pathlib import Path

import pytest

import lcdmux
from tests.harness.clients import Refused
from tests.harness.daemon import BUILD, eventually, run
from tests.harness.lcdctl import characters, rows, warnings, widgets
from tests.harness.lcdproc import CHARACTERS, Server
from tests.harness.pictures import box, moved, small

SOURCE = Path("/usr/share/bootstrap-icons/svg")
TABLE = Path(__file__).parents[2] / "daemon/draw/small_icons.c"
SMALL = re.findall(r'{ "([^"]+)", (0x\w+) }', TABLE.read_text())
PLAYER = "⏴⏵⏸⏹⏺⏩⏪⏭⏮⏯⏏"


def drawn(daemon, method, *params):
    daemon.rpc("batch", [["clear", []], [method, list(params)]])
    return frozenset(daemon.dots())


def test_the_list_has_every_name_of_the_source(daemon):
    names = sorted(path.stem for path in SOURCE.glob("*.svg"))
    assert daemon.ctl("icons").splitlines() == names
    assert daemon.ctl("icons", "Rain").splitlines() == [name for name in names if "rain" in name]
    assert daemon.ctl("icons", "warning") == "exclamation-triangle\n"
    assert "no icon has 'zzz'" in warnings(daemon, "icons", "zzz")[0]
    assert {name for name, _ in SMALL} <= set(names)


@pytest.mark.parametrize("side, scale", [(16, 1), (23, 1), (32, 2), (47, 2), (48, 3), (64, 4)])
def test_the_largest_size_that_fits_is_centred_and_on_the_grid(daemon, side, scale):
    """The source of "dash-lg" is a bar of 12 by 1 units, from 2,7.5, with round ends."""
    dots = drawn(daemon, "icon", 5, 0, side + 10, side, "dash-lg")
    margin, top = (side - 16 * scale) // 2, int(7.5 * scale)
    whole = moved(box(2 * scale, top, 14 * scale - 1, top + scale - 1), 10 + margin, margin)
    assert dots <= whole and len(whole - dots) <= 4 * (scale > 2)


def test_lines_between_two_dots_are_neither_lost_nor_doubled(daemon):
    """The source of "cpu" has four pins on each side, one unit wide and one apart."""
    dots = drawn(daemon, "icon", 0, 0, 16, 16, "cpu")
    top = min(y for _, y in dots)
    pins = sorted(x for x, y in dots if y == top)
    assert [b - a for a, b in itertools.pairwise(pins)] == [2, 2, 2]


@pytest.mark.parametrize("side", [12, 16, 32])
def test_no_icon_is_blank(daemon, side):
    names = daemon.rpc("icon_list")
    places = [(x, y) for x in range(0, 129 - side, side) for y in range(0, 65 - side, side)]
    for start in range(0, len(names), len(places) * (1 if side < 32 else 8)):
        sheet = dict(zip(places, names[start:]))
        daemon.rpc("batch", [["icon", [*at, side, side, name]] for at, name in sheet.items()])
        inked = {(x - x % side, y - y % side) for x, y in daemon.dots()}
        assert not [name for at, name in sheet.items() if at not in inked]


def test_a_new_value_replaces_all_of_the_box(daemon):
    expected = drawn(daemon, "icon", 3, 4, 32, 32, "dash-lg")
    daemon.ctl("clear")
    daemon.ctl("icon", "sun", "--at", "3,4", "--size", "32x32", "--name", "sky")
    daemon.ctl("set", "sky=dash-lg")
    assert daemon.dots() == expected
    assert (widgets(daemon)["sky"]["kind"], widgets(daemon)["sky"]["value"]) == ("icon", "dash-lg")
    daemon.ctl("set", "sky=")
    assert not daemon.dots()
    daemon.ctl("icon", "dash-lg", "--at", "3,4", "--size", "32x32", "--name", "sky", "--inverse")
    assert daemon.dots() == box(3, 4, 34, 35) - expected


def test_a_missing_or_stale_value_shows_dashes(daemon):
    dashes = drawn(daemon, "textbox", 0, 0, 32, 32, "--", {"align": "center", "valign": "middle"})
    for missing in (None, "null", "N/A"):
        drawn(daemon, "icon", 0, 0, 32, 32, "sun", {"name": "sky"})
        daemon.rpc("set", {"sky": missing})
        assert daemon.dots() == dashes
    daemon.rpc("icon", 0, 0, 32, 32, "sun", {"name": "sky", "stale": 0.05})
    eventually(lambda: daemon.dots() == dashes)


@pytest.mark.parametrize(
    "wrong, meant",
    [
        ("cloud-rian", "cloud-rain"),
        ("Cloud_Rain", "cloud-rain"),
        ("bi-cloud-rain", "cloud-rain"),
        ("rain", "cloud-rain"),
        ("sunny", "sun"),
        ("thermometre", "thermometer"),
        ("warning", "exclamation-triangle"),
    ],
)
def test_an_unknown_name_suggests_near_ones_and_changes_nothing(daemon, wrong, meant):
    before = drawn(daemon, "icon", 0, 0, 16, 16, "sun", {"name": "sky"})
    for words in (["icon", wrong], ["set", f"sky={wrong}"]):
        message = daemon.ctl(*words, status=1)
        assert meant in re.search("did you mean (.*)\\?", message)[1].split(", ")
    assert daemon.dots() == before


@pytest.mark.parametrize("name", ["../fonts/6x8", "sun\0", "s" * 2000, "日本"])
def test_what_is_no_name_is_refused(daemon, name):
    with pytest.raises(Refused, match="there is no icon"):
        daemon.rpc("icon", 0, 0, 16, 16, name + "q")


@pytest.mark.parametrize("width, font", [(6, "6x8"), (8, "8x8")])
def test_each_small_icon_is_a_character_with_a_picture_of_its_own(daemon, width, font):
    pictures = {"missing": drawn(daemon, "text", 0, 0, "\U0010fffd", {"font": font})}
    for name, code in SMALL:
        pictures[code] = drawn(daemon, "text", 0, 0, chr(int(code, 16)), {"font": font})
        assert drawn(daemon, "icon", 0, 0, width, 8, name) == pictures[code]
        assert pictures[code] and pictures[code] <= box(0, 0, 4 if width == 6 else 7, 7)
    assert len(set(pictures.values())) == len(pictures)


def test_a_character_panel_shows_one_cell_or_a_letter(lab):
    panel = characters(lab)
    play = drawn(panel, "text", 6, 0, "⏵")
    assert drawn(panel, "icon", 0, 0, 18, 16, "play-circle-fill") == play
    panel.ctl("batch", stdin="clear\ntext 0 0 abc\nicon play --at 6,0")
    assert panel.dots() == play | small(0, 0, "a c")
    drawn(panel, "icon", 0, 0, 6, 8, "bell-slash")
    assert rows(panel) == ["B", ""]


@pytest.mark.parametrize("font", ["6x8", "8x8", "12x12", "16x16", "12x24", "16x32"])
def test_a_players_symbols_are_no_boxes_in_text(daemon, font):
    texts = [*PLAYER, "\U0010fffd", " "]
    assert len({drawn(daemon, "text", 0, 0, text, {"font": font}) for text in texts}) == len(texts)
    assert drawn(daemon, "text", 0, 0, "⏸\ufe0f", {"font": font}) == drawn(
        daemon, "text", 0, 0, "⏸", {"font": font}
    )


def test_the_files_are_mapped_only_for_a_large_icon(daemon):
    maps = Path(f"/proc/{daemon.process.pid}/maps")
    daemon.rpc("text", 0, 0, PLAYER)
    daemon.rpc("icon", 0, 0, 8, 8, "sun")
    assert daemon.dots() and "fonts/icons/" not in maps.read_text()
    daemon.rpc("icon", 0, 0, 16, 16, "sun")
    assert "fonts/icons/16.lcdfont" in maps.read_text()


@pytest.mark.parametrize("panel", ["", CHARACTERS])
def test_lcdprocs_player_icons_are_these_in_one_cell(lab, panel):
    server = Server(lab, panel)
    symbols = dict(zip("PLAYR PLAY PAUSE STOP REC FF FR NEXT PREV".split(), PLAYER))
    expected = {
        name: drawn(server.daemon, "text", 0, 0, f"{symbol} ab", {"font": "6x8"})
        for name, symbol in symbols.items()
    }
    server.daemon.rpc("clear")
    client = server.client()
    client.show("string 2 1 { ab}", "icon 1 1 PLAY")
    for name in symbols:
        client.must(f"widget_set s 1 1 1 {name}")
        eventually(lambda: server.daemon.dots() == expected[name])
    assert len(set(expected.values())) == len(expected)


def test_without_the_large_icons_small_ones_stand_in_and_the_state_still_opens(lab):
    config = "[service]\nstate = {dir}/lcd.state\n"
    daemon = lab.daemon(config)
    tiny = drawn(daemon, "icon", 0, 0, 8, 8, "sun")
    drawn(daemon, "icon", 0, 0, 16, 16, "sun", {"name": "sky"})
    daemon.rpc("icon", 64, 0, 16, 16, "airplane", {"name": "trip"})
    daemon.stop()
    shutil.copytree(BUILD / "fonts", lab.path / "fonts", ignore=shutil.ignore_patterns("icons"))
    daemon.command[0] = shutil.copy(BUILD / "lcdmuxd", lab.path)
    daemon.start()
    assert daemon.rpc("icon_list") == [name for name, _ in SMALL]
    assert widgets(daemon)["trip"]["value"] == "airplane"
    assert daemon.dots() & box(0, 0, 15, 15) == {
        (x, y) for x, y in box(0, 0, 15, 15) if (x // 2, y // 2) in tiny
    }
    assert "there is no icon" in daemon.ctl("set", "trip=bicycle", status=1)


SHAPES = {
    "relative": ('<path d="m2 4h6v8h-6z"/>', box(2, 4, 7, 11)),
    "repeated": ('<path d="M2,4 8,4 8,12 2,12Z"/>', box(2, 4, 7, 11)),
    "straight-curves": ('<path d="M2 4C4 4 6 4 8 4Q8 8 8 12L2 12z"/>', box(2, 4, 7, 11)),
    "hole": (
        '<path fill-rule="evenodd" d="M0 0H16V16H0zM4 4H12V12H4z"/>',
        box(0, 0, 15, 15) - box(4, 4, 11, 11),
    ),
    "no-hole": ('<path d="M0 0H16V16H0zM4 4H12V12H4z"/>', box(0, 0, 15, 15)),
    "half-arc": (
        '<path d="M2 8a6 6 0 0112 0z"/>',
        {(x, y) for x, y in box(0, 0, 15, 7) if (x - 7.5) ** 2 + (y - 7.5) ** 2 < 36},
    ),
    "circle": (
        '<circle cx="8" cy="8" r="6"/>',
        {(x, y) for x, y in box(0, 0, 15, 15) if (x - 7.5) ** 2 + (y - 7.5) ** 2 < 36},
    ),
    "moved": ('<rect width="4" height="12" transform="matrix(1 0 0 -1 6 15)"/>', box(6, 3, 9, 14)),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_the_converter_fills_shapes_as_svg_does(lab, shape):
    element, expected = SHAPES[shape]
    (lab.path / "a.svg").write_text(f'<?xml?><svg viewBox="0 0 16 16">\r\n{element}</svg>')
    font = lab.path / "own.lcdfont"
    run("lcdmux-mkfont", "--height", 16, "--icons", lab.path, "--output", font)
    daemon = lab.daemon("[service]\nfonts = {dir}\n")
    assert drawn(daemon, "text", 0, 0, "\U000f0000", {"font": "own"}) == expected


@pytest.mark.parametrize("side", [1, 2, 63, 64])
def test_the_converter_reaches_every_edge_at_the_extreme_sizes(lab, side):
    (lab.path / "a.svg").write_text('<svg viewBox="0 0 16 16"><path d="M0 0h16v16H0z"/></svg>')
    font = lab.path / "own.lcdfont"
    run("lcdmux-mkfont", "--height", side, "--icons", lab.path, "--output", font)
    daemon = lab.daemon("[service]\nfonts = {dir}\n")
    expected = box(0, 0, side - 1, side - 1)
    assert drawn(daemon, "text", 0, 0, "\U000f0000", {"font": "own"}) == expected


@pytest.mark.parametrize(
    "text, cause",
    [
        ("", "a.svg: not SVG with a viewBox"),
        ('<svg viewBox="0 0 16 16"><path d="M1 1L2"/>', "a.svg: a path is damaged"),
        ('<svg viewBox="0 0 16 16"><path d="M0 0' + "t1 1" * 3000 + '"/>', "at most 16384 points"),
    ],
    ids=["empty", "cut", "long"],
)
def test_the_converter_names_a_bad_file(lab, text, cause):
    (lab.path / "a.svg").write_text(text)
    options = ["--height", 16, "--icons", lab.path, "--output", lab.path / "own.lcdfont"]
    assert cause in run("lcdmux-mkfont", *options, status=1)


def test_python_draws_and_lists_icons(daemon):
    expected = drawn(daemon, "icon", 2, 3, 32, 32, "cloud-rain")
    with lcdmux.connect(daemon.socket) as lcd:
        lcd.icon(2, 3, 32, 32, name="sky")
        assert not daemon.dots()
        lcd.set(sky=lcd.icon_list("cloud-rain")[0])
    assert daemon.dots() == expected
