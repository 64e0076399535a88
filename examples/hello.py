#!/usr/bin/python3
"""Draws with nothing but a MessagePack library."""

import os
import socket
import sys
from typing import Any

import msgpack


class Display:
    def __init__(self, path: str) -> None:
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.connect(path)
        self.replies = msgpack.Unpacker(self.socket.makefile("rb", buffering=0))

    def call(self, method: str, *arguments: Any, **options: Any) -> Any:
        self.socket.sendall(msgpack.packb([0, 1, method, [*arguments, options]]))
        _, _, error, result = next(self.replies)
        if error:
            sys.exit(f"{method}: {error['message']}")
        return result


display = Display(os.environ.get("LCDMUX_SOCKET", "/run/lcdmux/lcdmux.sock"))
width = display.call("hello")["width"]
display.call("layer_add", "python", y=40, height=16, ttl=30)
display.call("textbox", 0, 0, width, 16, "你好 Python", layer="python", align="center")
display.call("sync")
