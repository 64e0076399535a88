"""Programs that were written for adafruit_ssd1306 and for RPLCD."""

import sys

import pytest
from PIL import Image, ImageDraw

import lcdmux
from tests.harness.daemon import SOURCE, eventually, run
from tests.harness.kernel import Panel
from tests.harness.pictures import box, moved, of_screenshot

CHARACTER_PANEL = "[panel]\nmodel = hd44780\nbus = virtual\ncolumns = 20\nrows = 4\n"
ARROW = 0b00100, 0b01110, 0b11111, 0, 0, 0, 0, 0b10000
ARROW_DOTS = {(2, 0), (0, 7)} | box(1, 1, 3, 1) | box(0, 2, 4, 2)


@pytest.fixture(params=["", CHARACTER_PANEL], ids=["graphic", "character"])
def panel(request, lab):
    return lab.daemon(request.param)


@pytest.fixture
def oled(daemon):
    return lcdmux.adafruit.SSD1306(128, 32, socket=daemon.socket)


@pytest.fixture
def lcd(lab, panel):
    return lab.keep(lcdmux.rplcd.CharLCD("PCF8574", 0x27, cols=20, rows=4, socket=panel.socket))


def text_dots(daemon, *rows):
    dots = set()
    for y, row in enumerate(rows):
        dots |= moved(of_screenshot(daemon.rpc("render", row, font="6x8")), 0, 8 * y)
    return dots


def shows(daemon, *rows):
    return daemon.dots() == text_dots(daemon, *rows)


@pytest.mark.parametrize("font", ["6x8", "16x16"])
def test_render_gives_what_text_draws(daemon, font):
    line = daemon.rpc("render", "Grüße", font=font)
    assert not daemon.dots()
    daemon.rpc("text", 0, 0, "Grüße", font=font)
    assert daemon.dots() and of_screenshot(line) == daemon.dots()
    assert [daemon.rpc("render", text, font=font)["width"] for text in ("", "x" * 2048)] == [1, 800]


@pytest.mark.parametrize(
    "program",
    [
        "d = lcdmux.adafruit.SSD1306(120, 32); d.text(sys.argv[1], 0, 0, 1); d.show()",
        "d = lcdmux.rplcd.CharLCD(); d.write_string(sys.argv[1]); d.close()",
        "lcdmux.rplcd.CharLCD(layer='mine').write_string(sys.argv[1]); os._exit(0)",
    ],
)
def test_the_picture_stays_and_the_next_run_replaces_it(panel, program):
    env = {"LCDMUX_SOCKET": str(panel.socket), "PYTHONPATH": str(SOURCE / "client/python")}
    for word in "first run", "two":
        run(sys.executable, "-c", f"import lcdmux, os, sys; {program}", word, env=env)
        eventually(lambda: panel.rpc("status")["clients"] == 1)
        assert shows(panel, word) and len(panel.layers()) == 2


def test_adafruits_shapes_show_only_with_show(daemon, oled):
    oled.pixel(0, 0, 1)
    oled.pixel(200, -1, 1)
    oled.hline(2, 0, 3, 1)
    oled.vline(6, 0, 2, 1)
    oled.line(8, 0, 10, 2, 1)
    oled.rect(12, 0, 4, 3, 1)
    oled.fill_rect(126, 30, 9, 9, 1)
    assert not daemon.dots() and [oled.pixel(x, 0) for x in (0, 1, 128)] == [1, 0, None]
    oled.show()
    lines = box(2, 0, 4, 0) | box(6, 0, 6, 1) | {(0, 0), (8, 0), (9, 1), (10, 2)}
    assert daemon.dots() == lines | box(12, 0, 15, 2) - box(13, 1, 14, 1) | box(126, 30, 127, 31)
    oled.fill(0)
    oled.circle(20, 10, 5, 1)
    oled.show()
    assert {(15, 10), (25, 10), (20, 5), (20, 15)} < daemon.dots() < box(15, 5, 25, 15)


def test_adafruits_image_scrolls_turns_inverts_and_goes_off(daemon, oled):
    image = Image.new("1", (oled.width, oled.height))
    ImageDraw.Draw(image).point((3, 1), fill=1)
    oled.image(image)
    oled.scroll(2, 4)
    oled.show()
    for change, dots in [
        (lambda: None, {(3, 1), (5, 5)}),
        (lambda: oled.rotate(True), {(124, 30), (122, 26)}),
        (lambda: oled.rotate(False), {(3, 1), (5, 5)}),
        (oled.poweroff, set()),
        (lambda: oled.invert(True), set()),
        (oled.poweron, box(0, 0, 127, 31) - {(3, 1), (5, 5)}),
    ]:
        change()
        assert daemon.dots() == dots
    oled.write_cmd(0x81)
    oled.write_cmd(0x20)
    assert oled.power and daemon.panel("contrast") == 8


@pytest.mark.parametrize("rotation, dot", enumerate([(1, 2), (125, 1), (126, 29), (2, 30)]))
def test_adafruits_rotation_turns_what_is_drawn_next(daemon, oled, rotation, dot):
    oled.pixel(60, 9, 1)
    oled.rotation = rotation
    oled.pixel(1, 2, 1)
    oled.show()
    assert daemon.dots() == {(60, 9), dot}


