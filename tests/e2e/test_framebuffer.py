"""A kernel framebuffer as the panel."""

import fcntl
import os
import struct
from pathlib import Path

import pytest

from tests.harness.daemon import eventually, run
from tests.harness.framebuffer import NOISE, Framebuffer, config, expected
from tests.harness.pictures import box, random_dots
from tests.models.framebuffer import (
    ABGR8888,
    BGR565,
    BLACK,
    MONO01,
    MONO10,
    PSEUDOCOLOR,
    RGB565,
    WHITE,
    Mode,
)

MODES = {
    "1, white is set": Mode(84, 48, 1, visual=MONO10, padding=1),
    "1, black is set": Mode(84, 45, 1, visual=MONO01, x_offset=3),
    "1, from bit 7": Mode(84, 48, 1, visual=MONO10, msb_first=True),
    "16": Mode(50, 30, 16, RGB565, padding=28),
    "16, red is low": Mode(50, 30, 16, BGR565),
    "24": Mode(51, 30, 24, padding=3),
    "32, panned": Mode(50, 30, 32, x_offset=2, y_offset=30),
    "32 with alpha": Mode(50, 30, 32, ABGR8888, padding=56),
}
TIOCSPTLCK = 0x40045431
RED, CYAN = (255, 0, 0), (0, 255, 255)


def start(kernel, keys="", **options):
    return kernel.lab.daemon(config(keys, **options), env=kernel.env)


def size_of(daemon):
    hello = daemon.rpc("hello")
    return hello["width"], hello["height"]


def show(daemon, dots):
    daemon.show(dots)
    daemon.rpc("sync")
    return dots


@pytest.mark.parametrize("name", ["testdrmfb", "fb_ili9341"], ids=["written", "mapped"])
@pytest.mark.parametrize("mode", MODES.values(), ids=MODES)
def test_it_takes_the_size_and_the_format_of_the_device(kernel, rng, mode, name):
    device = Framebuffer(kernel, mode, name=name)
    daemon = start(kernel, f"foreground = cyan\nbackground = red\nmsb-first = {mode.msb_first}")
    colours = (WHITE, BLACK) if mode.depth == 1 else (CYAN, RED)
    assert size_of(daemon) == (mode.width, mode.height)
    dots = random_dots(rng, mode.width, mode.height)
    for change in (set(), {(0, 0)}, {(mode.width - 1, mode.height - 1)}, box(7, 5, 17, 20)):
        dots = show(daemon, dots ^ change)
        assert device.pixels() == expected(mode, dots, *colours)
    memory, length = device.node.read_bytes(), mode.line_length
    assert len(memory) == mode.size and memory.startswith(NOISE * mode.y_offset * length)
    for end in range(length, mode.size, length):
        assert memory[end - mode.padding : end] == NOISE * mode.padding
    maps = Path(f"/proc/{daemon.process.pid}/maps").read_text()
    assert ("dev/fb1" in maps) == name.startswith("fb_")


@pytest.mark.parametrize("written", ["ffb000", "#FFB000", "0xffb000", '"#ffb000"', "Amber ; warm"])
def test_a_colour_may_be_written_in_each_usual_way(kernel, written):
    device = Framebuffer(kernel, Mode(8, 8))
    show(start(kernel, f"foreground = {written}"), {(1, 2)})
    assert device.pixels()[255, 176, 0] == {(1, 2)}


def test_at_one_bit_the_brighter_colour_is_white(kernel):
    device = Framebuffer(kernel, Mode(8, 8, 1, visual=MONO10))
    show(start(kernel, "foreground = black\nbackground = blue"), {(1, 2)})
    assert device.pixels() == expected(device.mode, {(1, 2)}, BLACK, WHITE)


@pytest.mark.parametrize("depth", [1, 32])
def test_a_scaled_and_turned_picture_is_centred(kernel, rng, depth):
    device = Framebuffer(kernel, Mode(62, 92, depth, visual=MONO10 if depth == 1 else 2))
    daemon = start(kernel, "scale = 3\nrotate = 90")
    assert size_of(daemon) == (30, 20)
    dots = random_dots(rng, 30, 20)
    for change in (set(), box(3, 9, 12, 11)):
        dots = show(daemon, dots ^ change)
        turned = {(19 - y, x) for x, y in dots}
        assert device.pixels() == expected(device.mode, turned, scale=3, left=1, top=1)


def test_a_given_size_is_kept_on_a_larger_screen(kernel, rng):
    device = Framebuffer(kernel, Mode(900, 40))
    dots = show(start(kernel, "width = 32\nheight = 8\nscale = 2"), random_dots(rng, 32, 8))
    assert device.pixels() == expected(device.mode, dots, scale=2, left=418, top=12)


def test_only_the_changed_parts_of_the_changed_rows_are_written(kernel):
    device = Framebuffer(kernel, Mode())
    daemon = start(kernel, "refresh = 0")
    show(daemon, box(0, 0, 9, 30))
    device.scribble()
    change = box(20, 3, 24, 3) | {(100, 5), (127, 63)}
    show(daemon, box(0, 0, 9, 30) | change)
    pixels = device.pixels()
    assert pixels[WHITE] == change and BLACK not in pixels


