"""One owner leaves room for the others, and what is arranged outlasts a restart."""

import msgpack
import pytest

from tests.e2e.test_layers import acting_as, needs_root
from tests.harness.clients import Refused, Rpc
from tests.harness.daemon import eventually, run
from tests.harness.pictures import box, of_screenshot, small

GREEDY = pytest.mark.parametrize(
    "call, most, words",
    [
        (lambda name, i: ("layer_add", name, {"hidden": True}), 96, "96 layers for each owner"),
        (
            lambda name, i: ("layer_add", name, {"width": 240, "height": 240, "hidden": True}),
            36,
            "256 KiB for each owner",
        ),
        (lambda name, i: ("bar", 0, 0, 9, 9, 0, {"name": name}), 128, "128 widgets for each owner"),
        (lambda name, i: ("clock", i % 100, i // 100, "%H"), 128, "128 widgets for each owner"),
    ],
    ids=["layers", "memory", "named", "clocks"],
)


@GREEDY
def test_an_owner_at_its_limit_leaves_room_for_another(lab, call, most, words):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\n")
    for i in range(most):
        daemon.rpc(*call(f"a{i}", i))
    daemon.stop()
    daemon.start().rpc(*call("a0", 0))
    with pytest.raises(Refused, match=f"limit: .*{words}"):
        daemon.rpc(*call("more", most))
    other = lab.keep(Rpc(("127.0.0.1", port)))
    for i in range(most):
        other(*call(f"b{i}", most + i))


@needs_root
def test_the_lists_of_the_fullest_scene_fit_a_message(lab):
    lab.path.chmod(0o755)
    daemon = lab.daemon("[listen]\ngroup = root\n")
    for i in range(384):
        if i % 128 == 0:
            with acting_as(4_000_000_000 + i):
                client = daemon.client()
        name, layer = f"{i:031}", f"{i - i % 128:031}"
        if i % 128 < 85:
            client("layer_add", name, x=-200, y=-200, z=-999, ttl=999.5, dwell=999.5)
        client("graph", -200, -200, 240, 240, [0.1] * 240, name=name, layer=layer, stale=0.5)
    with pytest.raises(Refused, match="384 in all"):
        daemon.rpc("clock", 0, 0, "%H")
    assert "0" * 31 in daemon.ctl("layer", "list")
    before = daemon.rpc.unpacker.tell()
    listed = daemon.rpc("widget_list")
    assert daemon.rpc.unpacker.tell() - before <= 64 * 1024
    assert (len(listed), listed[-1]["value"]) == (384, None)
    assert daemon.rpc("widget_list", name=name)[0]["value"] == [0.1] * 240


def test_the_price_of_text_does_not_depend_on_its_font(lab):
    glyph = "STARTCHAR 8\nENCODING 56\nSWIDTH 500 0\nDWIDTH 32 0\nBBX 32 64 0 0\nBITMAP\n"
    (lab.path / "huge.bdf").write_text(
        "STARTFONT 2.1\nFONT huge\nSIZE 64 72 72\nFONTBOUNDINGBOX 32 64 0 0\nSTARTPROPERTIES 4\n"
        'FONT_ASCENT 64\nFONT_DESCENT 0\nCHARSET_REGISTRY "ISO10646"\nCHARSET_ENCODING "1"\n'
        f"ENDPROPERTIES\nCHARS 1\n{glyph}" + "FFFFFFFF\n" * 64 + "ENDCHAR\nENDFONT\n"
    )
    run("lcdmux-mkfont", "--height", 64, "--output", "huge.lcdfont", "huge.bdf", cwd=lab.path)
    daemon = lab.daemon("[service]\nfonts = {dir}\n[layer big]\nsize = 240x240\n")
    calls = {font: [["text", [0, 0, "8" * 20, {"font": font}]]] * 760 for font in ("large", "huge")}
    daemon.rpc("batch", calls["large"], layer="big")
    daemon.rpc("batch", calls["huge"], layer="big")
    with pytest.raises(Refused, match="too much work"):
        daemon.rpc("batch", calls["huge"] + calls["large"][:9], layer="big")


def test_of_many_alerts_in_a_batch_the_last_is_shown(daemon):
    daemon.rpc("alert", "last")
    alone = daemon.dots()
    for earlier in [[["alert", ["x" * 2048]]] * 7, [["alert", ["x"]]] * 400]:
        daemon.rpc("batch", [*earlier, ["alert", ["last"]], ["ping", []]])
        assert daemon.dots() == alone


def test_a_set_of_long_texts_shows_them_all(daemon):
    for row in range(8):
        daemon.rpc("textbox", 0, 8 * row, 12, 8, "-" * 2048, name=f"t{row}")
    daemon.rpc("set", {f"t{row}": "abcdefgh"[row] * 2048 for row in range(8)})
    assert daemon.dots() == small(0, 0, *(letter * 2 for letter in "abcdefgh"))


def fill_with_logs(daemon):
    """Far more text than is drawn in one turn. Each log shows only its last line."""
    for n in range(128):
        daemon.rpc("tail", n % 16 * 8, n // 16 * 8, 8, 8, "-" * 2000, name=f"t{n}")
    return {f"t{n}": "x" for n in range(128)}


def test_a_line_for_many_full_logs_is_one_frame(daemon):
    lines, viewer = fill_with_logs(daemon), daemon.client()
    daemon.rpc("sync")
    before, frames = daemon.dots(), daemon.counter("frames")
    after = set().union(*(small(n % 16 * 8, n // 16 * 8, "x") for n in range(128)))
    viewer("subscribe", ["frame"])
    daemon.rpc("set", lines)
    daemon.rpc("sync")
    assert daemon.counter("frames") == frames + 1 and daemon.dots() == after
    while (shown := of_screenshot(viewer.next_event()[1])) != after:
        assert shown == before


def test_a_screenshot_waits_for_another_clients_backlog(daemon):
    lines, other = fill_with_logs(daemon), daemon.client()
    daemon.rpc("sync")
    daemon.rpc("set", lines)
    assert small(120, 56, "x") == of_screenshot(other("screenshot")) & box(120, 56, 127, 63)


def test_a_client_that_leaves_a_backlog_and_goes_is_closed(daemon):
    lines, leaver = fill_with_logs(daemon), daemon.client()
    leaver("layer_add", "mine", bound=True, hidden=True)
    leaver.socket.sendall(msgpack.packb([2, "set", [lines]]))
    leaver.close()
    eventually(lambda: "mine" not in daemon.layers())
    assert small(120, 56, "x") == daemon.dots() & box(120, 56, 127, 63)


def test_clear_all_removes_only_the_callers_layers(lab):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\n[layer fixed]\nsize = 1x1\n")
    lab.keep(Rpc(("127.0.0.1", port)))("layer_add", "theirs", transparent=True)
    daemon.rpc("clock", 0, 0, "%H")
    daemon.rpc("layer_add", "mine", inverse=True)
    daemon.rpc("clear_all")
    assert (list(daemon.layers()), daemon.dots()) == (["base", "fixed", "theirs"], set())
    with pytest.raises(Refused, match="not-found: there is no layer 'mine' to remove$"):
        daemon.rpc("layer_remove", "mine")


def visible(daemon):
    return [name for name, layer in daemon.layers().items() if layer["visible"]]


def test_hiding_and_the_page_on_show_outlive_a_crash(lab):
    daemon = lab.daemon("[layer a]\ndwell = 600\n[layer b]\ndwell = 600\n[layer lid]\nz = 9\n")
    daemon.rpc("layer_add", "c", dwell=600)
    daemon.rpc("layer_set", "lid", hidden=True)
    stored = eventually(lambda: daemon.state.exists() and daemon.state.read_bytes())
    daemon.rpc("page", name="b")
    eventually(lambda: daemon.state.read_bytes() != stored)
    daemon.kill()
    assert visible(daemon.start()) == ["b"]


def test_a_page_that_turned_by_itself_outlives_a_restart(daemon):
    daemon.rpc("batch", [["layer_add", ["a", {"dwell": 1}]], ["layer_add", ["b", {"dwell": 600}]]])
    eventually(lambda: visible(daemon) == ["b"])
    daemon.stop()
    assert visible(daemon.start()) == ["b"]


def test_a_trial_of_the_contrast_is_not_kept(lab):
    daemon = lab.daemon()
    usual = daemon.panel("contrast"), daemon.panel("controller_contrast")
    for end in (lambda: daemon.rpc("contrast", 32), lambda: daemon.rpc("reset"), daemon.stop):
        daemon.rpc("own_contrast", 7)
        assert (daemon.panel("contrast"), daemon.panel("controller_contrast")) == (32, 7)
        end()
    daemon.start()
    assert (daemon.panel("contrast"), daemon.panel("controller_contrast")) == usual
