"""Widgets, icons, alerts, menus and pauses where they meet each other, reloads and restarts."""

import contextlib
import random
import struct

import pytest

from tests.harness.clients import Refused
from tests.harness.daemon import eventually
from tests.harness.lcdproc import CHARACTERS, Server

PANELS = [
    "[panel]\nmodel = hd44780\nbus = virtual\n",
    "[panel]\nmodel = hd44780\nbus = virtual\ncolumns = 20\nrows = 4\n",
    *(
        f"[panel]\nmodel = virtual\nwidth = {width}\nheight = {height}\n"
        for width, height in [(128, 64), (32, 8), (800, 480), (480, 800), (5, 3)]
    ),
]
TEXTS = ["", "7", "-12.5", "null", "23:59", "Tür offen", "שלום 12", "a long line of words " * 9]
NUMBERS = [0, -3, 42.5, 1e300, "80%", None]
KEYS = ["up", "down", "left", "right", "enter", "escape"]


def replace_in_state(path, old, new):
    """The header ends with the FNV-1a hash of all that follows it."""
    content = path.read_bytes()
    body, checksum = content[12:].replace(old, new), 2166136261
    assert old in content
    for byte in body:
        checksum = (checksum ^ byte) * 16777619 % 2**32
    path.write_bytes(content[:8] + struct.pack("<I", checksum) + body)


def test_an_icon_that_has_been_uninstalled_does_not_stop_a_reload(daemon):
    daemon.rpc("icon", 0, 0, 32, 32, "umbrella", name="sky")
    daemon.stop()
    replace_in_state(daemon.state, b"umbrella", b"unlisted")
    before = daemon.start().dots()
    assert "reloaded" in daemon.reload("")
    assert before and daemon.dots() == before


def test_lcdprocs_screen_follows_each_line_key_and_departure(lab):
    server = Server(lab, CHARACTERS)
    client, other = server.client(), server.client()
    client.show("string 1 1 one")
    server.await_text("one")
    client.must("widget_set s 0 1 1 two")
    server.await_text("two")
    for each, name in [(client, "Stays"), (other, "Goes")]:
        each.must(f"client_set -name {name}", 'menu_add_item "" a action Act')
    server.press("escape")
    server.await_text("Stays")
    server.press("down")
    server.await_text("Goes")
    other.close()
    eventually(lambda: "Goes" not in "".join(server.rows()))


def random_call(rng):
    pick = rng.choice
    box = [pick([0, 3, 12, 100]), pick([0, 5, 8, 40])]
    box += [pick([1, 6, 13, 64, 400]), pick([1, 7, 16, 33, 300])]
    name = {"name": pick("abcde"), "inverse": pick([False, True])}
    samples = [pick([0, -3, 42.5, 99]) for _ in range(pick([0, 1, 5, 200]))]
    number = {"id": "n", "label": pick(TEXTS), "value": 5}
    items = [number, {"label": "More", "items": TEXTS[1:]}, {"id": "s", "value": True}, "End"]
    return pick(
        [
            ["textbox", *box, pick(TEXTS), {**name, "fit": True, "wrap": pick([False, True])}],
            ["textbox", *box, pick(TEXTS), {**name, "font": "16x32", "format": "%5.1f"}],
            ["gauge", *box, pick(NUMBERS), name],
            ["bar", *box, pick(NUMBERS), {**name, "vertical": True}],
            ["bars", *box, samples, {**name, "min": -5}],
            ["graph", *box, samples, {**name, "line": pick([False, True])}],
            ["icon", *box, pick(["sun", "zoom-out", ""]), name],
            ["image", *box, rng.randbytes((box[2] + 7) // 8 * box[3]), name],
            ["tail", *box, pick(TEXTS), name],
            ["set", {name["name"]: pick([*NUMBERS, *TEXTS, samples])}],
            ["alert", pick(TEXTS), {"hold": True, "icon": "bell"}],
            ["pause", pick([False, True])],
            ["menu", {"title": pick(TEXTS), "items": items}],
            ["menu_set", {**number, "hidden": pick([False, True])}],
            *[["key", pick(KEYS)]] * 4,
        ]
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_random_scene_outlasts_reloads_to_any_panel_and_restarts(lab, seed):
    rng = random.Random(seed)
    daemon = lab.daemon(rng.choice(PANELS))
    for _ in range(6):
        for _ in range(40):
            with contextlib.suppress(Refused):
                daemon.rpc(*random_call(rng))
        assert "reloaded" in daemon.reload(rng.choice(PANELS))
        held = daemon.rpc("status")["held_alerts"]
        daemon.rpc("screenshot")
        daemon.rpc("menu_close")
        widgets = daemon.rpc("widget_list")
        daemon.stop()
        daemon.start()
        assert daemon.rpc("status")["held_alerts"] == held
        assert len(daemon.rpc("widget_list")) == len(widgets)
        daemon.rpc("alert", "", hold=True, seconds=0)
        restarted = daemon.rpc("screenshot")["rows"]
        assert "reloaded" in daemon.reload(daemon.config.read_bytes())
        assert daemon.rpc("screenshot")["rows"] == restarted


def test_updates_to_a_menu_count_for_what_they_add_and_no_more(daemon):
    """Each update is of 1 KiB, and an owner's menus may take 2048."""
    texts = {"label": "x" * 512, "value": "y" * 512}
    daemon.rpc("menu", {"items": [{"id": str(number)} for number in range(2100)]})
    for _ in range(2100):
        daemon.rpc("menu_set", {"id": "0", **texts})
    with pytest.raises(Refused, match="menus may take"):
        for number in range(2100):
            daemon.rpc("menu_set", {"id": str(number), **texts})
