"""lcdctl watch, on a terminal that is smaller than the panel."""

import fcntl
import os
import re
import struct
import termios

import pytest

from tests.harness.clients import TIMEOUT


@pytest.mark.parametrize("size", [(800, 480), (480, 800), (256, 64), (128, 64)])
@pytest.mark.parametrize("columns, lines", [(80, 24), (40, 12)])
def test_watch_fits_the_terminal_and_keeps_thin_lines(lab, size, columns, lines):
    daemon = lab.daemon(f"[panel]\nwidth = {size[0]}\nheight = {size[1]}\n")
    daemon.rpc("rect", 0, 0, size[0] - 1, size[1] - 1)
    master, slave = (lab.keep(open(fd, "r+b", buffering=0)) for fd in os.openpty())
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", lines, columns, 0, 0))
    watch = daemon.spawn_ctl("watch", "--count", 1, stdout=slave)
    slave.close()
    output = b""
    with pytest.raises(OSError):
        while True:
            output += master.read(4096)
    assert watch.wait(TIMEOUT) == 0
    rows = re.sub("\033[^a-zA-Z]*.", "", output.decode()).splitlines()
    assert len(rows) < lines and len(rows[0]) <= columns
    assert len(rows) > lines // 2 or len(rows[0]) > columns // 2
    edges = rows[0] + rows[-1] + "".join(row[0] + row[-1] for row in rows)
    assert "\u2800" not in edges and set(rows[1][1:-1]) == {"\u2800"}


def test_watch_clears_the_screen_only_when_a_size_changes(lab):
    daemon = lab.daemon("[panel]\nwidth = 32\nheight = 16\n")
    master, slave = (lab.keep(open(fd, "r+b", buffering=0)) for fd in os.openpty())
    daemon.spawn_ctl("watch", stdout=slave)

    def frame(lines):
        return b"".join(master.readline() for _ in range(lines))

    assert b"\033[J" not in frame(8)
    daemon.rpc("rect", 0, 0, 5, 5)
    assert frame(8).startswith(b"\033[8F")
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 24, 20, 0, 0))
    daemon.rpc("rect", 0, 0, 9, 9)
    assert frame(4).startswith(b"\033[H\033[J")
