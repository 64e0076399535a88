"""A real 9251-232 module as the panel."""

import os
import time

import pytest

from tests.harness.daemon import eventually
from tests.harness.pictures import SCREEN, box, random_dots, unifont
from tests.models.module9251 import Module9251, size_of


def start(lab, keys="", **options):
    module = lab.keep(Module9251(**options))
    daemon = lab.daemon(f"[panel]\nmodel = 9251-232\ndevice = {module.path}\n{keys}")
    daemon.rpc("sync")
    module.frames.clear()
    return daemon, module


def synced(daemon, module):
    daemon.rpc("sync")
    assert not module.violations
    return module


@pytest.mark.parametrize("found, wanted", [(19200, 115200), (4800, 57600), (115200, 115200)])
def test_it_finds_the_baud_rate_and_sets_the_configured_one(lab, rng, found, wanted):
    daemon, module = start(lab, f"speed = {wanted}\n", rate=found)
    assert (module.rate, module.dots) == (wanted, set())
    dots = random_dots(rng, 128, 64)
    daemon.show(dots)
    assert synced(daemon, module).dots == dots


@pytest.mark.parametrize(
    "call, frames",
    [
        (["rect", 5, 6, 48, 49, {"fill": True}], [(0x06, bytes([5, 6, 48, 49, 1]))]),
        (["clear", {"fill": True}], [(0x07, b"\x01")]),
        (["line", 40, 2, 10, 32], [(0x0B, bytes([40, 2, 10, 32, 1]))]),
        (["points", [[1, 2], [90, 3]]], [(0x0A, bytes([0, 1, 2, 90, 3]))]),
        (["clear"], []),
    ],
    ids=["rectangle", "screen", "diagonal", "points", "nothing"],
)
def test_a_change_takes_few_frames(lab, call, frames):
    daemon, module = start(lab)
    daemon.rpc(*call)
    assert synced(daemon, module).frames == frames


@pytest.mark.parametrize("answers_invert", [True, False])
def test_settings_reach_the_module(lab, answers_invert):
    daemon, module = start(lab, answers_invert=answers_invert)
    for call in [("invert", True), ("backlight", 70), ("contrast", 9), ("text", 0, 0, "你好")]:
        daemon.rpc(*call)
    synced(daemon, module)
    assert (module.inverted, module.backlight, module.contrast) == (1, 70, 9)
    assert (module.dots, daemon.counter("faults")) == (unifont(0, 0, "你好"), 0)


@pytest.mark.parametrize("mishap", ["lost", "unanswered", "refused"])
def test_a_frame_is_sent_again(lab, mishap):
    daemon, module = start(lab)
    module.mishaps[0x06] = [mishap]
    daemon.rpc("rect", 0, 0, 9, 9, fill=True)
    assert synced(daemon, module).dots == box(0, 0, 9, 9)
    assert [code for code, _ in module.frames] == [0x06, 0x06]


@pytest.mark.parametrize("mishap", ["lost", "unanswered"])
def test_an_unanswered_sleep_is_never_sent_again_blindly(lab, mishap):
    daemon, module = start(lab)
    module.mishaps[0x01] = [mishap]
    daemon.rpc("batch", [["clear", [{"fill": True}]], ["sleep", []]])
    eventually(lambda: daemon.counter("faults") == 1 and daemon.panel("state") == "ok")
    assert [code for code, _ in module.frames if code in (1, 2)] == [1, 2, 1]
    assert module.asleep

    daemon.rpc("rect", 0, 0, 9, 9, fill=True, erase=True)
    daemon.rpc("sync")
    daemon.rpc("sleep", on=False)
    assert (synced(daemon, module).asleep, module.dots) == (False, SCREEN - box(0, 0, 9, 9))


def test_a_module_that_lost_power_is_found_again(lab):
    daemon, module = start(lab, "speed = 115200\n")
    module.unplugged = True
    daemon.rpc("text", 0, 0, "back")
    assert "did not answer" in daemon.ctl("sync", status=1)
    module.rate, module.unplugged = 19200, False
    eventually(lambda: daemon.panel("state") == "ok")
    assert (module.rate, module.dots) == (115200, unifont(0, 0, "back"))


def test_a_refresh_mends_both_colours(lab):
    daemon, module = start(lab, "refresh = 1\n")
    daemon.rpc("text", 0, 0, "mend")
    synced(daemon, module).dots = box(0, 0, 5, 63)
    assert eventually(lambda: module.dots == unifont(0, 0, "mend"))


