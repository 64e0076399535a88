"""Settings of the whole panel, which a program changes only for as long as it runs."""

import contextlib
import os
import signal
from collections.abc import Callable
from typing import ClassVar

from .display import Display
from .errors import Error, Invalid

CHANGES: dict[str, Callable[[Display, int], None]] = {  # by their keys in the status
    "asleep": lambda lcd, value: lcd.sleep(bool(value)),
    "backlight": Display.backlight,
    "contrast": Display.contrast,
}


class PanelSettings:
    in_use: ClassVar[list["PanelSettings"]] = []

    def __init__(self, connect: Callable[[], Display]) -> None:
        self.connect, self.process = connect, os.getpid()
        self.before: dict[str, int] = {}
        self.applied: dict[str, int] = {}

    def original(self, lcd: Display, key: str) -> int:
        if key not in self.before:
            self.before[key] = lcd.status()["panel"][key]
        return self.before[key]

    def change(self, lcd: Display, key: str, value: int) -> None:
        self.original(lcd, key)
        if self not in self.in_use:
            self.in_use.append(self)
        restore_when_terminated()
        previous = self.applied.get(key, self.before[key])
        self.applied[key] = value  # first, since a signal may come before the reply does
        try:
            CHANGES[key](lcd, value)
        except Invalid:
            self.applied[key] = previous
            raise

    def reapply(self, lcd: Display) -> None:
        for key, value in self.applied.items():
            CHANGES[key](lcd, value)

    def restore(self) -> None:
        """Leaves what somebody else has changed since.

        It makes its own connection, because a signal may come in the middle of a message.
        """
        if self not in self.in_use or self.process != os.getpid():
            return
        with contextlib.suppress(Error), self.connect() as lcd:
            now = lcd.status()["panel"]
            for key, value in self.applied.items():
                if now[key] == value:
                    CHANGES[key](lcd, self.before[key])
        self.before, self.applied = {}, {}
        self.in_use.remove(self)


def on_termination(number: int, _frame: object) -> None:
    for settings in PanelSettings.in_use[::-1]:
        settings.restore()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


def restore_when_terminated() -> None:
    """These signals skip Python's exit handlers. A program's own handler is left in place."""
    with contextlib.suppress(ValueError, AttributeError):  # not the main thread, or not Unix
        for number in signal.SIGTERM, signal.SIGHUP:
            if signal.getsignal(number) == signal.SIG_DFL:
                signal.signal(number, on_termination)
