"""Knobs as they really are, long presses, and keys that are named by a letter."""

import time

import pytest

from tests.e2e.test_inputs import KEY_A, KEY_ENTER, KEY_UP, PAGES, heard, listening
from tests.harness.daemon import eventually
from tests.harness.inputs import EV_ABS, EV_KEY, EV_REL, Keypad, Line
from tests.harness.lcdproc import Client

REL_X, REL_Y, REL_WHEEL = 0, 1, 8


class Knob:
    def __init__(self, lab, kernel, more=""):
        self.lines, self.levels = (Line(kernel, 20), Line(kernel, 21)), [True, True]
        self.daemon = listening(lab, kernel, f"[encoder e]\nlines = 20, 21\n{more}")

    def move(self, *moves):
        """Each is a number of edges, with clockwise above 0. They come as one burst."""
        edges = [], []
        for at, way in enumerate(move > 0 for move in moves for _ in range(abs(move))):
            line = int((self.levels[0] == self.levels[1]) != way)
            self.levels[line] = not self.levels[line]
            edges[line].append((at, self.levels[line]))
        with self.daemon.stopped():
            for line, level, own in zip(self.lines, self.levels, edges):
                line.set_level(level)
                line.edges(*own)


def taps(*names):
    return " ".join(f"+{name} -{name}" for name in names)


def assert_no_more_keys(daemon):
    time.sleep(0.2)
    daemon.rpc("key", "0")
    assert heard(daemon, 2) == taps("0")


@pytest.mark.parametrize(
    "clicks, pause",
    [
        ([4, 3, 5, 3, 4, 5], 1.1),
        ([4, 3, 5, 3, 4, 5], 0),
        ([-4, -5, -3, -5, -4, -3], 0),
        ([3, -3, 3, 4, -4, -4, 5, -5, -3], 0),
    ],
)
def test_each_click_gives_one_key_though_an_edge_lies_on_the_detent(lab, kernel, clicks, pause):
    knob = Knob(lab, kernel)
    for edges in clicks:
        knob.move(edges)
        assert heard(knob.daemon, 2) == taps("right" if edges > 0 else "left")
        time.sleep(pause)
    assert_no_more_keys(knob.daemon)


def test_a_contact_that_flickers_on_the_detent_gives_no_key(lab, kernel):
    knob = Knob(lab, kernel)
    knob.move(3)
    assert heard(knob.daemon, 2) == taps("right")
    for edges in (1, -1, 1):
        knob.move(edges)
        assert_no_more_keys(knob.daemon)