def test_a_change_goes_ahead_of_the_rest_of_a_refresh(lab, rng):
    daemon, module = start(lab, "refresh = 1\n")
    dots = random_dots(rng, 128, 64) - box(100, 50, 109, 59)
    daemon.show(dots)
    synced(daemon, module).paced = True
    module.frames.clear()
    eventually(lambda: len(module.frames) > 3)

    daemon.rpc("rect", 100, 50, 109, 59, fill=True)
    heard = len(module.frames)
    ahead = synced(daemon, module).frames[heard:]
    ahead = ahead[: next((i for i, (c, data) in enumerate(ahead) if c == 6 and data[4]), 0)]
    assert module.dots == dots | box(100, 50, 109, 59)
    assert size_of(ahead) < 400, "a fifth of a second, of a refresh that takes eight"

    module.dots, module.paced = SCREEN - module.dots, False
    assert eventually(lambda: module.dots == dots | box(100, 50, 109, 59))


def test_a_refresh_ends_though_changes_keep_coming(lab):
    daemon, module = start(lab, "refresh = 1\nmax-fps = 1000\n")
    module.dots = box(60, 20, 70, 30)

    def draw_and_look():
        daemon.rpc("points", [[0, 0]], erase=(0, 0) in synced(daemon, module).dots)
        return module.dots <= {(0, 0)}

    assert eventually(draw_and_look)


@pytest.mark.parametrize("asleep", [False, True])
def test_a_power_cut_is_noticed_while_the_picture_is_still(lab, asleep):
    daemon, module = start(lab, "refresh = 0\n")
    daemon.rpc("batch", [["text", [0, 0, "still"]], ["sleep", [{"on": asleep}]]])
    synced(daemon, module).unplugged = True
    module.reset()
    eventually(lambda: daemon.panel("state") == "fault")
    module.unplugged = False
    eventually(lambda: daemon.panel("state") == "ok")
    assert (module.dots, module.asleep) == (unifont(0, 0, "still"), asleep)


@pytest.mark.parametrize("asleep", [False, True])
def test_the_noise_of_a_short_power_cut_brings_the_picture_back(lab, asleep):
    daemon, module = start(lab, "refresh = 0\n")
    daemon.rpc("batch", [["text", [0, 0, "blip"]], ["backlight", [9]], ["sleep", [{"on": asleep}]]])
    synced(daemon, module).reset()
    os.write(module.master, b"\0")
    eventually(lambda: (module.dots, module.asleep) == (unifont(0, 0, "blip"), asleep))
    assert (module.backlight, daemon.counter("faults")) == (9, 0)


def test_an_adapter_is_replugged_while_the_picture_is_still(lab):
    first, second, link = lab.keep(Module9251()), lab.keep(Module9251()), lab.path / "ttyUSB0"
    link.symlink_to(first.path)
    daemon = lab.daemon(f"[panel]\nmodel = 9251-232\ndevice = {link}\nrefresh = 0\n")
    daemon.rpc("text", 0, 0, "still")
    link.unlink()
    synced(daemon, first).close()
    eventually(lambda: daemon.panel("state") == "fault")
    link.symlink_to(second.path)
    eventually(lambda: daemon.panel("state") == "ok")
    assert second.dots == unifont(0, 0, "still")


def test_a_port_whose_output_is_stuck_is_closed_all_the_same(lab, kernel):
    module = lab.keep(Module9251())
    daemon = lab.daemon(f"[panel]\nmodel = 9251-232\ndevice = {module.path}\n", env=kernel.env)
    daemon.rpc("sync")
    kernel.set(stalled_port=1)
    assert "reloaded" in daemon.reload("[panel]\nmodel = virtual\n")
    daemon.rpc("sync")
    assert daemon.panel("bus") == "virtual"


def test_a_module_that_misses_a_frame_is_drawn_again_whole(lab):
    daemon, module = start(lab, "refresh = 0\n")
    daemon.rpc("text", 0, 0, "Hi")
    synced(daemon, module).unplugged = True
    module.reset()
    sent = daemon.counter("flushes")
    daemon.rpc("points", [[99, 50]])
    eventually(lambda: daemon.counter("flushes") > sent)
    time.sleep(0.3)
    module.unplugged = False
    eventually(lambda: module.dots == unifont(0, 0, "Hi") | {(99, 50)})
