"""An alert suits the panel, from a strip to a large screen, and may have an icon."""

import pytest

from tests.harness import pictures
from tests.harness.clients import Refused
from tests.harness.daemon import eventually
from tests.harness.lcdctl import characters, rows

STRIP = "[panel]\nmodel = max7219\nbus = virtual\n"


def screen(lab, width, height):
    size = f"width = {width}\nheight = {height}\n"
    return lab.daemon(f"[panel]\nmodel = framebuffer\nbus = virtual\n{size}")


def extent(dots):
    xs, ys = zip(*dots)
    return min(xs), min(ys), max(xs), max(ys)


@pytest.mark.parametrize("width, height", [(256, 64), (128, 128), (320, 240), (480, 320)])
def test_a_large_screen_gets_large_type_in_its_middle(lab, width, height):
    daemon = screen(lab, width, height)
    daemon.rpc("alert", "Hot", seconds=600)
    margin = max(min(width, height) // 64, 1)
    inside = pictures.box(margin, margin, width - 1 - margin, height - 1 - margin)
    assert daemon.dots() >= pictures.box(0, 0, width - 1, height - 1) - inside
    x0, y0, x1, y1 = extent(daemon.dots() & inside)
    assert y1 - y0 >= max(16, height // 10)
    assert abs(x0 + x1 - width) < 12 and abs(y0 + y1 - height) < 16


@pytest.mark.parametrize("hold", [False, True])
def test_a_strip_scrolls_to_the_end_of_the_text(lab, hold):
    daemon = lab.daemon(STRIP)
    daemon.rpc("alert", "Disk full", seconds=600, hold=hold)
    text, strip = pictures.small(0, 0, "Disk full"), pictures.box(0, 0, 31, 7)
    for offset in (9 * 6 - 32, 0):
        eventually(lambda: daemon.dots() == pictures.moved(text, -offset, 0) & strip)


def test_a_held_alert_scrolls_by_lines_on_a_character_panel(lab):
    daemon = characters(lab)
    daemon.rpc("alert", "one\ntwo\nthree", hold=True)
    for lines in (["two", "three"], ["one", "two"]):
        eventually(lambda: [row.strip() for row in rows(daemon)] == lines)


def test_an_icon_stands_beside_the_text_and_outlasts_a_restart(daemon):
    daemon.ctl("alert", "Hot", "--hold")
    plain = daemon.dots()
    daemon.ctl("alert", "Hot", "--hold", "--icon", "thermometer")
    shown, left = daemon.dots(), pictures.box(3, 3, 38, 60)
    assert shown & left and not plain & left and len(shown - left) == len(plain)
    daemon.stop()
    assert daemon.start().dots() == shown


def test_an_icon_takes_one_cell_of_a_character_panel(lab):
    daemon = characters(lab)
    daemon.rpc("alert", "fifteen-letters\nand more", seconds=600, icon="bell")
    first, second = rows(daemon)
    assert first[0] != " " and first[1:] == "fifteen-letters" and second.strip() == "and more"


def test_an_unknown_icon_is_refused_with_a_near_name(daemon):
    daemon.rpc("alert", "stays", seconds=600)
    before = daemon.dots()
    with pytest.raises(Refused, match="thermometer"):
        daemon.rpc("alert", "Hot", icon="thermometr")
    assert daemon.dots() == before