@pytest.mark.parametrize("can_blank", [True, False])
def test_sleep_is_black_and_unlit_and_loses_nothing(kernel, can_blank):
    light = kernel.write("sys/class/backlight/lamp/brightness", "0\n")
    kernel.write("sys/class/backlight/lamp/max_brightness", "200\n")
    device = Framebuffer(kernel, Mode(16, 8), can_blank=can_blank)
    daemon = start(kernel, "background = red\n[backlight]\ndevice = lamp\nlevel = 50")
    show(daemon, {(1, 1)})
    assert int(light.read_text()) == 100
    daemon.rpc("sleep", on=True)
    daemon.rpc("invert", True)
    show(daemon, {(2, 3)})
    assert (list(device.pixels()), device.blanked()) == ([BLACK], can_blank)
    assert int(light.read_text()) == 0
    daemon.rpc("sleep", on=False)
    daemon.rpc("sync")
    assert device.pixels() == expected(device.mode, {(2, 3)}, RED, WHITE) and not device.blanked()


def test_a_refresh_paints_over_what_another_has_drawn(kernel):
    device = Framebuffer(kernel, Mode(16, 8))
    show(start(kernel, "refresh = 1"), {(1, 1)})
    device.scribble()
    eventually(lambda: device.pixels() == expected(device.mode, {(1, 1)}))


@pytest.mark.parametrize("name", ["ili9341drmfb", "ili9341", "ILI9341", "fb2"])
def test_the_device_may_be_named_by_its_driver(kernel, name):
    Framebuffer(kernel, Mode(), 0, "vc4drmfb", "vc4-drm")
    device = Framebuffer(kernel, Mode(24, 32), 2, "ili9341drmfb", "ili9341")
    show(start(kernel, device=name), {(23, 31)})
    assert device.pixels() == expected(device.mode, {(23, 31)})


def test_a_device_may_come_late_go_and_come_back_as_another(kernel):
    Framebuffer(kernel, Mode(), 0, "vc4drmfb", "vc4-drm")
    daemon = start(kernel, device="test")
    eventually(lambda: "no framebuffer is named 'test' (there are: vc4drmfb)" in daemon.log)
    daemon.show(dots := {(3, 4), (149, 69)})
    daemon.configure("[panel]\nhalf edited")
    for number, mode in [(1, Mode(150, 70)), (2, Mode(160, 80, 16, RGB565))]:
        device = Framebuffer(kernel, mode, number)
        eventually(lambda: size_of(daemon) == (mode.width, mode.height))
        eventually(lambda: device.pixels() == expected(mode, dots))
        faults = daemon.log.count("panel fault")
        device.remove()
        eventually(lambda: daemon.log.count("panel fault") > faults)
    assert "was removed" in daemon.log


def test_a_change_of_mode_is_followed(kernel):
    device = Framebuffer(kernel, Mode(40, 20))
    daemon = start(kernel)
    show(daemon, {(1, 1)})
    device.set_mode(Mode(60, 24, 16, RGB565))
    daemon.rpc("rect", 2, 2, 3, 3, fill=True)
    eventually(lambda: size_of(daemon) == (60, 24))
    dots = show(daemon, {(59, 23)})
    assert device.pixels() == expected(device.mode, dots)


def test_a_screen_that_comes_too_large_is_a_fault_with_its_cure(kernel):
    daemon = start(kernel)
    Framebuffer(kernel, Mode(1024, 600, 1))
    eventually(lambda: "set scale = 2" in str(daemon.rpc("status")["panel"]))
    assert "reloaded" in daemon.reload(config("scale = 2"))
    assert size_of(daemon) == (512, 300)


@pytest.mark.parametrize(
    "mode, keys, cause",
    [
        (Mode(1920, 1080, 1), "", "set scale = 3, for 640x360 dots"),
        (Mode(1920, 1080, 1), "scale = 2", "set scale = 3, for 640x360 dots"),
        (Mode(800, 600, 1), "", "set scale = 2, for 400x300 dots"),
        (Mode(), "width = 100\nscale = 2", "128x64 pixels, too few for 100x32 dots at scale 2"),
        (Mode(8, 8), "scale = 9", "8x8 pixels, too few for 1x1 dots at scale 9"),
        (Mode(), "width = 800\nheight = 800", "800x800 is more than the 384000 dots"),
        (Mode(depth=8, visual=PSEUDOCOLOR), "", "8 bits a pixel"),
        (Mode(), "foreground = fff", "foreground: 'fff' is not a colour"),
        (Mode(), "background = white", "background: foreground and background are both ffffff"),
        (Mode(), "speed = 100", "the kernel sets the pace of bus fbdev"),
    ],
)
def test_what_cannot_be_shown_is_refused_with_its_cure(lab, kernel, mode, keys, cause):
    Framebuffer(kernel, mode)
    assert cause in lab.refusal(config(keys), env=kernel.env)


def test_a_file_is_no_framebuffer(lab):
    (lab.path / "file").write_text("kept")
    assert "is not a framebuffer" in lab.refusal(config(device="{dir}/file"))
    assert (lab.path / "file").read_text() == "kept"


def test_another_kind_of_device_is_refused_without_being_opened(lab):
    ours, theirs = os.openpty()
    lab.callback(os.close, ours)
    port = os.ttyname(theirs)
    os.close(theirs)
    fcntl.ioctl(ours, TIOCSPTLCK, struct.pack("i", 1))  # so that opening it would fail
    assert f"{port} is not a framebuffer" in lab.refusal(config(device=port))


def test_a_second_daemon_is_refused_but_may_check_its_file(lab, kernel):
    Framebuffer(kernel, Mode())
    first = start(kernel)
    assert "in use by another lcdmuxd" in lab.refusal(config(), env=kernel.env, name="second")
    assert "is valid" in run("lcdmuxd", "--check", "--config", first.config, env=kernel.env)
