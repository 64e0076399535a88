"""Every command on canvases from a strip to the largest."""

import pytest
from PIL import Image

from tests.harness import pictures
from tests.harness.clients import ACK, Refused, frame
from tests.harness.pictures import box

SIZES = [(800, 480), (480, 800), (256, 64), (128, 128), (32, 8), (481, 798)]


def config(width, height, more=""):
    return f"[panel]\nwidth = {width}\nheight = {height}\nmax-fps = 1000\n{more}"


def noise(rng, width, height):
    return Image.frombytes("1", (width, height), rng.randbytes((width + 7) // 8 * height))


def rows_of(image):
    return image.tobytes("raw", "1;I")


def shown(daemon):
    return daemon.rpc("screenshot")["rows"]


@pytest.mark.parametrize("size", SIZES)
def test_a_whole_picture_is_shown_sent_inverted_and_kept(lab, rng, size):
    daemon = lab.daemon(config(*size))
    image, watcher = noise(rng, *size), daemon.client()
    watcher("subscribe", ["frame"])
    calls = [["layer_add", ["all"]], ["clear", [{"fill": True}]]]
    calls += [["graph", [0, 0, *size, [1] * size[0]]], ["bitmap", [0, 0, *size, rows_of(image)]]]
    daemon.rpc("batch", calls, layer="all")
    assert shown(daemon) == rows_of(image)
    while watcher.next_event()[1]["rows"] != rows_of(image):
        pass
    daemon.rpc("invert", True)
    daemon.stop()
    assert shown(daemon.start()) == image.tobytes()


@pytest.mark.parametrize("size", SIZES)
def test_lcdctl_draws_and_saves_a_whole_picture(lab, rng, size):
    daemon = lab.daemon(config(*size))
    image = noise(rng, *size)
    image.save(lab.path / "in.png")
    daemon.ctl("image", lab.path / "in.png")
    daemon.ctl("screenshot", lab.path / "out.png")
    assert Image.open(lab.path / "out.png").convert("1").tobytes() == image.tobytes()


def test_marks_and_widgets_reach_the_far_corner(lab):
    daemon = lab.daemon(config(800, 480))
    daemon.ctl("point", 799, 479, 3, 300)
    daemon.rpc("points", [[300, 5]])
    daemon.rpc("points", bytes([255, 254]))
    daemon.ctl("rect", 700, 400, 703, 402, "--fill")
    daemon.ctl("textbox", "--at", "780,301", "--size", "16x16", "--name", "t", "--", "no")
    daemon.ctl("set", "t=Hi")
    assert daemon.send(frame(0x0A, 0, 250, 200)) == ACK
    points = {(799, 479), (3, 300), (300, 5), (255, 254), (250, 200)}
    assert daemon.dots() == points | box(700, 400, 703, 402) | pictures.unifont(780, 301, "Hi")
    daemon.ctl("circle", 0, 0, 600)
    assert (600, 0) in daemon.dots()
    with pytest.raises(Refused, match="x is 0 to 799, y is 0 to 479"):
        daemon.rpc("points", [[0, 480]])


def test_a_qr_code_takes_the_whole_height(lab):
    daemon = lab.daemon(config(800, 480))
    daemon.ctl("qr", "hello")
    assert max(y for _, y in daemon.dots()) == 30 + 21 * 20 - 1


def test_a_graph_keeps_a_sample_for_each_column(lab):
    daemon = lab.daemon(config(800, 16))
    daemon.ctl("graph", stdin="5\n" * 900)
    assert daemon.dots() == box(0, 0, 799, 15)
    daemon.rpc("graph", 0, 0, 800, 16, list(range(800)), name="g")
    daemon.stop()
    assert daemon.start().rpc("widget_list")[0]["value"] == list(range(800))


def test_a_log_fills_a_large_screen_in_larger_type(lab):
    daemon = lab.daemon(config(800, 480))
    daemon.ctl("tail", stdin=f"{'x' * 45}\n" * 100)
    assert {y // 32 for _, y in daemon.dots()} == set(range(15))


def test_pages_of_a_large_panel_outlast_a_smaller_one(lab, rng):
    daemon = lab.daemon(config(800, 480))
    image = noise(rng, 800, 480)
    for number in range(32):
        daemon.rpc("layer_add", f"p{number}")
    daemon.rpc("bitmap", 0, 0, 800, 480, rows_of(image), layer="p31")
    with pytest.raises(Refused, match="1500 KiB for each owner"):
        daemon.rpc("layer_add", "more")
    assert "reloaded" in daemon.reload(config(128, 64, "[layer new]\nz = -1\n"))
    daemon.rpc("layer_set", "p0", hidden=True)
    daemon.stop()
    assert shown(daemon.start()) == rows_of(image.crop((0, 0, 128, 64)))
    daemon.reload(config(480, 800, "rotate = 90\n"))
    assert shown(daemon) == rows_of(image)


def test_an_alert_follows_the_size(lab):
    daemon = lab.daemon(config(128, 64))
    daemon.rpc("alert", "Hi", seconds=600)
    daemon.reload(config(480, 800))
    after_reload = shown(daemon)
    daemon.rpc("alert", "Hi", seconds=600)
    assert shown(daemon) == after_reload and any(after_reload[390 * 60 : 410 * 60])


def test_what_is_too_large_is_refused(lab, daemon):
    assert "at this width the height may be 480" in lab.refusal(config(800, 481), name="no")
    assert "800" in lab.refusal(config(801, 8), name="no")
    with pytest.raises(Refused, match="384000 dots"):
        daemon.rpc("layer_add", "big", width=800, height=481)
    with pytest.raises(Refused, match="boxes of widgets may take 1024 KiB"):
        for number in range(22):
            daemon.rpc("bar", 0, 0, 800, 480, 1, name=f"b{number}")
    assert len(daemon.rpc("widget_list")) == 21


def test_a_small_change_composes_only_its_strip(lab):
    daemon = lab.daemon(config(800, 480))
    daemon.rpc("sync")
    before = daemon.counter("blends")
    daemon.rpc("points", [[700, 400]])
    daemon.rpc("sync")
    assert daemon.counter("blends") == before + 1
