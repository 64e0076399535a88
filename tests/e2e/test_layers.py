"""Several programs on one screen."""

import contextlib
import os
import subprocess
import time

import pytest

from tests.harness.clients import ACK, Refused, Rpc, connect, exchange, frame
from tests.harness.daemon import eventually
from tests.harness.kernel import Kernel
from tests.harness.pictures import SCREEN, box, small, unifont

needs_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can act as other users")


@contextlib.contextmanager
def acting_as(uid):
    os.seteuid(uid)
    try:
        yield
    finally:
        os.seteuid(0)


def test_a_layer_has_its_own_coordinates_and_clipping(daemon):
    daemon.ctl("layer", "add", "a", "--at", "10,21", "--size", "20x5")
    daemon.ctl("--layer", "a", "rect", 2, 1, 100, 60, "--fill")
    assert daemon.dots() == box(12, 22, 29, 25)


def test_uncovering_restores_what_lay_beneath(daemon):
    daemon.ctl("text", 0, 0, "under")
    under = unifont(0, 0, "under")
    for words, dots in [
        ("add a", set()),
        ("hide a", under),
        ("show a", set()),
        ("set a --at 8,0", unifont(0, 0, "u")),
        ("set a --transparent", under),
        ("set a --inverse", under | box(8, 0, 127, 63)),
        ("set a --normal --opaque", unifont(0, 0, "u")),
        ("rm a", under),
    ]:
        daemon.ctl("layer", *words.split())
        assert daemon.dots() == dots, words


def test_z_orders_layers_and_base_stays_at_the_bottom(daemon):
    daemon.rpc("layer_add", "dark", inverse=True, z=-5)
    assert daemon.dots() == SCREEN
    daemon.rpc("layer_add", "light", z=-6)
    assert (daemon.dots(), list(daemon.layers())) == (SCREEN, ["base", "light", "dark"])


def test_adding_again_updates_and_keeps_the_picture(daemon):
    daemon.ctl("layer", "add", "a", "--size", "9x9", "--ttl", 100)
    daemon.ctl("--layer", "a", "fill")
    daemon.ctl("layer", "add", "a", "--at", "1,1")
    assert (daemon.dots(), daemon.layers()["a"]["ttl"]) == (box(1, 1, 9, 9), None)


def test_layers_and_alerts_end_by_themselves(daemon):
    daemon.rpc("subscribe", ["visibility"])
    daemon.rpc("batch", [["layer_add", ["a", {"ttl": 0.2}]]])
    assert ("visibility", {"name": "a", "visible": False}) in (
        daemon.rpc.next_event() for _ in range(3)
    )
    daemon.rpc("alert", "Hi", seconds=0.05)
    assert eventually(lambda: list(daemon.layers()) == ["base"])


def test_an_alert_covers_everything(daemon):
    daemon.rpc("layer_add", "top", z=1000, inverse=True)
    daemon.ctl("alert", "Hi", "--seconds", 60)
    assert daemon.dots() == unifont(56, 24, "Hi") | SCREEN - box(1, 1, 126, 62)


def test_killing_one_program_leaves_the_others_untouched(daemon):
    programs = {}
    for name, y in [("status", 0), ("log", 8), ("extra", 16)]:
        daemon.ctl("layer", "add", name, "--at", f"0,{y}", "--size", "128x8")
        programs[name] = daemon.spawn_ctl("--layer", name, "tail", "--bound", stdin=subprocess.PIPE)
        os.write(programs[name].stdin.fileno(), f"{name}\n".encode())
    eventually(lambda: daemon.dots() == small(0, 0, "status", "log", "extra"))
    programs["log"].kill()
    eventually(lambda: "log" not in daemon.layers())
    assert daemon.dots() == small(0, 0, "status", "", "extra")
    os.write(programs["extra"].stdin.fileno(), b"goes on\n")
    eventually(lambda: daemon.dots() == small(0, 0, "status", "", "goes on"))


def test_pages_take_turns(daemon):
    for name in ("one", "two"):
        daemon.ctl("layer", "add", name, "--dwell", 600)
        daemon.ctl("--layer", name, "text", 0, 0, name)
    for words, name in [([], "two"), ([], "one"), (["two"], "two")]:
        daemon.ctl("page", *words)
        assert daemon.dots() == unifont(0, 0, name)
    daemon.ctl("layer", "set", "two", "--dwell", 0.05)
    eventually(lambda: daemon.dots() == unifont(0, 0, "one"))


