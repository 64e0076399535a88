"""lcdctl set --json."""

import json
import subprocess

import pytest

from tests.harness.daemon import eventually
from tests.harness.lcdctl import type_in, warnings, widgets

LAYOUT = """
textbox --name t --size 64x8
bar --name cpu.load --at 0,8
graph --name g --at 0,16 --size 64x8
textbox --name list.1.text --at 0,24 --size 64x8
"""


@pytest.fixture
def panel(daemon):
    daemon.ctl("batch", stdin=LAYOUT)
    return daemon


def feed(panel, text):
    return warnings(panel, "set", "--json", "-", stdin=text)


def value(panel, name):
    return widgets(panel)[name]["value"]


@pytest.mark.parametrize(
    "text, name, shown",
    [
        ('{"cpu": {"load": 3, "other": 4}, "no such key": {}}', "cpu.load", 3),
        ('{"cpu.load": "1 234"}', "cpu.load", 1234),
        ('{"list": [0, {"text": "rain"}]}', "list.1.text", "rain"),
        ('{"t": "}\\"{ \\u00e9"}', "t", '}"{ é'),
        ('{"t": 21.50}', "t", "21.5"),
        ('{"t": 12345678901}', "t", "12345678901"),
        ('{"t": ["a", 2, false]}', "t", "a, 2, false"),
        ('{"t": true}', "t", "true"),
        ('{"cpu": {"load": true}}', "cpu.load", 100),
        ('{"t": null}', "t", "--"),
        ('{"g": 7} {"g": [1, null, -2.5]} {"g": 4}', "g", [1, None, -2.5, 4]),
        ('{"cpu": null}', "cpu.load", None),
        ('{"t": "NaN", "g": NaN}', "t", "NaN"),
        ('{"g": 1}{"g": true},\x1e{"g": -Infinity}\n\n{"g": "N/A"}', "g", [1, 1, None, None]),
        ('{"t":\n{"x": 1},\n"g": 5\n}', "g", [5]),
    ],
)
def test_values_reach_their_widgets(panel, text, name, shown):
    assert not feed(panel, text) and value(panel, name) == shown


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_file_reads_alike_however_it_was_saved(panel, encoding, end):
    file = panel.lab.path / "values.json"
    text = json.dumps({"t": "é上", "x": [{"y": 1}, {"y": 2}]}, indent=0, ensure_ascii=False)
    file.write_bytes(f"\n{text}\n".replace("\n", end).encode(encoding))
    assert not warnings(panel, "set", "--json", file) and value(panel, "t") == "é上"
    file.write_bytes('{\n"t": 1,\n"g" 2\n}'.replace("\n", end).encode(encoding))
    assert "values.json:3: bad JSON" in panel.ctl("set", "--json", file, status=1)


@pytest.mark.parametrize(
    "bad, line",
    [
        *((text, 2) for text in ['{"g": 9', '{"g": 9,', '{"g":', '{"g": [9,', '{"t": "x', "{"]),
        *((text, 2) for text in ["oops {", "[1]", "7", "}", "{'g': 9}", '{"g": 9,}', "[INFO] x"]),
        ('{\n  "g": 9\n  "t": {\n    "x": 1\n  }\n}', 4),
        ('{\n  "t": "x,\n  "u": [\n    {"g": 9}\n  ]\n}', 3),
        pytest.param('{"g": ' + "[" * 100000, 2, id="deep"),
        pytest.param('{"t": "' + "x" * 2**21 + '"}', 2, id="large"),
    ],
)
def test_a_stream_names_the_line_of_bad_json_and_goes_on_at_once(panel, bad, line):
    command = panel.spawn_ctl("set", "--json", "-", stdin=subprocess.PIPE, stderr=subprocess.PIPE)
    type_in(command, f'{{"g": 1}}\n{bad}\n{{"g": 2}}\n'.encode())
    eventually(lambda: value(panel, "g") == [1, 2])
    (said,) = command.communicate(b'{"g": 3}')[1].decode().splitlines()
    assert f"standard input:{line}: bad JSON" in said
    assert command.returncode == 0 and value(panel, "g") == [1, 2, 3]


def test_keys_that_match_nothing_get_one_warning(panel):
    (said,) = feed(panel, '{"temp": 1}\n{"temp": 2}\n')
    assert ":1: no key matches a widget, not even 'temp'" in said


def test_a_bad_value_spoils_no_other(panel):
    said = feed(panel, '{"t": "ok", "cpu": {"load": "high"}, "g": [[1]]}')
    assert len(said) == 2 and value(panel, "t") == "ok"


def test_nothing_but_bad_json_is_a_failure(panel):
    assert "standard input:1" in panel.ctl("set", "--json", "-", stdin="t=1", status=1)
    assert "No such file" in panel.ctl("set", "--json", panel.lab.path / "none", status=1)


def test_a_widget_that_is_added_later_is_fed(panel):
    command = panel.spawn_ctl("set", "--json", "-", stdin=subprocess.PIPE)
    type_in(command, b'{"t": 1, "late": 1}')
    eventually(lambda: value(panel, "t") == "1")
    panel.ctl("textbox", "--name", "late", "--at", "0,40")
    type_in(command, b'{"late": 2}')
    eventually(lambda: value(panel, "late") == "2")
