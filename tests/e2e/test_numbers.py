"""Numbers and missing values, as programs spell them, for every client and in the configuration."""

import pytest

from tests.harness.lcdctl import widgets

MISSING = [
    *"null NULL None nil nan -nan NaN inf -Infinity N/A NA #N/A [N/A] <nil> <NA> (null)".split(),
    *'undefined unknown unavailable U - -- — ? . "" "null" #DIV/0! \\N nan% nan°C'.split(),
    *["", " ", "no data", "<no value>", "[Not Supported]", None, float("nan"), float("inf")],
]
GROUPED = {
    **dict.fromkeys(["1\u00a0234", "1\u202f234", "1\u2009234", "1'234", "1’234", "1_234"], 1234),
    **dict.fromkeys(["1,234.5", "1.234,5", "1\u00a0234,5", "1'234.5"], 1234.5),
    **dict.fromkeys(["1,234,567", "1.234.567", "1\u202f234\u202f567"], 1234567),
    **{"−1\u00a0234": -1234, "1.234": 1.234, '"12"': 12},
}


@pytest.fixture
def panel(lab):
    daemon = lab.daemon("[panel]\nmax-fps = 1000\n")
    script = "bar --name b --size 64x16\ngraph --name g --at 0,16 --size 128x16\n"
    daemon.ctl("batch", stdin=script + "textbox --name t --at 0,32")
    return daemon


def test_a_missing_value_is_a_gap_or_dashes_and_spoils_no_other(panel):
    panel.rpc("set", {"b": None})
    dashes = {dot for dot in panel.dots() if dot[1] < 16}
    assert dashes and len({y for _, y in dashes}) == 1
    for count, spelling in enumerate(MISSING, 1):
        panel.rpc("set", {"b": 50})
        panel.rpc("set", {"t": str(count), "g": spelling, "b": spelling})
        shown = widgets(panel)
        assert (shown["t"]["value"], shown["g"]["value"]) == (str(count), [None] * count), spelling
        assert {dot for dot in panel.dots() if dot[1] < 16} == dashes, spelling


def test_dashes_outlast_a_restart(panel):
    panel.ctl("bar", "N/A", "--name", "b", "--size", "64x16")
    before = panel.dots()
    panel.stop()
    assert panel.start().dots() == before != set()


def test_thousands_separators_are_read(panel):
    for text, number in GROUPED.items():
        panel.rpc("set", {"b": text, "g": f"7 {text} 8"})
        shown = widgets(panel)
        assert (shown["b"]["value"], shown["g"]["value"][-3:]) == (number, [7, number, 8]), text


def test_a_space_parts_samples_unless_it_cannot_break_and_parts_thousands(panel):
    panel.rpc("set", {"b": "1 234", "g": "1 234\u00a05\u00a06"})
    assert (widgets(panel)["b"]["value"], widgets(panel)["g"]["value"]) == (1234, [1, 234, 5, 6])


@pytest.mark.parametrize("text", ["1,234", "21,5", "1,23,456"])
def test_a_comma_with_two_meanings_gets_advice_for_both(panel, text):
    said = panel.ctl("set", f"b={text}", status=1)
    assert "a fraction with a point" in said and "thousands with no separator" in said


@pytest.mark.parametrize("text", ["1,000", "1.000"])
def test_the_configuration_gets_true_advice(lab, text):
    assert "if that is 1000, write it so" in lab.refusal(f"[panel]\nmax-fps = {text}\n")


@pytest.mark.parametrize("text", ["2 000", "2\u00a0000", "2_000", "2'000", "2,000.0"])
def test_the_configuration_reads_thousands(lab, text):
    assert "is not between" in lab.refusal(f"[panel]\nmax-fps = {text}\n")
    lab.daemon(f"[panel]\nmax-fps = {text.replace('2', '1')}\n")
