"""Finds the daemon, by the same rules as lcdctl."""

import contextlib
import os
import socket
from pathlib import Path

from .errors import Disconnected, Invalid

Address = str | os.PathLike[str] | None

SYSTEM_FOLDER = Path("/run/lcdmux")


def connect_unix(path: Path, timeout: float | None) -> socket.socket:
    connection = socket.socket(socket.AF_UNIX)
    try:
        connection.settimeout(timeout)
        connection.connect(str(path))
    except OSError as error:
        connection.close()
        cure = "start lcdmuxd, or name its socket in LCDMUX_SOCKET"
        if isinstance(error, PermissionError):
            cure = "join the socket's group (sudo adduser $USER lcdmux) and log in again"
        cause = error.strerror or error
        raise Disconnected(f"cannot connect to {path}: {cause}; {cure}") from error
    return connection


def connect_tcp(address: str, timeout: float | None) -> socket.socket:
    host, _, port = address.rpartition(":")
    if not host or not port.isdecimal() or not 0 < int(port) < 65536:
        raise Invalid(f"{address!r} is not HOST:PORT, as in 127.0.0.1:9251", "invalid")
    try:
        connection = socket.create_connection((host.strip("[]"), int(port)), timeout)
    except OSError as error:
        raise Disconnected(f"cannot connect to {address}: {error.strerror or error}") from error
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection


def connect_by_name(name: str, timeout: float | None) -> socket.socket:
    """The user's own daemon comes first. Its folder may be in /tmp, so it must be the user's."""
    user, runtime = os.geteuid(), os.environ.get("XDG_RUNTIME_DIR", "")
    folder = Path(f"{runtime}/lcdmux" if runtime.startswith("/") else f"/tmp/lcdmux-{user}")
    with contextlib.suppress(OSError):
        if user and folder.lstat().st_uid == user:
            return connect_unix(folder / f"{name}.sock", timeout)
    return connect_unix(SYSTEM_FOLDER / f"{name}.sock", timeout)


def connect_address(address: Address, timeout: float | None) -> socket.socket:
    if isinstance(address, os.PathLike):
        return connect_unix(Path(address), timeout)
    text = address or os.environ.get("LCDMUX_SOCKET") or "@lcdmux"
    if text.startswith("@"):
        return connect_by_name(text[1:], timeout)
    if ":" in text and "/" not in text:
        return connect_tcp(text, timeout)
    return connect_unix(Path(text), timeout)
