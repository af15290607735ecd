"""Each example of the gallery shows what its description says."""

from importlib.resources import files

import pytest

import netsimplex
from test_story import whole_text

FOLDER = files("netsimplex") / "examples"


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("lower-bounds", "Road→Town falls to its lower bound"),
        ("self-blocking", "The entering arc blocks itself"),
        ("tie", "A tie for leaving"),
        ("degenerate", "A degenerate pivot"),
        ("big-m", "Artificial arcs cost M"),
        ("dual-repair", "which dual pivots can mend"),
        ("cycle-cancelling", "Bellman–Ford"),
        ("transportation", "The north-west corner"),
        ("assignment", "A degenerate pivot"),
        ("shortest-paths", "Shortest paths from s"),
        ("maximum-flow", "Minimum cut = "),
        ("distribution", "Optimal at cost"),
    ],
)
def test_the_run_has_what_there_is_to_notice(name, words):
    assert words in whole_text(netsimplex.read(FOLDER / f"{name}.json"))


def test_several_optima_has_them():
    assert not netsimplex.sensitivity(netsimplex.read(FOLDER / "several-optima.json")).is_unique
