"""Buttons, encoders and input devices, at the kernel boundary."""

import time

import pytest

from tests.harness.daemon import eventually
from tests.harness.inputs import EV_ABS, EV_KEY, EV_REL, EV_SYN, Keypad, Line

KEY_ESC, KEY_ENTER, KEY_A, KEY_KP7, KEY_UP, KEY_OK = 1, 28, 30, 71, 103, 0x160
REL_DIAL, SYN_DROPPED = 7, 3
PAGES = "[layer a]\ndwell = 600\n[layer b]\ndwell = 600\n"


def listening(lab, kernel, config):
    daemon = lab.daemon(config, env=kernel.env)
    daemon.rpc("subscribe", ["button", "key"])
    return daemon


def heard(daemon, count):
    """The next events but repeats, as +name for a press and -name for a release."""
    words = []
    while len(words) < count:
        _, event = daemon.rpc.next_event()
        if not event.get("repeat"):
            words.append("-+"[event["pressed"]] + event["name"])
    return " ".join(words)


def test_a_button_with_a_key_repeats_and_still_tells_subscribers(lab, kernel):
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, "[button b]\nline = 20\nkey = up\n")
    line.set(False)
    assert heard(daemon, 2) == "+b +up"
    for _ in range(2):
        assert daemon.rpc.next_event() == ("key", {"name": "up", "pressed": True, "repeat": True})
    line.set(True)
    assert heard(daemon, 2) == "-b -up"


def test_no_pull_turns_the_old_one_off(lab, kernel):
    Line(kernel, 20), Line(kernel, 21)
    listening(lab, kernel, "[button a]\nline = 20\npull = none\n[button b]\nline = 21\n")
    assert [kernel.catch_up().inputs[n][1:] for n in (20, 21)] == [(False, True), (True, False)]


def test_a_burst_whose_last_edges_are_lost_leaves_no_key_down(lab, kernel):
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, "[button b]\nline = 20\n")
    line.set(False)
    assert heard(daemon, 1) == "+b"
    line.set_level(True)
    line.edges(*[(0, True), (0, False)] * 8)
    assert heard(daemon, 1) == "-b"


def test_a_line_without_interrupts_is_polled(lab, kernel):
    kernel.set(no_interrupts=True)
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, "[button b]\nline = 20\n")
    for high, event in [(False, "+b"), (True, "-b")]:
        line.set_level(high)
        assert heard(daemon, 1) == event
    assert "no interrupt" in daemon.log


@pytest.mark.parametrize(
    "reloaded",
    ["[panel]\nmax-fps = 9\n{}", "{}debounce = 5\n", "", "{}[button c]\nline = 99\n"],
    ids=["same", "changed", "removed", "refused"],
)
def test_a_button_held_through_a_reload_is_released_once(lab, kernel, reloaded):
    line, config = Line(kernel, 20), "[button b]\nline = 20\nkey = enter\n"
    daemon = listening(lab, kernel, config)
    line.set(False)
    assert heard(daemon, 2) == "+b +enter"
    daemon.reload(reloaded.format(config))
    if reloaded:
        line.set(True)
    assert heard(daemon, 2) == "-b -enter"
    daemon.rpc("key", "0")
    assert heard(daemon, 1) == "+0"


@pytest.mark.parametrize("role", ["action = page", "key = right"])
def test_the_press_that_wakes_turns_no_page(lab, kernel, role):
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, f"{PAGES}[button b]\nline = 20\ndebounce = 0\n{role}\n")
    daemon.rpc("sleep")
    line.set(False)
    eventually(lambda: not daemon.panel("asleep"))
    assert daemon.layers()["a"]["visible"] and not daemon.rpc.events
    line.set_level(True)
    line.edges((1, True), (2, False), (3, True))
    eventually(lambda: daemon.layers()["b"]["visible"])


def test_a_gpio_chip_may_come_late(lab, kernel):
    line, node = Line(kernel, 20), kernel.root / "dev/gpiochip0"
    node.unlink()
    daemon = listening(lab, kernel, "[button b]\nline = 20\n")
    assert "waiting for it" in daemon.log
    node.touch()
    eventually(lambda: "is there now" in daemon.log)
    line.set(False)
    assert heard(daemon, 1) == "+b"


def record_turns(rng, clicks, steps):
    """Edges of contacts A and B that bounce for up to a millisecond, by line."""
    levels, edges, now = [True, True], ([], []), 0
    for clockwise in clicks:
        for _ in range(steps):
            line = int((levels[0] == levels[1]) != clockwise)
            for _ in range(1 + 2 * rng.randrange(4)):
                levels[line] = not levels[line]
                now += rng.randrange(1_000, 150_000)
                edges[line].append((now, levels[line]))
            now += 2_000_000
    return levels, edges


