"""Draw on the display that lcdmuxd drives.

import lcdmux

with lcdmux.connect() as lcd, lcd.layer("hello", height=16) as layer:
    layer.text(0, 0, "Hello")
    input("The layer goes when you press Enter.")
"""

import importlib
from types import ModuleType

from .channel import Event
from .display import Display, Layer, connect
from .errors import (
    Denied,
    Disconnected,
    Error,
    Invalid,
    LimitReached,
    NotFound,
    PanelFault,
    Unsupported,
)
from .menu import Change, Menu

__all__ = [
    "Change",
    "Denied",
    "Disconnected",
    "Display",
    "Error",
    "Event",
    "Invalid",
    "Layer",
    "LimitReached",
    "Menu",
    "NotFound",
    "PanelFault",
    "Unsupported",
    "connect",
]


def __getattr__(name: str) -> ModuleType:
    """Only programs that use a stand-in need Pillow, or luma.core."""
    if name in ("adafruit", "luma", "rplcd"):
        return importlib.import_module(f".{name}", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
