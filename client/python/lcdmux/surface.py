"""The methods that draw. lcdmux-protocol(7) lists the options of each."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from . import images

if TYPE_CHECKING:
    from PIL.Image import Image

Samples = Iterable[float | None]
Value = str | float | Sequence[float | None] | Sequence[Sequence[float | None]] | None


class Surface(ABC):
    """Something to draw on: the display's usual layer, or a layer by name."""

    @abstractmethod
    def _draw(self, method: str, /, *arguments: Any, **options: Any) -> Any:
        """Calls a method that takes the option `layer`."""

    def clear(self, **options: Any) -> None:
        self._draw("clear", **options)

    def reset(self) -> None:
        self._draw("reset")

    def invert(self, on: bool = True) -> None:
        self._draw("invert", on)

    def rect(self, x0: int, y0: int, x1: int, y1: int, **options: Any) -> None:
        self._draw("rect", x0, y0, x1, y1, **options)

    def line(self, x0: int, y0: int, x1: int, y1: int, **options: Any) -> None:
        self._draw("line", x0, y0, x1, y1, **options)

    def circle(self, x: int, y: int, radius: int, **options: Any) -> None:
        self._draw("circle", x, y, radius, **options)

    def points(self, points: Iterable[tuple[int, int]], **options: Any) -> None:
        self._draw("points", list(points), **options)

    def bitmap(self, x: int, y: int, width: int, height: int, rows: bytes, **options: Any) -> None:
        self._draw("bitmap", x, y, width, height, rows, **options)

    def image(
        self,
        picture: "Image",
        x: int = 0,
        y: int = 0,
        *,
        size: tuple[int, int] | None = None,
        align: str = "left",
        valign: str = "top",
        **options: Any,
    ) -> None:
        """Draws a Pillow image. Its dark pixels set dots; inverse=True has the light ones do so.

        With a `size` it is shrunk to fit that box, aligned in it, and replaces all of it. With a
        `name` it is a widget, which the next image of that name replaces.
        """
        if size is not None:
            picture = images.in_box(picture, size, align, valign)
        method = "bitmap" if options.get("name") is None else "image"
        self._draw(method, x, y, *images.to_bitmap(picture), **options)

    def icon(self, x: int, y: int, width: int, height: int, icon: str = "", **options: Any) -> None:
        self._draw("icon", x, y, width, height, icon, **options)

    def text(self, x: int, y: int, text: str, **options: Any) -> None:
        self._draw("text", x, y, text, **options)

    def textbox(self, x: int, y: int, width: int, height: int, text: str, **options: Any) -> None:
        self._draw("textbox", x, y, width, height, text, **options)

    def marquee(self, x: int, y: int, text: str, **options: Any) -> None:
        self._draw("marquee", x, y, text, **options)

    def clock(self, x: int, y: int, format: str = "%H:%M", **options: Any) -> None:
        self._draw("clock", x, y, format, **options)

    def bar(self, x: int, y: int, width: int, height: int, value: float, **options: Any) -> None:
        self._draw("bar", x, y, width, height, value, **options)

    def bars(
        self, x: int, y: int, width: int, height: int, values: Samples = (), **options: Any
    ) -> None:
        self._draw("bars", x, y, width, height, [list(values)], **options)

    def gauge(
        self, x: int, y: int, width: int, height: int, value: float | None = None, **options: Any
    ) -> None:
        self._draw("gauge", x, y, width, height, value, **options)

    def graph(
        self,
        x: int,
        y: int,
        width: int,
        height: int,
        samples: Samples = (),
        slots: int | None = None,
        **options: Any,
    ) -> None:
        """With `slots`, so many samples share the width. That is the protocol's `samples`."""
        if slots is not None:
            options["samples"] = slots
        self._draw("graph", x, y, width, height, list(samples), **options)

    def tail(self, x: int, y: int, width: int, height: int, text: str = "", **options: Any) -> None:
        self._draw("tail", x, y, width, height, text, **options)

    def set(self, values: Mapping[str, Value] | None = None, /, **more: Value) -> None:
        """Gives named widgets their values, in one frame: set(cpu=43), or set({"cpu": 43})."""
        self._draw("set", {**(values or {}), **more})

    def widget_list(self, **options: Any) -> list[dict[str, Any]]:
        return list(self._draw("widget_list", **options))

    def widget_remove(self, name: str) -> None:
        self._draw("widget_remove", name)

    def raw(self, frames: bytes) -> dict[str, Any]:
        return dict(self._draw("raw", frames))

    def grab(self, on: bool = True) -> None:
        """Takes the keys while this layer is in front. They come as events."""
        self._draw("grab", on)