@pytest.mark.parametrize("steps", [4, 2])
def test_a_bouncy_encoder_gives_one_key_for_each_click(lab, kernel, rng, steps):
    lines = Line(kernel, 20), Line(kernel, 21)
    daemon = listening(lab, kernel, f"[encoder e]\nlines = 20, 21\nsteps = {steps}\n")
    for _ in range(8):
        clicks = [rng.random() < 0.5 for _ in range(6)]
        levels, edges = record_turns(rng, clicks, steps)
        # The kernel has queued all of them by the time that the daemon looks.
        with daemon.stopped():
            for line, level, own in zip(lines, levels, edges):
                line.set_level(level)
                line.edges(*own)
        names = ["right" if clockwise else "left" for clockwise in clicks]
        assert heard(daemon, 12) == " ".join(f"+{name} -{name}" for name in names)


def test_a_knob_that_falls_back_gives_no_key(lab, kernel):
    a, b = Line(kernel, 20), Line(kernel, 21)
    daemon = listening(lab, kernel, "[encoder e]\nlines = 20, 21\nanticlockwise = up\n")
    with daemon.stopped():
        a.edges((1, False), (3, True), (4, False), (6, True), (8, False), (10, True))
        b.edges((2, False), (5, True), (7, False), (9, True))
    assert heard(daemon, 2) == "+up -up"


def test_an_input_device_gives_its_keys_but_no_letters(lab, kernel):
    keypad = Keypad(kernel, "event3")
    daemon = listening(lab, kernel, "[evdev pad]\ndevice = keypad-3\n")
    for code in (KEY_A, KEY_OK, KEY_KP7, KEY_ESC):
        keypad.send((EV_KEY, code, 1), (EV_KEY, code, 2), (EV_KEY, code, 0))
    assert heard(daemon, 6) == "+enter -enter +7 -7 +escape -escape"
    keypad.send((EV_KEY, KEY_UP, 1), (EV_SYN, SYN_DROPPED, 0), (EV_REL, REL_DIAL, -2))
    assert heard(daemon, 6) == "+up -up +left -left +left -left"


def test_an_absolute_axis_turns_past_its_end(lab, kernel):
    kernel.set(absolute_axes=1)
    knob = Keypad(kernel, "event0")
    daemon = listening(lab, kernel, "[evdev knob]\ndevice = /dev/input/event0\nclockwise = down\n")
    knob.send(*[(EV_ABS, 0, value) for value in (1, 0, 23, 0)])
    assert heard(daemon, 8) == "+down -down +left -left +left -left +down -down"


@pytest.mark.parametrize("device", ["/dev/input/by-id/usb-event-kbd1", "keypad-1"])
def test_an_input_device_may_come_late_and_be_replugged(lab, kernel, device):
    daemon = listening(lab, kernel, f"[evdev pad]\ndevice = {device}\n")
    assert "waiting for it" in daemon.log
    for _ in range(2):
        keypad = Keypad(kernel, device[11:] if device[0] == "/" else "event1")
        keypad.send((EV_KEY, KEY_ENTER, 1))
        assert heard(daemon, 1) == "+enter"
        keypad.unplug()
        assert heard(daemon, 1) == "-enter"


def test_a_device_that_another_program_has_grabbed_is_refused(lab, kernel):
    kernel.set(grabbed=True)
    Keypad(kernel, "event0")
    config = "[evdev pad]\ndevice = keypad-0\nexclusive = yes\n"
    assert "another program" in lab.refusal(config, env=kernel.env)


def test_an_encoder_that_is_found_between_clicks_gets_back_in_step(lab, kernel):
    a, b = Line(kernel, 20, high=False), Line(kernel, 21)
    daemon = listening(lab, kernel, "[encoder e]\nlines = 20, 21\n")
    a.set(True)
    time.sleep(1.5)
    with daemon.stopped():
        a.edges((1, False), (3, True), (6, False), (8, True))
        b.edges((2, False), (4, True), (5, False), (7, True))
    assert heard(daemon, 4) == "+right -right +left -left"


def test_a_page_button_turns_nothing_beneath_an_alert(lab, kernel):
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, f"{PAGES}[button b]\nline = 20\naction = page\n")
    daemon.rpc("alert", "covers", seconds=600)
    line.set(False)
    time.sleep(0.2)
    daemon.rpc("alert", "", seconds=0)
    assert daemon.layers()["a"]["visible"]
