"""A connection to the daemon, and its layers."""

import contextlib
import threading
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from . import images
from .address import Address, connect_address
from .channel import Channel, Event
from .errors import Disconnected, Invalid, NotFound
from .menu import Menu
from .reconnect import ReconnectingChannel
from .surface import Surface

if TYPE_CHECKING:
    from PIL.Image import Image

PROTOCOL_VERSION = 1

# These concern the connection or give a result, so a batch cannot hold them.
REPORTS = (
    "hello",
    "icon_list",
    "layer_list",
    "raw",
    "render",
    "screenshot",
    "status",
    "widget_list",
)
MENUS = ("menu", "menu_set", "menu_close")
UNBATCHED = frozenset((*REPORTS, *MENUS, "grab", "key", "login", "reinit", "subscribe", "sync"))


class Batch(threading.local):
    """The calls that this thread is collecting, if it is."""

    calls: list[list[Any]] | None = None


class Display(Surface):
    """Any number of threads may use it at once. Closing it ends its bound layers."""

    def __init__(
        self, channel: Channel | ReconnectingChannel, token: str | bytes | None = None
    ) -> None:
        self._channel = channel
        self._batch = Batch()
        self._menu: Menu | None = None
        if token is not None:
            self.login(token)
        hello = self.hello()
        self.width: int = hello["width"]
        self.height: int = hello["height"]
        self.cells: bool = hello["cells"]
        self.usual_layer: str = hello["layer"]

    def __enter__(self) -> "Display":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._channel.close()

    def call(self, method: str, /, *arguments: Any, **options: Any) -> Any:
        """Calls any method of lcdmux-protocol(7), and gives its result."""
        params = [*arguments, options] if options else list(arguments)
        if self._batch.calls is None:
            return self._channel.request(method, params)
        if method in UNBATCHED:
            raise Invalid(f"{method} cannot be part of a batch", "invalid")
        self._batch.calls.append([method, params])
        return None

    def _draw(self, method: str, /, *arguments: Any, **options: Any) -> Any:
        return self.call(method, *arguments, **options)

    @contextlib.contextmanager
    def batch(self) -> Iterator["Display"]:
        """The block's calls, on any layer, show as one frame. After an exception none does."""
        outer, calls = self._batch.calls, list[list[Any]]()
        self._batch.calls = calls
        try:
            yield self
        finally:
            self._batch.calls = outer
        if outer is not None:
            outer.extend(calls)
        elif calls:
            self.call("batch", calls)

    def layer(self, name: str, /, bound: bool = True, **options: Any) -> "Layer":
        """Adds a layer. It ends with its `with` block or the connection, unless bound is False."""
        self.layer_add(name, bound=bound, **options)
        return Layer(self, name, bound)

    def layer_add(self, name: str, /, **options: Any) -> None:
        self.call("layer_add", name, **options)

    def layer_set(self, name: str, /, **options: Any) -> None:
        self.call("layer_set", name, **options)

    def layer_remove(self, name: str) -> None:
        self.call("layer_remove", name)

    def layer_list(self) -> list[dict[str, Any]]:
        return list(self.call("layer_list"))

    def icon_list(self, word: str = "") -> list[str]:
        return list(self.call("icon_list", text=word))

    def clear_all(self) -> None:
        self.call("clear_all")

    def page(self, name: str | None = None) -> None:
        self.call("page", name=name)

    def pause(self, on: bool = True, seconds: float | None = None) -> None:
        """Keeps pages from turning by themselves."""
        self.call("pause", on, seconds=seconds)

    def alert(self, text: str, seconds: float | None = None, **options: Any) -> None:
        """With hold=True it waits its turn, and stays until a key dismisses it."""
        self.call("alert", text, seconds=seconds, **options)

    def dismiss_alert(self, text: str = "") -> None:
        """Takes away your held alert of that text, or all of them."""
        self.alert(text, 0, hold=True)

    def hello(self) -> dict[str, Any]:
        return dict(self.call("hello", version=PROTOCOL_VERSION))

    def login(self, token: str | bytes) -> None:
        self.call("login", token.strip())

    def baud(self, rate: int) -> None:
        self.call("baud", rate)

    def ping(self) -> None:
        self.call("ping")

    def sleep(self, on: bool = True) -> None:
        self.call("sleep", on=on)

    def backlight(self, level: int) -> None:
        self.call("backlight", level)

    def contrast(self, level: int) -> None:
        self.call("contrast", level)

    def own_contrast(self, value: int) -> None:
        self.call("own_contrast", value)

    def sync(self) -> None:
        """Waits until all that has been drawn is on the glass."""
        self.call("sync")

    def reinit(self) -> None:
        self.call("reinit")

    def status(self) -> dict[str, Any]:
        return dict(self.call("status"))

    def screenshot(self) -> dict[str, Any]:
        return dict(self.call("screenshot"))

    def render(self, text: str, **options: Any) -> dict[str, Any]:
        return dict(self.call("render", text, **options))

    def screenshot_image(self) -> "Image":
        """The picture as a Pillow image, in which set dots are black."""
        return images.from_frame(self.screenshot())

    def key(self, name: str) -> None:
        self.call("key", name)

    def menu(self, tree: Mapping[str, Any], timeout: float | None = None, **options: Any) -> Menu:
        """Opens a menu, in place of any other. It ends after `timeout` seconds with no key."""
        self.menu_close()
        self._menu = Menu(self._channel, self.call, tree, {"seconds": timeout, **options})
        return self._menu

    def menu_set(self, item: Mapping[str, Any]) -> None:
        self.call("menu_set", dict(item))

    def menu_close(self) -> None:
        if self._menu:
            self._menu.close()

    def subscribe(self, *kinds: str) -> None:
        """Replaces the kinds of event that are wanted: frame, key, button and visibility."""
        self.call("subscribe", kinds)

    def next_event(self, timeout: float | None = None) -> Event | None:
        """Gives None if no event comes within that many seconds."""
        return self._channel.next_event(timeout)

    def events(self, *kinds: str, timeout: float | None = None) -> Iterator[Event]:
        """Subscribes to any kinds given. Ends when no event has come for `timeout` seconds."""
        if kinds:
            self.subscribe(*kinds)
        return iter(lambda: self.next_event(timeout), None)

    def fileno(self) -> int:
        """For select(). Other calls may take events in, so wait only once next_event(0) is None."""
        return self._channel.fileno()


