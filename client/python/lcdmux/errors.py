"""What a call can raise."""

from collections.abc import Mapping


class Error(Exception):
    """`message` is the daemon's sentence, and `code` one of those in lcdmux-protocol(7)."""

    def __init__(self, message: str, code: str = "") -> None:
        super().__init__(message)
        self.message, self.code = message, code


class Invalid(Error, ValueError):
    """An argument is wrong."""


class NotFound(Error, LookupError):
    """There is no such layer, widget, font or page."""


class Denied(Error):
    """It belongs to somebody else, or the token is missing or wrong."""


class LimitReached(Error):
    """The call would pass one of the daemon's limits."""


class PanelFault(Error):
    """The picture could not be put on the glass."""


class Disconnected(Error, ConnectionError):
    """There is no connection, or no answer came in time. Connect again."""


class Unsupported(Error, NotImplementedError):
    """A stand-in cannot do what the other library's display would."""

    def __init__(self, message: str, code: str = "unsupported") -> None:
        super().__init__(message, code)


KINDS: dict[str, type[Error]] = {
    "invalid": Invalid,
    "not-found": NotFound,
    "denied": Denied,
    "login": Denied,
    "limit": LimitReached,
    "panel": PanelFault,
}


def from_reply(error: Mapping[str, str]) -> Error:
    return KINDS.get(error["code"], Error)(error["message"], error["code"])
