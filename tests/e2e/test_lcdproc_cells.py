"""LCDproc's cells on panels of each size, and its clients' code pages."""

import pytest

from tests.harness import pictures
from tests.harness.daemon import eventually
from tests.harness.lcdproc import CHARACTERS, Server
from tests.harness.pictures import box, small, unifont


def serve(lab, width=128, height=64, more=""):
    return Server(lab, f"width = {width}\nheight = {height}\n", f"heartbeat = no\n{more}")


def shows(server, dots):
    eventually(lambda: server.daemon.dots() == dots)


@pytest.mark.parametrize(
    "size, keys, expected",
    [
        ((128, 64), "", (21, 8, 6, 8)),
        ((128, 64), "rows = 4", (16, 4, 8, 16)),
        ((128, 64), "rows = 2", (16, 2, 8, 32)),
        ((128, 64), "rows = 8", (21, 8, 6, 8)),
        ((128, 64), "columns = 16", (16, 4, 8, 16)),
        ((128, 64), "columns = 20\nrows = 4", (20, 4, 6, 16)),
        ((32, 8), "", (5, 1, 6, 8)),
        ((32, 8), "columns = 20\nrows = 2", (20, 2, 6, 8)),
        ((256, 64), "", (42, 8, 6, 8)),
        ((240, 240), "", (20, 10, 12, 24)),
        ((480, 320), "", (30, 10, 16, 32)),
        ((800, 480), "columns = 20\nrows = 4", (20, 4, 40, 120)),
        ((800, 480), "columns = 128\nrows = 60", (128, 16, 6, 8)),
    ],
)
def test_the_greeting_tells_the_cells(lab, size, keys, expected):
    words = serve(lab, *size, keys).client().greeting.split()
    assert tuple(map(int, words[-7::2])) == expected


def test_a_character_panel_may_give_fewer_cells(lab):
    assert (
        "wid 16 hgt 2 cellwid 5" in Server(lab, CHARACTERS, "columns=16\nrows=2").client().greeting
    )


def test_text_and_bars_fill_larger_cells(lab):
    server = serve(lab, more="rows = 4\n")
    client = server.client()
    client.show("string 2 1 Hi", "string 1 2 {é中x}", "hbar 1 3 19", "vbar 16 4 21")
    bars = box(0, 32, 18, 45) | box(120, 43, 126, 63)
    shows(server, unifont(8, 0, "Hi") | unifont(0, 16, "é中x") | bars)
    client.must("widget_set s 0 2 1 H", "widget_del s 1")
    shows(server, unifont(8, 0, "H") | bars)
    client.must("screen_set s cursor under", "screen_set s cursor_x 2")
    shows(server, unifont(8, 0, "H") | bars | box(8, 14, 14, 15))


def test_glyphs_are_enlarged_where_no_font_is_large_enough(lab):
    server = serve(lab, more="rows = 2\n")
    server.client().show("string 1 2 Hi")
    shows(server, {(x, 32 + 2 * y + more) for x, y in unifont(0, 0, "Hi") for more in (0, 1)})


def test_a_reload_changes_the_cells_under_a_screen(lab):
    server = serve(lab)
    server.client().show("string 1 2 né")
    server.daemon.reload(server.config("", "heartbeat = no\nrows = 4\n"))
    shows(server, unifont(0, 16, "né"))


def test_a_change_on_a_large_panel_redraws_only_its_cells(lab):
    server = serve(lab, 800, 480)
    client = server.client()
    client.show("string 1 1 top", "string 40 15 1")
    eventually(server.daemon.dots)
    server.daemon.rpc("sync")
    before, dots = server.daemon.counter("blends"), server.daemon.dots()
    client.must("widget_set s 1 40 15 2")
    eventually(lambda: server.daemon.dots() != dots)
    assert server.daemon.counter("blends") - before == 32 // 8


def test_what_another_client_draws_on_the_layer_is_wiped(lab):
    server = serve(lab, more="layer = own\n[layer own]\n")
    server.client().show("string 1 1 Hi")
    shows(server, small(0, 0, "Hi"))
    server.daemon.rpc("clear", fill=True, layer="own")
    shows(server, small(0, 0, "Hi"))


def test_a_strip_runs_through_a_screen_that_does_not_fit(lab):
    server = Server(lab, "width = 32\nheight = 8\n", "")
    client = server.client()
    client.show("string 1 1 12:34")
    shows(server, small(0, 0, "12:34"))
    watcher = server.daemon.client()
    watcher("subscribe", ["frame"])
    client.must("widget_add s t string", "widget_set s t 3 2 {ab   cd}")
    eventually(lambda: pictures.of_screenshot(watcher.next_event()[1]) == small(0, 0, "ab cd"))


@pytest.mark.parametrize(
    "encoding, text, sent_as",
    [
        ("cp1251", "Ещё раз", "cp1251"),
        ("CP1251", "Её", "cp1251"),
        ("koi8-r", "Кино", "koi8-r"),
        ("iso-8859-15", "5 €", "iso-8859-15"),
        ("cp1258", "café", "cp1258"),
        ("gbk", "中文", "gbk"),
        ("cp1251", "Кино", "utf-8"),
        ("cp1251", "25°C", "utf-8"),
        ("utf-8", "Я", "utf-8"),
    ],
)
def test_text_is_read_in_the_code_page_unless_it_is_utf8(lab, encoding, text, sent_as):
    server = serve(lab, more=f"rows = 4\nencoding = {encoding}\n")
    client = server.client()
    client.show("string 1 1 x")
    client.must(b'widget_set s 0 1 1 "%s"' % text.encode(sent_as))
    shows(server, unifont(0, 0, text))


def test_a_byte_that_the_code_page_lacks_takes_one_cell_and_ids_come_back_as_sent(lab):
    server = serve(lab, more="rows = 4\nencoding = cp1251\n")
    client = server.client()
    client.socket.sendall(
        b"screen_add \xdf\nwidget_add \xdf w string\nwidget_set \xdf w 1 1 \xe0\x98\xe1\n"
    )
    assert b"listen \xdf\n" in [client.file.readline() for _ in range(4)]
    shows(server, unifont(0, 0, "а?б"))


@pytest.mark.parametrize(
    "keys, words",
    [
        ("encoding = klingon", "cannot convert from 'klingon'"),
        ("encoding = utf-16", "does not keep ASCII"),
        ("rows = 9", "9 rows do not fit 64 dots; use at most 8"),
        ("columns = 22", "use at most 21"),
        ("rows = 3\nlayer = low\n[layer low]\nat = 0,48", "use at most 2"),
    ],
)
def test_bad_settings_are_refused(lab, keys, words):
    assert words in lab.refusal(f"[lcdproc]\n{keys}\n")
