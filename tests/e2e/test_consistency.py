"""Whatever clients, keys and reloads have done, the picture follows from the model alone.

Nothing here moves or runs out while a test lasts: marquees fit their boxes, and times are long.
Enter is never pressed, since it shows a passing notice on LCDproc's screens.
LCDMUX_SEEDS=100 runs that many seeds of each test.
"""

import os
import re

import pytest

from tests.harness.clients import Refused, frame
from tests.harness.kernel import Panel, wiring
from tests.harness.lcdproc import Client

SEEDS = int(os.environ.get("LCDMUX_SEEDS", 0))
HOUR = 3600
LAYERS = "abcd"
WORDS = ["1", "42", "7", "88"]
ICONS = ["sun", "airplane", "null", ""]
FAIR_REFUSALS = "there is no (layer|widget|icon)|takes no value|is declared in the configuration"
PANELS = [
    "model = 12864g\n",
    "model = 12864g\nrotate = 90\n",
    "model = ssd1306\nwidth = 128\nheight = 32\n",
    "model = ssd1306\nwidth = 96\nheight = 16\n",
    "model = hd44780\ncolumns = 20\nrows = 4\n",
    "model = hd44780\ncolumns = 16\nrows = 2\n",
]


def some(rng, **options):
    return {key: value for key, value in options.items() if rng.random() < 0.3}


def random_place(rng):
    return rng.randrange(70), rng.randrange(28), rng.randint(24, 70), rng.randint(5, 30)


