"""What tail, graph and set - make of standard input."""

import os
import subprocess

import pytest

from tests.harness.daemon import eventually
from tests.harness.pictures import box, small, unifont
from tests.harness.lcdctl import type_in, warnings, widgets

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


def columns(*heights):
    """A graph 5 dots high, where 0 is a gap."""
    return {dot for x, height in enumerate(heights) for dot in box(x, 5 - height, x, 4)}


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_streams_read_alike_however_they_were_saved(daemon, encoding, end):
    def saved(*lines):
        return end.join(lines).encode(encoding)

    assert not warnings(daemon, "tail", "--font", "16x16", stdin=saved("a é", "上€"))
    assert daemon.dots() == unifont(0, 0, "a é") | unifont(0, 16, "上€")
    daemon.ctl("clear")
    assert not warnings(daemon, "graph", "--size", "3x5", stdin=saved("0", "2", "4"))
    assert daemon.dots() == columns(1, 3, 5)
    daemon.ctl("textbox", "--name", "t")
    assert not warnings(daemon, "set", "-", stdin=saved("t=1", "t=21 °C", ""))
    assert widgets(daemon)["t"]["value"] == "21 °C"


def test_what_is_not_utf_8_is_windows_1252_with_one_warning(daemon):
    log = "café €5\n".encode("cp1252") + "é".encode() + b"\xb0\n"
    (warning,) = warnings(daemon, "tail", "--font", "16x16", stdin=log)
    assert "Windows-1252" in warning and "--encoding" in warning
    assert daemon.dots() == unifont(0, 0, "café €5") | unifont(0, 16, "é°")


@pytest.mark.parametrize("encoding", ["gbk", "shift_jis", "utf-16le"])
def test_a_named_encoding_is_followed(daemon, encoding):
    words = "tail", "--font", "16x16", "--encoding", encoding
    assert not warnings(daemon, *words, stdin="上表\na".encode(encoding))
    assert daemon.dots() == unifont(0, 0, "上表") | unifont(0, 16, "a")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_character_may_come_in_two_pieces(daemon, encoding):
    tail = daemon.spawn_ctl("tail", "--font", "16x16", stdin=subprocess.PIPE)
    data = "a上".encode(encoding)
    type_in(tail, data[:-1])
    eventually(lambda: daemon.dots() == unifont(0, 0, "a"))
    type_in(tail, data[-1:])
    eventually(lambda: daemon.dots() == unifont(0, 0, "a上"))


@pytest.mark.parametrize("meter", ["\r{}", "{}\r", "\r\033[K{}", "\033[2K\033[1G{}", "\b\b\b{}"])
def test_a_progress_meter_shows_live_and_in_one_place(daemon, meter):
    tail = daemon.spawn_ctl("tail", stdin=subprocess.PIPE)
    type_in(tail, b"copy\n")
    for step in "10%", "55%", "ok":
        type_in(tail, meter.format(step).encode())
        eventually(lambda: daemon.dots() == small(0, 0, "copy", step))
    type_in(tail, b"\ndone\n")
    eventually(lambda: daemon.dots() == small(0, 0, "copy", "ok", "done"))


def test_a_file_with_only_carriage_returns_gets_a_warning(daemon):
    (warning,) = warnings(daemon, "tail", stdin="one\rtwo\r")
    assert "if they are line ends" in warning and daemon.dots() == small(0, 0, "two")


@pytest.mark.parametrize(
    "text, heights, warning",
    [
        ("0\r2\r4\r", (1, 3, 5), None),
        ("0%\n2%\n4%\n", (1, 3, 5), None),
        ('"0", "2";\t+4e0', (1, 3, 5), None),
        ("−0\n2\n4\n", (1, 3, 5), None),
        ("9 " * 3000 + "0 2 4\n", (1, 3, 5), None),
        ("load average\n0\n2\nload\n4\n", (1, 3, 5), ":1: 'load' is not a number, and is skipped"),
        ("12:00 0\n2026-01-02 2\n12:02 4", (1, 3, 5), "'12:00'"),
        ("0°C\n2°C\n4\u00a0°C\n", (1, 3, 5), "without its unit"),
        ("0\r\n\r\n1,5\r\n4", (1, 0, 5), ":3: '1,5' leaves a gap; write numbers without"),
        *((f"0\n{word}\n4", (1, 0, 5), "gap") for word in "nan -NaN inf 1e999 N/A null -".split()),
    ],
    ids=lambda value: repr(value)[:24],
)
def test_graph_goes_on_and_warns_once(daemon, text, heights, warning):
    said = warnings(daemon, "graph", "--size", "3x5", stdin=text)
    assert daemon.dots() == columns(*heights)
    assert [warning in line for line in said] == [True] * bool(warning)


@pytest.mark.parametrize("verb", ["tail", "graph"])
@pytest.mark.parametrize("layer", [[], ["--layer", "new"]])
def test_bound_makes_a_layer_of_just_its_box(daemon, verb, layer):
    daemon.ctl("fill")
    before = daemon.dots()
    command = daemon.spawn_ctl(verb, "--bound", "--at", "8,48", *layer, stdin=subprocess.PIPE)
    type_in(command, b"0\n")
    marks = small(8, 48, "0") if verb == "tail" else {(127, 63)}
    eventually(lambda: daemon.dots() == before - box(8, 48, 127, 63) | marks)
    command.kill()
    eventually(lambda: list(daemon.layers()) == ["base"])


def test_set_outlives_bad_lines_and_names_each(daemon):
    daemon.ctl("batch", stdin="textbox --name t --size 128x16\nbar --name b --at 0,20")
    lines = ["b=1", "", "# note", "oops", "none=1", "b=many", "t=" + "x" * 9000, "t = a=b", "b=7"]
    said = warnings(daemon, "set", "-", stdin="\r\n".join(lines))
    assert [line.split("input:")[1].split()[0] for line in sorted(said)] == ["4", "5", "6", "7"]
    assert {name: w["value"] for name, w in widgets(daemon).items()} == {"t": "a=b", "b": 7}


def test_set_applies_lines_as_they_come_and_outlives_the_daemon(daemon):
    daemon.ctl("textbox", "--name", "t")
    feed = daemon.spawn_ctl("set", "-", stdin=subprocess.PIPE)
    type_in(feed, b"t=one\n")
    eventually(lambda: daemon.dots() == unifont(0, 0, "one"))
    daemon.stop()
    daemon.start().ctl("textbox", "--name", "t")
    type_in(feed, b"t=two\n")
    eventually(lambda: daemon.dots() == unifont(0, 0, "two"))


@pytest.mark.parametrize(
    "text", ["Load on 20 Dec 2026\n1\n2\nCPU 0 load\n4\n", "load 1\nload 2\nload 4\n"]
)
def test_the_numbers_in_a_heading_are_no_samples(daemon, text):
    daemon.ctl("graph", stdin="1 2 4")
    plain = daemon.dots()
    assert len(warnings(daemon, "graph", stdin=text)) == 1 and daemon.dots() == plain


def test_a_named_graph_says_that_it_reads_no_input(daemon):
    reader, writer = os.pipe()
    os.write(writer, b"1\n")
    os.close(writer)
    command = daemon.spawn_ctl("graph", "--name", "g", stdin=reader, stderr=subprocess.PIPE)
    os.close(reader)
    assert b"lcdctl set -" in command.stderr.read() and command.wait() == 0
