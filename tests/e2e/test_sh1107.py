"""The SH1107, in each usual size."""

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import Panel
from tests.harness.pictures import box, moved, random_dots
from tests.models.sh1107 import Sh1107


def start(kernel, keys="", bus="i2c", width=128):
    keys = f"max-fps = 1000\nreset-delay = 0\n{keys}"
    return Panel(kernel, "sh1107", bus, keys, chip=Sh1107(width)).start()


@pytest.mark.parametrize("bus, width", [("i2c", 128), ("spi", 64), ("spi", 80), ("spi-gpio", 64)])
def test_the_glass_follows_the_scene(kernel, rng, bus, width):
    panel, whole = start(kernel, f"width = {width}\n", bus, width), box(0, 0, width - 1, 127)
    assert panel.synced().dots() == set()
    dots = random_dots(rng, width, 128)
    for dots in (dots, moved(dots, 0, -8) & whole, dots ^ box(9, 60, 30, 127)):
        panel.show(dots)
        assert panel.synced().dots() == dots
    panel.rpc("sleep", on=True)
    assert panel.synced().asleep
    panel.rpc("rect", 0, 100, 20, 109, fill=True)
    panel.rpc("invert", True)
    panel.rpc("sleep", on=False)
    assert panel.synced().dots() == whole - dots - box(0, 100, 20, 109)


def test_a_change_costs_its_bytes_and_an_address(kernel):
    panel = start(kernel, bus="spi")
    assert panel.cost(lambda: panel.rpc("rect", 40, 96, 49, 103, fill=True))[:2] == (3 + 10, 2)


@pytest.mark.parametrize(
    "keys, place",
    [
        ("width = 128\nheight = 64", lambda x, y: (63 - y, x)),
        ("width = 128\nheight = 64\nrotate = 180", lambda x, y: (y, 127 - x)),
        ("width = 64\nrotate = 90", lambda x, y: (63 - y, x)),
    ],
    ids=["as sold", "upside down", "turned"],
)
def test_an_oblong_glass_can_lie_down(kernel, rng, keys, place):
    panel, dots = start(kernel, keys, width=64), random_dots(rng, 128, 64)
    panel.show(dots)
    assert panel.synced().dots() == {place(*dot) for dot in dots}


def test_a_reversed_scan_stays_on_the_glass(kernel, rng):
    panel = start(kernel, "width = 64\ncom-reverse = yes\nseg-reverse = yes", width=64)
    panel.show(dots := random_dots(rng, 64, 128))
    assert panel.synced().dots() == {(63 - x, 127 - y) for x, y in dots}


def test_a_key_suits_a_glass_on_other_lines(kernel, rng):
    panel = start(kernel, "display-offset = 96")
    panel.chip.first_line = 32
    panel.show(dots := random_dots(rng, 128, 128))
    assert panel.synced().dots() == dots


def test_a_refresh_mends_noise_with_no_flash_and_then_a_power_cut(kernel, rng):
    panel = start(kernel, "refresh = 1\nwidth = 64", width=64)
    panel.show(dots := random_dots(rng, 64, 128))
    chip = panel.synced()
    chip.downward = chip.all_on = chip.negative = chip.seg_reversed = chip.com_reversed = True
    chip.offset, chip.start_line, chip.last_line, chip.contrast = 9, 5, 20, 1
    chip.awaiting = "offset"
    eventually(lambda: panel.now().dots() == dots)
    assert (chip.contrast, chip.blackouts) == (0x4F, 0)
    chip.lose_power()
    eventually(lambda: panel.now().dots() == dots)
