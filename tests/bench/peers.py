"""The programs that lcdmuxd is measured beside."""

import contextlib
import os
import select
import subprocess
import sys
import sysconfig
import time
import tty

from luma.core.interface.serial import noop
from luma.lcd.device import st7567

from tests.harness.clients import connect
from tests.harness.daemon import BUILD, eventually, free_port


def patiently(address):
    def attempt():
        with contextlib.suppress(ConnectionRefusedError, FileNotFoundError):
            return connect(address)

    return eventually(attempt)


class Echo:
    def __init__(self, lab):
        lab.spawn(BUILD / "tests/bench/echo", lab.path / "echo")
        self.client = lab.keep(patiently(lab.path / "echo"))


class Lcdd:
    """LCDd with one text widget on show, driving a serial display on a pty."""

    REPLY = b"success\n"

    def __init__(self, lab):
        self.display, slave = os.openpty()
        lab.callback(os.close, self.display)
        lab.callback(os.close, slave)
        tty.setraw(slave)
        port = free_port()
        (lab.path / "LCDd.conf").write_text(
            f"[server]\nDriverPath=/usr/lib/{sysconfig.get_config_var('MULTIARCH')}/lcdproc/\n"
            f"Driver=MtxOrb\nBind=127.0.0.1\nPort={port}\nHeartbeat=off\nServerScreen=off\n"
            f"ReportLevel=0\n[MtxOrb]\nDevice={os.ttyname(slave)}\nSize=20x4\n"
        )
        self.process = lab.spawn(
            "/usr/sbin/LCDd", "-f", "-c", lab.path / "LCDd.conf", stderr=subprocess.DEVNULL
        )
        self.client = lab.keep(patiently(("127.0.0.1", port)))
        self.client.sendall(b"hello\nscreen_add s\nwidget_add s w string\n")
        heard = b""
        while b"listen" not in heard or heard.count(self.REPLY) < 2:
            heard += self.client.recv(999)

    @staticmethod
    def command(text):
        return f"widget_set s w 1 1 {text}\n".encode()

    def seconds_to_display(self, text):
        while select.select([self.display], [], [], 0)[0]:
            os.read(self.display, 4096)
        start, shown = time.monotonic(), b""
        self.client.sendall(self.command(text))
        while text.encode() not in shown:
            shown += os.read(self.display, 4096)
        taken = time.monotonic() - start
        self.client.recv(len(self.REPLY))
        return taken


class CountingBus:
    sent = 0

    def command(self, *commands):
        self.sent += len(commands)

    def data(self, data):
        self.sent += len(data)

    def cleanup(self):
        pass


def luma_st7567():
    bus = CountingBus()
    return st7567(bus, gpio=noop()), bus


class Luma:
    """A process of its own that has shown Chinese text, for its memory."""

    def __init__(self, lab):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        self.process = lab.spawn(sys.executable, "-c", LUMA_PROGRAM, **pipes)
        assert self.process.stdout.readline()


LUMA_PROGRAM = """
from luma.core.interface.serial import noop
from luma.core.render import canvas
from luma.lcd.device import st7567
from PIL import ImageFont
with canvas(st7567(noop(), gpio=noop())) as draw:
    font = ImageFont.truetype("/usr/share/fonts/X11/misc/wenquanyi_12pt.pcf", 16)
    draw.text((0, 0), "你好，世界", font=font, fill=1)
print("shown", flush=True)
input()
"""
