"""Dimming, sleeping and shifting while nobody is there."""

import time

from tests.harness.daemon import eventually
from tests.harness.inputs import Line
from tests.harness.kernel import Panel


def lit_panel(kernel, idle):
    brightness = kernel.write("sys/class/backlight/lcd/brightness", 0)
    kernel.write("sys/class/backlight/lcd/max_brightness", 100)
    config = f"refresh = 0\n[backlight]\ndevice = lcd\nlevel = 80\n[idle]\n{idle}"
    return Panel(kernel, "12864g", "spi", config).start(), lambda: brightness.read_text().strip()


def test_the_light_dims_under_a_clock_and_a_key_brings_it_back(kernel):
    panel, level = lit_panel(kernel, "dim = 1.5\n")
    panel.rpc("clock", 0, 0, "%S")
    eventually(lambda: panel.rpc("text", 0, 20, str(time.time())) or level() == "10")
    assert panel.panel("idle") and panel.panel("backlight") == 80
    panel.rpc("subscribe", ["key"])
    panel.rpc("key", "up")
    assert panel.rpc.events
    eventually(lambda: level() == "80")


def test_an_alert_wakes_a_panel_that_idled_and_keeps_it_awake(lab):
    daemon = lab.daemon("[idle]\nsleep = 0.05\n")
    eventually(lambda: daemon.panel("asleep"))
    daemon.rpc("alert", "Look", seconds=600)
    eventually(lambda: not daemon.panel("asleep"))
    time.sleep(0.2)
    assert not daemon.panel("asleep")
    daemon.rpc("alert", "Soon over", seconds=0.05)
    eventually(lambda: daemon.panel("asleep"))


def test_an_alert_leaves_a_sleep_that_a_client_asked_for(lab):
    daemon = lab.daemon("[idle]\nsleep = 0.05\n")
    eventually(lambda: daemon.panel("asleep"))
    daemon.rpc("sleep", on=True)
    daemon.rpc("alert", "Unseen", seconds=600)
    daemon.rpc("sync")
    assert daemon.panel("asleep")


def test_drawing_wakes_only_where_the_setting_says_so(lab):
    for setting, wakes in [("no", False), ("yes", True)]:
        daemon = lab.daemon(f"[idle]\nsleep = 1\ndrawing-wakes = {setting}\n", name=setting)
        daemon.rpc("marquee", 0, 0, "keeps moving, and is no activity")
        eventually(lambda: daemon.panel("asleep"))
        daemon.rpc("subscribe", ["frame"])
        assert daemon.rpc.next_event()[1]["asleep"]
        daemon.rpc("text", 0, 20, "new")
        assert daemon.rpc.next_event()[1]["asleep"] != wakes


def test_idle_sleep_does_not_outlast_a_restart(lab):
    daemon = lab.daemon("[idle]\nsleep = 0.05\n")
    daemon.rpc("text", 0, 0, "kept")
    eventually(lambda: daemon.panel("asleep"))
    daemon.stop()
    assert not lab.daemon().panel("asleep")


def test_a_plain_button_wakes_a_panel_that_idled(lab, kernel):
    line = Line(kernel, 20)
    daemon = lab.daemon("[idle]\nsleep = 1\n[button b]\nline = 20\n", env=kernel.env)
    eventually(lambda: daemon.panel("asleep"))
    daemon.rpc("subscribe", ["frame"])
    assert daemon.rpc.next_event()[1]["asleep"]
    line.set(False)
    assert not daemon.rpc.next_event()[1]["asleep"]


def test_the_picture_shifts_round_a_square_on_the_glass_alone(kernel):
    panel, _ = lit_panel(kernel, "shift = 0.07\n")
    panel.show({(5, 9)})
    seen = set()
    eventually(lambda: seen.update(panel.synced().dots()) or len(seen) >= 4)
    assert seen == {(5, 9), (6, 9), (6, 10), (5, 10)} and panel.dots() == {(5, 9)}


def test_a_sleeping_panel_makes_no_wake_ups(lab, kernel):
    Line(kernel, 20)
    daemon = lab.daemon(
        "[idle]\ndim = 0.02\nsleep = 0.05\nshift = 0.05\n[service]\nstate = none\n"
        "[button b]\nline = 20\n[evdev unplugged]\ndevice = keypad-9\n",
        env=kernel.env,
    )
    daemon.rpc("marquee", 0, 0, "a line that is too long for the panel")
    eventually(lambda: daemon.panel("asleep"))

    def is_still():
        before = daemon.wake_ups()
        time.sleep(2.2)
        return daemon.wake_ups() == before

    time.sleep(0.1)
    eventually(is_still)
