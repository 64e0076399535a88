"""The HD44780 in each size, on a backpack and on GPIO lines, and other sizes of ST7032."""

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import Panel, hd44780_lines, wiring
from tests.models.hd44780 import ROMS

WIRINGS = {
    "backpack": ("i2c", ""),
    "4": ("6800", hd44780_lines(4)),
    "8": ("6800", hd44780_lines(8)),
}


def make(kernel, wires="backpack", keys="", more="", **options):
    bus, gpio = WIRINGS[wires]
    return Panel(kernel, "hd44780", bus, f"max-fps = 1000\n{keys}", gpio + more, **options)


def type_rows(panel, rng):
    rows = ["".join(rng.choices("ABxy01 :%", k=panel.chip.columns)) for _ in range(panel.chip.rows)]
    for row, text in enumerate(rows):
        panel.rpc("text", 0, 8 * row, text)
    return rows


def assert_shows_text(panel, rng):
    for _ in range(3):
        rows = type_rows(panel, rng)
        assert panel.synced().text() == rows


@pytest.mark.parametrize("wires", WIRINGS)
@pytest.mark.parametrize("size", "8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2".split())
def test_each_size_shows_its_rows(kernel, rng, size, wires):
    panel = make(kernel, wires, "columns = {}\nrows = {}\n".format(*size.split("x"))).start()
    assert_shows_text(panel, rng)
    assert panel.rpc("screenshot")["text"] == panel.chip.text()


def test_a_16x1_may_be_one_line_inside(kernel, rng):
    assert_shows_text(make(kernel, keys="rows = 1\nsplit-row = no\n").start(), rng)


@pytest.mark.parametrize("rows", [1, 2])
def test_a_bare_st7032_has_columns_and_rows(kernel, rng, rows):
    kernel.set(i2c_hz=400_000)
    panel = Panel(kernel, "st7032", "i2c", f"columns = 8\nrows = {rows}\n", gpio="").start()
    assert_shows_text(panel, rng)
    assert panel.rpc("hello")["width"] == 48


def test_a_backpack_works_on_an_smbus_adapter(kernel, rng):
    kernel.set(smbus_only=True)
    panel = make(kernel).start()
    assert_shows_text(panel, rng)
    panel.rpc("backlight", 0)
    panel.synced()
    assert (panel.wire.backlight, panel.counter("faults")) == (0, 0)


@pytest.mark.parametrize(
    "keys, more, lit",
    [
        ("", "", 1),
        (
            "backpack-pins = d4, d5, d6, d7, e, rw, rs, backlight\n",
            "[backlight]\nactive-low = yes",
            0,
        ),
    ],
    ids=["usual", "another"],
)
def test_the_backpack_switches_the_light(kernel, rng, keys, more, lit):
    panel = make(kernel, keys=f"{keys}address = 0x3f\n", more=more, address=0x3F).start()
    assert_shows_text(panel, rng)
    assert (panel.panel("backlight"), panel.wire.backlight) == (100, lit)
    for level, asleep, on in [(0, False, False), (1, False, True), (1, True, False)]:
        panel.rpc("backlight", level)
        panel.rpc("sleep", on=asleep)
        type_rows(panel, rng)
        assert (panel.synced().on, panel.wire.backlight == lit) == (not asleep, on)


def test_an_update_is_one_transfer_of_four_bytes_a_cell(kernel):
    panel = make(kernel).start()
    panel.rpc("text", 0, 0, "12:34:59")
    address = 1 + 4 + 1  # with RS set before and after
    assert panel.cost(lambda: panel.rpc("text", 0, 0, "12:35:00"))[:2] == (address + 4 * 4, 1)


@pytest.mark.parametrize("rom", ROMS)
def test_unicode_maps_to_the_rom(kernel, rom):
    panel = make(kernel, "8", f"columns = 40\nrom = {rom}\n").start()
    expected = [(code, sign) for code, sign in ROMS[rom].items() if sign not in "⏫⏬🔔"]
    for at in range(0, len(expected), 80):
        codes, signs = zip(*expected[at : at + 80])
        panel.rpc("text", 0, 0, "".join(signs))
        assert dict(zip(signs, panel.synced().cells())) == dict(zip(signs, codes))


def upset(chip, half):
    chip.eight_bits, chip.half = half is None, half
    chip.shift, chip.step, chip.follows, chip.cursor = 3, -1, True, True


@pytest.mark.parametrize("wires", WIRINGS)
@pytest.mark.parametrize("half", [0x0, 0x2, 0x4, 0xC])
def test_it_starts_in_the_middle_of_a_byte(kernel, rng, wires, half):
    panel = make(kernel, wires)
    upset(panel.chip, half)
    assert_shows_text(panel.start(), rng)


@pytest.mark.parametrize("wires, half", [("backpack", 0x0), ("4", 0x8), ("4", None), ("8", 0x4)])
def test_a_refresh_mends_a_lost_nibble(kernel, rng, wires, half):
    panel = make(kernel, wires, "refresh = 1\n").start()
    upset(panel.synced(), half)
    rows = type_rows(panel, rng)
    panel.rpc("rect", 0, 0, 4, 7)
    expected = ["█" + rows[0][1:], rows[1]]
    eventually(lambda: kernel.catch_up() and panel.chip.cells() and panel.chip.text() == expected)
    assert panel.chip.cells()[0][0::7] == (31, 31)


def test_a_refresh_does_not_flash(kernel, rng):
    panel = make(kernel, keys="refresh = 1\n").start()
    rows = type_rows(panel, rng)
    eventually(lambda: panel.counter("refreshes"))
    eventually(lambda: panel.synced().cells() and panel.chip.text() == rows)
    assert panel.chip.blackouts == 0


@pytest.mark.parametrize(
    "model, bus, keys, gpio, cause",
    [
        ("hd44780", "i2c", "columns = 40\nrows = 4", "", "a 40x4 module has two"),
        ("hd44780", "i2c", "split-row = yes", "", "only one row"),
        ("hd44780", "i2c", "width = 96", "", "hd44780 has no such setting"),
        ("hd44780", "i2c", "contrast = 9", "", "hd44780 has no such setting"),
        ("hd44780", "i2c", "backpack-pins = e, e, rs, rw, d4, d5, d6, d7", "", "twice"),
        ("hd44780", "spi", "", None, "hd44780 has no spi bus"),
        ("hd44780", "6800", "", "dc = 1\ne = 2", "needs data in [gpio]"),
        ("12864g", "6800", "", hd44780_lines(4), "12864g needs all 8 data lines"),
        ("st7032", "i2c", "rows = 4", "", "4 is not between 1 and 2"),
    ],
)
def test_what_a_chip_cannot_do_is_refused(lab, model, bus, keys, gpio, cause):
    assert cause in lab.refusal(wiring(model, bus, keys, gpio))
