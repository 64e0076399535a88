"""The recipes of the manual, as they are shipped."""

import contextlib
import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys

import pytest
from PIL import Image

from tests.harness.clients import connect
from tests.harness.daemon import BUILD, SOURCE, eventually, run
from tests.harness.inputs import Knob
from tests.harness.lcdctl import characters, oled, rows, warnings, widgets
from tests.harness.pictures import box_of

EXAMPLES = SOURCE / "examples"
INSTALLED = "/usr/share/doc/lcdmux/examples"


def start(daemon, *words, **env):
    """Runs sh in a group of its own, so that its pipeline ends with it."""
    env["LCDMUX_SOCKET"] = str(daemon.socket)
    options = {"env": env, "start_new_session": True, "stderr": subprocess.DEVNULL}
    process = daemon.lab.spawn("sh", *words, **options)

    def end():
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)

    daemon.lab.callback(end)
    return process


def values(daemon):
    return {widget["name"]: widget["value"] for widget in daemon.rpc("widget_list")}


def show(panel, example):
    assert not warnings(panel, "batch", EXAMPLES / f"{example}.layout")
    assert not warnings(panel, "set", "--json", EXAMPLES / f"{example}.json")


def documented(start):
    """The command of the manual that starts with those words."""
    return re.search(rf"^\$ ({start}.*)", (SOURCE / "docs/recipes.md").read_text(), re.M)[1]


@pytest.mark.parametrize("example", ["weather", "nas", "player", "16x2"])
@pytest.mark.parametrize("size", ["128x32", "128x64", "256x64", "20x4"])
def test_each_value_of_a_layout_shows_in_a_box_of_its_own(lab, example, size):
    width, height = map(int, size.split("x"))
    model = "ssd1322" if width == 256 else "ssd1306"
    panel = characters(lab, width, height) if height == 4 else oled(lab, width, height, model)
    show(panel, example)
    boxes = {name: box_of(widget) for name, widget in widgets(panel).items()}
    assert set(boxes) == set(json.loads((EXAMPLES / f"{example}.json").read_text()))
    assert sum(map(len, boxes.values())) == len(set().union(*boxes.values()))
    dots = panel.dots()
    assert [name for name in boxes if not dots & boxes[name]] == []


@pytest.mark.parametrize(
    "example, size, words",
    [
        ("weather", (20, 4), ["Hi 24°", "Lo 13°", "RH 48%", "Sunny intervals"]),
        ("nas", (20, 4), ["vault   192.168.1.20", "23", "48", "81", "CPU %  RAM %  Disk %"]),
        ("player", (20, 4), ["Clair de lune", "Debussy", "1:52"]),
        ("16x2", (16, 2), ["1240 W", ":"]),
    ],
)
def test_a_layout_reads_whole_on_a_character_panel(lab, example, size, words):
    panel = characters(lab, *size)
    show(panel, example)
    assert [word for word in words if word not in "\n".join(rows(panel))] == []


def test_the_script_makes_the_readmes_picture(lab):
    script, picture = SOURCE / "scripts/gallery.py", lab.path / "gallery.png"
    run(sys.executable, script, picture, env={"LCDMUX_BUILD": str(BUILD)})
    with Image.open(picture) as new, Image.open(SOURCE / "docs/gallery.png") as shipped:
        # The dots themselves depend on the time, and on the distribution's fonts and icons.
        assert new.size == shipped.size and set(new.getdata()) == set(shipped.getdata())


def test_the_nas_unit_shows_this_machine(daemon):
    unit = (EXAMPLES / "nas.service").read_text()
    commands = re.findall(r"^ExecStart\w*=(.*)", unit, re.M)
    start(daemon, "-ec", "\n".join(commands).replace(INSTALLED, str(EXAMPLES)))
    eventually(lambda: values(daemon).get("host") == socket.gethostname())
    assert 0 < values(daemon)["memory"] <= 100


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_accepts_the_nas_unit(lab):
    unit = lab.path / "nas.service"
    unit.write_text((EXAMPLES / unit.name).read_text().replace("=lcdctl", f"={BUILD}/lcdctl"))
    done = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True)
    assert done.returncode == 0 and unit.name not in done.stderr


def test_mqtt_messages_become_values(lab, daemon):
    port = lab.port()
    (lab.path / "broker.conf").write_text(f"listener {port} 127.0.0.1\nallow_anonymous true\n")
    lab.spawn("/usr/sbin/mosquitto", "-c", lab.path / "broker.conf", stderr=subprocess.DEVNULL)
    broker = "-h", "127.0.0.1", "-p", port

    def is_listening():
        with contextlib.suppress(ConnectionRefusedError), connect(("127.0.0.1", port)):
            return True

    def publish(topic, message):
        run("mosquitto_pub", *broker, "-q", 1, "-r", "-t", topic, "-m", message)

    def subscribe(topic):
        command = documented(f"mosquitto_sub -t {topic}")
        start(daemon, "-c", command.replace(" ", " {} {} {} {} ".format(*broker), 1))

    eventually(is_listening)
    daemon.ctl("batch", EXAMPLES / "weather.layout")
    publish("zigbee2mqtt/garden", '{"battery": 97, "humidity": 55, "temperature": 8.5}')
    subscribe("zigbee2mqtt/garden")
    eventually(lambda: values(daemon)["temperature"] == "8.5")
    summary = "--x='21 °C' $(true)"
    for message in ["offline", '{"icon": "no such", "low": 2}', json.dumps({"summary": summary})]:
        publish("zigbee2mqtt/garden", message)
    eventually(lambda: values(daemon)["summary"] == summary)
    assert values(daemon)["humidity"] == "55" and values(daemon)["low"] == "2"

    publish("garden/temperature", "-3")
    subscribe("garden/temperature")
    eventually(lambda: values(daemon)["temperature"] == "-3")


def test_the_settings_are_worked_with_a_knob_alone(lab, kernel):
    knob, log = Knob(kernel), lab.path / "asked"
    panel = "[panel]\nmodel = hd44780\nbus = virtual\ncolumns = 20\nrows = 4\n"
    daemon = lab.daemon(f"{panel}{Knob.CONFIG}[backlight]\nlevel = 42\n", env=kernel.env)
    # Only what the script needs is on its path, so it cannot reach the real systemctl.
    for name, script in [("systemctl", f'echo "$@" >{log}'), ("hostname", "echo 192.0.2.7 ::1")]:
        (lab.path / name).write_text(f"#!/bin/sh\n{script}\n")
        (lab.path / name).chmod(0o755)
    for name in ("sh", "sed", "grep", "cut"):
        (lab.path / name).symlink_to(shutil.which(name))
    (lab.path / "lcdctl").symlink_to(BUILD / "lcdctl")
    start(daemon, EXAMPLES / "settings.sh", PATH=str(lab.path))

    # The script listens once it has made two calls, hello and subscribe.
    eventually(lambda: daemon.counter("commands") - (daemon.rpc.last_id - 1) >= 2)
    knob.work(daemon, "push")
    assert rows(daemon)[1:3] == [">Backlight      42%", " IP       192.0.2.7"]
    knob.work(daemon, "push right right left")
    eventually(lambda: daemon.panel("backlight") == 47)
    knob.work(daemon, "push right right push push right push left")
    assert rows(daemon)[:2] == ["Power off?", ">Yes"] and not log.exists()
    knob.work(daemon, "push")
    eventually(lambda: log.exists() and log.read_text() == "poweroff\n")