@needs_root
def test_a_layer_belongs_to_its_creators_uid(lab):
    lab.path.chmod(0o755)
    daemon = lab.daemon("[listen]\ngroup = root\n")
    with acting_as(1001):
        owner, owner_again = daemon.client(), daemon.client()
    with acting_as(1002):
        other = daemon.client()
    owner("layer_add", "mine")
    for call in [
        ("clear", {"layer": "mine"}),
        ("reset", {"layer": "mine"}),
        ("layer_add", "mine"),
        ("layer_set", "mine"),
        ("layer_remove", "mine"),
    ]:
        with pytest.raises(Refused, match="denied: layer 'mine' belongs to uid 1001"):
            other(*call)
    other("clear")
    owner_again("clear", layer="mine")
    daemon.rpc("layer_add", "mine", z=3)
    assert daemon.layers()["mine"]["owner"] == 1001


def test_tcp_clients_cannot_change_a_local_users_layer(lab):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\n")
    daemon.rpc("layer_add", "local")
    with pytest.raises(Refused, match="denied"):
        lab.keep(Rpc(("127.0.0.1", port)))("layer_remove", "local")


def test_two_9251_programs_each_get_half_of_the_screen(lab):
    port = lab.port()
    daemon = lab.daemon(
        "[layer top]\nsize = 128x32\nsocket = {dir}/top.sock\n"
        f"[layer bottom]\nat = 0,32\ntcp = 127.0.0.1:{port}\n"
    )
    top, bottom = lab.keep(connect(lab.path / "top.sock")), lab.keep(connect(("127.0.0.1", port)))
    assert exchange(bottom, frame(9, 0, 0, 0, b"mine")) == ACK
    for frames, dots in [
        ([frame(7, 1)], box(0, 0, 127, 31)),
        ([frame(2)], set()),
        ([frame(13, 1), frame(10, 0, 0, 0, 0, 40)], box(0, 0, 127, 31) - {(0, 0)}),
        ([frame(2)], set()),
    ]:
        assert exchange(top, *frames) == ACK * len(frames)
        assert daemon.dots() == dots | small(0, 32, "mine")

    confined = lab.keep(Rpc(lab.path / "top.sock"))
    for call in [("clear", {"layer": "base"}), ("layer_add", "new"), ("alert", "x")]:
        with pytest.raises(Refused, match="denied"):
            confined(*call)
    assert "declared" in daemon.ctl("layer", "rm", "top", status=1)


def test_buttons_are_debounced_and_do_what_they_are_for(lab):
    kernel = Kernel(lab)
    for line in (20, 21, 22):
        kernel.add_input(line)
    daemon = lab.daemon(
        "[button ok]\nline = PIN20\ndebounce = 50\n[button next]\nline = 21\naction = page\n"
        "[button wake]\nline = 22\naction = wake\npull = down\nactive-low = no\n"
        "[layer one]\ndwell = 600\n[layer two]\ndwell = 600\n",
        env=kernel.env,
    )
    assert [kernel.catch_up().inputs[line][1] for line in (20, 22)] == [True, False]
    daemon.rpc("subscribe", ["button"])
    for levels, pressed in [([0, 1] * 20 + [0], True), ([1, 0] * 20 + [1], False)]:
        kernel.edges(20, *levels)
        assert daemon.rpc.next_event() == ("button", {"name": "ok", "pressed": pressed})

    kernel.edges(21, 0, 1, 0)
    eventually(lambda: daemon.layers()["two"]["visible"])
    daemon.rpc("sleep")
    kernel.edges(22, 1)
    eventually(lambda: not daemon.panel("asleep"))
    assert not daemon.rpc.events


def test_a_layer_with_a_ttl_outlives_a_restart_with_its_widgets_and_its_time(daemon):
    daemon.ctl("layer", "add", "a", "--ttl", 3600)
    daemon.rpc("textbox", 0, 0, 60, 16, "kept", layer="a", name="w")
    shown = daemon.dots()
    eventually(lambda: daemon.layers()["a"]["ttl"] < 3599.5)
    daemon.stop()
    assert daemon.start().dots() == shown != set()
    assert 3000 < daemon.layers()["a"]["ttl"] < 3599.6
    daemon.rpc("set", {"w": ""})
    assert daemon.dots() == set()


def test_a_layer_whose_ttl_ran_out_while_the_daemon_was_down_is_gone(daemon):
    adding = [["layer_add", ["a", {"ttl": 1}]], ["clear", [{"layer": "a", "fill": True}]]]
    daemon.rpc("batch", adding)
    expiry = time.time() + 1.01
    daemon.stop()
    eventually(lambda: time.time() > expiry)
    assert (list(daemon.start().layers()), daemon.dots()) == (["base"], set())


def test_the_later_of_two_layers_is_still_the_later_after_a_restart(daemon):
    daemon.rpc("layer_add", "early", z=1)
    daemon.rpc("layer_add", "late")
    daemon.stop()
    daemon.start().rpc("layer_set", "early", z=0)
    assert list(daemon.layers()) == ["base", "early", "late"]
