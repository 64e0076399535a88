"""What every chip with its RAM in rows must do. A chip's own test inherits it."""

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import Panel
from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.pictures import box, moved, random_dots


def start(kernel, model, bus="spi", keys="", **options):
    return Panel(kernel, model, bus, f"max-fps = 1000\n{keys}\n", **options).start()


class RowsChip:
    """A subclass sets `model`, and has a fixture `bus` with each of the chip's buses."""

    def test_the_glass_follows_drawing_sleep_and_inversion(self, kernel, rng, bus):
        panel = start(kernel, self.model, bus, self.small if bus != "spi" else "")
        whole = box(0, 0, panel.chip.width - 1, panel.chip.height - 1)
        assert panel.synced().dots() == set()
        dots = assert_shows_a_random_picture(panel, rng)
        panel.rpc("sleep", on=True)
        assert panel.synced().asleep
        assert panel.cost(lambda: panel.rpc("rect", 0, 0, 20, 5, fill=True))[0] == 0
        panel.rpc("invert", True)
        panel.rpc("sleep", on=False)
        assert panel.synced().dots() == whole - dots - box(0, 0, 20, 5)
        panel.rpc("invert", False)
        assert panel.synced().dots() == dots | box(0, 0, 20, 5)

    def test_it_follows_scrolls_patches_and_specks(self, kernel, rng):
        panel = start(kernel, self.model)
        width, height = panel.chip.width, panel.chip.height
        whole, dots = box(0, 0, width - 1, height - 1), set()
        for _ in range(12):
            x, y = rng.randrange(width), rng.randrange(height)
            dots = whole & rng.choice(
                [
                    moved(dots, rng.choice([-1, 0, 3]), rng.choice([-8, 1])),
                    dots ^ box(x, y, x + rng.randrange(40), y + rng.randrange(30)),
                    dots ^ set(rng.sample(sorted(whole), rng.choice([1, 5, 60]))),
                ]
            )
            panel.show(dots)
            assert panel.synced().dots() == dots

    @pytest.mark.parametrize("degrees", [90, 180])
    def test_the_picture_can_be_turned(self, kernel, rng, degrees):
        panel = start(kernel, self.model, keys=f"rotate = {degrees}")
        right, bottom = panel.chip.width - 1, panel.chip.height - 1
        dots = random_dots(rng, 8, 8)
        panel.show(dots)
        turned = {(right - y, x) if degrees == 90 else (right - x, bottom - y) for x, y in dots}
        assert panel.synced().dots() == turned

    def test_a_refresh_mends_noise_with_no_flash_and_then_a_power_cut(self, kernel, rng):
        panel = start(kernel, self.model, keys="refresh = 1")
        dots = assert_shows_a_random_picture(panel, rng)
        for fault in (panel.chip.upset, panel.chip.lose_power):
            assert panel.chip.blackouts == 0
            fault()
            # A fault in the middle of a refresh makes nonsense of the rest of it.
            eventually(lambda: kernel.catch_up() and panel.chip.dots() == dots)

    def test_it_starts_afresh_after_a_fault_of_the_bus(self, kernel, rng):
        panel = start(kernel, self.model)
        panel.synced()
        kernel.set(bus_error=5)
        panel.show(dots := random_dots(rng, 32, 8))
        eventually(lambda: "panel fault" in panel.log)
        panel.now().lose_power()
        kernel.set(bus_error=0)
        eventually(lambda: panel.now().dots() == dots)