def test_adafruits_text_has_sizes_colors_and_font_files(lab, daemon, oled):
    oled.fill(1)
    oled.text("a\nb", 0, 0, 0, size=2)
    oled.show()
    small = text_dots(daemon, "a", "b")
    assert daemon.dots() == {(x, y) for x, y in box(0, 0, 127, 31) if (x // 2, y // 2) not in small}
    (lab.path / "own.bin").write_bytes(bytes([2, 8] + [0x01, 0x80] * 256))
    oled.fill(0)
    oled.text("ab", 0, 0, 1, font_name=str(lab.path / "own.bin"))
    oled.show()
    assert daemon.dots() == {(0, 0), (1, 7), (3, 0), (4, 7)}


def test_what_cannot_be_done_says_so(daemon, oled):
    for kind, words, action in [
        (ValueError, "mode 1", lambda: oled.image(Image.new("L", (128, 32)))),
        (ValueError, "the display is", lambda: oled.image(Image.new("1", (128, 64)))),
        (lcdmux.Unsupported, "0x26", lambda: oled.write_cmd(0x26)),
        (lcdmux.Unsupported, "use pixel", lambda: oled.buffer),
        (lcdmux.Unsupported, "room", lambda: lcdmux.rplcd.CharLCD(cols=40, socket=daemon.socket)),
        (lcdmux.Unsupported, "dotsize", lambda: lcdmux.rplcd.CharLCD(dotsize=10)),
    ]:
        with pytest.raises(kind, match=words):
            action()
    assert len(daemon.layers()) == 2


@pytest.mark.parametrize(
    "text, rows, cursor",
    [
        ("ab\ncd\r\nef\rg", ["ab", "  cd", "gf"], (2, 1)),
        ("x" * 22, ["x" * 20, "xx"], (1, 2)),
        ("x" * 20 + "\r\ny", ["x" * 20, "y"], (1, 1)),
        ("x" * 20 + "\n\r\n\ry", ["x" * 20, "", "y"], (2, 1)),
        ("x" * 80 + "e\u0301", ["é" + "x" * 19] + ["x" * 20] * 3, (0, 1)),
    ],
)
def test_rplcd_wraps_and_breaks_lines(panel, lcd, text, rows, cursor):
    lcd.write_string(text)
    assert shows(panel, *rows) and lcd.cursor_pos == cursor


def test_rplcd_moves_aligns_shifts_and_clears(panel, lcd):
    lcd.cursor_pos = 1, 3
    lcd.text_align_mode = "right"
    lcd.write_string("abc")
    lcd.shift_display(2)
    assert shows(panel, "", "   cba")
    lcd.home()
    lcd.display_enabled = False
    assert not panel.dots()
    lcd.display_enabled = True
    assert shows(panel, "", " cba") and lcd.cursor_pos == (0, 0)
    for name, value in ("cursor_pos", (4, 0)), ("cursor_pos", 1), ("cursor_mode", "box"):
        with pytest.raises(ValueError):
            setattr(lcd, name, value)
    lcd.close(clear=True)
    assert not panel.dots()


def test_rplcd_without_line_breaks_runs_on_as_the_chip_does(panel, lcd):
    lcd.auto_linebreaks = False
    lcd.write_string("x" * 21)
    lcd.command(0x80 | 0x54)
    lcd.write(0xDF)
    assert shows(panel, "x" * 20, "", "x", "°")


def test_rplcds_custom_characters_change_where_they_show(panel, lcd):
    lcd.write_string(" \x03")
    lcd.create_char(3, ARROW)
    assert panel.dots() == moved(ARROW_DOTS, 6, 0)


def test_rplcds_cursor_is_a_line_or_blinks(panel, lcd):
    lcd.cursor_pos = 1, 1
    lcd.cursor_mode = "line"
    assert panel.dots() == box(6, 15, 10, 15)
    lcd.cursor_mode = "blink"
    for dots in set(), box(6, 8, 10, 15):
        eventually(lambda: panel.dots() == dots)
    lcd.cursor_mode = "hide"
    assert not panel.dots()


def test_rplcds_backlight_returns_to_the_panels_own_level(panel, lcd):
    panel.rpc("backlight", 60)
    for on, level in (False, 0), (True, 60), (False, 0):
        lcd.backlight_enabled = on
        assert panel.panel("backlight") == level
    lcd.close()
    assert panel.panel("backlight") == 60


def test_rplcd_outlasts_a_restart(panel, lcd):
    lcd.write_string("one")
    panel.stop()
    lcd.write_string(" two")
    panel.start()
    lcd.crlf()
    assert shows(panel, "one two")


def test_rplcds_text_reaches_an_hd44780_as_characters(lab, kernel):
    panel = Panel(kernel, "hd44780", "i2c", "max-fps = 1000\n", gpio="").start()
    lab.keep(lcdmux.rplcd.CharLCD(socket=panel.socket)).write_string("The kettle is at 93 degrees")
    assert [row.rstrip() for row in panel.synced().text()] == ["The kettle is at", " 93 degrees"]
