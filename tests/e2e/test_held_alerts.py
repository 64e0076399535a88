"""Alerts that stay until somebody has seen them."""

import time

import pytest

from tests.e2e.test_inputs import heard, listening
from tests.e2e.test_keys import PAGES, grabber, page, presses
from tests.harness.clients import Refused, Rpc
from tests.harness.daemon import eventually
from tests.harness.inputs import Line

CHARACTERS = "[panel]\nmodel = hd44780\nbus = virtual\n"


def shown(daemon):
    return "".join(daemon.rpc("screenshot")["text"]).strip()


def held(daemon):
    return daemon.rpc("status")["held_alerts"]


def test_held_alerts_wait_their_turn_and_each_takes_one_key(lab):
    daemon = lab.daemon(CHARACTERS + PAGES)
    daemon.rpc("subscribe", ["key"])
    for text in ("first", "second", "first", "third"):
        daemon.ctl("alert", text, "--hold")
    for text, key in [("first", "right"), ("second", "enter"), ("third", "a")]:
        assert shown(daemon) == text
        daemon.rpc("key", key)
    assert shown(daemon) == "" and page(daemon) == ["a"]
    assert presses(daemon.rpc) == [] and not daemon.rpc("status")["paused"]


def test_a_passing_alert_covers_a_held_one_only_for_its_own_time(lab):
    daemon = lab.daemon(CHARACTERS)
    daemon.rpc("alert", "passing", seconds=600)
    daemon.rpc("alert", "held", hold=True)
    daemon.rpc("key", "enter")
    assert shown(daemon) == "passing"
    daemon.rpc("alert", "brief", seconds=0.1)
    eventually(lambda: shown(daemon) == "held")


def test_a_grab_beneath_gets_the_key_after_the_one_that_dismisses(daemon):
    client = grabber(daemon, "menu")
    daemon.rpc("alert", "held", hold=True)
    daemon.ctl("key", "enter", "down")
    assert presses(client) == ["down"]


def test_they_outlast_a_reload_and_a_restart_in_their_order(lab):
    daemon = lab.daemon("[service]\non-exit = clear\n")
    for text in ("one", "two", "three"):
        daemon.rpc("alert", text, hold=True)
    daemon.rpc("key", "up")
    daemon.rpc("alert", "passing", seconds=600)
    daemon.reload(CHARACTERS + "[service]\non-exit = clear\n")
    daemon.stop()
    daemon.start()
    assert (shown(daemon), held(daemon)) == ("two", 2)
    daemon.rpc("key", "up")
    assert shown(daemon) == "three"


def test_one_is_saved_at_once_and_so_is_its_end(lab):
    daemon = lab.daemon(CHARACTERS)
    daemon.rpc("alert", "power cut", hold=True)
    eventually(lambda: daemon.state.exists() and b"power cut" in daemon.state.read_bytes())
    daemon.kill()
    assert shown(daemon.start()) == "power cut"
    daemon.rpc("key", "up")
    eventually(lambda: b"power cut" not in daemon.state.read_bytes())


def test_seconds_limit_a_held_alert_across_a_restart(daemon):
    daemon.ctl("alert", "brief", "--hold", "--seconds", 0.1)
    daemon.ctl("alert", "long", "--hold", "--seconds", 600)
    eventually(lambda: held(daemon) == 1)
    daemon.stop()
    (alert,) = [layer for layer in daemon.start().layers().values() if layer["kind"] == "alert"]
    assert 0 < alert["ttl"] < 600


def test_only_its_owner_takes_one_away(lab):
    port = lab.port()
    daemon = lab.daemon(f"{CHARACTERS}[listen]\ntcp = 127.0.0.1:{port}\n")
    other = lab.keep(Rpc(("127.0.0.1", port)))
    for text in "abcd":
        daemon.ctl("alert", text, "--hold")
    other("alert", "a", hold=True)
    other("alert", "", seconds=0)
    other("alert", "", seconds=0, hold=True)
    other("clear_all")
    assert (shown(daemon), held(daemon)) == ("a", 4)
    daemon.ctl("alert", "b", "--hold", "--seconds", 0)
    daemon.ctl("alert", "", "--seconds", 0)
    assert (shown(daemon), held(daemon)) == ("c", 2)
    daemon.ctl("alert", "", "--hold", "--seconds", 0)
    assert held(daemon) == 0


def test_an_owner_at_the_limit_leaves_room_for_others(lab):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\n")
    other = lab.keep(Rpc(("127.0.0.1", port)))
    for number in range(8):
        other("alert", str(number), hold=True)
    with pytest.raises(Refused, match="8 held alerts for each owner and 24 in all"):
        other("alert", "one too many", hold=True)
    other("alert", "7", hold=True)
    daemon.rpc("alert", "ours", hold=True)
    assert held(daemon) == 9


def test_a_refused_batch_holds_nothing(daemon):
    with pytest.raises(Refused):
        daemon.rpc("batch", [["alert", ["x", {"hold": True}]], ["page", [{"name": "none"}]]])
    assert held(daemon) == 0


@pytest.mark.parametrize("idling", ["sleep", "dim"])
def test_it_wakes_the_panel_and_lets_it_idle_and_the_waking_key_leaves_it(lab, idling):
    daemon = lab.daemon(f"[idle]\n{idling} = 1\n")
    eventually(lambda: daemon.panel("idle"))
    raised = time.monotonic()
    daemon.rpc("alert", "held", hold=True)
    eventually(lambda: daemon.panel("idle"))
    assert time.monotonic() - raised > 0.9
    daemon.rpc("key", "enter")
    assert held(daemon) == 1


@pytest.mark.parametrize("role", ["key = right", "action = page", "key = 1\nlong-key = 2"])
def test_a_button_that_dismisses_does_nothing_else(lab, kernel, role):
    line = Line(kernel, 20)
    daemon = listening(lab, kernel, f"{PAGES}[button b]\nline = 20\n{role}\n")
    for text in "ab":
        daemon.rpc("alert", text, hold=True)
    line.set(False)
    eventually(lambda: held(daemon) == 1)
    time.sleep(0.8)
    assert held(daemon) == 1
    daemon.ctl("key", "0", "9")
    assert heard(daemon, 1) == "+9" and page(daemon) == ["a"]


def test_a_sensor_dismisses_nothing(lab, kernel):
    motion, door = Line(kernel, 20), Line(kernel, 21)
    config = "[button m]\nline = 20\naction = wake\n[button d]\nline = 21\n"
    daemon = listening(lab, kernel, config)
    daemon.rpc("alert", "held", hold=True)
    motion.set(False)
    time.sleep(0.2)
    door.set(False)
    assert heard(daemon, 1) == "+d" and held(daemon) == 1
