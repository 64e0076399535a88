"""A menu that is open in the daemon."""

import contextlib
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from .channel import Channel
from .errors import Disconnected
from .reconnect import ReconnectingChannel


class Change(NamedTuple):
    """An item's new value. An action that is chosen has the value None."""

    id: str
    value: Any


class Menu:
    """Iterating gives each change as it happens, until the menu ends.

    Then `ending` is "choose", "escape", "timeout", "removed" or "closed".
    """

    def __init__(
        self,
        channel: Channel | ReconnectingChannel,
        call: Callable[..., Any],
        tree: Mapping[str, Any],
        options: Mapping[str, Any],
    ) -> None:
        self.ending: str | None = None
        self._call = call
        with contextlib.ExitStack() as stack:
            self._next = stack.enter_context(channel.reserve(lambda event: event.kind == "menu"))
            call("menu", dict(tree), **options)
            self._reservation = stack.pop_all()

    def __enter__(self) -> "Menu":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __iter__(self) -> Iterator[Change]:
        return self

    def __next__(self) -> Change:
        event = None if self.ending else self._next(None)
        if event and event.data.get("type") != "change":
            self._end(event.data.get("type", "closed"))
        if not event or "id" not in event.data:
            raise StopIteration
        return Change(event.data["id"], event.data["value"])

    def _end(self, ending: str) -> None:
        self.ending = self.ending or ending
        self._reservation.close()

    def set(self, id: str, /, **keys: Any) -> None:
        """Changes keys of the item with that id, such as its value or its label."""
        self._call("menu_set", {**keys, "id": id})

    def close(self) -> None:
        if not self.ending:
            with contextlib.suppress(Disconnected):
                self._call("menu_close")
            self._end("closed")
