"""What a connection has set up, kept so that it can be set up again in a restarted daemon."""

import contextlib
import copy
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from .channel import Channel, deadline_in, seconds_until
from .errors import Denied, Invalid, LimitReached, NotFound
from .surface import Surface

MAX_LAYERS = 256
MAX_MARKS = 4096  # on each layer
MAX_HISTORY = 800  # values of a graph or a tail

# These cover a box that their leading arguments give, whatever the last one is.
BOXES = (
    "bar",
    "bars",
    "bitmap",
    "clock",
    "gauge",
    "graph",
    "icon",
    "image",
    "marquee",
    "tail",
    "textbox",
)

# These leave nothing to replay, so they are sent late if the daemon was away.
ERASERS = "clear", "clear_all", "layer_remove", "reset", "widget_remove"
SETTINGS = "backlight", "contrast", "layer_set", "sleep"

Options = dict[str, Any]


@dataclass
class Mark:
    """A call that draws, and for a named widget the values that it has had since."""

    method: str
    arguments: list[Any]
    options: Options
    values: deque[Any]


@dataclass
class LayerRecord:
    options: Options | None = None  # None if this connection has not added the layer
    deadline: float | None = None
    marks: dict[object, Mark] = field(default_factory=dict)  # in the order of drawing


def mark_key(method: str, arguments: list[Any], options: Options) -> object:
    """A mark replaces an earlier one with the same key. A widget's key is its name."""
    if "name" in options:
        return options["name"]
    if method == "text":
        arguments = [*arguments[:-1], [len(line) for line in str(arguments[-1]).split("\n")]]
    elif method in BOXES and not (options.get("transparent") or options.get("erase")):
        arguments = arguments[:-1]
    return method, repr(arguments), repr(options)


def append(table: dict[Any, Any], key: object, value: object, limit: int) -> None:
    table.pop(key, None)
    table[key] = value
    if len(table) > limit:
        del table[next(iter(table))]


@contextlib.contextmanager
def unless_refused() -> Iterator[None]:
    """What a daemon with new settings refuses must not keep the rest from being restored."""
    with contextlib.suppress(Denied, Invalid, LimitReached, NotFound):
        yield


class Journal:
    def __init__(self) -> None:
        self.usual_layer = "base"
        self.layers: dict[str, LayerRecord] = {}
        self.login: list[Any] | None = None
        self.subscriptions: dict[str, list[Any]] = {}
        self.missed: dict[str, tuple[str, list[Any]]] = {}

    def layer(self, name: str) -> LayerRecord:
        if name not in self.layers:
            append(self.layers, name, LayerRecord(), MAX_LAYERS)
        return self.layers[name]

    def note(self, method: str, params: list[Any], layer: str | None = None) -> None:
        has_options = len(params) > (method == "set") and isinstance(params[-1], dict)
        arguments, given = (params[:-1], params[-1]) if has_options else (params, {})
        options = {key: value for key, value in given.items() if value is not None}
        layer = options.pop("layer", layer)
        if method == "batch":
            for inner, inner_params in arguments[0]:
                self.note(inner, inner_params, layer)
        elif method == "login":
            self.login = params
        elif method in ("subscribe", "grab"):
            self.subscriptions[method] = params
        elif method in ("layer_add", "layer_set"):
            self.note_layer(arguments[0], options, adding=method == "layer_add")
        elif method == "layer_remove":
            self.layers.pop(arguments[0], None)
        elif method == "clear_all":
            self.layers.clear()
        elif method == "set":
            for name, value in arguments[0].items():
                for record in self.holders(name, layer):
                    record.marks[name].values.append(copy.copy(value))
        elif method == "widget_remove":
            for record in self.holders(arguments[0], layer):
                del record.marks[arguments[0]]
        elif method != "widget_list" and hasattr(Surface, method):
            self.note_mark(self.layer(layer or self.usual_layer), method, arguments, options)

    def note_missed(self, method: str, params: list[Any]) -> None:
        for call in params[0] if method == "batch" else [(method, params)]:
            if call[0] in ERASERS + SETTINGS:
                append(self.missed, repr(call), call, MAX_MARKS)

    def holders(self, widget: str, layer: str | None) -> list[LayerRecord]:
        records = (record for name, record in self.layers.items() if layer in (None, name))
        return [record for record in records if widget in record.marks]

    def note_layer(self, name: str, options: Options, adding: bool) -> None:
        record = self.layer(name)
        if adding:
            record.options = {**(record.options or {}), "bound": False}
        if record.options is not None:
            record.options.update(options)
            if adding or "ttl" in options:
                record.deadline = deadline_in(options.get("ttl") or None)

    def note_mark(
        self, record: LayerRecord, method: str, arguments: list[Any], options: Options
    ) -> None:
        if method in ("clear", "reset"):
            record.marks.clear()
            if not options.get("fill"):
                return
        values: deque[Any] = deque(maxlen=MAX_HISTORY if method in ("graph", "tail") else 1)
        mark = Mark(method, [copy.copy(each) for each in arguments], options, values)
        if len(record.marks) == MAX_MARKS:
            unnamed = (key for key in record.marks if isinstance(key, tuple))
            record.marks.pop(next(unnamed, None), None)
        append(record.marks, mark_key(method, arguments, options), mark, MAX_MARKS)

    def replay(self, channel: Channel) -> None:
        if self.login:
            channel.request("login", self.login)
        self.usual_layer = channel.request("hello", [])["layer"]
        for method, params in self.missed.values():
            with unless_refused():
                channel.request(method, params)
        self.missed.clear()
        for name, record in list(self.layers.items()):
            with unless_refused():
                self.replay_layer(channel, name, record)
        for method, params in self.subscriptions.items():
            with unless_refused():
                channel.request(method, params)

    def replay_layer(self, channel: Channel, name: str, record: LayerRecord) -> None:
        ttl = seconds_until(record.deadline)
        if ttl == 0:
            del self.layers[name]
            return
        if record.options is not None:
            channel.request("layer_add", [name, {**record.options, "ttl": ttl}])
        for key, mark in record.marks.items():
            with unless_refused():
                values = list(mark.values)
                where = {"layer": name}
                # A graph or a tail that the daemon has kept would get its history twice.
                has_history = mark.values.maxlen == MAX_HISTORY and isinstance(key, str)
                if has_history and channel.request("widget_list", [{**where, "name": key}]):
                    continue
                channel.request(mark.method, [*mark.arguments, {**mark.options, **where}])
                for value in values:
                    channel.request("set", [{key: value}, where])
