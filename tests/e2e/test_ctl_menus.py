"""Menus, numbers, and the commands that press and print keys."""

import os
import signal
import subprocess
import termios

import pytest

from tests.harness.clients import TIMEOUT
from tests.harness.daemon import eventually
from tests.harness.pictures import box, small
from tests.harness.lcdctl import characters, oled, rows, type_in

ITEMS = ["Reboot", "Power off", "Net", "Disks", "Back"]


def ask(daemon, *words):
    before = daemon.dots()
    command = daemon.spawn_ctl(*words, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    eventually(lambda: daemon.dots() != before)
    return command


def answer(daemon, command, keys):
    daemon.ctl("key", *keys.split())
    return command.wait(TIMEOUT), command.stdout.read().decode(), command.stderr.read()


@pytest.mark.parametrize(
    "words, keys, printed",
    [
        (["menu", *ITEMS], "enter", "Reboot"),
        (["menu", *ITEMS], "down down up 5 enter", "Power off"),
        (["menu", *ITEMS], "right right right left enter", "Net"),
        (["menu", *ITEMS], "up enter", "Back"),
        (["menu", *ITEMS, "--font", "large"], "down enter", "Power off"),
        (["menu", *ITEMS], "end down enter", "Reboot"),
        (["menu", *ITEMS, "--default", "Disks"], "page-down page-down enter", "Back"),
        (["menu", "--", "--a", "e\u0301\n" + "x" * 3000], "down enter", "e\u0301\n" + "x" * 3000),
        (["number", 0, 10], "up right up down enter", "2"),
        (["number", -5, 5], "left enter", "-5"),
        (["number", 0, 1, "--step", 0.1], "up up up enter", "0.3"),
        (["number", 0, 10, "--step", 4, "--default", 3], "up up up left enter", "7"),
        (["number", 0, 10, "--step", 4, "--default", 3], "down down enter", "0"),
        (["number", -1e9, 1e9, "--step", 1e-6], "end down enter", "999999999.999999"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_the_choice_is_printed_and_the_picture_is_back(daemon, words, keys, printed):
    daemon.ctl("text", 0, 0, "beneath")
    before = daemon.dots()
    assert answer(daemon, ask(daemon, *words), keys) == (0, printed + "\n", b"")
    assert (daemon.dots(), list(daemon.layers())) == (before, ["base"])


def test_escape_a_timeout_and_a_kill_choose_nothing(daemon):
    assert answer(daemon, ask(daemon, "menu", *ITEMS), "down escape") == (1, "", b"")
    assert "nothing was chosen" in daemon.ctl("number", 0, 9, "--timeout", 0.01, status=1)
    ask(daemon, "menu", *ITEMS).kill()
    eventually(lambda: not daemon.dots())


def test_the_newer_of_two_menus_has_the_keys_and_pages_do_not_turn(daemon):
    daemon.ctl("batch", stdin="layer add a --dwell 600\nlayer add b --dwell 600\npage a")
    outer, inner = ask(daemon, "menu", *ITEMS), ask(daemon, "number", 1, 9)
    assert answer(daemon, inner, "right enter")[1] == "2\n"
    assert answer(daemon, outer, "enter")[1] == "Reboot\n"
    assert daemon.layers()["a"]["visible"]


@pytest.mark.parametrize(
    "size, first, fourth",
    [
        ((8, 2), ["Power", ">Reboot"], ["Power", ">Disks"]),
        ((16, 1), [">Reboot        ↓"], [">Disks         ↕"]),
        (
            (16, 4),
            ["Power", ">Reboot", " Power off", " Net           ↓"],
            ["Power", " Power off     ↑", " Net", ">Disks         ↓"],
        ),
    ],
)
def test_a_menu_scrolls_on_a_character_panel(lab, size, first, fourth):
    panel = characters(lab, *size)
    ask(panel, "menu", *ITEMS, "--title", "Power")
    assert rows(panel) == first
    panel.ctl("key", "down", "down", "down")
    eventually(lambda: rows(panel) == fourth)


@pytest.mark.parametrize(
    "size, shown", [((16, 1), ["Volume        40"]), ((8, 2), ["Volume", "   40"])]
)
def test_a_number_keeps_its_title_on_a_character_panel(lab, size, shown):
    panel = characters(lab, *size)
    ask(panel, "number", 0, 100, "--default", 40, "--title", "Volume")
    assert rows(panel) == shown


def test_the_choice_is_inverted_on_a_graphic_panel(lab):
    panel = oled(lab, 96, 16)
    ask(panel, "menu", "One", "Two", "--default", "Two")
    assert panel.dots() == small(2, 0, "One") | box(0, 8, 95, 15) - small(2, 8, "Two")


@pytest.mark.parametrize(
    "words, status, message",
    [
        ("number 5 5", 2, "MAX must be above MIN"),
        ("number 0 5 --step 0", 2, "above 0"),
        ("number 0 5 --default 6", 2, "from MIN to MAX"),
        ("number 0 1e30", 2, "up to 1000000000"),
        ("menu a --default b", 2, "not one of the items"),
        ("menu a --size 9x7", 1, "too few"),
        ("menu a --font 7x7", 1, "7x7"),
    ],
)
def test_a_question_that_cannot_be_asked_is_refused(daemon, words, status, message):
    assert message in daemon.ctl(*words.split(), status=status)


def pressed(client):
    while True:
        _, key = client.next_event()
        if key["pressed"]:
            return key["name"]


@pytest.mark.parametrize("ending", [b"q", signal.SIGTERM])
def test_watch_passes_on_keys_and_puts_the_terminal_back(lab, daemon, ending):
    master, slave = (lab.keep(open(fd, "r+b", buffering=0)) for fd in os.openpty())
    before, client = termios.tcgetattr(slave), daemon.client()
    client("subscribe", ["key"])
    watch = daemon.spawn_ctl("watch", "--keys", stdin=slave, stdout=subprocess.PIPE)
    watch.stdout.readline()
    master.write(b"\033[A\033OBx\033[3~\033[1;5C\033[D\r\033")
    assert [pressed(client) for _ in range(6)] == "up down right left enter escape".split()
    master.write(ending) if ending == b"q" else watch.send_signal(ending)
    assert watch.wait(TIMEOUT) == 0 and termios.tcgetattr(slave) == before


def test_watch_leaves_the_keyboard_alone_unless_asked(daemon):
    watch = daemon.spawn_ctl("watch", "--count", 2, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    type_in(watch, b"q")
    assert [len(watch.stdout.readline()) for _ in range(32)] == [129] * 32
    daemon.ctl("fill")
    assert "█" in watch.stdout.read().decode()


def test_events_has_keys_by_default(daemon):
    events = daemon.spawn_ctl("events", "--count", 2, stdout=subprocess.PIPE)
    eventually(lambda: daemon.rpc("key", "f1") or events.poll() is not None)
    assert b"key name=f1 pressed=yes" in events.stdout.read()


def test_a_menu_ends_when_its_layer_is_removed(daemon):
    menu = ask(daemon, "menu", *ITEMS)
    daemon.ctl("clear", "--all")
    assert menu.wait(TIMEOUT) == 1 and b"layer was removed" in menu.stderr.read()
