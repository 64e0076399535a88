"""liblcdmux as a program meets it, and the examples."""

import ctypes
import errno
import math
import re
import select
import signal
import sys

import pytest

from tests.harness.daemon import BUILD, SANITIZED, SOURCE, run
from tests.harness.pictures import box, small, unifont

LIBRARY = BUILD / ".libs/liblcdmux.so"
HEADER = SOURCE / "client/lib/lcdmux.h"

unsanitized = pytest.mark.skipif(SANITIZED, reason="a sanitizer's library needs its runtime")


def environment(daemon):
    return {"LCDMUX_SOCKET": str(daemon.socket), "LD_LIBRARY_PATH": str(LIBRARY.parent)}


@pytest.fixture
def lcd(daemon):
    """Calls lcdmux_NAME on a connected handle."""
    library = ctypes.CDLL(str(LIBRARY))
    library.lcdmux_new.restype, library.lcdmux_error.restype = ctypes.c_void_p, ctypes.c_char_p
    handle = ctypes.c_void_p(library.lcdmux_new())
    assert library.lcdmux_connect(handle, bytes(daemon.socket)) == 0
    yield lambda name, *arguments: getattr(library, f"lcdmux_{name}")(handle, *arguments)
    library.lcdmux_free(handle)


def test_it_exports_its_header_and_no_more_with_versions():
    declared = set(re.findall(r"^\w.*?(lcdmux_\w+)\(", HEADER.read_text(), re.M))
    symbols = run("nm", "--dynamic", "--defined-only", LIBRARY)
    nodes = dict(symbol.split("@@") for symbol in re.findall(r" T (\S+)", symbols))
    assert (set(nodes), set(nodes.values())) == (declared, {"LCDMUX_1", "LCDMUX_1.1", "LCDMUX_1.2"})
    assert list(nodes.values()).count("LCDMUX_1") == 59


def test_it_has_no_way_to_exit_or_print():
    used = set(re.findall(r" U (\w+)", run("nm", "--dynamic", LIBRARY)))
    assert "send" in used and not used & {"exit", "abort", "stdout", "stderr", "puts", "write"}


@unsanitized
def test_the_example_in_c(lab, daemon):
    flags = [f"-I{HEADER.parent}", f"-L{LIBRARY.parent}", "-llcdmux", "-Wall", "-Wextra", "-Werror"]
    run("cc", SOURCE / "examples/hello.c", "-o", lab.path / "hello", *flags)
    run(lab.path / "hello", env=environment(daemon))
    assert daemon.dots() == small(28, 0, "Hello from C")


def test_the_example_in_shell(daemon):
    for _ in range(2):
        run(SOURCE / "examples/disk.sh", env=environment(daemon))
    assert small(0, 16, "Disk:") | box(0, 24, 127, 24) <= daemon.dots()


def test_the_example_in_python(daemon):
    run(sys.executable, SOURCE / "examples/hello.py", env=environment(daemon))
    assert daemon.dots() == unifont(20, 40, "你好 Python")


@unsanitized
def test_a_late_answer_is_not_taken_for_the_next(daemon, lcd):
    with daemon.stopped():
        lcd("set_timeout", 20)
        result = lcd("contrast", 99)
    lcd("set_timeout", -1)
    assert (result, lcd("ping")) == (-errno.ETIMEDOUT, 0)


@unsanitized
def test_a_dead_daemon_is_an_error_and_no_signal(daemon, lcd):
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGPIPE])
    daemon.kill()
    results = lcd("ping"), lcd("ping"), lcd("fd")
    pending = signal.sigpending()
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGPIPE])
    assert (results, pending) == ((-errno.ECONNRESET, -errno.ENOTCONN, -errno.ENOTCONN), set())
    assert lcd("connect", bytes(daemon.start().socket)) == 0


@unsanitized
def test_events_come_through_a_descriptor_to_poll(daemon, lcd):
    name, value = ctypes.c_char_p(), ctypes.c_void_p()
    assert lcd("subscribe", 4) == 0
    assert lcd("next_event", 0, ctypes.byref(name), ctypes.byref(value)) == 0
    daemon.rpc("layer_add", "a", x=1)
    assert select.select([lcd("fd")], [], [], 20)[0]
    assert lcd("ping") == 0
    assert lcd("next_event", 0, ctypes.byref(name), ctypes.byref(value)) == 1
    assert name.value == b"visibility"


@unsanitized
def test_without_replies_calls_are_only_sent(daemon, lcd):
    lcd("use_replies", False)
    assert {lcd("rect", x % 100, 0, x % 100, 99 * (x == 0), 0) for x in range(20000)} == {0}
    assert lcd("sync") == 0
    assert (daemon.dots(), daemon.counter("refused_commands")) == (box(0, 0, 99, 0), 1)


@unsanitized
def test_a_batch_remembers_a_call_that_it_could_not_take(daemon, lcd):
    lcd("batch_begin")
    lcd("clear", 1)
    lcd("line", 0, 0, 1, 1, 1)
    assert (lcd("batch_commit"), lcd("error")) == (-errno.EINVAL, b"line does not take flag 0x1")
    assert daemon.dots() == set()


class Assignment(ctypes.Structure):
    _fields_ = [("name", ctypes.c_char_p), ("text", ctypes.c_char_p), ("number", ctypes.c_double)]


@unsanitized
def test_a_name_is_for_the_next_widget_alone(daemon, lcd):
    auto, samples = ctypes.c_double(math.nan), (ctypes.c_double * 300)(*range(300))
    lcd("batch_begin")
    lcd("name_next", b"t", 60000)
    lcd("clear", 0)
    lcd("textbox", 0, 0, 60, 8, b"", 0)
    lcd("textbox", 0, 8, 60, 8, b"plain", 0)
    lcd("name_next", b"g", 0)
    lcd("graph", 0, 16, 3, 8, samples, ctypes.c_size_t(300), auto, auto, 0)
    lcd("name_next", b"b", 0)
    lcd("bar", 0, 24, 60, 8, ctypes.c_double(50), auto, ctypes.c_double(8), 1 << 11)
    lcd("name_next", b"log", 0)
    lcd("tail", 0, 32, 60, 16, b"one", 1 << 12)
    values = (Assignment * 3)((b"t", b"x", 0), (b"g", None, 1.5), (b"g", b"nan", 0))
    lcd("set", values, ctypes.c_size_t(3))
    assert lcd("batch_commit") == 0
    assert [(w["name"], w["stale"], w["value"]) for w in daemon.rpc("widget_list")] == [
        ("t", 60, "x"),
        ("g", None, [299, 1.5, None]),
        ("b", None, 4),
        ("log", None, "one\n"),
    ]
    assert (lcd("widget_remove", b"t"), lcd("widget_remove", b"t")) == (0, -errno.ENOENT)
    assert (lcd("clear_all"), daemon.dots()) == (0, set())


@unsanitized
def test_the_program_in_the_manual(lab, daemon):
    program = re.search("```c\n(.*?)```", (SOURCE / "docs/library.md").read_text(), re.S)[1]
    flags = [f"-I{HEADER.parent}", f"-L{LIBRARY.parent}", "-llcdmux", "-Wall", "-Wextra", "-Werror"]
    run("cc", "-xc", "-", "-o", lab.path / "bar", *flags, stdin=program)
    run(lab.path / "bar", env=environment(daemon))
    assert [widget["value"] for widget in daemon.rpc("widget_list")] == [43]
