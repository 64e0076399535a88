"""The ST7920 in serial mode."""

import pytest

from tests.harness.kernel import wiring
from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.rows import RowsChip, start


class TestSt7920(RowsChip):
    model, small = "st7920", "width = 32\nheight = 8"

    @pytest.fixture(params=["spi", "spi-gpio"])
    def bus(self, request):
        return request.param


def test_a_dot_is_an_address_and_a_word(kernel):
    panel = start(kernel, "st7920")
    assert panel.cost(lambda: panel.show({(77, 40)}))[:2] == (2 + 2 * 4, 1)
    assert "unsafe" not in panel.log


@pytest.mark.parametrize("width", [122, 192, 256])
def test_glass_of_32_rows_is_not_folded(kernel, rng, width):
    assert_shows_a_random_picture(
        start(kernel, "st7920", keys=f"width = {width}\nheight = 32"), rng
    )


def test_the_controllers_own_select_is_made_active_high(kernel, rng):
    assert_shows_a_random_picture(start(kernel, "st7920", gpio=""), rng)


def test_a_select_that_is_tied_high_needs_nothing_of_the_controller(kernel, rng):
    kernel.set(spi_plain_select=1)
    panel = start(kernel, "st7920", gpio="")
    panel.wire.tied = True
    assert_shows_a_random_picture(panel, rng)


def test_the_fastest_clock_keeps_to_the_datasheet(kernel, rng):
    assert_shows_a_random_picture(start(kernel, "st7920", keys="speed = 222000"), rng)


@pytest.mark.parametrize(
    "keys, gpio, cause",
    [
        ("speed = 600000", "", "speed: 600000 Hz is above the limit of st7920"),
        ("width = 192", "", "width: an st7920 drives 128x64, or up to 256x32"),
        ("contrast = 9", "", "st7920 has no such setting"),
        ("", "dc = 12", "dc: an st7920 has no such line; in serial mode its pin RS is cs"),
    ],
)
def test_what_the_chip_cannot_do_is_refused(lab, keys, gpio, cause):
    assert cause in lab.refusal(wiring("st7920", "spi", keys, gpio))
