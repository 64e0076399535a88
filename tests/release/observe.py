"""Opens a release's samples in a daemon, and tells what can be seen of them, as JSON values."""

import configparser
import grp
import json
import os
import shutil
from functools import partial

from tests.harness.clients import Rpc
from tests.harness.daemon import Daemon, eventually
from tests.harness.inputs import EV_REL, EV_SYN, Keypad, Line
from tests.harness.kernel import GLASSES, Kernel, Panel
from tests.harness.lcdproc import Client
from tests.models.module9251 import Module9251

TOKEN = "a token for the samples"
BUTTON_LINES = (20, 21, 22)
REGISTERS = ("contrast", "ratio", "bias", "booster", "com_reversed", "seg_reversed")
REGISTERS += ("com_pins", "pump", "iref")
REL_DIAL = 7
BRAILLE_DOTS = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))


def sketch(dots):
    """Eight dots to a character, so that a picture can be read in a file or a failure."""

    def cell(x, y):
        bits = (((x + i, y + j) in dots) << bit for bit, (i, j) in enumerate(BRAILLE_DOTS))
        return chr(0x2800 + sum(bits))

    width, height = (1 + max((dot[axis] for dot in dots), default=0) for axis in (0, 1))
    return ["".join(cell(x, y) for x in range(0, width, 2)) for y in range(0, height, 4)]


def as_far_as(seen, expected):
    """Drops the keys that a later release has added to its reports."""
    if isinstance(seen, dict) and isinstance(expected, dict):
        return {key: as_far_as(seen[key], expected[key]) for key in seen if key in expected}
    if isinstance(seen, list) and isinstance(expected, list) and len(seen) == len(expected):
        return list(map(as_far_as, seen, expected))
    return seen


def scene(daemon):
    daemon.rpc("sync")
    layers = daemon.rpc("layer_list")
    for layer in layers:
        if layer["kind"] != "named":
            del layer["owner"]  # It may be whoever runs the test.
    panel = daemon.rpc("status")["panel"]
    return {"layers": layers, "panel": panel, "picture": sketch(daemon.dots())}


def with_font(lab, release, tree, config=""):
    """A daemon, not yet started, that has the release's font."""
    shutil.copy(release.samples / "stored/sample.lcdfont", lab.path)
    return Daemon(lab, f"{config}[service]\nfonts = {{dir}}\n", env=tree.env)


def font(lab, release, tree):
    daemon = with_font(lab, release, tree).start()
    daemon.rpc("text", 0, 0, release.latest("font.txt").read_text().strip(), font="sample")
    return sketch(daemon.dots())


def state(lab, release, tree):
    """The scene as it opens, and then with each of its other pages and hidden layers on show.

    New values show what a picture cannot: that each widget has kept its options and its history.
    """
    daemon = with_font(lab, release, tree, release.latest("scene.conf").read_text())
    shutil.copy(release.samples / "stored/scene.state", daemon.state)
    seen = scene(daemon.start())
    values = {}
    for path in release.so_far("values.json"):
        values.update(json.loads(path.read_bytes()))
    if values:
        seen["widgets"] = daemon.rpc("widget_list")
    for layer in seen["layers"]:
        name = layer["name"]
        if layer["hidden"]:
            daemon.rpc("layer_set", name, hidden=False)
        elif layer["dwell"] and not layer["visible"]:
            daemon.rpc("page", name=name)
        elif name not in values:
            continue
        seen[f"picture with {name}"] = sketch(daemon.dots())
        if name in values:
            daemon.rpc("set", values[name], layer=name)
            seen[f"picture with new values on {name}"] = sketch(daemon.dots())
    return seen


def wired_daemon(kernel, sections, env):
    """Gives a daemon with its hardware, the names for its file, and a view of that hardware."""
    lab, model, bus = kernel.lab, sections["panel"]["model"], sections["panel"]["bus"]
    for line in BUTTON_LINES:
        kernel.add_input(line)
    for name in ("export", "pwm1/enable", "pwm1/period", "pwm1/duty_cycle"):
        kernel.write(f"sys/class/pwm/pwmchip0/{name}", "")
    kernel.write("sys/class/pwm/pwmchip0/pwm1/polarity", "normal\n")
    kernel.write("sys/class/leds/lamp/max_brightness", "255\n")
    kernel.write("sys/class/leds/lamp/brightness", "")

    def lights():
        files = ("leds/lamp/brightness", "pwm/pwmchip0/pwm1/period", "pwm/pwmchip0/pwm1/duty_cycle")
        return {name: (kernel.root / "sys/class" / name).read_text().strip() for name in files}

    if bus == "virtual":
        return Daemon(lab, "", env={**kernel.env, **env}), {}, lights
    if bus == "serial":
        module = lab.keep(Module9251())
        daemon = Daemon(lab, "", env=env)
        return daemon, {"module": module.path}, lambda: [module.rate, sketch(module.dots)]

    glass = GLASSES.get({"st7565r": "12864g", "st7567a": "tm550"}.get(model, model))
    keys = "".join(f"{key} = {value}\n" for key, value in sections["panel"].items())
    panel = Panel(kernel, model, bus, keys, glass=glass, env=env)

    def view():
        chip = panel.synced()
        registers = {name: getattr(chip, name) for name in REGISTERS if hasattr(chip, name)}
        shown = chip.cells() if hasattr(chip, "cells") else sketch(chip.dots())
        pulls = [kernel.inputs[line][1] for line in BUTTON_LINES if line in kernel.inputs]
        return {**registers, **lights(), "glass": shown, "pulled up": pulls}

    return panel, {}, view


