"""The COG1602B: a canvas of cells on an ST7032."""

import pytest

from tests.harness.clients import frame
from tests.harness.daemon import eventually
from tests.harness.kernel import Panel
from tests.harness.pictures import small

BLANK, FULL = 0x20, (31,) * 8


def start(kernel, keys="", hz=400_000):
    kernel.set(i2c_hz=hz)
    panel = Panel(kernel, "cog1602b", "i2c", f"max-fps = 1000\n{keys}")
    panel.wire.bit_ns = 1e9 / hz
    return panel.start()


@pytest.fixture
def panel(kernel):
    return start(kernel)


def rows(top, bottom=""):
    return list(f"{top:16}{bottom:16}".encode())


def shape(number):
    """A glyph that no character looks like, as rows."""
    return (31, number & 31, 0, number >> 5, 21, 0, 10, 31)


def show_shapes(panel, shapes):
    panel.show(
        {
            (cell % 16 * 6 + x, cell // 16 * 8 + y)
            for cell, glyph in enumerate(shapes)
            for y in range(8)
            for x in range(5)
            if glyph[y] >> (4 - x) & 1
        }
    )


@pytest.mark.parametrize("hz, smbus_only", [(100_000, False), (400_000, False), (400_000, True)])
def test_it_starts_as_its_manual_does_and_keeps_the_timing(kernel, hz, smbus_only):
    kernel.set(smbus_only=smbus_only)
    panel = start(kernel, hz=hz)
    panel.send(frame(9, 0, 0, 0, b"0123456789abcdefWraps"))
    chip = panel.synced()
    assert chip.cells() == rows("0123456789abcdef", "Wraps")
    assert (chip.contrast, chip.booster, chip.ratio, chip.bias) == (0x3A, True, 1, 4)


def test_text_of_any_font_snaps_to_cells(panel):
    panel.send(frame(8, 8, 11, 0, b"Hi"))
    panel.rpc("textbox", 0, 0, 96, 8, "odd", font="large", align="center")
    assert panel.synced().cells() == rows("      odd", " Hi")


def test_unicode_maps_to_the_rom(panel):
    ascii_ = {chr(code): code for code in range(0x20, 0x7E) if code != 0x5C}
    katakana = {chr(0xFF61 + i): 0xA1 + i for i in range(63)}
    accented = dict(zip("ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿", range(0x80, 0xA0)))
    greek = dict(zip("™†§¶ΓΔΘΛΞΠΣΥΦΨΩα", range(0x10, 0x20)))
    signs = dict(zip("áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨˚ˋ´½¼×÷≤≥«»≠√‾", range(0xE0, 0x100)))
    del signs["ˋ"]  # the 6x8 font has no U+02CB; ASCII's ` is the same accent
    others = {"¥": 0x5C, "→": 0x7E, "←": 0x7F, "°": 0xDF}
    expected = list({**ascii_, **katakana, **accented, **greek, **signs, **others}.items())
    for at in range(0, len(expected), 32):
        characters, codes = zip(*expected[at : at + 32])
        panel.rpc("text", 0, 0, "".join(characters))
        assert dict(zip(characters, panel.synced().cells())) == dict(zip(characters, codes))


def test_what_the_rom_lacks_becomes_a_custom_glyph(panel):
    panel.rpc("text", 0, 0, "\\你€")
    panel.rpc("rect", 18, 0, 22, 7, fill=True)
    backslash = tuple(sum(16 >> x for x, y in small(0, 0, "\\") if y == row) for row in range(8))
    placeholder = (0, 31, 17, 17, 17, 17, 31, 0)
    cells = panel.synced().cells()
    assert (cells[0], cells[1], cells[3]) == (backslash, placeholder, FULL)
    assert isinstance(cells[2], tuple) and cells[2] != placeholder


def test_only_changed_cells_are_sent(panel):
    panel.rpc("text", 0, 0, "12:34:56")
    assert panel.cost(lambda: panel.rpc("text", 0, 0, "12:34:57"))[:2] == (2, 1)


@pytest.mark.parametrize("slots", [8, 6, 0])
def test_shapes_past_the_slots_get_the_nearest_and_are_counted(kernel, slots):
    panel = start(kernel, f"custom-glyphs = {slots}\n")
    shapes = [shape(2 * n) for n in range(8) for _ in range(2)] + [shape(1)]
    show_shapes(panel, shapes)
    cells = panel.synced().cells()
    assert sum(cell == wanted for cell, wanted in zip(cells, shapes)) == 2 * slots
    assert panel.panel("approximated_cells") == 17 - 2 * slots
    assert slots == 0 or cells[16] == shape(0)


def test_no_cell_ever_shows_another_cells_glyph(panel, rng):
    before = [(0,) * 8] * 32
    for _ in range(25):
        palette = [shape(n) for n in rng.sample(range(12), rng.randint(1, 8))]
        after = rng.choices(palette, k=32)
        panel.synced().history = []
        show_shapes(panel, after)
        assert panel.synced().cells() == after
        for cells in panel.chip.history:
            for cell, old, new in zip(cells, before, after):
                assert cell == BLANK or all(r in own for r, *own in zip(cell, old, new))
        before = after


def test_inverted_text_stays_legible_past_the_slots(panel):
    panel.rpc("text", 0, 0, "ABCDEFGHIJ")
    panel.rpc("invert", True)
    cells = panel.synced().cells()
    assert cells == rows("ABCDEFGHIJ", "")


def test_layers_alerts_and_tail_work_in_cells(panel):
    panel.ctl("text", 0, 0, "base")
    panel.ctl("layer", "add", "log", "--at", "50,0")
    panel.ctl("--layer", "log", "tail", stdin="one\ntwo\nthree\n")
    shared = rows("base    two", "        three")
    assert panel.synced().cells() == shared
    panel.ctl("alert", "Disk full", "--seconds", 60)
    assert panel.synced().cells() == rows("   Disk full")
    panel.ctl("alert", "", "--seconds", 0)
    assert panel.synced().cells() == shared


@pytest.mark.parametrize("command", [["bar", "42"], ["test-pattern"]])
def test_built_in_graphics_fit_the_slots(panel, command):
    panel.ctl(*command)
    assert any(isinstance(cell, tuple) for cell in panel.synced().cells())
    assert panel.panel("approximated_cells") == 0


def test_a_marquee_moves_by_whole_cells(panel):
    text = "a marquee that is too long for it"
    panel.rpc("marquee", 0, 0, text, speed=60)
    eventually(lambda: panel.synced().cells()[:16] != list(text[:16].encode()))
    panel.rpc("sleep", on=True)
    assert panel.synced().cells() is None
    assert bytes(panel.chip.ddram[:16]).decode() in f"{text}   {text}"


def test_contrast_does_not_touch_the_glyphs(panel):
    show_shapes(panel, [shape(5)])
    panel.rpc("contrast", 0x10)
    assert (panel.synced().contrast, panel.chip.cells()[0]) == (0x1D, shape(5))


def test_a_refresh_mends_it_with_no_flash(kernel):
    panel = start(kernel, "refresh = 1\n")
    panel.rpc("text", 0, 0, "mend me\\")
    good = panel.synced().cells()
    panel.chip.ddram[:16], panel.chip.cgram[:], panel.chip.contrast = [35] * 16, [9] * 64, 1
    eventually(lambda: panel.now().cells() == good)
    assert (panel.chip.contrast, panel.chip.blackouts) == (0x3A, 0)
