"""What a user is told about a model, a size or a bus that is wrong."""

import errno

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import Panel

LACKING = """st7789 ST7789V st7735 ili9341 ssd1351 ssd1331 ssd1325 ssd1307 ssd1360 ssd1680 ks0108
uc1608 uc1611 uc1609 sh1122 sh1108 st7571 st7586s st75256 st7302 tm1637 hd61202 t6963 gc9a01
pcf8812 ht16k33""".split()


def refusal(lab, keys):
    return lab.refusal(f"[panel]\nbus = virtual\n{keys}\n")


def test_a_chip_that_is_lacking_is_never_taken_for_another(lab):
    for name in LACKING:
        message = refusal(lab, f"model = {name}")
        assert "did you mean" not in message and "model = framebuffer" in message, name


@pytest.mark.parametrize(
    "keys, advice",
    [
        ("model = sdd1306", "did you mean 'ssd1306'?"),
        ("model = sh-1107", "did you mean 'sh1107'?"),
        ("model = hd4478", "did you mean 'hd44780'?"),
        ("model = pcf8544", "did you mean 'pcd8544'?"),
        ("model = oled", "is not one of tm109, "),
        ("model = MCP23008", "write model = hd44780"),
        ("model = st7567s", "family; try model = st7567a"),
        ("model = Nokia5110", "write model = pcd8544"),
        ("size = 128x32", "'width' and 'height'"),
        ("Resolution = 128x32", "'width' and 'height'"),
        ("cols = 20", "did you mean 'columns'?"),
        ("lines = 4", "did you mean 'rows'?"),
        ("model = ssd1306\nrows = 32", "as width and height"),
        ("model = hd44780\nwidth = 20", "as columns and rows"),
    ],
)
def test_a_slip_gets_its_cure(lab, keys, advice):
    assert advice in refusal(lab, keys)


@pytest.mark.parametrize("error", [errno.ETIMEDOUT, errno.EAGAIN, errno.EBUSY])
def test_a_stuck_bus_points_to_its_wires_and_the_panel_comes_back(kernel, error):
    kernel.set(bus_error=error)
    panel = Panel(kernel, "ssd1306", "i2c").start()
    eventually(lambda: "SDA and SCL, their pull-ups" in panel.log)
    kernel.set(bus_error=0)
    eventually(lambda: panel.now().dots() == set())
