"""A layer that shows a Pillow image: the base of the stand-ins for other libraries."""

import atexit
import contextlib
import hashlib
import os
import platform
import re
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar

from PIL import Image, ImageChops

from .address import Address
from .display import Display, Layer, connect
from .errors import Denied, Disconnected, Invalid, NotFound, Unsupported
from .settings import PanelSettings

BAND = 8  # differences are looked for in strips of this many rows
GEOMETRY = "x", "y", "width", "height"

Size = tuple[int, int]


def program_prefix(kind: str, options: dict[str, Any]) -> str:
    """Starts a layer's name, alike in each run of a program that draws in the same place."""
    script = getattr(sys.modules["__main__"], "__file__", None)
    path = Path(script).resolve() if script else Path("python")
    user = os.getuid() if hasattr(os, "getuid") else None
    identity = platform.node(), user, str(path), [options.get(key) for key in GEOMETRY]
    digest = hashlib.sha256(ascii(identity).encode()).hexdigest()[:6]
    return f"{kind}-{re.sub('[^A-Za-z0-9_]', '_', path.stem)[:10]}-{digest}-"


def inverse_of(picture: Image.Image) -> Image.Image:
    return ImageChops.logical_xor(picture, Image.new("1", picture.size, 255))


class PictureLayer:
    """White pixels set dots. Threads may share it, and it outlasts restarts of the daemon."""

    open_names: ClassVar[set[str]] = set()

    def __init__(
        self,
        kind: str,
        socket: Address,
        name: str | None,
        options: dict[str, Any],
        keep: bool = False,
        least: tuple[int | None, int | None] = (None, None),
    ) -> None:
        """The `least` size must fit, and a new layer gets it. With `keep` it stays at exit."""
        self.options = dict(options)
        token = self.options.pop("token", None)
        self.connect: Callable[[], Display] = lambda: connect(socket, token=token)
        self.lock, self.settings = threading.RLock(), PanelSettings(self.connect)
        self.keep, self.least, self.process = keep, least, os.getpid()
        self.is_ours = self.hidden = self.closed = False
        self.picture: Image.Image | None = None
        with contextlib.ExitStack() as on_failure:
            lcd = on_failure.enter_context(self.connect())
            if not name and lcd.usual_layer != "base":
                name = lcd.usual_layer
            self.check_room(lcd, name)
            self.name = name or self.replace_earlier_runs(lcd, program_prefix(kind, self.options))
            self.attach(lcd)
            on_failure.pop_all()
        self.cells = lcd.cells
        atexit.register(self.close_at_exit)

    def check_room(self, lcd: Display, name: str | None) -> None:
        x, y = (self.options.get(key) or 0 for key in "xy")
        room = {"width": lcd.width - x, "height": lcd.height - y}
        room = next((layer for layer in lcd.layer_list() if layer["name"] == name), room)
        width, height = (self.options.get(key) or room[key] for key in ("width", "height"))
        needed = self.least[0] or width, self.least[1] or height
        if needed[0] > width or needed[1] > height:
            raise Unsupported(
                f"the program asks for {needed[0]}x{needed[1]} dots, but there is room for "
                f"{width}x{height}, or {width // 6}x{height // 8} characters; ask for less"
            )

    def replace_earlier_runs(self, lcd: Display, prefix: str) -> str:
        """Removes what the program's earlier runs have left, and gives a new name."""
        for layer in lcd.layer_list():
            name = layer["name"]
            if name.startswith(prefix) and not layer["bound"] and name not in self.open_names:
                with contextlib.suppress(NotFound, Denied):
                    lcd.layer_remove(name)
        return prefix + os.urandom(2).hex()

    def attach(self, lcd: Display) -> None:
        """A layer that exists is used as it is, unless options were given for it."""
        self.is_ours |= all(layer["name"] != self.name for layer in lcd.layer_list())
        if self.is_ours:
            defaults = {"width": self.least[0], "height": self.least[1], "bound": not self.keep}
            lcd.layer_add(self.name, **{**defaults, **self.options})
        elif self.options:
            lcd.layer_set(self.name, **self.options)
        (found,) = (layer for layer in lcd.layer_list() if layer["name"] == self.name)
        self.layer = Layer(lcd, self.name)
        self.size: Size = found["width"], found["height"]
        self.shown: tuple[Image.Image, bytes] | None = None
        self.closed = False
        self.open_names.add(self.name)

    def run(self, action: Callable[[], None]) -> None:
        """While the daemon is away nothing is sent, so that the program outlives its restart."""
        with self.lock:
            try:
                return action()
            except (Disconnected, NotFound):
                self.layer.display.close()
            with contextlib.suppress(Disconnected), contextlib.ExitStack() as on_failure:
                self.attach(on_failure.enter_context(self.connect()))
                on_failure.pop_all()
                self.settings.reapply(self.layer.display)
                if self.hidden:
                    self.send_hidden()
                self.send_picture()
                action()

    def send_picture(self) -> None:
        if (dots := self.picture) is None:
            return
        if dots.size != self.size:
            dots = dots.crop((0, 0, *self.size))
        rows, step = dots.tobytes(), (dots.width + 7) // 8 * BAND
        shown, self.shown = self.shown, None  # it is unknown if the call is interrupted
        starts = range(0, len(rows), step)
        old = shown[1] if shown else b""
        changed = [at for at in starts if not old.startswith(rows[at : at + step], at)]
        if not shown or 2 * len(changed) > len(starts):
            self.layer.bitmap(0, 0, dots.width, dots.height, rows)
        else:
            self.send_bands(dots, shown[0], [at // step * BAND for at in changed])
        # If a signal handler has drawn meanwhile, either picture may have come last.
        self.shown = None if self.shown else (dots, rows)

    def send_bands(self, dots: Image.Image, before: Image.Image, tops: list[int]) -> None:
        changes = ImageChops.logical_xor(dots, before)
        with self.layer.batch():
            self.layer.points([])  # finds out, even with no change, whether the layer is there
            for top in tops:
                if box := changes.crop((0, top, dots.width, top + BAND)).getbbox():
                    part = dots.crop((box[0], top + box[1], box[2], top + box[3]))
                    self.layer.bitmap(box[0], top + box[1], part.width, part.height, part.tobytes())

    def show(self, picture: Image.Image) -> None:
        """The picture has mode 1, and the caller no longer changes it."""
        with self.lock:
            self.picture = picture
            self.run(self.send_picture)

    def send_hidden(self) -> None:
        """Base, and a listener's own layer, cannot be hidden by a client. The panel sleeps then."""
        if self.name in ("base", self.layer.display.usual_layer):
            self.settings.change(self.layer.display, "asleep", self.hidden)
        else:
            self.layer.configure(hidden=self.hidden)

    def set_hidden(self, hidden: bool) -> None:
        with self.lock:
            self.hidden = hidden
            self.run(self.send_hidden)

    def set_contrast(self, level: int) -> None:
        if not 0 <= level <= 255:
            raise Invalid(f"the contrast is from 0 to 255, not {level}", "invalid")
        self.run(lambda: self.settings.change(self.layer.display, "contrast", int(level) // 4))

    def set_backlight(self, level: int | None) -> None:
        """None switches it on, at the level that it had before the program, if it was on then."""

        def send() -> None:
            lcd = self.layer.display
            usual = self.settings.original(lcd, "backlight") or 100
            self.settings.change(lcd, "backlight", usual if level is None else level)

        self.run(send)

    def send_lifetime(self) -> None:
        if self.is_ours:
            self.layer.configure(bound=not self.keep)

    def set_keep(self, keep: bool) -> None:
        """The daemon is told at once, so that it holds even if the program is killed."""
        with self.lock:
            if keep != self.keep:
                self.keep = keep
                if not self.closed:
                    self.run(self.send_lifetime)

    def leave(self) -> None:
        """A layer is never left hidden, because the next run would not show."""
        if self.is_ours and not self.keep:
            self.layer.remove()
            return
        if self.hidden or not self.keep:
            self.layer.clear()
            self.shown = None
        if self.hidden:
            self.hidden = False
            self.send_hidden()
        self.send_lifetime()

    def close(self) -> None:
        """Drawing after this connects again."""
        with self.lock:
            if self.closed or self.process != os.getpid():
                return
            self.run(self.leave)
            self.settings.restore()
            self.layer.display.close()
            self.open_names.discard(self.name)
            self.closed = True

    def close_at_exit(self) -> None:
        """A program that has kept close() from being called wants its picture to stay."""
        self.keep = True
        self.close()
