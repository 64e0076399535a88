"""What is on show follows from LCDproc's model, whatever came before."""

import random

import pytest

from tests.harness.daemon import eventually
from tests.harness.lcdproc import CHARACTERS, Server
from tests.harness.pictures import small

STILL = "heartbeat = no\nrotate = no\n"
DECLARED = STILL + "layer = ours\n[layer ours]\n"


def add_menu(client):
    client.must("client_set -name Tool", 'menu_add_item "" a action Act')


def cover(server):
    server.daemon.rpc("layer_add", "mine")
    server.daemon.rpc("text", 0, 0, "mine", layer="mine")


@pytest.mark.parametrize("more", [STILL, DECLARED], ids=["own layer", "declared layer"])
def test_escape_beneath_an_alert_leaves_no_menu_behind(lab, more):
    server = Server(lab, CHARACTERS, more)
    client = server.client()
    client.show("string 1 1 screen")
    add_menu(client)
    server.daemon.rpc("alert", "wait", seconds=600)
    server.press("escape")
    server.daemon.rpc("alert", "", seconds=0)
    assert server.await_text("screen") == ["screen", "", "", ""]


def test_screens_go_back_beneath_other_layers_after_a_timed_alert(lab):
    server = Server(lab, CHARACTERS)
    client = server.client()
    client.show("string 1 1 screen")
    cover(server)
    client.must("screen_add a", "screen_set a -timeout 1", "screen_set a -priority alert")
    while client.event() != "ignore a":
        pass
    assert server.rows()[0] == "mine"


def test_screens_go_back_beneath_other_layers_after_a_menu(lab):
    server = Server(lab, CHARACTERS)
    client = server.client()
    client.show("string 1 1 screen")
    add_menu(client)
    cover(server)
    server.press("escape")
    assert "Tool" in server.rows()[1]
    server.press("escape")
    assert server.rows()[0] == "mine"


def test_screens_stay_beneath_other_layers_on_another_panel(lab):
    server = Server(lab)
    server.client().show("string 1 1 screen")
    cover(server)
    assert "reloaded" in server.daemon.reload(server.config(CHARACTERS, STILL))
    assert server.daemon.layers()["mine"]["visible"]


def test_text_beyond_ascii_takes_the_font_of_another_panel(lab):
    server, widget = Server(lab), "string 1 1 {grün がっこう ガパ 日℉}"
    client = server.client()
    client.show(widget)
    assert "reloaded" in server.daemon.reload(server.config(CHARACTERS, STILL))
    carried = server.daemon.dots()
    client.must("screen_del s")
    client.show(widget)
    assert carried == server.daemon.dots()


def test_drawing_on_the_declared_layer_does_not_spoil_the_screen(lab):
    server = Server(lab, more=DECLARED)
    server.client().show("string 1 1 screen")
    server.daemon.rpc("clear", layer="ours")
    server.daemon.rpc("text", 122, 0, "X", layer="ours")
    assert server.daemon.dots() == small(0, 0, "screen")


@pytest.mark.parametrize("more", [STILL, DECLARED], ids=["own layer", "declared layer"])
@pytest.mark.parametrize("seed", range(3))
def test_the_screen_on_show_is_the_one_whose_client_was_told_so(lab, more, seed):
    """Each screen shows its id, so the events say what must be on the glass."""
    server, rng = Server(lab, CHARACTERS, more), random.Random(seed)
    client, rpc, listening = server.client(), server.daemon.rpc, None
    add_menu(client)
    priorities = ["hidden", "background", "info", "alert"]
    steps = [
        lambda s: client.ask(
            f"screen_add {s}", f"widget_add {s} w string", f"widget_set {s} w 1 1 {s}"
        ),
        lambda s: client.ask(f"screen_del {s}"),
        lambda s: client.ask(f"screen_set {s} -priority {rng.choice(priorities)}"),
        lambda s: server.press(rng.choice(["left", "right", "escape", "escape"])),
        lambda s: rpc("layer_add", "mine", z=rng.choice([0, 1]), hidden=rng.random() < 0.6),
        lambda s: rpc("alert", "wait", seconds=rng.choice([600, 0, 0])),
    ]
    for step in rng.choices(steps, [3, 1, 3, 4, 2, 1], k=150):
        step(rng.choice(["s1", "s2", "s3"]))
        row = server.rows()[0]
        client.ask("noop")
        for kind, name in (event.split(" ", 1) for event in client.events):
            if kind in ("listen", "ignore"):
                assert listening == (None if kind == "listen" else name)
                listening = name if kind == "listen" else None
        client.events.clear()
        assert listening == (row if row in ("s1", "s2", "s3") else None)
    client.close()
    rpc("alert", "", seconds=0)
    eventually(lambda: not any(server.rows()))
