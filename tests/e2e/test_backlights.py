"""Backlights on real boards: late, unwritable, powered down or inverted."""

import errno

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import COMMON, Panel
from tests.harness.pictures import SCREEN

PWM = "pwm = pwmchip0\nperiod = 1000\nlevel = 40\n"
CLASS = "device = lamp\nlevel = 40\n"


def start(kernel, keys):
    gpio = f"{COMMON}[backlight]\n{keys}"
    panel = Panel(kernel, "12864g", "spi", "refresh = 0\n", gpio=gpio).start()
    panel.synced()
    return panel


def attributes(kernel, folder, **values):
    """Makes them all at once, as the kernel does, and gives a function that reads them."""
    for name, value in values.items():
        kernel.write(f"staging/{name}", f"{value}\n")
    place = kernel.root / "sys/class" / folder
    place.parent.mkdir(parents=True, exist_ok=True)
    (kernel.root / "staging").rename(place)
    return lambda: {name: (place / name).read_text().strip() for name in values}


def channel(kernel, **state):
    state = {"period": 0, "duty_cycle": 0, "enable": 0, "polarity": "normal", **state}
    return attributes(kernel, "pwm/pwmchip0/pwm0", **state)


def lamp(kernel):
    return attributes(kernel, "backlight/lamp", max_brightness=10, brightness=0, bl_power=4)


LIT_CHANNEL = {"period": "1000", "duty_cycle": "400", "enable": "1", "polarity": "normal"}
LIT_LAMP = {"max_brightness": "10", "brightness": "4", "bl_power": "0"}
KINDS = pytest.mark.parametrize(
    "keys, make, lit", [(PWM, channel, LIT_CHANNEL), (CLASS, lamp, LIT_LAMP)], ids=["pwm", "class"]
)


@pytest.mark.parametrize(
    "state",
    [
        {},
        {"polarity": "inversed"},
        {"polarity": "inversed", "period": 1000, "enable": 1},
        {"polarity": "inversed", "period": 90000, "duty_cycle": 50000, "enable": 1},
    ],
    ids=["fresh", "inversed", "running", "other-period"],
)
def test_a_pwm_is_set_up_from_any_state(kernel, state):
    read = channel(kernel, **state)
    panel = start(kernel, PWM)
    assert (read(), panel.panel("backlight_fault")) == (LIT_CHANNEL, None)


@pytest.mark.parametrize("active_low, duty", [("no", "600"), ("yes", "400")])
def test_the_duty_cycle_makes_up_for_a_polarity_that_cannot_change(kernel, active_low, duty):
    read = channel(kernel, polarity="inversed")
    kernel.set(pwm_fixed_polarity=1)
    start(kernel, f"{PWM}active-low = {active_low}\n")
    assert read() == {**LIT_CHANNEL, "polarity": "inversed", "duty_cycle": duty}


def test_a_channel_that_the_chip_lacks_is_named(kernel):
    attributes(kernel, "pwm/pwmchip0", export="", npwm=2)
    assert "has no channel 2" in start(kernel, f"{PWM}channel = 2\n").panel("backlight_fault")


@KINDS
@pytest.mark.parametrize("trouble", ["late", "unwritable"])
def test_a_backlight_is_tried_again_with_nothing_drawn(kernel, keys, make, lit, trouble):
    if trouble == "unwritable":
        kernel.set(sysfs_error=errno.EACCES)
        read = make(kernel)
    panel = start(kernel, keys)
    panel.rpc("clear", fill=True)
    assert panel.synced().dots() == SCREEN
    assert panel.panel("backlight_fault") and panel.panel("state") == "ok"
    traffic = [panel.counter(name) for name in ("flushes", "bus_calls")]

    if trouble == "late":
        read = make(kernel)
    kernel.set(sysfs_error=0)
    eventually(lambda: panel.panel("backlight_fault") is None)
    assert read() == lit
    assert [panel.counter(name) for name in ("flushes", "bus_calls")] == traffic
    assert (panel.log.count("backlight fault"), panel.log.count("backlight is back")) == (1, 1)


def test_a_line_on_a_late_chip_is_tried_again(kernel):
    panel = start(kernel, "line = gpiochip2:7\n")
    assert "gpiochip2" in panel.panel("backlight_fault")
    kernel.write("sys/bus/gpio/devices/gpiochip2/dev", "1:3\n")
    kernel.write("dev/gpiochip2", "")
    assert eventually(lambda: kernel.catch_up().levels.get((2, 7)))


def test_a_backlight_whose_driver_started_afresh_is_mended_by_a_refresh(kernel):
    read = lamp(kernel)
    gpio = f"{COMMON}[backlight]\n{CLASS}"
    Panel(kernel, "12864g", "spi", "refresh = 1\n", gpio=gpio).start().synced()
    kernel.write("sys/class/backlight/lamp/bl_power", "4\n")
    kernel.write("sys/class/backlight/lamp/brightness", "0\n")
    assert eventually(lambda: read() == LIT_LAMP)
