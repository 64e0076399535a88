"""A channel that outlasts restarts of the daemon."""

import contextlib
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any

from .channel import Channel, Event, Wakeup, deadline_in, seconds_until
from .errors import Disconnected, Error
from .journal import Journal

RETRY_SECONDS = 0.25


class ReconnectingChannel:
    """A thread watches the connection, so the picture returns even while the program sleeps."""

    def __init__(self, open_channel: Callable[[], Channel], awaited: frozenset[str]) -> None:
        """While the daemon is away the `awaited` methods wait for it, and others are only noted."""
        self.open_channel, self.awaited = open_channel, awaited
        self.channel, self.journal = open_channel(), Journal()
        self.lock, self.closed = threading.RLock(), threading.Event()
        self.has_events = Wakeup()
        threading.Thread(target=self.watch, name="lcdmux", daemon=True).start()

    def close(self) -> None:
        self.closed.set()
        self.channel.close()

    def fileno(self) -> int:
        return self.has_events.reader.fileno()

    def watch(self) -> None:
        while not self.closed.is_set():
            channel = self.channel
            with contextlib.suppress(Error):
                channel.wait(lambda: self.has_events.set() if channel.events else None, None)
            while channel is self.channel and not self.closed.wait(RETRY_SECONDS):
                with contextlib.suppress(Error):
                    self.connected()

    def connected(self) -> Channel:
        """Makes one attempt to connect, if that is needed."""
        with self.lock:
            if self.channel.failure and not self.closed.is_set():
                with contextlib.ExitStack() as on_failure:
                    channel = on_failure.enter_context(contextlib.closing(self.open_channel()))
                    channel.events.extend(self.channel.events)
                    self.journal.replay(channel)
                    on_failure.pop_all()
                self.channel = channel
            if self.closed.is_set():
                self.channel.close()
            return self.channel

    def attempt(self, method: str, params: list[Any]) -> Any:
        """A connection that has ended unnoticed does not count as the attempt."""
        if not self.channel.failure:
            with contextlib.suppress(Disconnected):
                return self.channel.request(method, params)
        return self.connected().request(method, params)

    def request(self, method: str, params: list[Any]) -> Any:
        deadline = deadline_in(self.channel.timeout)
        while True:
            with self.lock:
                try:
                    result = self.attempt(method, params)
                except Disconnected:
                    if self.closed.is_set():
                        raise
                    if method not in self.awaited:
                        self.journal.note_missed(method, params)
                        return self.journal.note(method, params)
                    if seconds_until(deadline) == 0:
                        raise
                else:
                    if method == "hello":
                        self.journal.usual_layer = result["layer"]
                    self.journal.note(method, params)
                    return result
            self.closed.wait(RETRY_SECONDS)

    def next_event(self, timeout: float | None) -> Event | None:
        deadline = deadline_in(timeout)
        while True:
            self.has_events.clear()
            try:
                return self.channel.next_event(seconds_until(deadline))
            except Disconnected:
                if self.closed.is_set():
                    raise
            if (seconds := seconds_until(deadline)) == 0:
                return None
            self.closed.wait(min(seconds or RETRY_SECONDS, RETRY_SECONDS))

    def reserve(
        self, wants: Callable[[Event], bool]
    ) -> AbstractContextManager[Callable[[float | None], Event | None]]:
        """A reservation ends with its connection: waiting on it then raises Disconnected."""
        return self.connected().reserve(wants)
