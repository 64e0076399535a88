"""The SSD1327."""

import pytest

from tests.harness.kernel import Panel
from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.pictures import random_dots
from tests.harness.rows import RowsChip, start


class TestSsd1327(RowsChip):
    model, small = "ssd1327", "width = 32\nheight = 16"

    @pytest.fixture(params=["spi", "spi-gpio", "i2c"])
    def bus(self, request):
        return request.param


@pytest.mark.parametrize("width, height", [(128, 128), (128, 96), (96, 96)])
def test_each_usual_size_needs_only_its_size(kernel, rng, width, height):
    keys = f"width = {width}\nheight = {height}"
    assert_shows_a_random_picture(start(kernel, "ssd1327", "i2c", keys, gpio=""), rng)


def test_the_chip_can_turn_a_small_glass_round(kernel, rng):
    keys = "width = 96\nheight = 96\ncom-reverse = no\nseg-reverse = no"
    panel, dots = start(kernel, "ssd1327", keys=keys), random_dots(rng, 96, 96)
    panel.show(dots)
    assert panel.synced().dots() == {(95 - x, 95 - y) for x, y in dots}


def test_a_dot_is_a_window_and_a_byte_in_one_call(kernel):
    panel = start(kernel, "ssd1327", "i2c")
    assert panel.cost(lambda: panel.show({(77, 99)}))[:2] == (6 + 1, 1)


def test_a_start_with_no_reset_line_sets_every_register(kernel, rng):
    panel = Panel(kernel, "ssd1327", "i2c", gpio="")
    panel.chip.upset()
    assert_shows_a_random_picture(panel.start(), rng)
    assert panel.chip.contrast == 0x80
