"""Stopping on a page to read it."""

import sys
import time

import pytest

from tests.e2e.test_keys import PAGES, grabber, page, presses
from tests.harness.daemon import SOURCE, eventually, run
from tests.harness.lcdproc import Server

QUICK = "".join(f"[layer {name}]\ndwell = 0.1\n" for name in "abc")


def paused(daemon):
    return daemon.rpc("status")["paused"]


def assert_still(daemon):
    first = page(daemon)
    for _ in range(8):
        time.sleep(0.05)
        assert page(daemon) == first


def assert_turning(daemon):
    first = page(daemon)
    eventually(lambda: page(daemon) != first)


@pytest.mark.parametrize("stop, go", [("key enter", "key enter"), ("pause", "pause off")])
def test_paused_pages_turn_only_by_hand_even_after_a_restart(lab, stop, go):
    daemon = lab.daemon(QUICK)
    daemon.ctl(*stop.split())
    assert_still(daemon)
    daemon.ctl("page", "b")
    daemon.ctl("key", "right")
    assert_still(daemon)
    daemon.stop()
    daemon.start()
    assert_still(daemon)
    assert paused(daemon) and page(daemon) == ["c"]
    daemon.ctl(*go.split())
    assert not paused(daemon)
    assert_turning(daemon)


def test_a_pause_may_end_by_itself(lab):
    daemon = lab.daemon(QUICK)
    daemon.ctl("pause", "--seconds", 0.5)
    daemon.rpc("subscribe", ["visibility"])
    assert daemon.rpc.next_event()[0] == "visibility" and not paused(daemon)


def test_enter_pauses_nothing_if_it_is_taken_or_no_pages_are_seen_to_turn(lab):
    alone, covered, grabbed = (
        lab.daemon(config, name=f"lcd{n}") for n, config in enumerate(["", PAGES, PAGES])
    )
    covered.rpc("alert", "covers", seconds=600)
    grabber(grabbed, "menu", height=8)
    for daemon in (alone, covered, grabbed):
        daemon.rpc("key", "enter")
        assert not paused(daemon)


def test_the_key_shows_a_passing_sign_and_still_reaches_subscribers(lab):
    daemon = lab.daemon(PAGES)
    daemon.rpc("subscribe", ["key"])
    signs = []
    for _ in range(2):
        daemon.rpc("key", "enter")
        signs.append(daemon.dots())
        eventually(lambda: not daemon.dots())
    assert all(signs) and signs[0] != signs[1]
    assert all(x > 110 and y < 18 for x, y in signs[0] | signs[1])
    assert presses(daemon.rpc) == ["enter", "enter"]


def test_holding_lcdprocs_screens_holds_their_page_too(lab):
    server = Server(lab, more="layer = a\n" + PAGES)
    client = server.client()
    client.show("string 1 1 hi")
    server.daemon.ctl("page", "a")
    assert client.event() == "listen s"
    for expected in (True, False):
        server.press("enter")
        assert paused(server.daemon) == expected


def test_python_pauses_and_holds(daemon):
    script = """
import lcdmux
lcd = lcdmux.connect()
lcd.pause()
for text in "abc":
    lcd.alert(text, hold=True)
lcd.dismiss_alert("b")
print(lcd.status()["paused"], lcd.status()["held_alerts"])
lcd.pause(False)
lcd.dismiss_alert()
print(lcd.status()["paused"], lcd.status()["held_alerts"])
"""
    env = {"LCDMUX_SOCKET": str(daemon.socket), "PYTHONPATH": str(SOURCE / "client/python")}
    assert run(sys.executable, "-Bc", script, env=env) == "True 2\nFalse 0\n"