def random_drawing(rng):
    x, y, width, height = random_place(rng)
    word, name = rng.choice(WORDS), rng.choice("pqr")
    on = {"layer": rng.choice(["base", *LAYERS])}
    named = {**on, **some(rng, inverse=True)}
    if rng.random() < 0.7:
        named |= {"name": name, **some(rng, stale=HOUR)}
    return rng.choice(
        [
            ["rect", [x, y, width, height, on | some(rng, fill=True, erase=True)]],
            ["line", [x, y, width, height, on | some(rng, erase=True)]],
            ["text", [x, y, "Text", on | some(rng, font="6x8", inverse=True)]],
            ["textbox", [x, y, width, height, "A few words", named | some(rng, align="right")]],
            ["marquee", [x, y, word, named | {"width": width}]],
            ["bar", [x, y, width, height, int(word), named]],
            ["graph", [x, y, width, height, rng.sample(range(99), 9), named]],
            ["textbox", [x, y, width, height, word, named | some(rng, fit=True, format="%.2f V")]],
            ["textbox", [x, y, width, height, word, named | {"font": "large"}]],
            ["bar", [x, y, width, height, int(word), named | {"vertical": True}]],
            ["gauge", [x, y, width, height, word, named | some(rng, format="%d%%")]],
            ["bars", [x, y, width, height, rng.sample(range(99), 5), named]],
            [
                "graph",
                [
                    x,
                    y,
                    width,
                    height,
                    "[3 -9 4]",
                    named | some(rng, line=True, fit=True, samples=7),
                ],
            ],
            ["tail", [x, y, width, height, "one\ntwo", named]],
            ["icon", [x, y, width, height, rng.choice(ICONS), named]],
            ["image", [x, y, width, height, rng.randbytes((width + 7) // 8 * height), named]],
            ["set", [{name: word}, on]],
            ["widget_remove", [name, on]],
        ]
    )


def random_arrangement(rng):
    x, y, width, height = random_place(rng)
    name, on = rng.choice(LAYERS), rng.random() < 0.3
    place = some(rng, x=x, y=y, z=rng.randint(-1, 1), dwell=HOUR, ttl=HOUR, hidden=on, inverse=on)
    place |= {"width": width, "height": height, "transparent": rng.random() < 0.5}
    return rng.choice(
        [
            *[["layer_add", [name, place]]] * 4,
            ["layer_set", [name, some(rng, **place)]],
            ["layer_remove", [name]],
            ["page", []],
            ["invert", [on, {"layer": rng.choice(["base", name])}]],
            ["backlight", [rng.choice([20, 50, 80])]],
            ["contrast", [rng.randint(20, 40)]],
            ["sleep", [{"on": on}]],
            ["alert", ["Look", {"seconds": HOUR * on}]],
            ["alert", [rng.choice(WORDS), {"hold": True, **some(rng, seconds=HOUR * on)}]],
            ["pause", [on]],
        ]
    )


def random_call(rng):
    return (random_drawing if rng.random() < 0.65 else random_arrangement)(rng)


def random_frame(rng):
    x, y, width, height = random_place(rng)
    on = rng.randrange(2)
    return rng.choice(
        [
            frame(6, x, y, width, height, on),
            frame(8, x, y, on, b"Hi"),
            frame(9, x, y, on, b"9251"),
            frame(11, x, y, width, height, on),
            frame(12, x, y, height, on),
        ]
    )


def random_lcdproc_line(rng):
    column, row = rng.randint(1, 6), rng.randint(1, 2)
    return rng.choice(
        [
            f"widget_set s 0 {column} {row} {rng.choice(WORDS)}",
            f"widget_set s 1 {column} {row} {rng.randrange(20)}",
            f"screen_set s -priority {rng.choice(['hidden', 'info', 'foreground'])}",
        ]
    )


def random_step(rng):
    """A method of Session, and its argument. Many are refused, which must leave no trace."""
    return rng.choice(
        [
            *[("call", random_call(rng))] * 6,
            ("call", ["batch", [[random_call(rng) for _ in range(3)]]]),
            ("call", ["key", [rng.choice(["left", "right", "up", "down"])]]),
            ("send_frame", random_frame(rng)),
            ("send_line", random_lcdproc_line(rng)),
        ]
    )


def random_sections(rng):
    """The names are those that clients use too, so layers pass between them and the file."""
    sections = f"[backlight]\nlevel = {rng.choice([50, 50, 80])}\n"
    for name in rng.sample(LAYERS, rng.randrange(3)):
        x, y, width, height = random_place(rng)
        keys = some(rng, size=f"{width}x{height}", z=rng.randint(-1, 1), transparent="yes")
        keys |= {"at": f"{x % 60},{y % 16}", "dwell": rng.choice([None, HOUR])}
        sections += f"[layer {name}]\n" + "".join(f"{k} = {v}\n" for k, v in keys.items() if v)
    return sections


class Session:
    """A daemon with a client of each dialect. LCDproc's draws again after a restart."""

    def __init__(self, daemon):
        self.daemon, self.port, self.lines = daemon, daemon.lab.port(), []

    def config(self, sections):
        return (
            f"{sections}[lcdproc]\ntcp = 127.0.0.1:{self.port}\nheartbeat = no\nlayer = proc\n"
            "[layer proc]\nat = 12,0\nsize = 48x16\nz = 2\ntransparent = yes\n"
        )

    def restart(self, sections):
        self.daemon.stop()
        self.daemon.configure(self.config(sections))
        self.daemon.start()
        self.lcdproc = self.daemon.lab.keep(Client(("127.0.0.1", self.port)))
        self.lcdproc.ask("hello")
        self.lcdproc.show("string 1 1 up", "hbar 1 2 9")
        self.lcdproc.must(*self.lines)

    def reload(self, sections):
        assert "reloaded" in self.daemon.reload(self.config(sections))

    def call(self, call):
        try:
            self.daemon.rpc(call[0], *call[1])
        except Refused as refusal:
            assert re.search(FAIR_REFUSALS, refusal.message), call
            return refusal.message

    def send_frame(self, data):
        return self.daemon.send(data)

    def send_line(self, line):
        self.lines.append(line)
        self.lcdproc.must(line)

    def run(self, step):
        return getattr(self, step[0])(step[1])

    def screenshot(self):
        self.daemon.rpc("sync")
        return self.daemon.rpc("screenshot")

    def end_alert(self):
        """The passing one, which a restart would end. Held ones stay."""
        if "(alert)" in self.daemon.layers():
            self.daemon.rpc("alert", "", seconds=0)

    def redraw(self):
        """An alert covers everything, so nothing is left of the earlier frames."""
        self.daemon.rpc("alert", "", seconds=HOUR)
        self.screenshot()
        self.end_alert()

    def observe(self):
        rows, panel = self.screenshot()["rows"], self.daemon.rpc("status")["panel"]
        layers = [{**layer, "ttl": bool(layer["ttl"])} for layer in self.daemon.layers().values()]
        return {
            "look": [panel[key] for key in ("backlight", "contrast", "asleep")],
            "layers": layers,
            "paused": self.daemon.rpc("status")["paused"],
            "widgets": [(each["layer"], each["name"]) for each in self.daemon.rpc("widget_list")],
            "picture": rows,
        }


@pytest.mark.parametrize("seed", range(SEEDS or 6))
def test_a_restart_shows_what_a_reload_would(lab, rng, seed):
    """Two daemons get the same commands. At each new configuration, one of them starts afresh."""
    twins = [Session(lab.daemon(name=name)) for name in ("one", "two")]
    for session in twins:
        session.restart("[panel]\nmax-fps = 1000\n")
    for _ in range(10):
        for _ in range(40):
            step = random_step(rng)
            assert twins[0].run(step) == twins[1].run(step), step
        for session in twins:
            session.end_alert()
        panel = f"[panel]\nbus = virtual\nmax-fps = 1000\n{rng.choice(PANELS)}"
        sections = panel + random_sections(rng)
        reloaded, restarted = rng.sample(twins, 2)
        reloaded.reload(sections)
        restarted.restart(sections)
        assert restarted.observe() == reloaded.observe(), sections


def assert_on_the_glass(panel, screenshot):
    chip = panel.synced()
    if panel.panel("asleep"):
        assert not chip.on if "text" in screenshot else chip.asleep
    elif "text" in screenshot:
        cells = zip("".join(screenshot["text"]), "".join(chip.text()), strict=True)
        # An inverse letter is a custom glyph, and beyond ASCII a ROM code has several names.
        for meant, seen in cells:
            assert seen == meant or (meant != " " and not seen.isascii())
    else:
        assert chip.dots() == panel.dots()


@pytest.mark.parametrize("seed", range(SEEDS or 1))
@pytest.mark.parametrize("model, bus", [("tm109", "spi"), ("ssd1306", "spi"), ("hd44780", "6800")])
def test_the_picture_on_show_equals_one_drawn_afresh(kernel, rng, model, bus, seed):
    wires = wiring(model, bus, "max-fps = 1000\nrefresh = 0\n")
    session = Session(Panel(kernel, model, bus).start())
    session.restart(wires)
    for _ in range(30):
        if rng.random() < 0.2:
            rng.choice([session.reload, session.restart])(wires + random_sections(rng))
        for _ in range(8):
            session.run(random_step(rng))
            session.screenshot()
        session.end_alert()
        shown = session.screenshot()
        assert_on_the_glass(session.daemon, shown)
        session.redraw()
        assert session.screenshot()["rows"] == shown["rows"]
