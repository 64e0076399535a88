"""MessagePack-RPC on one socket, for any number of threads."""

import contextlib
import itertools
import selectors
import socket
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

import msgpack

from .errors import Disconnected, Error, LimitReached, from_reply

REQUEST, RESPONSE, NOTIFICATION = range(3)
MAX_MESSAGE = 64 * 1024
MAX_EVENTS = 1024

T = TypeVar("T")
Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class Event(NamedTuple):
    """lcdmux-protocol(7) lists the kinds, and tells what `data` holds."""

    kind: str
    data: dict[str, Any]


def deadline_in(seconds: float | None) -> float | None:
    return None if seconds is None else time.monotonic() + seconds


def seconds_until(deadline: float | None) -> float | None:
    return None if deadline is None else max(deadline - time.monotonic(), 0)


def selector_for(*sockets: socket.socket) -> selectors.BaseSelector:
    selector: selectors.BaseSelector = Selector()
    for each in sockets:
        selector.register(each, selectors.EVENT_READ)
    return selector


class Wakeup:
    """A flag that can be waited for together with sockets."""

    def __init__(self) -> None:
        self.reader, self.writer = socket.socketpair()
        self.reader.setblocking(False)
        self.writer.setblocking(False)

    def set(self) -> None:
        with contextlib.suppress(OSError):
            self.writer.send(b"!")

    def clear(self) -> None:
        with contextlib.suppress(OSError):
            self.reader.recv(MAX_MESSAGE)

    def __del__(self) -> None:
        self.reader.close()
        self.writer.close()


class Channel:
    """Whichever waiting thread finds data reads it, files each message, and wakes the others.

    No lock is held while waiting, so a signal handler may make calls too.
    """

    def __init__(self, connection: socket.socket, timeout: float | None) -> None:
        self.socket, self.timeout = connection, timeout
        self.readable = selector_for(connection)
        self.unpacker = msgpack.Unpacker(max_buffer_size=16 * MAX_MESSAGE)
        self.lock, self.send_lock = threading.RLock(), threading.RLock()
        self.ids = itertools.count(1)
        self.replies: dict[int, list[Any] | None] = {}
        self.events: deque[Event] = deque(maxlen=MAX_EVENTS)
        self.reservations: list[tuple[Callable[[Event], bool], deque[Event]]] = []
        self.waiting: list[Wakeup] = []
        self.spare: list[Wakeup] = []
        self.failure: Error | None = None

    def close(self) -> None:
        self.fail("the program closed it")

    def fileno(self) -> int:
        return self.socket.fileno()

    def fail(self, cause: object) -> Disconnected:
        error = Disconnected(f"the connection to lcdmuxd has ended: {cause}")
        with self.lock:
            self.failure = self.failure or error
            self.socket.close()
            self.spare.clear()
            self.wake_all()
        return error

    def check(self) -> None:
        """The reason that the daemon gave for hanging up is raised once, as what it is."""
        if failure := self.failure:
            self.failure = Disconnected(failure.message)
            raise failure

    def wake_all(self) -> None:
        for wakeup in self.waiting:
            wakeup.set()

    def receive(self) -> None:
        """Takes in what has come, without waiting."""
        if self.failure or not self.readable.select(0):
            return
        try:
            if not (data := self.socket.recv(MAX_MESSAGE)):
                raise ConnectionError("the daemon closed it")
            self.unpacker.feed(data)
            for message in self.unpacker:
                self.dispatch(message)
        except Error:
            raise  # from a signal handler's call
        except (OSError, ValueError, msgpack.UnpackException) as error:
            self.fail(error)
        finally:
            self.wake_all()

    def dispatch(self, message: Any) -> None:
        """The reply to a call that was interrupted, as by Ctrl-C, is passed over."""
        match message:
            case [_, int(number), _, _] if message[0] == RESPONSE:
                if number in self.replies:
                    self.replies[number] = message
            case [_, str(kind), [dict(data), *_]] if message[0] == NOTIFICATION:
                self.keep(Event(kind, data))
            case _:
                raise ValueError("what answers there does not speak MessagePack-RPC")

    def keep(self, event: Event) -> None:
        """Of the frames that have piled up, only the latest is kept."""
        if event.kind == "error":
            self.failure = from_reply(event.data)
            self.close()
            return
        reserved = (queue for wants, queue in reversed(self.reservations) if wants(event))
        queue = next(reserved, self.events)
        if event.kind == "frame":
            for old in [each for each in queue if each.kind == "frame"]:
                queue.remove(old)
        queue.append(event)

    def wait(self, take: Callable[[], T | None], deadline: float | None) -> T | None:
        """Gives the first thing that `take` finds, or None at the deadline."""
        with self.lock:
            wakeup = self.spare.pop() if self.spare else Wakeup()
        try:
            while True:
                with self.lock:
                    if (found := take()) is None:
                        self.receive()
                        found = take()
                    if found is not None:
                        return found
                    self.check()
                    if (seconds := seconds_until(deadline)) == 0:
                        if not self.readable.select(0):
                            return None
                    self.waiting.append(wakeup)
                    selector = selector_for(self.socket, wakeup.reader)
                try:
                    ready = selector.select(seconds)
                finally:
                    with self.lock:
                        self.waiting.remove(wakeup)
                if any(key.fileobj is wakeup.reader for key, _ in ready):
                    wakeup.clear()
        finally:
            self.spare.append(wakeup)

    def send(self, request: bytes) -> None:
        if len(request) > MAX_MESSAGE:
            raise LimitReached(f"a message may have at most {MAX_MESSAGE} bytes", "limit")
        self.check()
        try:
            # A daemon that has hung up may have left its reason, which is read next.
            with self.send_lock, contextlib.suppress(BrokenPipeError):
                self.socket.sendall(request)
        except OSError as error:
            raise self.fail(error) from error

    def request(self, method: str, params: list[Any]) -> Any:
        number, deadline = next(self.ids) % 2**32, deadline_in(self.timeout)
        self.replies[number] = None
        try:
            self.send(msgpack.packb([REQUEST, number, method, params]))
            reply = self.wait(lambda: self.replies[number], deadline)
        finally:
            with self.lock:
                del self.replies[number]
        if not reply:
            raise self.fail(f"no answer to {method} came in {self.timeout} seconds")
        if reply[2]:
            raise from_reply(reply[2])
        return reply[3]

    def next_from(self, queue: deque[Event], timeout: float | None) -> Event | None:
        return self.wait(lambda: queue.popleft() if queue else None, deadline_in(timeout))

    def next_event(self, timeout: float | None) -> Event | None:
        return self.next_from(self.events, timeout)

    @contextlib.contextmanager
    def reserve(
        self, wants: Callable[[Event], bool]
    ) -> Iterator[Callable[[float | None], Event | None]]:
        """Gives a next_event() of its own for the events that it wants, which no other then gets.

        Enter it before the call that causes them.
        """
        queue: deque[Event] = deque(maxlen=MAX_EVENTS)
        with self.lock:
            self.reservations.append((wants, queue))
        try:
            yield lambda timeout: self.next_from(queue, timeout)
        finally:
            with self.lock:
                self.reservations = [each for each in self.reservations if each[1] is not queue]
                queue.append(Event("closed", {}))  # for a thread that still waits
                self.wake_all()
