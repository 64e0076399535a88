"""lcdctl's commands, scripts and messages."""

import json
import os
import re
import signal
import socket
import subprocess
import threading

import msgpack
import pytest
from PIL import Image

from tests.harness.clients import TIMEOUT
from tests.harness.daemon import SOURCE, eventually, run
from tests.harness.kernel import Panel
from tests.harness.pictures import SCREEN, box, of_image, small, unifont

OUTLINE = box(1, 2, 9, 8) - box(2, 3, 8, 7)


@pytest.mark.parametrize(
    "script, dots",
    [
        ("text 3 4 Hi 你好", unifont(3, 4, "Hi 你好")),
        ("text 0 0 -5 --font=small", small(0, 0, "-5")),
        ("text --font 6x8 0 0 -- --help", small(0, 0, "--help")),
        ("text 0 0 e\u0301", unifont(0, 0, "é")),
        ("textbox ab --at 0,8 --size 30x8 --align right", small(18, 8, "ab")),
        ("rect 1 2 9 8", OUTLINE),
        ("fill; rect 9 8 1 2 --fill --erase", SCREEN - box(1, 2, 9, 8)),
        ("line 1 1 3 3; point 7 7 2 2 --erase", {(1, 1), (3, 3)}),
        ("circle 1 1 1", {(0, 1), (2, 1), (1, 0), (1, 2)}),
        ("fill; clear; invert", SCREEN),
        ("fill; invert on; invert off; reset; baud 9600; handshake", set()),
        ("bar 50 --at 1,2 --size 9x7", OUTLINE | box(3, 4, 5, 6)),
        ("bar 250 --min 100 --max 200 --at 1,2 --size 9x7", OUTLINE | box(3, 4, 7, 6)),
        ("raw AA0A 00 0x01,0x02 F8H 8f88ff", {(1, 2)}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_command_draws(daemon, script, dots):
    for line in script.split(";"):
        daemon.ctl(*line.split())
    assert daemon.dots() == dots


def test_the_panels_settings_show_in_the_status(daemon):
    for words, key, value in [
        ("backlight 50", "backlight", 50),
        ("contrast 0x10", "contrast", 16),
        ("sleep", "asleep", True),
        ("sleep toggle", "asleep", False),
        ("sleep on", "asleep", True),
        ("wake", "asleep", False),
    ]:
        daemon.ctl(*words.split())
        assert json.loads(daemon.ctl("status", "--json"))["panel"][key] == value


@pytest.mark.parametrize(
    "words, status, message",
    [
        ("txet 0 0 a", 2, "did you mean 'text'?"),
        ("layer", 2, "add, set, hide, show, rm, list"),
        ("text 0 0", 2, "usage: text X Y STRING"),
        ("text a 0 b", 2, "'a' is not a whole number"),
        ("clear --font 6x8", 2, "does not take --font"),
        ("clear --layr a", 2, "did you mean 'layer'?"),
        ("layer add a --size 3", 2, "write WxH"),
        ("screenshot a.gif", 2, ".png or .pbm"),
        ("raw AA0", 2, "hexadecimal"),
        ("raw AA 00", 1, "whole frames"),
        ("raw AA 03 65 F8 8F 88 FF", 1, "frame 1: command 03 takes 00 to 64"),
        ("contrast 64", 1, "from 0 to 63"),
        ("text 0 0 a --font 7x7", 1, "there are 6x8, 8x8"),
        ("--layer none tail", 1, "no layer 'none'"),
        ("qr " + "x" * 400, 1, "shorten the text"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_has_its_status_and_its_message(daemon, words, status, message):
    assert message in daemon.ctl(*words.split(), status=status)


def test_cannot_connect_says_where_and_what_to_try(lab):
    message = run("lcdctl", "clear", status=1, env={"LCDMUX_SOCKET": str(lab.path / "none")})
    assert f"cannot connect to {lab.path}/none" in message and "start lcdmuxd" in message


def groups():
    """The commands that the help lists, by heading."""
    found = re.findall(r"^(.+):\n((?:  \w.*\n)+)", run("lcdctl", "--help"), re.M)
    return {title: [line[2:17].strip() for line in lines.splitlines()] for title, lines in found}


def commands():
    return [command for group in groups().values() for command in group]


def test_help_lists_each_command_once_in_short_groups_with_the_everyday_ones_first():
    table = (SOURCE / "client/ctl/verbs/table.c").read_text()
    assert sorted(commands()) == sorted(re.findall(r'^\t{ "([^"]+)"', table, re.M))
    title, everyday = next(iter(groups().items()))
    assert title == "Everyday commands" and {"text", "set", "status"} <= set(everyday)
    assert max(map(len, groups().values())) <= 12


def test_every_command_has_help_with_an_example_that_runs(lab, daemon):
    Image.new("1", (9, 9)).save(lab.path / "picture.png")
    assert len(commands()) > 40
    for command in commands():
        example = run("lcdctl", *command.split(), "--help").split("Example:\n")[1]
        assert f"lcdctl {command}" in example
        run("sh", "-c", example, cwd=lab.path, env={"LCDMUX_SOCKET": str(daemon.socket)})


@pytest.mark.parametrize(
    "line, words",
    [
        ("te", ["text", "textbox", "test-pattern"]),
        ("--layer a layer s", ["set", "show"]),
        ("rect 1 2 3 4 --f", ["--fill"]),
        ("text --font 12", ["12x12", "12x24"]),
        ("layer rm b", ["base"]),
        ("key e", ["enter", "escape", "end"]),
        ("events k", ["key"]),
        ("widget rm c", ["cpu"]),
        ("set a=1 c", ["cpu="]),
    ],
)
def test_bash_completes(daemon, line, words):
    daemon.ctl("bar", "--name", "cpu")
    script = (
        '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _lcdctl lcdctl; echo "${COMPREPLY[@]}"'
    )
    command = ["bash", "-c", script, SOURCE / "client/ctl/lcdctl.bash", "lcdctl", *line.split()]
    assert run(*command, env={"LCDMUX_SOCKET": str(daemon.socket)}).split() == words


@pytest.mark.parametrize("name, scale", [("a.png", 1), ("a.PBM", 1), ("a.png", 3), ("a.pbm", 3)])
def test_a_screenshot_has_black_dots(lab, daemon, name, scale):
    daemon.rpc("text", 0, 0, "你")
    daemon.ctl("screenshot", lab.path / name, *(["--scale", scale] if scale > 1 else []))
    image = Image.open(lab.path / name)
    assert image.size == (128 * scale, 64 * scale)
    assert of_image(image.resize((128, 64), Image.NEAREST)) == unifont(0, 0, "你")


@pytest.mark.parametrize("text", ["HELLO", "http://192.0.2.17/status?page=1"])
def test_a_qr_code_can_be_scanned(lab, daemon, text):
    daemon.ctl("qr", text, "--at", "32,0")
    daemon.ctl("screenshot", lab.path / "qr.png", "--scale", 3)
    assert run("zbarimg", "--quiet", "--raw", "--nodbus", lab.path / "qr.png") == f"{text}\n"


def test_tail_scrolls_wraps_and_drops_what_a_terminal_would_obey(daemon):
    log = b"old\n" * 9000 + b"\033[1;31mred\033[0m\r\n\033]0;title\a10%\r100%\nbad \x81\n"
    daemon.ctl("tail", "--size", "48x40", stdin=log + b"a long line")
    assert daemon.dots() == small(0, 0, "red", "100%", "bad ?", "a long", "line")


def test_graph_plots_the_latest_values(daemon):
    daemon.ctl("graph", "--size", "3x5", stdin="99\n0 2\r\n\n4")
    assert daemon.dots() == {(0, 4)} | box(1, 2, 1, 4) | box(2, 0, 2, 4)


SCRIPT = """# A note
layer add a --at 0,16
TEXT 0 0 "a \\"b\\"\\n#" --font 6x8  # another

lcdctl textbox '温度 it'\\''s' --layer a --align right
"""


@pytest.mark.parametrize(
    "content, options",
    [
        (SCRIPT.encode(), []),
        (SCRIPT.replace("\n", "\r\n").encode("utf-8-sig"), []),
        (SCRIPT.encode("utf-16"), []),
        (SCRIPT.encode("gbk"), ["--encoding", "gbk"]),
    ],
    ids=["plain", "windows", "utf-16", "gbk"],
)
def test_a_script_is_one_frame_however_it_was_saved(lab, daemon, content, options):
    (lab.path / "script").write_bytes(content)
    daemon.rpc("sync")
    frames = daemon.counter("frames")
    daemon.ctl("batch", lab.path / "script", *options)
    daemon.rpc("sync")
    assert daemon.dots() == small(0, 0, 'a "b"', "#") | unifont(56, 16, "温度 it's")
    assert daemon.counter("frames") == frames + 1


@pytest.mark.parametrize(
    "line, cause",
    [
        (b"line 0 0 0 99", "out of range"),
        (b"text 0 0 'open", "quote is not closed"),
        (b"sync", "cannot be part of a script"),
        (b"image /nonexistent", "No such file"),
        ("text 0 0 温度".encode("gbk"), "--encoding gbk"),
    ],
)
def test_an_error_in_a_script_names_its_line_and_nothing_is_drawn(daemon, line, cause):
    message = daemon.ctl("batch", stdin=b"fill\n\nlayer add a\n" + line + b"\nclear\n", status=1)
    assert "standard input:4: " in message and cause in message
    assert (daemon.dots(), list(daemon.layers())) == (set(), ["base"])


def test_watch_and_events_follow_the_daemon(daemon):
    watch = daemon.spawn_ctl("watch", "--count", 2, stdout=subprocess.PIPE)
    assert [watch.stdout.readline() for _ in range(32)] == [b" " * 128 + b"\n"] * 32
    daemon.rpc("points", [[0, 0], [1, 1], [2, 0], [2, 1]])
    assert watch.stdout.read().decode().startswith("\n▀▄█ ")

    events = daemon.spawn_ctl("events", "frame", "visibility", "--json", stdout=subprocess.PIPE)
    assert json.loads(events.stdout.readline())["rows"].startswith("a000")
    daemon.rpc("layer_add", "a", x=9)
    event = {"event": "visibility", "name": "a", "visible": True}
    assert json.loads(events.stdout.readline()) == event


def test_the_test_pattern_marks_the_edges_and_the_top_left(daemon):
    daemon.ctl("test-pattern")
    dots = daemon.dots()
    assert SCREEN - box(1, 1, 126, 62) | box(2, 2, 5, 5) | small(8, 2, "top left") <= dots
    assert (122, 2) in dots and (123, 3) not in dots


@pytest.mark.parametrize("interrupted", [False, True])
def test_a_contrast_sweep_puts_everything_back(kernel, interrupted):
    panel = Panel(kernel, "tm550", "spi", "max-fps = 1000\n").start()
    sweep = panel.spawn_ctl(
        "contrast-sweep", "--seconds", 600 * interrupted, stdout=subprocess.PIPE
    )
    assert sweep.stdout.readline() == b"level  0: contrast = 0x00\n"
    if interrupted:
        sweep.send_signal(signal.SIGINT)
    assert interrupted or sweep.stdout.readlines()[-1] == b"level 63: contrast = 0x3f\n"
    assert sweep.wait(TIMEOUT) == 0
    eventually(lambda: list(panel.layers()) == ["base"])
    assert (panel.synced().contrast, panel.chip.dots()) == (0x10, set())


@pytest.mark.parametrize("words", ["status", "status --json", "layer list", "fonts", "clear"])
def test_nothing_from_the_other_end_reaches_the_terminal_as_a_control_code(lab, words):
    server = lab.keep(socket.create_server(str(lab.path / "mock"), family=socket.AF_UNIX))
    nasty = "x\033[2J\x9b\u202e\nx"
    result = [{"name": nasty}] if "layer" in words else {nasty: nasty, "fonts": {nasty: {}}}
    error = {"code": "invalid", "message": nasty} if words == "clear" else None

    def serve():
        with server.accept()[0] as client:
            for reply in ([1, 1, None, {"width": 8, "height": 8}], [1, 2, error, result]):
                client.recv(999)
                client.sendall(msgpack.packb(reply))

    threading.Thread(target=serve, daemon=True).start()
    output = run("lcdctl", "--socket", lab.path / "mock", *words.split(), status=int(bool(error)))
    assert "[2J" in output and not re.search("[\033\x9b\u202e]|\nx$", output.rstrip(os.linesep))
