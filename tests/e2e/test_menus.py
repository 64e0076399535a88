"""Trees of items: over RPC, from a file, from Python and from C, and worked by a knob."""

import codecs
import json
import subprocess
import threading

import pytest

import lcdmux
from tests.harness.clients import TIMEOUT, Refused, Rpc
from tests.harness.daemon import BUILD, SANITIZED, SOURCE, eventually, run
from tests.harness.inputs import Knob
from tests.harness.lcdctl import characters, oled, rows
from tests.harness.lcdproc import Client
from tests.harness.pictures import box, small

LIGHT = {"id": "light", "label": "Backlight", "value": 50, "min": 0, "max": 100, "step": 5}
UNITS = {"id": "units", "label": "Units", "value": "°C", "choices": ["°C", "°F"]}
SETTINGS = {
    "title": "Settings",
    "items": [
        {"id": "wifi", "label": "Wi-Fi", "value": True},
        {"label": "Display", "items": [LIGHT, UNITS]},
        {"id": "reboot", "label": "Reboot"},
    ],
}
CHARACTERS = "[panel]\nmodel = hd44780\nbus = virtual\ncolumns = 20\nrows = 4\n"


def press(daemon, keys):
    for key in keys.split():
        daemon.rpc("key", key)


def shown(daemon):
    daemon.rpc("sync")
    return rows(daemon)


def heard(client, count):
    events = [client.next_event()[1] for _ in range(count)]
    return [(event["type"], event.get("id"), event.get("value")) for event in events]


def nested(depth):
    return {"label": "x", "items": [nested(depth - 1)]} if depth else UNITS


def open_file(daemon, content, *options):
    path = daemon.lab.path / "menu.json"
    path.write_bytes(content)
    command = daemon.spawn_ctl("menu", "--file", path, *options, stdout=subprocess.PIPE)
    eventually(lambda: len(daemon.layers()) > 1)
    return command


def test_a_file_prints_each_change_at_once_and_an_action_ends_it(daemon):
    command = open_file(daemon, json.dumps(SETTINGS).encode())
    for keys, line in [
        ("enter", "wifi=false"),
        ("right enter enter right", "light=55"),
        ("up", "light=60"),
        ("enter down enter", "units=°F"),
        ("right enter right enter", "reboot"),
    ]:
        press(daemon, keys)
        assert command.stdout.readline().decode() == line + "\n"
    assert (command.wait(TIMEOUT), daemon.dots()) == (0, set())


