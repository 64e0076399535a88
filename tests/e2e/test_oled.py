"""The SSD130x, SSD1315 and SH1106 on each of their buses, and in each usual size."""

import pytest

from tests.harness.clients import frame
from tests.harness.daemon import eventually
from tests.harness.kernel import Panel
from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.pictures import box, moved, random_dots, small
from tests.models.oled import SIZES, OledGlass

CHIPS = ["ssd1305", "ssd1306", "ssd1309", "ssd1315", "sh1106"]


def start(kernel, model="ssd1306", bus="i2c", keys="", **options):
    """On I2C it has no GPIO line at all, as most modules have no reset pin."""
    gpio = "" if bus == "i2c" else None
    return Panel(kernel, model, bus, f"max-fps = 1000\n{keys}", gpio=gpio, **options).start()


@pytest.mark.parametrize("bus", ["i2c", "spi", "spi-gpio"])
@pytest.mark.parametrize("model", CHIPS)
def test_the_glass_follows_the_scene(kernel, rng, model, bus):
    panel = start(kernel, model, bus)
    assert panel.synced().dots() == set()
    dots = assert_shows_a_random_picture(panel, rng)
    panel.rpc("sleep", on=True)
    assert panel.synced().asleep
    panel.rpc("rect", 0, 0, 20, 9, fill=True)
    panel.rpc("invert", True)
    panel.rpc("sleep", on=False)
    assert panel.synced().dots() == box(0, 0, 127, panel.chip.glass.height - 1) - dots - box(
        0, 0, 20, 9
    )


@pytest.mark.parametrize("width, height", SIZES)
@pytest.mark.parametrize("model", ["ssd1306", "sh1106"])
def test_each_size_follows_scrolls_patches_and_specks(kernel, rng, model, width, height):
    panel = start(
        kernel, model, rng.choice(["i2c", "spi"]), f"width = {width}\nheight = {height}\n"
    )
    whole, dots = box(0, 0, width - 1, height - 1), assert_shows_a_random_picture(panel, rng)
    for _ in range(20):
        x, y = rng.randrange(width), rng.randrange(height)
        dots = whole & rng.choice(
            [
                moved(dots, 0, rng.choice([-8, -3, 1, 8])),
                dots ^ box(x, y, x + rng.randrange(40), y + rng.randrange(30)),
                dots ^ set(rng.sample(sorted(whole), rng.choice([1, 5, 60]))),
            ]
        )
        panel.show(dots)
        assert panel.synced().dots() == dots


def test_another_glass_needs_only_keys(kernel, rng):
    keys = "width = 100\nheight = 24\nfirst-column = 9\ncom-pins = alternative\naddress = 0x3d\n"
    glass = OledGlass("ssd1306", 100, 24, 9, 0x12)
    panel = start(kernel, keys=f"{keys}internal-iref = yes\n", glass=glass, address=0x3D)
    assert_shows_a_random_picture(panel, rng)
    assert panel.chip.iref == 0x30


@pytest.mark.parametrize("model", ["ssd1306", "sh1106"])
def test_the_pump_can_be_left_off(kernel, model):
    chip = start(kernel, model, keys="charge-pump = no\n").synced()
    assert chip.on and not chip.powered


def test_a_rectangle_is_one_window_and_a_speck_is_not(kernel):
    panel = start(kernel, bus="spi")
    count, transfers, _ = panel.cost(lambda: panel.rpc("rect", 40, 8, 49, 39, fill=True))
    assert (count, transfers) == (6 + 4 * 10, 2)
    count, transfers, _ = panel.cost(lambda: panel.rpc("clear"))
    assert (count, transfers) == (4 * 10, 1), "the window was already right"
    count, transfers, _ = panel.cost(lambda: panel.rpc("clear", fill=True))
    assert (count, transfers) == (6 + 1024, 2)
    assert panel.cost(lambda: panel.send(frame(10, 1, 5, 5)))[0] == 2 + 3 + 1, "back to page mode"