@pytest.mark.parametrize("steps", [4, 2])
def test_a_knob_may_be_held_between_two_clicks(lab, kernel, steps):
    knob = Knob(lab, kernel, f"steps = {steps}\n")
    knob.move(steps // 2)
    time.sleep(1.1)
    knob.move(steps // 2)
    assert heard(knob.daemon, 2) == taps("right")


def test_with_one_edge_to_a_click_a_bounce_gives_no_key(lab, kernel):
    knob = Knob(lab, kernel, "steps = 1\n")
    for moves, keys in [
        ((1, -1, 1), ["right"]),
        ((-1, 1, -1, 1, -1), ["left"]),
        ((1, -1), []),
        ((1, -1, 2, -1, 2), ["right"] * 3),
    ]:
        knob.move(*moves)
        assert heard(knob.daemon, 2 * len(keys)) == taps(*keys)
        assert_no_more_keys(knob.daemon)


@pytest.mark.parametrize(
    "axes, keys",
    [
        ((REL_X, REL_Y, REL_WHEEL), ["left", "up"]),
        ((REL_X, REL_WHEEL), ["right", "right", "left", "up"]),
    ],
    ids=["pointer", "knob"],
)
def test_a_pointer_is_no_knob_but_its_wheel_is(lab, kernel, axes, keys):
    kernel.set(relative_axes=sum(1 << axis for axis in axes))
    device = Keypad(kernel, "event0")
    daemon = listening(lab, kernel, "[evdev pad]\ndevice = keypad-0\n")
    moves = {REL_X: 2, REL_Y: -40, REL_WHEEL: -1}
    device.send(*[(EV_REL, axis, moves[axis]) for axis in axes])
    device.send((EV_KEY, KEY_UP, 1), (EV_KEY, KEY_UP, 0))
    assert heard(daemon, 2 * len(keys)) == taps(*keys)


@pytest.mark.parametrize("absolute", [0, 1])
def test_the_log_gives_the_cure_for_an_axis_with_ends(lab, kernel, absolute):
    kernel.set(absolute_axes=absolute)
    knob = Keypad(kernel, "event0")
    daemon = listening(lab, kernel, "[evdev knob]\ndevice = keypad-0\n")
    knob.send((EV_ABS if absolute else EV_REL, 0, 1))
    assert heard(daemon, 2) == taps("right")
    assert daemon.log.count("relative_axis=1") == daemon.log.count("0 to 24") == absolute


def click(line):
    line.edges((1, False), (2, True))


def test_a_long_press_sends_the_long_key_once_and_nothing_else(lab, kernel):
    line = Line(kernel, 20)
    config = "[button b]\nline = 20\ndebounce = 0\nkey = enter\nlong-key = escape\n"
    daemon = listening(lab, kernel, config)
    click(line)
    assert heard(daemon, 4) == "+b -b +enter -enter"
    line.set(False)
    assert heard(daemon, 3) == "+b +escape -escape"
    time.sleep(0.8)
    line.set(True)
    assert daemon.rpc.next_event() == ("button", {"name": "b", "pressed": False})
    assert_no_more_keys(daemon)


def test_a_page_button_may_have_a_long_key(lab, kernel):
    line = Line(kernel, 20)
    config = f"{PAGES}[button b]\nline = 20\ndebounce = 0\naction = page\nlong-key = 1\n"
    daemon = listening(lab, kernel, config)
    click(line)
    eventually(lambda: daemon.layers()["b"]["visible"])
    line.set(False)
    assert heard(daemon, 2) == taps("1")
    line.set(True)
    assert_no_more_keys(daemon)
    assert daemon.layers()["b"]["visible"]


def test_a_long_press_that_wakes_does_nothing_else(lab, kernel):
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, "[button b]\nline = 20\nkey = enter\nlong-key = escape\n")
    daemon.rpc("sleep")
    line.set(False)
    eventually(lambda: not daemon.panel("asleep"))
    time.sleep(0.8)
    line.set(True)
    assert_no_more_keys(daemon)


def test_an_input_device_has_a_long_key_on_enter(lab, kernel):
    knob = Keypad(kernel, "event0")
    daemon = listening(lab, kernel, "[evdev knob]\ndevice = keypad-0\nlong-key = escape\n")
    knob.send((EV_KEY, KEY_ENTER, 1), (EV_KEY, KEY_ENTER, 0))
    assert heard(daemon, 2) == taps("enter")
    knob.send((EV_KEY, KEY_ENTER, 1))
    assert heard(daemon, 2) == taps("escape")
    knob.send((EV_KEY, KEY_ENTER, 0), (EV_KEY, KEY_ENTER, 1), (EV_KEY, KEY_UP, 1))
    knob.unplug()
    assert heard(daemon, 2) == taps("up")
    assert_no_more_keys(daemon)


def test_letters_reach_lcdproc_from_all_but_a_keyboard(lab, kernel):
    port, button, keyboard = lab.port(), Line(kernel, 22), Keypad(kernel, "event0")
    knob = Knob(
        lab,
        kernel,
        "clockwise = B\n[button b]\nline = 22\nkey = c\n[evdev k]\ndevice = keypad-0\n"
        f"[lcdproc]\ntcp = 127.0.0.1:{port}\n",
    )
    client = lab.keep(Client(("127.0.0.1", port)))
    client.ask("hello")
    client.must("client_add_key -exclusively A B C z Up")
    keyboard.send((EV_KEY, KEY_A, 1), (EV_KEY, KEY_A, 0), (EV_KEY, KEY_UP, 1), (EV_KEY, KEY_UP, 0))
    assert client.event() == "key Up"
    knob.daemon.ctl("key", "a", "Z")
    knob.move(4)
    assert [client.event() for _ in range(3)] == ["key A", "key z", "key B"]
    button.set(False)
    assert client.event() == "key C"
