"""The daemon in the place of the module: on a pty, and on a UART."""

import errno
import fcntl
import os
import select
import subprocess
import sys
import termios
import time

import pytest
import serial

from tests.harness.clients import ACK, NAK, TIMEOUT, frame
from tests.harness.daemon import eventually, run
from tests.harness.pictures import SCREEN, box, small
from tests.harness.users import NOBODY, as_user

PTY = "[listen]\npty = {dir}/tty\n"


@pytest.fixture
def daemon(lab):
    return lab.daemon(PTY)


def open_port(lab):
    return serial.Serial(str(lab.path / "tty"), 19200, timeout=TIMEOUT)


def test_a_pyserial_program_runs_unchanged_and_again(lab, daemon):
    for x in range(20):
        with open_port(lab) as port:
            port.write(frame(10, 0, x, 13) + frame(0x93))
            assert port.read(2) == ACK + NAK
    assert daemon.dots() == box(0, 13, 19, 13)


def test_printf_never_reads_and_leaves_no_replies_for_the_next(lab, daemon):
    run("sh", "-c", r"printf '\252\011\0\0\0a\rb\370\217\210\377' > tty", cwd=lab.path)
    eventually(lambda: daemon.dots() == small(0, 0, "ab"))
    flood = frame(0) * 100_000 + frame(7, 1)
    run("sh", "-c", "cat > tty", cwd=lab.path, stdin=flood)
    eventually(lambda: daemon.dots() == SCREEN)
    for _ in range(3):
        daemon.rpc("sync")

    with open(lab.path / "tty", "r+b", buffering=0) as port:
        port.write(frame(14))
        assert port.read(1) == NAK


def test_half_a_frame_is_dropped_on_a_pty_but_kept_on_a_socket(lab, daemon):
    half, client = frame(10, 0, 5, 5)[:4], daemon.connect()
    with open_port(lab) as port:
        port.write(half)
        client.sendall(half)
        time.sleep(1)
        daemon.rpc("ping")
        port.write(frame(10, 0, 1, 1))
        client.sendall(frame(10, 0, 5, 5)[4:])
        assert (port.read(1), client.recv(1)) == (ACK, ACK)
    assert daemon.dots() == {(1, 1), (5, 5)}


def test_a_ptys_link_is_taken_over_only_from_a_dead_daemon(lab, daemon):
    assert "in use by another lcdmuxd" in lab.refusal(PTY, name="second")
    daemon.kill()
    daemon.start()
    with open_port(lab) as port:
        port.write(frame(0))
        assert port.read(1) == ACK
    daemon.stop()
    assert not (lab.path / "tty").is_symlink()


def test_on_a_uart_05_answers_and_then_switches(lab):
    host, board = os.openpty()
    lab.callback(os.close, host)
    lab.callback(os.close, board)
    daemon = lab.daemon(f"[listen]\nuart = {os.ttyname(board)}\n")

    def send(data):
        os.write(host, data)
        assert select.select([host], [], [], TIMEOUT)[0]
        return os.read(host, 1)

    assert termios.tcgetattr(board)[5] == termios.B19200
    assert send(frame(5, 0)) == ACK
    assert send(frame(7, 1)) == ACK
    assert (termios.tcgetattr(board)[5], daemon.dots()) == (termios.B115200, SCREEN)


def test_a_uart_that_comes_late_or_goes_away_is_waited_for(lab):
    daemon = lab.daemon("[listen]\nuart = {dir}/usb\n")
    for x in (1, 2):
        host, board = os.openpty()
        (lab.path / "usb").symlink_to(os.ttyname(board))
        eventually(lambda: termios.tcgetattr(board)[5] == termios.B19200)
        os.write(host, frame(10, 0, x, 0))
        assert os.read(host, 1) == ACK
        (lab.path / "usb").unlink()
        os.close(board)
        os.close(host)
    assert daemon.dots() == {(1, 0), (2, 0)}


def test_closing_a_uart_does_not_wait_for_its_unsent_output(lab, kernel):
    host, board = os.openpty()
    lab.callback(os.close, host)
    lab.callback(os.close, board)
    daemon = lab.daemon(f"[listen]\nuart = {os.ttyname(board)}\n", env=kernel.env)
    kernel.set(stalled_port=True)
    assert "reloaded" in daemon.reload("")
    daemon.rpc("ping")


HOG = """
import fcntl, os, sys, termios
port = os.open("tty", os.O_RDWR | os.O_NOCTTY)
fcntl.ioctl(port, termios.TIOCEXCL)
termios.tcflow(port, termios.TCOOFF) if sys.argv[1] == "stops" else None
os.write(port, b"\\xaa\\0\\xf8\\x8f\\x88\\xff") if sys.argv[1] == "writes" else None
print(flush=True)
input()
"""
TIOCGEXCL = 0x80045440


def is_exclusive(path):
    """Root can open it all the same, so the flag is asked for."""
    try:
        port = os.open(path, os.O_RDWR | os.O_NOCTTY)
    except OSError:
        return True
    try:
        return any(fcntl.ioctl(port, TIOCGEXCL, bytes(4)))
    except OSError as error:
        assert error.errno == errno.EIO
    finally:
        os.close(port)
    return is_exclusive(path)  # the daemon has replaced the terminal since it was opened


@pytest.mark.parametrize("deed", ["writes", "stops", "nothing"])
@pytest.mark.parametrize("user", [None, NOBODY], ids=["as-we-are", "unprivileged"])
def test_exclusive_mode_ends_with_the_program_that_set_it(lab, deed, user):
    daemon = lab.daemon(PTY, **(as_user(lab, user) if user else {}))
    for _ in range(2):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        hog = lab.spawn(sys.executable, "-c", HOG, deed, cwd=lab.path, **pipes)
        hog.stdout.readline()
        daemon.rpc("ping")
        assert is_exclusive(lab.path / "tty")
        hog.kill()
        hog.wait()
        eventually(lambda: not is_exclusive(lab.path / "tty"))
        daemon.rpc("ping")
        with open_port(lab) as port:
            port.write(frame(14))
            assert port.read(1) == NAK


@pytest.mark.parametrize("points", [410, 600, 2000])
def test_a_clear_and_a_redraw_in_one_write_do_not_flicker(lab, points):
    """On a very busy machine the writer can be held up for longer than the daemon waits."""
    daemon = lab.daemon(f"[panel]\nmax-fps = 1000\n{PTY}")
    frames = [frame(7, 0)] + [frame(10, 0, i % 100, i // 100) for i in range(points)]

    def frames_shown(port):
        before = daemon.counter("frames")
        port.write(b"".join(frames))
        assert port.read(len(frames)) == ACK * len(frames)
        daemon.rpc("sync")
        return daemon.counter("frames") - before

    with open_port(lab) as port:
        assert frames_shown(port)
        assert sum(frames_shown(port) > 0 for _ in range(20)) <= 2
