"""The shipped unit draws on the kernel's virtual framebuffer, vfb."""

import pytest

from tests.harness.framebuffer import config, expected
from tests.models.framebuffer import ABGR8888, BGR565, BLACK, MONO01, WHITE, Mode
from tests.vm.guest import eventually
from tests.vm.test_panels import DRAWING

LOAD = "modprobe vfb vfb_enable=1; udevadm settle"
CONSOLES = """
    for console in /sys/class/vtconsole/vtcon*; do
        if grep -q 'frame buffer' $console/name; then echo %d >$console/bind; fi
    done
"""
SET_MODE = """python3 -c '
import array, fcntl
with open("/dev/fb0", "r+b") as device:
    mode = array.array("I", bytes(160))
    fcntl.ioctl(device, 0x4600, mode)
    mode[:7] = array.array("I", [{0}, {1}, {0}, {1}, 0, 0, {2}])
    fcntl.ioctl(device, 0x4601, mode)'
"""
RED, CYAN = (255, 0, 0), (0, 255, 255)
COLOURS = "foreground = cyan\nbackground = red"
MODES = {
    1: Mode(132, 64, 1, visual=MONO01, padding=3),
    16: Mode(161, 80, 16, BGR565, padding=2),
    24: Mode(161, 80, 24, ((0, 8), (8, 8), (16, 8), (0, 0)), padding=1),
    32: Mode(320, 240, 32, ABGR8888),
}


@pytest.fixture
def guest(guest):
    yield guest
    guest(f"systemctl stop lcdmuxd; {CONSOLES % 0} modprobe -r vfb")


def plug(guest, mode):
    guest(f"{LOAD}; {CONSOLES % 0} {SET_MODE.format(mode.width, mode.height, mode.depth)}")
    assert int(guest("cat /sys/class/graphics/fb0/stride")) == mode.line_length


def pixels(guest, mode):
    return mode.pixels(guest.bytes_of(f"head -c {mode.size} /dev/fb0"))


@pytest.mark.parametrize("mode", MODES.values(), ids=MODES)
def test_the_screen_shows_the_screenshot(guest, mode):
    plug(guest, mode)
    guest.serve(config(COLOURS, "/dev/fb0"))
    colours = (WHITE, BLACK) if mode.depth == 1 else (CYAN, RED)
    for drawing in (DRAWING, "lcdctl text 3 5 changed; lcdctl sync"):
        guest(drawing)
        dots = guest.dots()
        assert len(dots) > 200 and pixels(guest, mode) == expected(mode, dots, *colours)
    guest("lcdctl sleep; lcdctl sync")
    assert list(pixels(guest, mode)) == [BLACK]


def test_a_late_device_is_found_by_its_driver_and_sets_the_size(guest):
    mode = MODES[32]
    guest.serve(config("scale = 2\nrotate = 90\nrefresh = 1", "vfb"))
    eventually(lambda: "no framebuffer is named 'vfb'" in guest.unit("StatusText"))
    guest(LOAD)
    eventually(lambda: "8 bits a pixel" in guest("lcdctl status"))
    plug(guest, mode)
    eventually(lambda: guest.unit("StatusText").endswith("on bus fbdev, 120x160"))
    guest(DRAWING)
    turned = {(159 - y, x) for x, y in guest.dots()}
    assert len(turned) > 200 and pixels(guest, mode) == expected(mode, turned, scale=2)


def test_a_device_may_go_and_come_back(guest):
    mode, driver = MODES[32], "/sys/bus/platform/drivers/vfb"
    plug(guest, mode)
    guest.serve(config("", "vfb"))
    guest(f"{DRAWING} echo vfb.0 >{driver}/unbind")
    eventually(lambda: "Panel fault" in guest.unit("StatusText"))
    guest(f"echo vfb.0 >{driver}/bind")
    plug(guest, mode)
    eventually(lambda: pixels(guest, mode) == expected(mode, guest.dots()))


def test_unbinding_the_console_keeps_it_off_the_picture(guest):
    mode, typing = MODES[32], "echo intruder >/dev/tty1"
    plug(guest, mode)
    guest.serve(config("refresh = 0", "/dev/fb0"))
    guest(f"{DRAWING} {typing}")
    picture = expected(mode, guest.dots())
    assert pixels(guest, mode) == picture
    guest(f"{CONSOLES % 1} {typing}")
    assert pixels(guest, mode) != picture
