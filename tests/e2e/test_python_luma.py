"""The habits of people who write for luma."""

import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from luma.core.render import canvas
from luma.core.virtual import character
from PIL import Image

import lcdmux
from tests.harness.daemon import SOURCE, eventually, run
from tests.harness.pictures import box

START = """
import atexit, os, sys, lcdmux.luma
from luma.core.render import canvas
device = lcdmux.luma.device()
with canvas(device) as draw:
    draw.point((int(sys.argv[1]), 0), fill="white")
"""


def environment(daemon):
    return {"LCDMUX_SOCKET": str(daemon.socket), "PYTHONPATH": str(SOURCE / "client/python")}


def run_program(daemon, more, x=1, name="program.py"):
    (daemon.lab.path / name).write_text(START + more)
    run(sys.executable, daemon.lab.path / name, x, env=environment(daemon))
    eventually(lambda: daemon.rpc("status")["clients"] == 1)


@pytest.fixture
def cells(lab):
    return lab.daemon("[panel]\nmodel = hd44780\nbus = virtual\n")


@pytest.fixture
def device_on(lab):
    def make(daemon, **options):
        device = lcdmux.luma.device(daemon.socket, **options)
        lab.callback(device.cleanup)
        return device

    return make


def read(daemon):
    return [row.rstrip() for row in daemon.rpc("screenshot")["text"]]


@pytest.mark.parametrize(
    "keeping",
    [
        "device.persist = True",
        "device.persist = True; os._exit(0)",
        "device.cleanup = lambda *_: None",
        "type(device).cleanup = lambda self: None",
    ],
)
def test_a_kept_picture_is_replaced_by_the_next_run(daemon, keeping):
    for x in 1, 2:
        run_program(daemon, keeping, x)
        assert daemon.dots() == {(x, 0)} and len(daemon.layers()) == 2


def test_a_program_leaves_the_picture_of_another(daemon):
    run_program(daemon, "device.persist = True", 1)
    run_program(daemon, "device.persist = True; device.persist = False", 2, "other.py")
    assert daemon.dots() == {(1, 0)}


def test_two_devices_of_one_program_have_a_layer_each(daemon, device_on):
    device_on(daemon).persist = True
    device_on(daemon)
    assert len(daemon.layers()) == 3


@pytest.mark.parametrize("ending", ["", "device.persist = True", "device.cleanup = print"])
def test_the_panels_settings_return_at_exit(daemon, ending):
    daemon.rpc("contrast", 40)
    daemon.rpc("backlight", 70)
    run_program(daemon, f"device.contrast(1); device.backlight(False); {ending}")
    assert (daemon.panel("contrast"), daemon.panel("backlight")) == (40, 70)


def test_they_return_when_the_program_is_terminated(lab, daemon):
    program = START + "device.contrast(1); input()"
    pipe, env = subprocess.PIPE, environment(daemon)
    process = lab.spawn(sys.executable, "-c", program, 1, env=env, stdin=pipe)
    eventually(lambda: daemon.panel("contrast") == 0)
    process.terminate()
    assert process.wait() == -signal.SIGTERM and daemon.panel("contrast") == 32


def test_a_setting_that_another_has_changed_since_stays(daemon, device_on):
    device = device_on(daemon)
    device.contrast(1)
    daemon.rpc("contrast", 50)
    device.cleanup()
    assert daemon.panel("contrast") == 50


def test_a_hidden_device_does_not_leave_the_panel_asleep(daemon, device_on):
    device = device_on(daemon, layer="base")
    device.hide()
    assert daemon.panel("asleep")
    device.cleanup()
    assert not daemon.panel("asleep")


def test_commands_act_or_are_refused(daemon, device_on):
    device = device_on(daemon)
    with canvas(device) as draw:
        draw.point((1, 2), fill="white")
    for commands, dots in [
        ([0xAE], set()),
        ([0xAF, 0xA7], box(0, 0, 127, 63) - {(1, 2)}),
        ([0xA6, 0xA0, 0xC0], {(126, 61)}),
        ([0xA1, 0xC8, 0x81], {(1, 2)}),
        ([0x40], {(1, 2)}),
    ]:
        device.command(*commands)
        assert daemon.dots() == dots
    with pytest.raises(lcdmux.Unsupported, match="0xD5"):
        device.command(0xAE, 0xD5, 0x80)
    with pytest.raises(lcdmux.Unsupported, match="use display"):
        device.data([1])
    assert daemon.dots() == {(1, 2)} and daemon.panel("contrast") == 16


def test_threads_draw_at_once(daemon, device_on):
    device = device_on(daemon)

    def draw(y):
        for x in range(60):
            with canvas(device) as pen:
                pen.point((x, y), fill="white")

    with ThreadPoolExecutor() as pool:
        list(pool.map(draw, [0, 20, 40]))
    assert daemon.dots() in [{(59, y)} for y in (0, 20, 40)]


def test_text_shows_on_a_character_panel(cells, device_on):
    device = device_on(cells, width=16, height=2, undefined="?")
    assert device.size == (80, 16) and str(device.text) == ""
    device.text = "Kettle is on the boil\r\n93°C\nunseen"
    assert read(cells) == ["Kettle is on the", "93°C"]
    device.text = "Tea"
    device.text += " 好"
    device.text[0] = "S"
    assert read(cells) == ["Sea ?", ""] and str(device.text) == "Sea 好"


def test_text_shows_on_a_graphic_panel(daemon, device_on):
    daemon.rpc("text", 0, 0, "Kettle\n93", font="6x8")
    expected = daemon.dots()
    daemon.rpc("clear")
    device_on(daemon).text = "Kettle\n93"
    assert daemon.dots() == expected


@pytest.mark.parametrize("font", ["A00", "A02"])
def test_letters_in_lumas_font_need_no_custom_glyphs(cells, device_on, font):
    device = device_on(cells)
    with canvas(device) as draw:
        draw.text((5, 0), "Installing 25%", font=device.get_font(font), fill="white")
        draw.rectangle((5, 8, 14, 15), fill="white")
    assert read(cells)[0] == " Installing 25%" and cells.panel("approximated_cells") == 0
    assert {dot for dot in cells.dots() if dot[1] > 7} == box(6, 8, 10, 15) | box(12, 8, 16, 15)
    character(device).text = "quick brown fox"
    assert read(cells) == ["quick brown fox", ""]


def test_an_image_of_the_character_panels_own_size_shows_too(cells, device_on):
    picture = Image.new("1", (96, 16))
    picture.putpixel((90, 3), 1)
    device_on(cells).display(picture)
    assert cells.dots() == {(90, 3)}
