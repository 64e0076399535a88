"""Chains of the MAX7219, however their boards are wired."""

import pytest

from tests.harness.clients import frame
from tests.harness.daemon import eventually
from tests.harness.kernel import pins, wiring
from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.rows import RowsChip, start
from tests.models.max7219 import Max7219, fc16

# By block-rotate and block-mirror: the dot that a bit of a line lights.
WIRINGS = {
    (0, "no"): fc16,
    (0, "yes"): lambda line, bit: (7 - bit, 7 - line),
    (90, "no"): lambda line, bit: (7 - line, 7 - bit),
    (90, "yes"): lambda line, bit: (line, 7 - bit),
    (180, "no"): lambda line, bit: (7 - bit, line),
    (180, "yes"): lambda line, bit: (bit, line),
    (270, "no"): lambda line, bit: (line, bit),
    (270, "yes"): lambda line, bit: (7 - line, bit),
}


class TestMax7219(RowsChip):
    model, small = "max7219", ""

    @pytest.fixture(params=["spi", "spi-gpio"])
    def bus(self, request):
        return request.param


@pytest.mark.parametrize("degrees, mirror", WIRINGS)
def test_each_wiring_of_a_block_has_its_keys(kernel, rng, degrees, mirror):
    chip = Max7219(16, blocks=[(x, 0, WIRINGS[degrees, mirror]) for x in (0, 8)])
    keys = f"width = 16\nblock-rotate = {degrees}\nblock-mirror = {mirror}"
    assert_shows_a_random_picture(start(kernel, "max7219", keys=keys, glass=chip), rng)


@pytest.mark.parametrize(
    "order, corners, lower",
    [
        ("rightward", [(0, 0), (8, 0), (0, 8), (8, 8)], fc16),
        ("leftward", [(8, 0), (0, 0), (8, 8), (0, 8)], fc16),
        ("snake", [(0, 0), (8, 0), (8, 8), (0, 8)], WIRINGS[180, "no"]),
    ],
)
def test_a_chain_may_run_in_each_order(kernel, rng, order, corners, lower):
    chip = Max7219(16, 16, [(x, y, lower if y else fc16) for x, y in corners])
    keys = f"width = 16\nheight = 16\nblock-order = {order}"
    assert_shows_a_random_picture(start(kernel, "max7219", keys=keys, glass=chip), rng)


def test_only_the_lines_that_changed_are_sent(kernel):
    panel = start(kernel, "max7219")
    assert panel.cost(lambda: panel.show({(3, 1), (30, 1), (9, 6)}))[:2] == (2 * 8, 2)


@pytest.mark.parametrize("gpio", ["", pins(cs="cs")], ids=["own select", "line"])
def test_the_longest_chain_gets_whole_messages_at_the_slowest_clock(kernel, rng, gpio):
    keys = "width = 512\nspeed = 1000"
    assert_shows_a_random_picture(start(kernel, "max7219", keys=keys, gpio=gpio), rng)


def test_a_controller_that_cannot_send_a_whole_message_is_a_fault(kernel):
    kernel.set(spi_bufsiz=6)
    panel = start(kernel, "max7219")
    eventually(lambda: "Message too long" in panel.log)
    assert panel.now().asleep


def test_brightness_spans_four_bits_and_the_backlight_level_dims(kernel):
    panel = start(kernel, "max7219")
    assert panel.synced().contrast == 7
    panel.send(frame(4, 0x3F))
    assert panel.synced().contrast == 15
    panel.rpc("backlight", 0)
    assert panel.synced().contrast == 2


@pytest.mark.parametrize(
    "bus, keys, gpio, cause",
    [
        ("spi", "width = 30", "", "width: give a multiple of 8"),
        ("spi", "height = 12", "", "height: give a multiple of 8"),
        ("spi", "width = 128\nheight = 64", "", "128x64 is 128 blocks; a chain may have 64"),
        ("spi", "", "reset = 3", "reset: a max7219 has no such line"),
        ("spi-gpio", "", "sclk = 1\nmosi = 2", "needs cs in [gpio]"),
    ],
)
def test_what_a_chain_cannot_be_is_refused(lab, bus, keys, gpio, cause):
    assert cause in lab.refusal(wiring("max7219", bus, keys, gpio))
