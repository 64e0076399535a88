"""The PCD8544. Its model objects to any voltage above the limit, in every test."""

import pytest

from tests.harness.clients import frame
from tests.harness.daemon import eventually
from tests.harness.kernel import Panel, wiring
from tests.harness.pictures import box, random_dots
from tests.models.pcd8544 import ALL_DARK, Pcd8544

WHOLE = box(0, 0, 83, 47)


def start(kernel, keys="", bus="spi"):
    return Panel(kernel, "pcd8544", bus, f"max-fps = 1000\n{keys}", chip=Pcd8544()).start()


@pytest.mark.parametrize("bus", ["spi", "spi-gpio"])
def test_the_glass_follows_the_scene(kernel, rng, bus):
    panel, dots = start(kernel, bus=bus), random_dots(rng, 84, 48)
    assert panel.synced().dots() == set()
    for _ in range(20):
        x, y = rng.randrange(84), rng.randrange(48)
        dots = WHOLE & (dots ^ box(x, y, x + 40, y + 9) ^ {(83, y), (0, y + 8)})
        panel.show(dots)
        assert panel.synced().dots() == dots
    panel.rpc("sleep", on=True)
    panel.rpc("rect", 0, 0, 20, 9, fill=True)
    panel.rpc("invert", True)
    panel.rpc("own_contrast", 50)
    assert panel.synced().powered_down
    panel.rpc("sleep", on=False)
    assert panel.synced().dots() == WHOLE - dots - box(0, 0, 20, 9)
    assert (panel.chip.contrast, panel.chip.bias) == (50, 4)


def test_it_turns(kernel, rng):
    panel, dots = start(kernel, "rotate = 90\nbias = 8"), random_dots(rng, 48, 84)
    panel.show(dots)
    assert (panel.synced().dots(), panel.chip.bias) == ({(83 - y, x) for x, y in dots}, 3)


def test_a_whole_picture_is_one_transfer_and_a_patch_is_small(kernel):
    panel = start(kernel)
    assert panel.cost(lambda: panel.rpc("clear", fill=True))[:2] == (2 + 504, 2)
    panel.rpc("clear")
    assert panel.cost(lambda: panel.rpc("rect", 40, 8, 49, 15, fill=True))[:2] == (2 + 10, 2)


def test_no_way_to_set_the_contrast_passes_the_voltage_limit(kernel):
    panel = start(kernel, "contrast = 90")
    assert (panel.panel("contrast_max"), panel.synced().contrast) == (90, 90)
    for level in range(256):
        panel.send(frame(4, level))
        assert panel.synced().contrast <= 90
    for value in (91, 127, 128, 255):
        panel.rpc("own_contrast", 10)
        assert panel.synced().contrast == 10
        panel.rpc("own_contrast", value)
        assert panel.synced().contrast == 90


def test_a_refresh_mends_noise_with_no_flash_and_then_a_power_cut(kernel, rng):
    panel = start(kernel, "refresh = 1")
    panel.show(dots := random_dots(rng, 84, 48))
    chip = panel.synced()
    chip.extended = chip.downward = True
    chip.mode, chip.contrast, chip.bias, chip.slope, chip.ram = ALL_DARK, 1, 0, 3, [0x55] * 504
    eventually(lambda: panel.now().dots() == dots)
    assert (chip.contrast, chip.bias, chip.slope, chip.blackouts) == (0x3C, 4, 0, 0)
    chip.lose_power()
    eventually(lambda: panel.now().dots() == dots)


@pytest.mark.parametrize(
    "keys, gpio, cause",
    [
        ("contrast = 91", None, "91 is not between 0 and 90"),
        ("contrast = 300", None, "300 is not between 0 and 90"),
        ("speed = 8000000", None, "above the limit"),
        ("width = 128", None, "128 is not between 1 and 84"),
        ("start-line = 1", None, "no such setting"),
        ("", "dc = 1", "needs reset in [gpio]"),
    ],
)
def test_what_it_cannot_stand_is_refused(lab, keys, gpio, cause):
    assert cause in lab.refusal(wiring("pcd8544", "spi", keys, gpio))
