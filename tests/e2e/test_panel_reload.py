"""A reload that changes the panel: the new one is claimed first, and the old one can go on."""

import errno
import socket

import pytest

from tests.harness.daemon import eventually
from tests.harness.kernel import COMMON, Panel, wiring
from tests.harness.pictures import small


@pytest.fixture
def panel(kernel):
    panel = Panel(kernel, "tm550", "spi", gpio=f"{COMMON}[backlight]\nline = 20\n").start()
    panel.rpc("text", 0, 0, "kept", font="6x8")
    panel.synced()
    return panel


def assert_works(panel):
    panel.rpc("text", 0, 8, "on", font="6x8")
    assert panel.synced().dots() == small(0, 0, "kept") | small(0, 8, "on")
    assert (panel.counter("faults"), panel.panel("backlight_fault")) == (0, None)


@pytest.mark.parametrize(
    "gpio, cause",
    [
        ("dc = 12\nreset = 40\n", "has no line 40"),
        ("dc = 12\nreset = 31\n", "held by heartbeat"),
        (f"{COMMON}[backlight]\nline = NOWHERE\n", "has no line NOWHERE"),
    ],
    ids=["missing", "busy", "backlight"],
)
def test_a_wrong_line_is_refused_before_the_panel_is_touched(panel, gpio, cause):
    log = []
    assert (
        panel.cost(lambda: log.append(panel.reload(wiring("tm550", "spi", gpio=gpio)))) == (0,) * 3
    )
    assert cause in log[0] and "old settings" in log[0]
    assert_works(panel)


def test_no_permission_is_refused_too(panel, kernel):
    kernel.set(open_error=errno.EACCES)
    assert "permission denied" in panel.reload(wiring("tm550", "i2c"))
    assert_works(panel)


def test_a_new_panel_takes_the_old_ones_device_and_lines(panel):
    gpio = f"{COMMON}[backlight]\nline = 20\nactive-low = yes\n"
    assert "reloaded" in panel.reload(wiring("tm550", "spi", "ratio = 4", gpio))
    assert_works(panel)
    assert (panel.chip.ratio, panel.kernel.levels[0, 20]) == (4, 0)


def test_the_old_panel_comes_back_after_it_has_let_go(panel):
    ratio = panel.chip.ratio
    gpio = f"{COMMON}[backlight]\nline = 20\nactive-low = yes\n[button b]\nline = 31\n"
    assert "old settings" in panel.reload(wiring("tm550", "spi", "ratio = 4", gpio))
    assert_works(panel)
    assert (panel.chip.ratio, panel.kernel.levels[0, 20]) == (ratio, 1)


def test_a_device_of_another_daemon_is_refused(panel, kernel):
    Panel(kernel, "tm550", "i2c", gpio="", name="other").start().synced()
    assert "in use by another lcdmuxd" in panel.reload(wiring("tm550", "i2c", gpio=""))
    assert_works(panel)


@pytest.mark.parametrize("error, cause", [(errno.EACCES, "install"), (errno.EPERM, "DeviceAllow")])
def test_under_a_manager_a_start_waits_for_permission(lab, kernel, error, cause):
    manager = lab.keep(socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM))
    manager.bind(str(lab.path / "notify"))
    kernel.set(open_error=error)
    panel = Panel(kernel, "tm550", "i2c", env={"NOTIFY_SOCKET": manager.getsockname()}).start()
    panel.rpc("text", 0, 0, "late", font="6x8")
    assert cause in panel.ctl("sync", status=1) and cause in panel.log
    kernel.set(open_error=0)
    eventually(lambda: panel.panel("state") == "ok")
    assert panel.synced().dots() == small(0, 0, "late")
