"""Helpers for lcdctl's tests: its warnings, and virtual panels of each size."""

import subprocess

from tests.harness.clients import TIMEOUT
from tests.harness.daemon import ENVIRONMENT


def warnings(daemon, *words, stdin=b""):
    """The lines on standard error of a command that succeeds."""
    done = subprocess.run(
        ["lcdctl", "--socket", daemon.socket, *map(str, words)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        env=ENVIRONMENT,
        capture_output=True,
        timeout=3 * TIMEOUT,
    )
    assert done.returncode == 0, done.stderr
    return done.stderr.decode().splitlines()


def characters(lab, columns=16, rows=2):
    keys = f"model = hd44780\nbus = virtual\ncolumns = {columns}\nrows = {rows}\n"
    return lab.daemon(f"[panel]\n{keys}max-fps = 1000\n", name=f"{columns}x{rows}")


def oled(lab, width, height, model="ssd1306"):
    keys = f"model = {model}\nbus = virtual\nwidth = {width}\nheight = {height}\n"
    return lab.daemon(f"[panel]\n{keys}max-fps = 1000\n", name=f"oled{width}x{height}")


def rows(daemon):
    return [row.rstrip() for row in daemon.rpc("screenshot")["text"]]


def widgets(daemon):
    return {widget["name"]: widget for widget in daemon.rpc("widget_list")}


def type_in(process, data):
    process.stdin.write(data)
    process.stdin.flush()
