"""On a character panel each letter is itself, and a screenshot shows what the glass does."""

import unicodedata

import pytest

from tests.harness.kernel import Panel
from tests.harness.pictures import box, moved, of_screenshot, random_dots, small

PANELS = {
    "cog1602b": ("cog1602b", ""),
    "a00": ("hd44780", ""),
    "a02": ("hd44780", "rom = a02\n"),
}


def start(kernel, name, keys=""):
    model, own_keys = PANELS[name]
    kernel.set(i2c_hz=400_000)
    return Panel(kernel, model, "i2c", f"max-fps = 1000\n{own_keys}{keys}", gpio="").start()


def virtual(lab, name, keys=""):
    model, own_keys = PANELS[name]
    return lab.daemon(f"[panel]\nmodel = {model}\nbus = virtual\n{own_keys}{keys}", name="preview")


def read(daemon):
    return [row.rstrip() for row in daemon.rpc("screenshot")["text"]]


def reads(daemon, text):
    daemon.rpc("clear")
    daemon.rpc("text", 0, 0, text)
    return read(daemon)


def cell_dots(dots, cell, columns=16):
    return moved(dots, -6 * (cell % columns), -8 * (cell // columns)) & box(0, 0, 5, 7)


@pytest.mark.parametrize("name", PANELS)
def test_look_alikes_leave_the_slots_for_the_other_letters(kernel, name):
    panel = start(kernel, name)
    assert reads(panel, "Температура\nВлажность") == ["Температура", "Влажность"]
    assert [row.rstrip() for row in panel.synced().text()] == ["Te██epa█ypa", "B█a██oc██"]
    assert len({cell for cell in panel.chip.cells() if isinstance(cell, tuple)}) == len("мптлжнь")
    assert panel.panel("approximated_cells") == 0


@pytest.mark.parametrize("name", PANELS)
@pytest.mark.parametrize(
    "text", ["ΘΕΡΜΟΚΡΑΣΙΑ", "Ώρα άφιξης", "Ёлка Її", "Příliš žluťoučký", "Âå Åâ"]
)
def test_a_screenshot_reads_as_it_was_written(lab, name, text):
    assert reads(virtual(lab, name), text) == [text, ""]


def test_a_letter_with_no_slot_loses_only_its_accent(kernel):
    panel = start(kernel, "cog1602b")
    reads(panel, "ěěššřřžžůůňňťťďď\nčąłőğșńž")
    assert panel.synced().text() == ["█" * 16, "calogsn█".ljust(16)]
    assert panel.panel("approximated_cells") == 7


@pytest.mark.parametrize("slots", [0, 2, 8])
@pytest.mark.parametrize("name", PANELS)
def test_no_letter_ever_becomes_another(lab, rng, name, slots):
    daemon = virtual(lab, name, f"custom-glyphs = {slots}\n")
    for alphabet in [
        "áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽąćęńśźżĄĆĘŃŚŹŻőűğşâăîÂĂÎ",
        "абвгдеёжзийклмнопрстуфхцчшщъыьэюяАБВГДЕЁЖЗИЙКЛМНОПРСТФХЦЧШЩЪЫЬЭЮЯ",
        "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
    ] * 8:
        text = "".join(rng.choices(alphabet, k=32))
        for letter, shown in zip(text, "".join(reads(daemon, text)), strict=True):
            plain = unicodedata.normalize("NFD", letter)[0]
            assert shown.casefold() in (letter.casefold(), plain.casefold(), "?"), text


def test_letters_with_no_other_form_get_the_slots_first(lab):
    daemon = virtual(lab, "a00", "custom-glyphs = 2\n")
    assert reads(daemon, "čččč тттт ж ю") == ["cccc ТТТТ ж ю", ""]


@pytest.mark.parametrize("name", ["cog1602b", "a00"])
def test_full_width_katakana_and_celsius_reach_the_rom(kernel, name):
    panel = start(kernel, name)
    reads(panel, "テンキ ガパ 21℃")
    codes = bytes.fromhex("c3ddb7 20 b6de cadf 20") + b"21\xdfC"
    assert bytes(panel.synced().cells()) == codes.ljust(32)


def test_a_graphic_with_no_slot_is_the_nearest_mark_and_never_a_letter(lab):
    daemon = virtual(lab, "a00", "custom-glyphs = 1\n")
    for cell, width in enumerate([2, 2, 2, 3, 4]):
        daemon.rpc("rect", 6 * cell, 0, 6 * cell + width - 1, 7, fill=True)
    daemon.rpc("text", 0, 8, "F")
    daemon.rpc("line", 0, 15, 4, 15)
    widths = [2, 2, 2, 2, 5]
    bars = set().union(*(box(6 * i, 0, 6 * i + width - 1, 7) for i, width in enumerate(widths)))
    assert daemon.dots() == bars | small(0, 8, "F")
    assert read(daemon) == ["█████", "F"]


@pytest.mark.parametrize("name", PANELS)
def test_a_tall_bar_is_not_an_inverted_line(lab, name):
    daemon = virtual(lab, name, "custom-glyphs = 1\n")
    daemon.show(box(0, 0, 16, 7) | box(18, 1, 22, 7) | box(24, 0, 28, 6))
    assert read(daemon) == ["█████", ""]
    daemon.rpc("text", 0, 8, "a_b", inverse=True)
    assert read(daemon)[1] == "a_b"


def test_a_thin_line_is_no_character(lab):
    daemon = virtual(lab, "a00", "custom-glyphs = 0\n")
    daemon.show(box(0, 0, 4, 0) | box(7, 2, 9, 2) | box(13, 4, 15, 4))
    assert read(daemon) == ["", ""], "with no slot it fades, and is no question mark"


def test_a_negated_sign_keeps_its_meaning(lab):
    assert reads(virtual(lab, "a00", "custom-glyphs = 0\n"), "1≠2 ½ x²") == ["1?2 ? x2", ""]


@pytest.mark.parametrize("name", PANELS)
def test_a_screenshot_and_a_preview_show_what_the_glass_does(kernel, lab, rng, name):
    panel, preview = start(kernel, name), virtual(lab, name)
    for inverted in (False, False, True):
        dots = random_dots(rng, 96, 16)
        for daemon in (panel, preview):
            daemon.show(dots)
            daemon.rpc("text", 0, 0, "Hi")
            daemon.rpc("invert", inverted)
        shot, cells = panel.rpc("screenshot"), panel.synced().cells()
        assert preview.rpc("screenshot") == shot
        assert preview.panel("approximated_cells") == panel.panel("approximated_cells") >= 22
        assert shot["text"][0].startswith("Hi")
        for index, cell in enumerate(cells):
            if isinstance(cell, tuple):
                expected = {(x, y) for x, y in box(0, 0, 4, 7) if cell[y] >> 4 - x & 1}
            else:
                sign = panel.chip.rom[cell]
                expected = box(0, 0, 4, 7) if sign == "█" else small(0, 0, sign)
            assert cell_dots(of_screenshot(shot), index) == expected


def test_a_frame_event_is_a_screenshot(lab, rng):
    daemon = virtual(lab, "cog1602b")
    daemon.show(random_dots(rng, 96, 16))
    watcher = daemon.client()
    watcher("subscribe", ["frame"])
    assert watcher.next_event() == ("frame", daemon.rpc("screenshot"))


def test_a_graphic_panel_has_no_text(daemon):
    assert daemon.rpc("screenshot").get("text") is None


@pytest.mark.parametrize("word", ["ПОРТ", "ФОТО"])
def test_a_letter_that_greek_shares_reads_as_cyrillic(lab, word):
    daemon = lab.daemon("[panel]\nmodel = cog1602b\nbus = virtual\n")
    daemon.rpc("text", 0, 0, word)
    assert daemon.rpc("screenshot")["text"][0][0] == word[0]
