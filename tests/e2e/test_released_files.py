"""Files that a release stored show today all that they showed in that release."""

import json

import pytest

from tests.release import observe
from tests.release.releases import RELEASES, TODAY

each_release = pytest.mark.parametrize("release", RELEASES, ids=str)


# Rows and columns of a sketch, where a release drew a wrong result that has been corrected since.
CORRECTED = {
    # A graph whose range takes in zero had no zero line, and its columns rose from the bottom.
    ("0.2.0", "picture with new values on named"): (range(14, 16), range(15)),
}


def without_corrections(record, release):
    for (version, key), (rows, columns) in CORRECTED.items():
        for row in rows if version == str(release) and key in record else ():
            line = record[key][row]
            record[key][row] = line[: columns.start] + line[columns.stop :]
    return record


def check(seen, release, name):
    expected = json.loads((release.samples / "stored/seen.json").read_bytes())[name]
    seen = without_corrections(observe.as_far_as(seen, expected), release)
    assert seen == without_corrections(expected, release)


@each_release
def test_a_font_opens_whole(lab, release):
    check(observe.font(lab, release, TODAY), release, "font")


@each_release
def test_a_state_file_opens_whole(lab, release):
    check(observe.state(lab, release, TODAY), release, "state")


@pytest.mark.parametrize(
    "release, path",
    [pytest.param(r, path, id=f"{r}-{path.stem}") for r in RELEASES for path in r.configurations],
)
def test_a_configuration_opens_whole(lab, release, path):
    check(observe.configuration(lab, path, TODAY), release, path.name)
