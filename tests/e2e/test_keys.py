"""Keys: where they go, and who may press and read them."""

import re
import time

import pytest

from tests.harness.clients import Refused, Rpc
from tests.harness.daemon import eventually

PAGES = "".join(f"[layer {name}]\ndwell = 600\n" for name in "abc")


def page(daemon):
    return [name for name, layer in daemon.layers().items() if layer["dwell"] and layer["visible"]]


def presses(client):
    client("ping")
    events, client.events = client.events, []
    return [value["name"] for name, value in events if name == "key" and value["pressed"]]


def grabber(daemon, layer, **options):
    client = daemon.client()
    client("layer_add", layer, bound=True, **options)
    client("grab", True, layer=layer)
    return client


def test_left_and_right_turn_the_pages_round(lab):
    daemon = lab.daemon(PAGES)
    for key, shown in zip("right right right left left up".split(), "bcacbb"):
        daemon.rpc("key", key)
        assert page(daemon) == [shown]


def test_a_press_and_its_release_reach_the_client_that_grabs(daemon):
    daemon.rpc("grab", True)
    daemon.rpc("key", "Enter")
    assert daemon.rpc.events == [
        ("key", {"name": "enter", "pressed": down, "repeat": False}) for down in (True, False)
    ]


def test_keys_go_to_the_foremost_grab_in_sight(lab):
    daemon = lab.daemon(PAGES)
    daemon.rpc("subscribe", ["key"])
    low, high = grabber(daemon, "low", height=8), grabber(daemon, "high", y=8, height=8)
    daemon.rpc("key", "1")
    high("layer_set", "high", hidden=True)
    daemon.rpc("key", "right")
    assert page(daemon) == ["a"]
    daemon.rpc("alert", "covers all")
    daemon.rpc("key", "left")
    daemon.rpc("alert", "", seconds=0)
    assert page(daemon) == ["a"]
    low("grab", False)
    daemon.rpc("key", "4")
    assert [presses(c) for c in (high, low, daemon.rpc)] == [["1"], ["right"], ["left", "4"]]


def test_a_grab_ends_with_its_connection_and_rests_while_its_layer_is_gone(lab):
    daemon = lab.daemon(PAGES)
    stays = grabber(daemon, "menu")
    stays("layer_remove", "menu")
    daemon.rpc("layer_add", "other", height=8)
    leaves = daemon.client()
    leaves("grab", True, layer="other")
    leaves.close()
    eventually(lambda: daemon.rpc("status")["clients"] == 2)
    daemon.rpc("key", "right")
    assert page(daemon) == ["b"] and presses(stays) == []


def test_a_key_wakes_a_sleeping_panel_and_does_nothing_else(lab):
    daemon = lab.daemon(PAGES)
    daemon.rpc("subscribe", ["key"])
    daemon.rpc("sleep")
    daemon.rpc("key", "right")
    assert not daemon.panel("asleep") and page(daemon) == ["a"] and not daemon.rpc.events


def test_a_grab_holds_again_once_its_layer_is_added_again(daemon):
    client = grabber(daemon, "menu")
    client("layer_remove", "menu")
    client("layer_add", "menu")
    daemon.rpc("key", "up")
    assert presses(client) == ["up"]


def test_dwell_stands_still_during_sleep_so_the_waking_key_turns_no_page(daemon):
    pages = [["layer_add", [name, {"dwell": dwell}]] for name, dwell in [("a", 1), ("b", 600)]]
    daemon.rpc("batch", [*pages, ["sleep", []]])
    overdue = time.monotonic() + 1.1
    eventually(lambda: time.monotonic() > overdue)
    woken = time.monotonic()
    daemon.rpc("key", "right")
    eventually(lambda: page(daemon) == ["b"])
    assert time.monotonic() - woken > 0.9


def test_an_unknown_key_is_named_with_its_likely_meaning(daemon):
    with pytest.raises(Refused, match="no key 'entr'.*did you mean 'enter'"):
        daemon.rpc("key", "entr")


@pytest.mark.parametrize("remote", ["no", "yes"])
def test_only_trusted_listeners_press_and_follow_keys(lab, remote):
    port = lab.port()
    daemon = lab.daemon(
        f"[listen]\ntcp = 127.0.0.1:{port}\nremote-keys = {remote}\n"
        "[layer top]\nsocket = {dir}/top.sock\n[layer other]\nz = -1\n"
    )
    confined, tcp = lab.keep(Rpc(lab.path / "top.sock")), lab.keep(Rpc(("127.0.0.1", port)))
    for call in [("key", "up"), ("subscribe", ["key"])]:
        with pytest.raises(Refused, match="only layer 'top'"):
            confined(*call)
        if remote == "yes":
            tcp(*call)
        else:
            with pytest.raises(Refused, match="remote-keys"):
                tcp(*call)
    with pytest.raises(Refused, match="only layer 'top'"):
        confined("grab", True, layer="other")
    confined("grab", True)
    daemon.rpc("key", "down")
    assert presses(confined) == ["down"] and presses(tcp) == []


def test_a_reload_that_ends_the_trust_ends_the_subscription(lab):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\nremote-keys = yes\n")
    tcp = lab.keep(Rpc(("127.0.0.1", port)))
    tcp("subscribe", ["key"])
    daemon.reload(f"[listen]\ntcp = 127.0.0.1:{port}\n")
    daemon.rpc("key", "1")
    with pytest.raises((Refused, ConnectionError)):
        tcp("ping")
    assert not tcp.events


@pytest.mark.parametrize(
    "config, words",
    [
        ("[button b]\nline = 4\nkey = rihgt", ":3: key: .*did you mean 'right'"),
        ("[button b]\nline = 4\nkey = up\naction = page", ":4: action: .*not both"),
        ("[encoder e]\nlines = 4", "give 2, not 1"),
        ("[encoder e]\nlines = 4, 4", "line 4 is used twice"),
        ("[encoder e]\nlines = 4, 5\n[button e]\nline = 5", ":4: line: line 5 is used twice"),
        ("[encoder e]\nlines = 4, 5\nsteps = 3", "1, 2 or 4"),
        ("[encoder e]\nclk = 4", "did you mean 'lines'"),
        ("[evdev e]", "needs a device"),
        ("[evdev e]\ndevice = /dev/null", "not an input device"),
        ("[layer l]\nremote-keys = yes", "may not press keys"),
        ("[panel]\nmodel = cog1602b\nbus = virtual\n[idle]\nshift = 60", "cannot move"),
        ("[panel]\nmodel = cog1602b\naddress = 0x7c", "8-bit form.*write 0x3e"),
        ("[panel]\nmodel = tm550\naddress = 0x78", "8-bit form.*write 0x3c"),
        ("[panel]\nmodel = tm550\naddress = 3c", "such as 0x3c"),
        ("[gpio]\nrs = 24", "did you mean 'dc'"),
        ("[gpio]\nA0 = 24", "did you mean 'dc'"),
        ("[gpio]\nRST = 24", "did you mean 'reset'"),
    ],
)
def test_a_wrong_setting_leads_to_its_cure(lab, config, words):
    assert re.search(words, lab.refusal(config + "\n"))
