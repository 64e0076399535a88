"""Cut numbers, text that fits its box, formats, and what a character panel makes of them."""

import pytest

from tests.harness.clients import Refused
from tests.harness.lcdctl import characters, rows, warnings
from tests.harness.lcdproc import Client
from tests.harness.pictures import box, moved, small, unifont


def drawn(daemon, *arguments, **options):
    daemon.rpc("batch", [["clear", []], ["textbox", [*arguments, options]]])
    return daemon.dots()


def enlarged(dots, scale):
    square = box(0, 0, scale - 1, scale - 1)
    return {(x * scale + right, y * scale + down) for x, y in dots for right, down in square}


@pytest.mark.parametrize("align", ["left", "center", "right"])
@pytest.mark.parametrize(
    "text, shown",
    [
        ("102400", "####"),
        ("1024", "1024"),
        ("1024   ", "1024"),
        ("-1024", "-###"),
        ("3.14159", "3.##"),
        ("1024.5", "####"),
        ("102.5", "###."),
        ("1,024,000", "1,##"),
        ("102 400", "### "),
        ("1.5e+30", "1.#e"),
        ("1024k", "####"),
        ("12:30", "12:#"),
        ("°12345", "°###"),
        ("1024%", "1024"),
        ("1024 rpm", "1024"),
        ("a 12 34", "a 12"),
        ("abcd12", "abcd"),
    ],
)
def test_a_cut_number_shows_marks_for_its_last_digits(daemon, text, shown, align):
    assert drawn(daemon, 0, 0, 32, 16, text, align=align) == unifont(0, 0, shown)


@pytest.mark.parametrize("font", ["6x8", "8x8", "12x12", "16x16", "12x24", "16x32"])
def test_no_width_lets_a_number_pass_for_its_start(daemon, font):
    starts = [drawn(daemon, 0, 0, 128, 32, "102400"[:n], font=font) for n in range(1, 6)]
    for width in range(4, 100, 3):
        assert drawn(daemon, 0, 0, width, 32, "102400", font=font) not in starts, width


def test_a_digit_is_whole_as_long_as_all_of_its_dots_show(daemon):
    assert drawn(daemon, 0, 0, 17, 7, "188", font="6x8") == small(0, 0, "188")
    assert drawn(daemon, 0, 0, 16, 8, "188", font="6x8") == small(0, 0, "###") & box(0, 0, 15, 7)
    assert drawn(daemon, 0, 0, 30, 5, "a88", font="6x8") == small(0, 0, "a##") & box(0, 0, 29, 4)


def test_a_number_that_wraps_out_of_sight_is_cut(daemon):
    wrapped = {"font": "6x8", "wrap": True}
    assert drawn(daemon, 0, 0, 24, 16, "102400", **wrapped) == small(0, 0, "1024", "00")
    assert drawn(daemon, 0, 0, 24, 8, "102400", **wrapped) == small(0, 0, "####")
    assert drawn(daemon, 0, 0, 24, 8, "102400", valign="tail", **wrapped) == small(0, 0, "##")


def test_the_edge_of_a_layer_cuts_a_number_too(daemon):
    assert drawn(daemon, 96, 0, 64, 16, "102400") == unifont(96, 0, "####")
    daemon.rpc("clear")
    daemon.rpc("layer_add", "a", width=64)
    daemon.rpc("textbox", 0, 0, 64, 16, "102400", name="n", layer="a")
    assert daemon.dots() == unifont(0, 0, "102400")
    daemon.rpc("layer_set", "a", width=32)
    assert daemon.dots() == unifont(0, 0, "####")


@pytest.mark.parametrize(
    "width, height, font",
    [(64, 32, "16x32"), (63, 32, "12x24"), (64, 31, "12x24"), (47, 32, "16x16"), (31, 32, "12x12")]
    + [(64, 11, "8x8"), (31, 11, "6x8")],
)
def test_fit_takes_the_largest_font_that_shows_it_all(daemon, width, height, font):
    place = 0, 0, width, height, "1024"
    assert drawn(daemon, *place, fit=True) == drawn(daemon, *place, font=font)


def test_fit_enlarges_a_font_up_to_the_one_given(daemon):
    large = drawn(daemon, 0, 0, 128, 64, "42", font="large")
    assert drawn(daemon, 0, 0, 128, 64, "42", fit=True) == enlarged(large, 2)
    assert drawn(daemon, 0, 0, 128, 64, "42", fit=True, font="16x16") == unifont(0, 0, "42")
    assert drawn(daemon, 0, 0, 128, 32, "你好", fit=True) == enlarged(unifont(0, 0, "你好"), 2)


def test_fit_fills_a_large_screen(lab):
    daemon = lab.daemon("[panel]\nmodel = virtual\nwidth = 800\nheight = 480\n")
    large = drawn(daemon, 0, 0, 800, 480, "1", font="large")
    assert drawn(daemon, 0, 0, 800, 480, "1", fit=True) == enlarged(large, 15)


def test_fit_takes_a_smaller_font_rather_than_break_a_word(daemon):
    shown = drawn(daemon, 0, 0, 64, 64, "a 10240000", fit=True, wrap=True)
    assert shown == unifont(0, 0, "a") | unifont(0, 16, "10240000")


