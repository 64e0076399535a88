"""The SSD1322, and through it the choice of windows."""

import pytest

from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.pictures import box
from tests.harness.rows import RowsChip, start
from tests.models.grey_oled import Ssd1322

WINDOW = 7  # bytes


class TestSsd1322(RowsChip):
    model, small = "ssd1322", "width = 32\nheight = 16"

    @pytest.fixture(params=["spi", "spi-gpio", "6800", "8080"])
    def bus(self, request):
        return request.param


@pytest.mark.parametrize(
    "dots, count",
    [
        ({(201, 33)}, WINDOW + 2),
        (box(3, 10, 8, 19), WINDOW + 3 * 2 * 10),
        ({(8, 5), (8, 9)}, WINDOW + 2 * 5),
        (box(0, 0, 7, 7) | box(248, 0, 255, 7), 2 * (WINDOW + 4 * 8)),
        (box(0, 0, 3, 63) | box(252, 30, 255, 31), 2 * WINDOW + 2 * 64 + 2 * 2),
        (box(0, 0, 255, 0) | box(0, 0, 3, 63), 2 * WINDOW + 128 + 2 * 63),
        (box(0, 0, 255, 63), WINDOW + 8192),
    ],
    ids=["dot", "box", "near", "apart", "beside", "corner", "all"],
)
def test_windows_cover_what_changed_and_bridge_only_small_gaps(kernel, dots, count):
    panel = start(kernel, "ssd1322")
    assert panel.cost(lambda: panel.show(dots))[0] == count
    assert panel.chip.dots() == dots


def test_contrast_spans_eight_bits_and_the_backlight_level_dims(kernel):
    panel = start(kernel, "ssd1322", keys="contrast = 200")
    assert panel.synced().contrast == 200
    panel.rpc("backlight", 20)
    assert panel.synced().contrast == 60


def test_another_glass_needs_only_keys(kernel):
    """The 2.7-inch glass that is wired from the right, 16 pins off the middle."""
    keys = "first-column = 0x18\nseg-reverse = yes"
    panel = start(kernel, "ssd1322", keys=keys, glass=Ssd1322(first_pin=128))
    panel.show({(0, 0), (1, 2), (254, 63)})
    assert panel.synced().dots() == {(255, 0), (254, 2), (1, 63)}


def test_a_width_need_not_fill_its_last_column(kernel, rng):
    assert_shows_a_random_picture(
        start(kernel, "ssd1322", keys="width = 254", glass=Ssd1322(254, first_pin=112)), rng
    )


def test_glass_beyond_the_ram_is_refused(lab):
    refusal = lab.refusal("[panel]\nmodel = ssd1322\nbus = virtual\nfirst-column = 112\n")
    assert "first-column: a column has 4 dots, so 256 dots must start by column 56" in refusal