class Layer(Surface):
    """Draws on a layer that exists. Display.layer() adds one."""

    def __init__(self, display: Display, name: str, bound: bool = False) -> None:
        self.display, self.name, self._bound = display, name, bound

    def __enter__(self) -> "Layer":
        return self

    def __exit__(self, *exception: object) -> None:
        if self._bound:
            with contextlib.suppress(Disconnected, NotFound):
                self.remove()

    def _draw(self, method: str, /, *arguments: Any, **options: Any) -> Any:
        return self.display.call(method, *arguments, **{"layer": self.name, **options})

    @contextlib.contextmanager
    def batch(self) -> Iterator["Layer"]:
        with self.display.batch():
            yield self

    def configure(self, **options: Any) -> None:
        """Changes what is given: x, y, width, height, z, hidden and so on."""
        self.display.layer_set(self.name, **options)

    def remove(self) -> None:
        self.display.layer_remove(self.name)


def connect(
    socket: Address = None,
    *,
    token: str | bytes | None = None,
    timeout: float | None = 10,
    reconnect: bool = False,
) -> Display:
    """`socket` is a path, "HOST:PORT" or "@NAME". Without it the daemon is found as lcdctl does.

    With `reconnect`, the layers, their contents and the subscriptions outlast the daemon's restart.
    """

    def open_channel() -> Channel:
        return Channel(connect_address(socket, timeout), timeout)

    awaited = UNBATCHED - {"grab", "subscribe"} | {"ping"}
    channel: Channel | ReconnectingChannel
    channel = ReconnectingChannel(open_channel, awaited) if reconnect else open_channel()
    with contextlib.ExitStack() as on_failure:
        on_failure.callback(channel.close)
        display = Display(channel, token)
        on_failure.pop_all()
    return display