@pytest.mark.parametrize("model, height", [("ssd1306", 64), ("ssd1306", 32), ("sh1106", 64)])
def test_a_log_scrolls_by_the_start_line(kernel, rng, model, height):
    panel = start(kernel, model, keys=f"height = {height}\n")
    lines = ["".join(rng.choices("abcdefgh", k=21)) for _ in range(20)]
    for first in range(12):
        dots = small(0, 0, *lines[first : first + height // 8])
        count = panel.cost(lambda: panel.show(dots))[0]
        assert panel.chip.dots() == dots
        assert not first or count <= 128 + 12


@pytest.mark.parametrize("model", CHIPS)
def test_contrast_spans_eight_bits_and_the_backlight_level_dims(kernel, model):
    panel = start(kernel, model, keys="contrast = 200\n")
    assert (panel.panel("backlight"), panel.synced().contrast) == (100, 200)
    for level, contrast in [(0, 25), (20, 60), (60, 130), (100, 200)]:
        panel.rpc("backlight", level)
        assert (panel.synced().contrast, panel.chip.on) == (contrast, True)
    for level, contrast in [(0x3F, 0xFF), (0x10, 100), (0, 0)]:
        panel.send(frame(4, level))
        assert panel.synced().contrast == contrast


@pytest.mark.parametrize("model", CHIPS)
def test_a_start_with_no_reset_line_sets_every_register(kernel, rng, model):
    panel = Panel(kernel, model, "i2c", gpio="")
    upset(panel.chip)
    assert_shows_a_random_picture(panel.start(), rng)


def upset(chip):
    """As another program, or noise, might leave it: in the middle of a command too."""
    chip.all_on = chip.negative = True
    chip.seg_reversed = chip.com_reversed = False
    chip.offset, chip.start_line, chip.last_row, chip.com_pins, chip.contrast = 9, 5, 20, 0x32, 1
    chip.pump, chip.converter, chip.unfinished = 0x10, 0x8A, [0xD3]
    chip.supply, chip.area_colour = 0x8F, 0x30
    chip.ram = [[0x55] * chip.ram_columns for _ in range(8)]
    if chip.glass.chip != "sh1106":
        chip.mode, chip.columns, chip.pages, chip.unfinished = 1, (3, 9), (2, 2), [0x26]


@pytest.mark.parametrize("model", CHIPS)
def test_a_refresh_mends_noise_with_no_flash_and_then_a_power_cut(kernel, rng, model):
    panel = start(kernel, model, keys="refresh = 1\n")
    dots = assert_shows_a_random_picture(panel, rng)
    upset(panel.chip)
    eventually(lambda: panel.now().dots() == dots)
    assert (panel.chip.contrast, panel.chip.blackouts) == (0x80, 0)
    panel.chip.lose_power()
    eventually(lambda: panel.now().dots() == dots)


@pytest.mark.parametrize(
    "keys, cause",
    [
        ("model = ssd1306\nwidth = 132", "width: 132 columns from column 0 do not fit"),
        ("model = ssd1306\nheight = 8", "height: 8 is not between 16 and 64"),
        ("model = ssd1309\ncharge-pump = yes", "ssd1309 has no such setting"),
        ("model = sh1106\ncolumns = 16", "sh1106 has no such setting"),
        ("model = tm550\ncontrast = 64", "contrast: 64 is not between 0 and 63"),
    ],
)
def test_what_a_chip_cannot_do_is_refused(lab, keys, cause):
    assert cause in lab.refusal(f"[panel]\nbus = virtual\n{keys}\n")


def test_a_trial_reaches_every_value_of_the_contrast_key(kernel):
    panel = start(kernel)
    assert panel.panel("contrast_max") == 255
    for value in (0, 0x81, 255):
        panel.rpc("own_contrast", value)
        assert panel.synced().contrast == value


def test_an_ssd1305_may_have_64_rows(kernel, rng):
    assert_shows_a_random_picture(start(kernel, "ssd1305", keys="height = 64\n"), rng)


@pytest.mark.parametrize(
    "keys, iref",
    [
        ("width = 72\nheight = 40", 0x30),
        ("width = 72\nheight = 40\ninternal-iref = no", 0),
        ("", 0),
    ],
)
def test_only_a_72x40_gets_the_internal_reference_by_default(kernel, keys, iref):
    assert start(kernel, keys=keys).synced().iref == iref


def test_a_small_sh1106_stays_on_its_rows_when_they_are_scanned_the_other_way(kernel, rng):
    panel = start(kernel, "sh1106", keys="width = 72\nheight = 40\ncom-reverse = no")
    panel.show(dots := random_dots(rng, 72, 40))
    assert panel.synced().dots() == {(x, 39 - y) for x, y in dots}


@pytest.mark.parametrize("model", ["ssd1306", "sh1106"])
def test_a_key_suits_a_glass_on_other_rows(kernel, rng, model):
    glass = OledGlass(model, 128, 32, 0, 0x12, first_row=15)
    keys = "height = 32\nfirst-column = 0\ncom-pins = alternative\ndisplay-offset = 15"
    assert_shows_a_random_picture(start(kernel, model, keys=keys, glass=glass), rng)


@pytest.mark.parametrize(
    "keys, drives",
    [
        ("", [(0xF1, 0x30), (0x61, 0x30), (0x11, 0x30)]),
        ("dimming = contrast", [(0xF1, 0x30)] * 3),
        ("dimming = vcomh", [(0xF1, 0x30), (0x61, 0x20), (0x11, 0x00)]),
    ],
)
def test_low_levels_dim_beyond_the_contrast(kernel, keys, drives):
    panel = start(kernel, keys=keys)
    for level, drive in [*zip((25, 10, 0), drives), (100, drives[0])]:
        panel.rpc("backlight", level)
        assert (panel.synced().precharge, panel.chip.vcomh) == drive
        panel.ctl("reinit")
        assert (panel.synced().precharge, panel.chip.vcomh) == drive