def wired_inputs(kernel, sections):
    """Gives a function that works each input that stands for keys, and tells what was heard."""
    moves = []
    for name, keys in sections.items():
        if name.startswith("button") and "key" in keys:
            moves.append(partial(press, Line(kernel, int(keys["line"]))))
        elif name.startswith("encoder"):
            a, b = (Line(kernel, int(number)) for number in keys["lines"].split(","))
            moves += [partial(turn, a, b, False), partial(turn, b, a, True)]
        elif name.startswith("evdev"):
            dial = Keypad(kernel, os.path.basename(keys["device"]))
            moves += [partial(spin, dial, step) for step in (1, -1)]

    def work(daemon):
        daemon.rpc("subscribe", ["key"])
        return [move(daemon) for move in moves]

    return work if moves else None


def next_key(daemon, pressed=True):
    while True:
        _, event = daemon.rpc.next_event()
        if event["pressed"] == pressed and not event["repeat"]:
            return event["name"]


def press(line, daemon):
    line.set(False)
    name = next_key(daemon)
    line.set(True)
    next_key(daemon, pressed=False)
    return name


def turn(first, second, high, daemon):
    """One click of an encoder that has two edges to a click."""
    with daemon.stopped():
        for nanoseconds, line in enumerate((first, second), 1 + 2 * high):
            line.set_level(high)
            line.edges((nanoseconds, high))
    return next_key(daemon)


def spin(dial, step, daemon):
    dial.send((EV_REL, REL_DIAL, step), (EV_SYN, 0, 0))
    return next_key(daemon)


def lcdproc_screen(daemon, port):
    client = daemon.lab.keep(Client(("127.0.0.1", port)))
    (greeting,) = client.ask("hello")
    client.show("string 2 2 {Fig. 2}")
    return [greeting[greeting.index(" wid ") :], client.event(), sketch(daemon.dots())]


def configuration(lab, path, tree):
    """In a sample, {names} stand for what differs between machines."""
    sections = configparser.ConfigParser(inline_comment_prefixes=";#")
    sections.read(path)
    kernel = Kernel(lab)
    env = {**tree.env, "CREDENTIALS_DIRECTORY": str(lab.path)}
    daemon, names, view = wired_daemon(kernel, sections, env)
    work_inputs = wired_inputs(kernel, sections)

    terminal = os.openpty()
    for end in terminal:
        lab.callback(os.close, end)
    (lab.path / "token").write_text(TOKEN)
    ports = {"port": lab.port(), "other_port": lab.port()}
    names.update(ports, uart=os.ttyname(terminal[1]), group=grp.getgrgid(os.getgid()).gr_name)
    names.update(lcdproc_port=lab.port())
    text = path.read_text()
    daemon.configure(text.format(dir=lab.path, **names))

    daemon.start().rpc("text", 0, 0, "Fig. 1", font="6x8")
    if sections.has_option("idle", "dim"):
        eventually(lambda: daemon.panel("idle"))
    seen = scene(daemon)
    seen["panel"].pop("device", None)
    seen["hardware"] = view()
    seen["links"] = sorted(file.name for file in lab.path.iterdir() if file.is_symlink())
    seen["sockets"] = sorted(file.name for file in lab.path.iterdir() if file.is_socket())
    for name, port in ports.items():
        if f"{{{name}}}" in text:
            client = lab.keep(Rpc(("127.0.0.1", port)))
            client("login", TOKEN)
            seen[f"layer of {name}"] = client("hello")["layer"]
            if sections.has_option("listen", "remote-keys"):
                client("key", "menu")  # A refusal raises.
    if work_inputs:
        seen["keys"] = work_inputs(daemon)
    if "lcdproc" in sections:
        seen["LCDproc"] = lcdproc_screen(daemon, names["lcdproc_port"])
    return seen
