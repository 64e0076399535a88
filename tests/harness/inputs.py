"""Buttons, encoders and input devices, on the stand-in kernel."""

import os
import struct

from tests.harness.daemon import eventually

EV_SYN, EV_KEY, EV_REL, EV_ABS = range(4)


class Line:
    """An input line whose level can be read, and whose edges carry their times."""

    def __init__(self, kernel, number, high=True):
        self.kernel, self.number = kernel, number
        kernel.add_input(number)
        self.set_level(high)

    def set_level(self, high):
        """Changes the level with no edge."""
        self.kernel.write(f"level-{self.number}", 1 + high)

    def edges(self, *edges):
        """Each is (nanoseconds, level)."""
        size = 16 if self.kernel.catch_up().inputs[self.number][0] == 1 else 48
        events = (struct.pack("QI", at, 2 - high).ljust(size, b"\0") for at, high in edges)
        (self.kernel.root / f"edges-{self.number}").write_bytes(b"".join(events))

    def set(self, high):
        self.set_level(high)
        self.edges((0, high))


class Keypad:
    def __init__(self, kernel, name):
        self.path = kernel.root / "dev/input" / name
        self.path.parent.mkdir(parents=True, exist_ok=True)
        unseen = kernel.root / "unplugged"
        os.mkfifo(unseen)
        self.file = kernel.lab.keep(open(unseen, "r+b", 0))
        unseen.rename(self.path)

    def send(self, *events):
        """Each is (type, code, value)."""
        self.file.write(b"".join(struct.pack("llHHi", 0, 0, *event) for event in events))

    def unplug(self):
        self.path.unlink()
        self.file.close()


class Knob:
    """An encoder with its default keys, and its push button."""

    CONFIG = "[encoder k]\nlines = 5, 6\n[button k]\nline = 13\nkey = enter\ndebounce = 0\n"

    def __init__(self, kernel):
        self.a, self.b, self.button = (Line(kernel, number) for number in (5, 6, 13))

    def work(self, daemon, moves):
        """Each of left, right and push must change the picture, which is waited for."""
        for move in moves.split():
            daemon.rpc("sync")
            before = daemon.dots()
            first, second = (self.a, self.b) if move == "right" else (self.b, self.a)
            with daemon.stopped():
                if move == "push":
                    self.button.edges((1, False), (2, True))
                else:
                    first.edges((1, False), (3, True))
                    second.edges((2, False), (4, True))
            eventually(lambda: daemon.dots() != before)
