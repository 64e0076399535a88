"""Runs the tests that are written in C."""

import pytest

from tests.harness.daemon import BUILD, SOURCE, run

CORPUS = SOURCE / "tests/fuzz/corpus"


def test_the_unit_tests_pass():
    report = run(BUILD / "tests/unit/unit", cwd=BUILD, env={"CMOCKA_MESSAGE_OUTPUT": "TAP"})
    assert "\nok " in report and "not ok" not in report


@pytest.mark.parametrize("target", sorted(path.name for path in CORPUS.iterdir()))
def test_the_fuzz_corpus_replays(target):
    inputs = sorted((CORPUS / target).iterdir())
    assert run(BUILD / "tests/fuzz" / target, *inputs, cwd=BUILD) == f"{len(inputs)} replayed\n"
