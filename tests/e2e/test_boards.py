"""The buses of real boards: slow, limited, removable, and spread over several chips."""

import errno
import os
from pathlib import Path

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import COMMON, PARALLEL, Panel, pins, wiring
from tests.harness.pictures import random_dots, small
from tests.models.buses import PINS

# From linux/i2c.h
WRITE_BYTE, WRITE_BYTE_DATA, WRITE_WORD_DATA, WRITE_BLOCK_DATA = (1 << n for n in (18, 20, 22, 25))
PIIX4 = WRITE_BYTE | WRITE_BYTE_DATA | WRITE_WORD_DATA | WRITE_BLOCK_DATA

ADAPTERS = {
    "10-kHz": {"i2c_timeout_bits": 10_000},
    "cp2112": {"i2c_longest": 61, "i2c_einval": 1, "i2c_most_messages": 1},
    "einval-midway": {"i2c_longest": 5, "i2c_einval": 1},
    "piix4": {"i2c_funcs": PIIX4},
    "bytes-only": {"i2c_funcs": WRITE_BYTE_DATA},
}


def add_expander(kernel):
    kernel.write("sys/bus/gpio/devices/gpiochip2/dev", "1:3\n")
    kernel.write("dev/gpiochip2", "")


def holds(daemon, name):
    links = [os.path.realpath(fd) for fd in Path(f"/proc/{daemon.process.pid}/fd").iterdir()]
    return any(name in link for link in links)


@pytest.mark.parametrize("adapter", ADAPTERS)
def test_a_graphic_panel_works_on_a_limited_adapter(kernel, rng, adapter):
    kernel.set(**ADAPTERS[adapter])
    panel = Panel(kernel, "tm550", "i2c").start()
    for _ in range(3):
        dots = random_dots(rng, 128, 32)
        panel.show(dots)
        assert panel.synced().dots() == dots
    assert panel.counter("faults") == 0


@pytest.mark.parametrize("adapter", ADAPTERS)
def test_a_character_panel_works_on_a_limited_adapter(kernel, adapter):
    kernel.set(**ADAPTERS[adapter])
    panel = Panel(kernel, "cog1602b", "i2c").start()
    panel.rpc("text", 0, 0, "sixteen letters!")
    assert panel.synced().cells() == list(b"sixteen letters!".ljust(32))
    assert panel.counter("faults") == 0


def test_calls_get_shorter_for_an_adapter_with_little_patience(kernel, rng):
    kernel.set(i2c_timeout_bits=1000)
    panel = Panel(kernel, "tm550", "i2c").start()
    dots = random_dots(rng, 128, 32)
    panel.show(dots)
    eventually(lambda: panel.panel("state") == "ok")
    assert panel.synced().dots() == dots


def test_an_adapter_that_cannot_carry_a_control_byte_is_refused(lab, kernel):
    kernel.set(i2c_funcs=WRITE_BYTE)
    assert "use another adapter" in lab.refusal(wiring("tm550", "i2c"), env=kernel.env)


@pytest.mark.parametrize("bus, node", [("i2c", "dev/i2c-1"), ("spi", "dev/spidev0.0")])
def test_a_removed_device_is_let_go_and_taken_up_again_with_nothing_drawn(kernel, bus, node):
    panel = Panel(kernel, "tm550", bus, "refresh = 0\n").start()
    panel.rpc("text", 0, 0, "still", font="6x8")
    for _ in range(2):
        panel.synced().lose_power()
        assert holds(panel, node)
        (kernel.root / node).unlink()
        eventually(lambda: not holds(panel, node) and panel.panel("state") == "fault")
        kernel.write(node, "")
        eventually(lambda: panel.panel("state") == "ok")
        assert panel.synced().dots() == small(0, 0, "still")
    assert panel.log.count("the device was removed") == 2


def test_new_permissions_on_a_node_do_not_disturb_the_panel(kernel):
    panel = Panel(kernel, "tm550", "i2c").start()
    assert panel.cost(lambda: (kernel.root / "dev/i2c-1").chmod(0o660)) == (0, 0, 0)
    assert panel.counter("faults") == 0


def test_a_denial_by_the_sandbox_is_told_from_a_lack_of_permission(lab, kernel):
    kernel.set(open_error=errno.EPERM)
    refusal = lab.refusal(wiring("tm550", "i2c"), env=kernel.env)
    assert "by the sandbox; add DeviceAllow=/dev/i2c-1 rw" in refusal


@pytest.mark.parametrize("reset, chip", [("gpiochip1:13", 1), ("fake-1:PIN13", 1), ("EXP13", 2)])
def test_a_line_may_be_on_another_chip(kernel, reset, chip):
    add_expander(kernel)
    panel = Panel(kernel, "12864g", "spi", gpio=f"{pins(dc='dc')}reset = {reset}\n")
    resets = panel.chip.hard_resets
    panel.start()
    panel.rpc("text", 0, 0, "apart", font="6x8")
    assert (panel.synced().dots(), panel.chip.hard_resets) == (small(0, 0, "apart"), resets + 1)
    assert set(kernel.levels) == {(0, PINS["dc"]), (chip, PINS["reset"])}


def test_a_parallel_bus_may_be_spread_over_three_chips(kernel, rng):
    add_expander(kernel)
    gpio = PARALLEL.replace("3,1,4,0", "EXP3,gpiochip1:1,4,EXP0") + "e = gpiochip1:17\n"
    assert "EXP3" in gpio
    panel = Panel(kernel, "tm550", "6800", gpio=gpio).start()
    dots = random_dots(rng, 128, 32)
    panel.show(dots)
    assert panel.synced().dots() == dots


@pytest.mark.parametrize(
    "gpio, message",
    [
        ("dc = 5\nreset = fake-0:PIN5", "are the same line"),
        ("dc = gpiochip1:40", "gpiochip1 has no line 40"),
        ("chip = gpiochip2\ndc = PIN5", "several chips have a line PIN5; say which, as in gpioc"),
        ("dc = 5\ncs = 8", "held by spi0 CS0; leave cs out"),
        ("dc = 8", "held by spi0 CS0; free it"),
    ],
    ids=["same", "missing", "ambiguous", "cs", "dc"],
)
def test_a_line_that_cannot_be_had_gets_its_cure(lab, kernel, gpio, message):
    add_expander(kernel)
    kernel.set(spi_cs_line=8)
    assert message in lab.refusal(wiring("tm109", "spi", gpio=gpio), env=kernel.env)


def test_a_wrong_line_is_refused_though_the_bus_is_late(lab, kernel):
    (kernel.root / "dev/spidev0.0").unlink()
    assert "has no line 40" in lab.refusal(wiring("tm109", "spi", gpio="dc = 40"), env=kernel.env)


@pytest.mark.parametrize(
    "bus, gpio, warned",
    [("spi", COMMON + pins(cs="cs"), True), ("spi", None, False), ("spi-gpio", None, False)],
    ids=["own-cs", "drivers-cs", "no-controller"],
)
def test_a_chip_select_that_the_kernel_does_not_know_is_warned_of(kernel, bus, gpio, warned):
    panel = Panel(kernel, "12864g", bus, gpio=gpio).start()
    assert ("cs-gpios" in panel.log) == warned
