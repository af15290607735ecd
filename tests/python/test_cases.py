"""The worked cases and the traps, through the command.

These files are also the frozen samples of the format netsimplex/1: never edit one.
"""

import json
from fractions import Fraction

import pytest

from netsimplex.cli import main
from support import CASES, EVERY_START_AND_RULE

EXPECTED = [
    pytest.param(folder / name, expected, id=name)
    for folder in (CASES / "worked", CASES / "traps")
    for name, expected in json.loads((folder / "expected.json").read_text("utf-8")).items()
]
EXIT_CODES = {"optimal": 0, "infeasible": 1, "unbounded": 1, "invalid": 2}


def check_case(path, expected, flags, capsys):
    assert main(["solve", str(path), "--json", "--trace", *flags]) == EXIT_CODES[expected["status"]]
    printed = capsys.readouterr()
    if expected["status"] == "invalid":
        assert expected["mentions"] in printed.err
        return {"trace": []}
    result = json.loads(printed.out)
    assert result["status"] == expected["status"]
    assert Fraction(result.get("cost", 0)) == Fraction(expected.get("cost", 0))
    return result


@pytest.mark.parametrize(("path", "expected"), EXPECTED)
def test_gives_the_known_answer_by_the_known_pivots(path, expected, capsys):
    trace = check_case(path, expected, [], capsys)["trace"]
    for number, wanted in enumerate(expected.get("trace", [])):
        assert wanted.items() <= trace[number].items()


@pytest.mark.parametrize(("path", "expected"), EXPECTED)
def test_gives_the_known_answer_under_every_start_and_rule(path, expected, capsys):
    for start, pricing in EVERY_START_AND_RULE:
        check_case(path, expected, ["--start", start, "--pricing", pricing], capsys)


@pytest.mark.parametrize(("path", "expected"), EXPECTED)
@pytest.mark.parametrize("method", ["dual", "cycle-cancelling"])
def test_gives_the_known_answer_by_every_method(path, expected, method, capsys):
    check_case(path, expected, ["--method", method], capsys)