@pytest.mark.parametrize(
    "mark, encoding", [(codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]
)
def test_a_file_may_be_saved_as_windows_does(daemon, mark, encoding):
    text = json.dumps({"items": [UNITS]}, indent=2, ensure_ascii=False).replace("\n", "\r\n")
    command = open_file(daemon, mark + text.encode(encoding))
    press(daemon, "enter escape")
    assert (command.wait(TIMEOUT), command.stdout.read().decode()) == (1, "units=°F\n")


@pytest.mark.parametrize(
    "tree, message",
    [
        ('{"items": [\n"a",\n]}', "menu.json:3:1: this is not JSON"),
        ("", "menu.json:1:0: this is not JSON"),
        ('{"items": [], "items": []}', "duplicate"),
        (["a"], "must be a map"),
        ({"title": "x"}, "an action has no key 'title'"),
        ({"items": []}, "at least one item"),
        ({"items": ["a", {"items": [{"id": "n", "lable": 1}]}]}, "items[1]: an item needs a label"),
        (
            {"items": ["a", {"label": "m", "items": [{"id": "n", "lable": 1}]}]},
            "items[1].items[0] (n): an action has no key 'lable'",
        ),
        ({"items": [{**LIGHT, "value": 101}]}, "items[0] (Backlight): value is 101"),
        ({"items": [{**LIGHT, "value": "5"}]}, "value must be a number"),
        ({"items": [{**LIGHT, "max": 0}]}, "must be above min"),
        ({"items": [{**LIGHT, "step": 0}]}, "step must be above 0"),
        ({"items": [{**UNITS, "value": "K"}]}, "'K' is not one of the choices"),
        ({"items": [{**UNITS, "choices": ["a", 1]}]}, "all strings, or all numbers"),
        ({"items": [LIGHT, LIGHT]}, "items[1] (Backlight): another item has the id"),
        ({"items": [{"id": "a\nb"}]}, "no control code"),
        ({"items": [7]}, "items[0]: an item that is no map must be a string"),
        ({"items": ["x" * 513]}, "at most 512 bytes"),
        ({"items": ["x"] * 4097}, "at most 4096 items"),
        ({"items": ["x" * 100] * 1000}, "at most 64 KiB"),
        (nested(9), "nest at most 8 deep"),
        (nested(40), "nest at most 8 deep"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_names_its_place_and_opens_nothing(lab, daemon, tree, message):
    (lab.path / "menu.json").write_text(tree if isinstance(tree, str) else json.dumps(tree))
    assert message in daemon.ctl("menu", "--file", lab.path / "menu.json", status=1)
    assert list(daemon.layers()) == ["base"]


def test_the_deepest_menu_and_the_longest_list_work(daemon):
    daemon.rpc("menu", nested(8))
    press(daemon, "enter " * 8)
    assert heard(daemon.rpc, 1) == [("change", "units", "°F")]
    daemon.rpc("menu_close")
    items = [f"{n:040}" for n in range(4000)]
    command = daemon.spawn_ctl("menu", *items, stdout=subprocess.PIPE)
    eventually(daemon.dots)
    press(daemon, "up enter")
    assert command.stdout.read().decode() == items[-1] + "\n"


def test_values_keep_their_types(daemon):
    half, rate = {"id": "h", "value": 0.5, "step": 0.25}, {"id": "r", "choices": [50, 59.94]}
    daemon.rpc("menu", {"items": [half, rate, {"id": "ip", "value": "192.0.2.7"}, "Quit"]})
    press(daemon, "enter left left left escape right enter enter right enter right enter")
    assert heard(daemon.rpc, 5) == [
        ("change", "h", 0.25),
        ("change", "h", 0),
        ("change", "r", 59.94),
        ("change", "r", 50),
        ("choose", "Quit", None),
    ]


@pytest.mark.parametrize(
    "size, top, display, number",
    [
        (
            (16, 2),
            ["Settings", ">Wi-Fi       on↓"],
            ["Display", ">Backlight   50↓"],
            ["Backlight", "       50"],
        ),
        ((8, 2), ["Settings", ">Wi-F on"], ["Display", ">Back 50"], ["Backligh", "   50"]),
    ],
)
def test_it_works_on_two_lines(lab, size, top, display, number):
    panel = characters(lab, *size)
    for keys, expected in [("", top), ("down enter", display), ("down enter enter", number)]:
        panel.rpc("menu", SETTINGS)
        press(panel, keys)
        assert shown(panel) == expected


def test_values_stand_on_the_right_beside_a_scroll_bar(lab):
    panel = oled(lab, 96, 16)
    panel.rpc("menu", {"items": ["One", {**LIGHT, "label": "B"}, "Three"]})
    panel.rpc("sync")
    bar = box(94, 0, 94, 15) | box(93, 0, 95, 9)
    second = small(2, 8, "B") | small(79, 8, "50")
    assert panel.dots() == (box(0, 0, 91, 7) - small(2, 0, "One")) | second | bar


def test_an_item_is_updated_while_it_is_being_edited_or_not_at_all(lab):
    panel = lab.daemon(CHARACTERS)
    panel.rpc("menu", {"items": [LIGHT, UNITS, "Quit"]})
    press(panel, "enter")
    panel.rpc("menu_set", {"id": "light", "value": 72, "unit": "%"})
    for bad in [{"id": "light", "label": "X", "value": 200}, {"id": "nosuch"}, {"label": "x"}]:
        with pytest.raises(Refused):
            panel.rpc("menu_set", bad)
    press(panel, "right enter")
    panel.rpc("menu_set", {"id": "units", "choices": ["K", "°C"]})
    assert shown(panel)[:2] == [">Backlight       77%", " Units            °C"]
    panel.rpc("menu_set", {"id": "light", "hidden": True})
    assert shown(panel)[:2] == [">Units            °C", " Quit"]


def test_each_ending_is_told_and_brings_the_picture_back(daemon):
    client = daemon.client()
    daemon.rpc("text", 0, 0, "beneath")
    before = daemon.dots()
    for ending, options, act in [
        ("escape", {}, lambda: press(daemon, "escape")),
        ("timeout", {"seconds": 0.01}, lambda: None),
        ("removed", {}, lambda: daemon.rpc("clear_all")),
    ]:
        assert daemon.dots() == before
        client("menu", SETTINGS, **options)
        act()
        assert heard(client, 1) == [(ending, None, None)]
    assert list(daemon.layers()) == ["base"]


def test_a_refused_menu_leaves_the_open_one_and_a_restart_leaves_none(lab):
    panel = lab.daemon(CHARACTERS)
    panel.rpc("menu", {"items": ["Old"]})
    with pytest.raises(Refused, match="too few"):
        panel.rpc("menu", {"items": ["New"]}, width=6)
    assert shown(panel)[0] == ">Old" and len(panel.layers()) == 2
    panel.stop()
    assert list(panel.start().layers()) == ["base"]


def test_menus_may_take_only_so_much_memory(daemon):
    with pytest.raises(Refused, match="2048 KiB for each owner"):
        for _ in range(4):
            daemon.client()("menu", {"items": ["x"] * 4096})


def test_a_menu_follows_a_reload_to_another_panel(lab):
    panel = lab.daemon("[panel]\nmodel = virtual\n")
    panel.rpc("menu", {"items": [UNITS]})
    panel.reload(CHARACTERS)
    assert shown(panel)[0] == ">Units            °C"


def test_a_menu_wakes_an_idle_panel(lab):
    panel = lab.daemon("[idle]\nsleep = 1\n")
    eventually(lambda: panel.panel("idle"))
    panel.rpc("menu", SETTINGS)
    panel.rpc("key", "enter")
    assert heard(panel.rpc, 1) == [("change", "wifi", False)]


def test_a_layers_own_listener_cannot_open_one_over_the_others(lab):
    lab.daemon("[layer mine]\nsocket = {dir}/mine\n")
    with pytest.raises(Refused, match="mine"):
        lab.keep(Rpc(lab.path / "mine"))("menu", SETTINGS)


def test_python_follows_changes_and_sets_items(daemon):
    with lcdmux.connect(daemon.socket) as lcd:
        menu = lcd.menu(SETTINGS)
        menu.set("wifi", value=False)
        press(daemon, "enter right enter enter left escape escape right enter")
        assert list(menu) == [("wifi", True), ("light", 45), ("reboot", None)]
        assert menu.ending == "choose"
        with lcd.menu(SETTINGS) as menu:
            reader = threading.Thread(target=list, args=[menu], daemon=True)
            reader.start()
        reader.join(TIMEOUT)
        assert (reader.is_alive(), menu.ending, len(daemon.layers())) == (False, "closed", 1)


def test_the_default_knob_works_lcdprocs_menus_with_no_escape_from_a_submenu(lab, kernel):
    knob, port = Knob(kernel), lab.port()
    panel = lab.daemon(f"{Knob.CONFIG}[lcdproc]\ntcp = 127.0.0.1:{port}\n", env=kernel.env)
    client = lab.keep(Client(("127.0.0.1", port)))
    client.ask("hello")
    client.must("client_set -name n", "menu_add_item {} a action A", "menu_add_item {} m menu M")
    client.must("menu_add_item m n numeric N -value 5", "menu_goto {}")
    knob.work(panel, "right push push right right left push right push")
    events = [client.event().removeprefix("menuevent ") for _ in range(10)]
    assert events[2:6] == ["enter m", "leave m", "enter n", "update n 6"]
    assert events[8:] == ["leave m", "enter _client_menu_"]


C_PROGRAM = r"""
#include <lcdmux.h>
#include <stdio.h>
int main(void)
{
    const char *const units[] = { "C", "F", NULL }, *name;
    struct lcdmux_item inner[] = {
        { LCDMUX_ITEM_NUMBER, .id = "n", .value = 1, .max = 9, .step = 2 },
        { LCDMUX_ITEM_CHOICE, .id = "u", .text = "F", .choices = units },
        { LCDMUX_ITEM_SWITCH, .id = "s" }, { .id = "quit" } };
    struct lcdmux_item sub = { LCDMUX_ITEM_MENU, .label = "Sub", .items = inner, .count = 4 };
    struct lcdmux_item top = { LCDMUX_ITEM_MENU, .items = &sub, .count = 1 };
    struct lcdmux_item loop = { LCDMUX_ITEM_MENU, .label = "Loop", .items = &loop, .count = 1 };
    const struct lcdmux_value *event;
    struct lcdmux *lcd = lcdmux_new();
    if (lcdmux_connect(lcd, NULL) || !lcdmux_menu(lcd, &loop, 0) || lcdmux_menu(lcd, &top, 0))
        return 1;
    inner[0].value = 5;
    lcdmux_menu_set(lcd, &inner[0]);
    for (const char *key = "eeuededede"; *key; key++)
        lcdmux_key(lcd, *key == 'e' ? "enter" : *key == 'u' ? "up" : "down");
    for (int i = 0; i < 4 && lcdmux_next_event(lcd, 9000, &name, &event) == 1; i++)
        printf("%s=%s ", lcdmux_value_string(lcdmux_value_get(event, "id")),
               lcdmux_value_string(lcdmux_value_get(event, "text")));
    return lcdmux_menu_close(lcd);
}
"""


@pytest.mark.skipif(SANITIZED, reason="a sanitizer's library needs its runtime")
def test_a_program_in_c_builds_a_tree(lab, daemon):
    flags = [f"-I{SOURCE}/client/lib", f"-L{BUILD}/.libs", "-llcdmux"]
    run("cc", "-xc", "-", "-o", lab.path / "menu", *flags, stdin=C_PROGRAM)
    env = {"LCDMUX_SOCKET": str(daemon.socket), "LD_LIBRARY_PATH": f"{BUILD}/.libs"}
    assert run(lab.path / "menu", env=env) == "n=7 u=C s=on quit= "


def test_a_menu_says_so_when_it_ends_with_the_daemon(daemon):
    command = daemon.spawn_ctl("menu", "a", "b", stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    eventually(lambda: len(daemon.layers()) > 1)
    daemon.stop()
    output, message = command.communicate(timeout=TIMEOUT)
    assert (command.returncode, output) == (1, b"")
    assert b"nothing was chosen, as the daemon closed the connection" in message
