"""Commands that keep running: restarts of the daemon, whole frames, warnings and exit status."""

import subprocess

import pytest

from tests.harness.clients import TIMEOUT
from tests.harness.daemon import eventually
from tests.harness.lcdctl import type_in, warnings, widgets
from tests.harness.pictures import small

PIPES = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
FEEDS = {
    "lines": (["-"], lambda **values: "".join(f"{k}={v}\n" for k, v in values.items()).encode()),
    "json": (["--json", "-"], lambda **values: str(values).replace("'", '"').encode() + b"\n"),
}


def stop(daemon, command):
    daemon.stop()
    assert b"trying again" in command.stderr.readline()


@pytest.mark.parametrize("bound", [[], ["--bound"]])
@pytest.mark.parametrize("verb", ["tail", "graph"])
def test_a_follower_shows_all_after_a_restart_without_more_input(daemon, verb, bound):
    daemon.ctl(verb, stdin="1\n2\n4\n")
    expected = daemon.dots()
    daemon.ctl("clear")
    command = daemon.spawn_ctl(verb, *bound, **PIPES)
    type_in(command, b"1\n")
    eventually(daemon.dots)
    stop(daemon, command)
    type_in(command, b"2\n4\n")
    daemon.start()
    eventually(lambda: daemon.dots() == expected)
    assert command.communicate(timeout=TIMEOUT)[1] == b"" and command.returncode == 0


def test_events_carry_on(daemon):
    command = daemon.spawn_ctl("events", "key", stdout=subprocess.PIPE, **PIPES)
    lines = daemon.lab.path / "lines"
    daemon.lab.spawn("cat", stdin=command.stdout, stdout=daemon.lab.keep(lines.open("w")))
    eventually(lambda: daemon.ctl("key", "up") or "up" in lines.read_text())
    stop(daemon, command)
    daemon.start()
    eventually(lambda: daemon.ctl("key", "down") or "down" in lines.read_text())


@pytest.mark.parametrize("keys", [[], ["--keys"]])
def test_watch_carries_on(daemon, keys):
    command = daemon.spawn_ctl("watch", "--json", *keys, stdout=subprocess.PIPE, **PIPES)
    blank = command.stdout.readline()
    stop(daemon, command)
    daemon.start().ctl("fill")
    assert b"ffff" not in blank and any(b"ffff" in line for line in command.stdout)


def test_a_bound_layer_comes_back(daemon):
    command = daemon.spawn_ctl("layer", "add", "top", "--bound", **PIPES)
    eventually(lambda: "top" in daemon.layers())
    stop(daemon, command)
    daemon.start()
    eventually(lambda: daemon.layers().get("top", {}).get("bound"))


def start_feed(daemon, feed, *words):
    daemon.ctl("batch", stdin="textbox --name t --size 128x8\ngraph --name g --at 0,8")
    command = daemon.spawn_ctl("set", *FEEDS[feed][0], *words, **PIPES)
    type_in(command, FEEDS[feed][1](t="first"))
    eventually(lambda: daemon.dots() == small(0, 0, "first"))
    stop(daemon, command)
    return command, FEEDS[feed][1]


@pytest.mark.parametrize("feed", FEEDS)
def test_values_wait_for_the_daemon_even_after_the_input_has_ended(daemon, feed):
    command, line = start_feed(daemon, feed, "--timeout", 600)
    type_in(command, line(t="second", g=1) + line(g=2) + line(g=3))
    command.stdin.close()
    daemon.start()
    assert command.wait(TIMEOUT) == 0
    assert [widgets(daemon)[name]["value"] for name in "tg"] == ["second", [1, 2, 3]]


@pytest.mark.parametrize("feed", FEEDS)
def test_a_long_absence_blocks_no_writer_and_keeps_the_latest_of_each(daemon, feed):
    command, line = start_feed(daemon, feed)
    type_in(command, line(t="rare") + b"".join(line(g=n) for n in range(20000)))
    assert b"only the latest" in command.stderr.readline()
    daemon.start()
    eventually(lambda: widgets(daemon)["g"]["value"] == list(range(20000 - 128, 20000)))
    assert widgets(daemon)["t"]["value"] == "rare"


def test_it_fails_if_the_daemon_stays_away(daemon):
    command, line = start_feed(daemon, "lines", "--timeout", 2)
    assert b"did not come back" in command.communicate(line(t="lost"), TIMEOUT)[1]
    assert command.returncode == 1


@pytest.mark.parametrize("feed", FEEDS)
def test_one_write_is_one_frame_even_with_a_bad_value_in_it(daemon, feed):
    words, line = FEEDS[feed]
    bars = [f"bar --name b{n} --at 0,{4 * n} --size 128x4" for n in range(16)]
    daemon.ctl("batch", stdin="\n".join([*bars, "bar --name bad --at 0,0 --size 1x1"]))
    daemon.ctl("set", "bad=0")
    command = daemon.spawn_ctl("set", *words, **PIPES)
    for level in range(1, 41):
        values = {f"b{n}": level for n in range(16)}
        type_in(
            command, line(**dict([*values.items()][:8]), bad="x", **dict([*values.items()][8:]))
        )
        seen = {0}
        while seen != {level}:
            seen = {w["value"] for name, w in widgets(daemon).items() if name != "bad"}
            assert len(seen) == 1
    assert len(command.communicate(timeout=TIMEOUT)[1].splitlines()) == 1


def test_set_fails_only_if_every_line_was_refused(daemon):
    daemon.ctl("bar", "--name", "b")
    assert "nothing in standard input" in daemon.ctl("set", "-", stdin="x=1\nb=y\nz\n", status=1)
    assert len(warnings(daemon, "set", "-", stdin="x=1\nx=2\nb=1\nx=3\n")) == 1
    assert not warnings(daemon, "set", "-", stdin="# nothing\n")


def test_more_lines_than_a_batch_takes_all_arrive(daemon):
    daemon.ctl("textbox", "--name", "t")
    assert not warnings(daemon, "set", "-", stdin="".join(f"t={n:500}\n" for n in range(300)))
    assert widgets(daemon)["t"]["value"].strip() == "299"


def test_graph_warns_once_for_each_cause(daemon):
    said = warnings(daemon, "graph", stdin="Temp\n21,5\n22,5\nnull\nN/A\n3ms\n4ms\nend\n")
    assert [line.split("'")[1] for line in said] == ["Temp", "21,5", "null", "3ms"]


@pytest.mark.parametrize("text", ["1\u00a0234", "1\u202f234", "1'234", "1,234.0", "1234 %"])
def test_graph_reads_thousands_as_one_sample(daemon, text):
    daemon.ctl("graph", stdin="600 1234 2000")
    plain = daemon.dots()
    daemon.ctl("graph", stdin=f"600\u00a0\u00a0{text}\n2000")
    assert daemon.dots() == plain
