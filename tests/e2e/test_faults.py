"""What goes wrong with panels, and how the daemon heals or says so."""

import errno

import pytest

from tests.harness.clients import ACK, frame
from tests.harness.daemon import eventually
from tests.harness.kernel import Panel, wiring
from tests.harness.pictures import SCREEN, small


@pytest.mark.parametrize("model, bus", [("tm109", "spi"), ("tm550", "i2c")])
def test_a_refresh_mends_noise_with_no_flash(kernel, rng, model, bus):
    panel = Panel(kernel, model, bus, "refresh = 1\n").start()
    panel.rpc("text", 0, 0, "steady", font="6x8")
    chip = panel.synced()
    good = chip.contrast, chip.ratio, chip.bias, chip.circuits
    chip.ram = [list(rng.randbytes(132)) for _ in range(9)]
    for byte in (0x47, 0xA1, 0xC0, 0xA7, 0xA5, 0xA3, 0x27, 0x2B, 0x81):
        chip.command(byte)
    eventually(lambda: panel.now().dots() == small(0, 0, "steady"))
    assert (chip.contrast, chip.ratio, chip.bias, chip.circuits, chip.blackouts) == (*good, 0)


def test_a_refresh_does_not_wake_the_panel(kernel):
    panel = Panel(kernel, "12864g", "spi", "refresh = 1\n").start()
    panel.rpc("sleep")
    eventually(lambda: panel.counter("refreshes"))
    assert panel.synced().asleep


def test_reinit_resets_the_controller_and_keeps_the_picture(kernel):
    panel = Panel(kernel, "12864g", "spi").start()
    panel.rpc("clear", fill=True)
    panel.synced().lose_power()
    resets = panel.chip.hard_resets
    panel.ctl("reinit")
    assert (panel.now().dots(), panel.chip.hard_resets) == (SCREEN, resets + 1)


@pytest.mark.parametrize("at_start", [False, True])
@pytest.mark.parametrize(
    "model, bus, knobs, cause",
    [
        ("tm550", "i2c", {"bus_error": errno.ENXIO}, "no ACK from address 0x3c"),
        ("tm550", "i2c", {"bus_error": errno.ETIMEDOUT}, "timed out"),
        ("12864g", "spi", {"bus_error": errno.ESHUTDOWN, "open_error": errno.ENOENT}, "spidev0.0"),
    ],
    ids=["nak", "bus-error", "unplugged"],
)
def test_clients_draw_through_a_fault_and_it_heals(kernel, model, bus, knobs, cause, at_start):
    panel = Panel(kernel, model, bus)
    if not at_start:
        panel.start().synced()
    kernel.set(**knobs)
    if at_start:
        panel.start()
    assert panel.send(frame(9, 0, 0, 0, b"still")) == ACK
    assert cause in panel.ctl("sync", status=1)
    assert cause in panel.ctl("status")
    tried = panel.counter("flushes")
    eventually(lambda: panel.counter("flushes") >= tried + 2)

    panel.now().lose_power()
    kernel.set(**dict.fromkeys(knobs, 0))
    eventually(lambda: panel.panel("state") == "ok")
    assert panel.synced().dots() == small(0, 0, "still")
    assert panel.log.count(cause) == 1


@pytest.mark.parametrize(
    "config, knobs, message",
    [
        (wiring("tm109", "spi"), {"open_error": errno.EACCES}, "permission denied; install"),
        (wiring("tm109", "spi", gpio="dc = 31"), {}, "line 31 is busy, held by heartbeat; free"),
        (wiring("tm109", "spi", gpio="dc = GPIO5"), {}, "has no line GPIO5"),
        (wiring("tm109", "spi", gpio="dc = 5\nreset = PIN5"), {}, "are the same line"),
        (wiring("tm550", "i2c"), {"i2c_driver_at": 0x3C}, "a kernel driver holds address 0x3c"),
        (wiring("tm550", "spi", "speed = 16000000"), {}, "above the limit of tm550; use 1000 to"),
    ],
    ids=["permission", "busy-line", "no-line", "same-line", "kernel-driver", "clock"],
)
def test_what_waiting_cannot_cure_stops_the_start(lab, kernel, config, knobs, message):
    kernel.set(**knobs)
    assert message in lab.refusal(config, env=kernel.env)
    assert not (lab.path / "lcd.sock").exists()


@pytest.mark.parametrize("bus", ["spi", "i2c"])
def test_a_second_daemon_on_the_same_panel_is_refused(lab, kernel, bus):
    panel = Panel(kernel, "tm550", bus).start()
    refusal = lab.refusal(wiring("tm550", bus), name="second", env=kernel.env)
    assert "in use by another lcdmuxd" in refusal
    assert panel.synced().blackouts == 0


def test_two_panels_share_an_i2c_bus(kernel):
    first = Panel(kernel, "tm550", "i2c", gpio="").start()
    second = Panel(kernel, "tm550", "i2c", "address = 0x3d", "", address=0x3D, name="b").start()
    for panel, text in [(first, "one"), (second, "two")]:
        panel.rpc("text", 0, 0, text, font="6x8")
    assert first.synced().dots() == small(0, 0, "one")
    assert second.synced().dots() == small(0, 0, "two")