@pytest.mark.parametrize(
    "text, options, lines",
    [
        ("102400000", {}, "10240…"),
        ("one two three four", {"wrap": True}, "one\ntwo…"),
        ("a\nb\nc", {}, "a\nb…"),
        ("é" * 600, {}, "ééééé…"),
    ],
)
def test_what_fits_in_no_font_ends_in_an_ellipsis(daemon, text, options, lines):
    place = 0, 0, 36, 20
    assert drawn(daemon, *place, text, fit=True, **options) == drawn(
        daemon, *place, lines, font="6x8"
    )


@pytest.mark.parametrize(
    "form", ["%.1f °C", "%5.2f", "%-7.0f|", "%+.1f", "% .1f", "%07.2f", "%.2e", "%g%%", "%%%.3G"]
)
def test_a_format_prints_as_printf_does(lab, form):
    daemon = characters(lab, 20, 4)
    daemon.rpc("textbox", 0, 0, 120, 8, "", name="t", format=form)
    for number in (21.46, -3.14159, 1e6 / 3, 7):
        for value in (number, f" {number}\n"):
            daemon.rpc("set", {"t": value})
            assert rows(daemon)[0] == form % number


@pytest.mark.parametrize(
    "form, value, shown",
    [
        ("%d rpm", 1199.7, "1200 rpm"),
        ("%.0f%", "43.2%", "43%"),
        ("%.0f% used", 9, "9% used"),
        ("%.1f", -0.04, "0.0"),
        ("%.1f V", None, "--"),
        ("%.1f V", "N/A", "--"),
        ("%.1f V", "", "--"),
        ("%.1f V", "off %s%n", "off %s%n"),
        ("%.17f", 1e308, "#" * 16),
    ],
)
def test_a_format_rounds_numbers_and_leaves_other_text(lab, form, value, shown):
    daemon = characters(lab)
    daemon.ctl("textbox", "--name", "t", "--format", form)
    daemon.rpc("set", {"t": value})
    assert rows(daemon)[0] == shown


@pytest.mark.parametrize(
    "form",
    ["%s", "%n", "%.1f %n", "%d %d", "%*d", "%1$d", "%999999999999d", "%.99f", "V", "%", "%%"],
)
def test_a_bad_format_is_refused(daemon, form):
    with pytest.raises(Refused, match="format"):
        daemon.rpc("textbox", 0, 0, 64, 16, "1", format=form, name="t")
    assert not daemon.dots() and not daemon.rpc("widget_list")


@pytest.mark.parametrize("columns, lines", [(16, 2), (20, 4)])
def test_big_digits_are_those_of_lcdproc(lab, columns, lines):
    port = lab.port()
    keys = f"model = hd44780\nbus = virtual\ncolumns = {columns}\nrows = {lines}\n"
    daemon = lab.daemon(f"[panel]\n{keys}[lcdproc]\ntcp = 127.0.0.1:{port}\nheartbeat = no\n")
    place = 0, 0, 6 * columns, 8 * lines
    for text in ("01234", "56789", "-8.8°C"):
        assert max(y for _, y in drawn(daemon, *place, text, fit=True)) == 8 * lines - 1
        assert daemon.panel("approximated_cells") == 0
    ours = drawn(daemon, *place, "2:5", fit=True)
    assert drawn(daemon, *place, "2:5", font="large", align="right") == moved(
        ours, 6 * (columns - 7), 0
    )
    daemon.rpc("clear")
    client = lab.keep(Client(("127.0.0.1", port)))
    client.ask("hello")
    client.show("num 1 2", "num 4 10", "num 5 5")
    assert daemon.dots() == ours


@pytest.mark.parametrize(
    "text, shown",
    [("123456", "123456"), ("Room 101", "Room 101"), ("1" * 20, "#" * 15 + "…")]
    + [("A title that is too long", "A title that is…")],
)
def test_what_big_digits_cannot_show_is_in_ordinary_characters(lab, text, shown):
    daemon = characters(lab)
    daemon.ctl("textbox", text, "--fit")
    assert rows(daemon) == [shown, ""]


def test_inverse_text_on_a_character_panel_is_never_a_patchwork(lab):
    daemon = characters(lab, 20, 4)
    assert drawn(daemon, 0, 0, 12, 8, "OK", inverse=True) == (
        box(0, 0, 4, 7) | box(6, 0, 10, 7)
    ) - small(0, 0, "OK")
    text = "The quick brown fox"
    assert drawn(daemon, 0, 0, 120, 24, text, inverse=True, valign="middle") == small(0, 8, text)
    daemon.rpc("bar", 0, 24, 6, 8, 100, vertical=True)
    assert daemon.dots() == small(0, 8, text) | box(0, 24, 4, 31)


def test_lcdctl_warns_of_what_a_character_panel_cannot_show(lab, daemon):
    cells = characters(lab)
    for option in (["--font", "large"], ["--inverse"]):
        for verb in (["textbox"], ["text", 0, 0], ["--cells", "marquee", 0, 0]):
            [warning] = warnings(cells, *verb, "Hi", *option)
            assert "character panel" in warning and option[0] in warning
            assert not warnings(daemon, *verb, "Hi", *option)
    assert not warnings(cells, "textbox", "21", "--fit", "--font", "6x8")
