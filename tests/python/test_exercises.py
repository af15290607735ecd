"""Each exercise really has what was asked for, by the public results and by NetworkX."""

import json
from itertools import combinations
from pathlib import Path

import pytest

import netsimplex
from netsimplex.cli import main
from netsimplex.exercises import Recipe, generate
from netsimplex.exercises.features import FEATURES
from netsimplex.exercises.sketch import SIZES, sketch
from netsimplex.formats import document
from support import changed, networkx_verdict


def has_second_optimum(network, result):
    """Some arc can carry one unit more or less at no cost."""
    return any(
        networkx_verdict(changed(network, position, lower=flow + step, capacity=flow + step))
        == ("optimal", result.cost)
        for position, (arc, flow) in enumerate(zip(network.arcs, result.flows, strict=True))
        for step in (1, -1)
        if flow + step >= 0 and (arc.capacity is None or flow + step <= arc.capacity)
    )


@pytest.mark.parametrize("feature", [None, *FEATURES])
@pytest.mark.parametrize("nodes", [4, 6, 9, 12])
def test_the_feature_really_occurs(feature, nodes):
    for seed in range(4):
        capacities = seed % 2 == 0 or feature == "self-blocking"
        network = generate(Recipe(seed, nodes, capacities, feature=feature))
        result = netsimplex.solve(network, trace=True)
        status = feature if feature in ("infeasible", "unbounded") else "optimal"
        assert networkx_verdict(network)[0] == result.status == status
        assert any(pivot.theta == 0 for pivot in result.trace) == (feature == "degenerate")
        if feature == "self-blocking":
            assert any(pivot.enter == pivot.leave for pivot in result.trace)
        if status == "optimal":
            phases = {pivot.phase for pivot in result.trace}
            assert phases == ({1, 2} if feature == "phase-one" else {2})
            assert has_second_optimum(network, result) == (feature == "several-optima")
        assert len(network.nodes) == nodes
        assert capacities or all(arc.capacity is None for arc in network.arcs)
        assert all(abs(arc.cost) <= 9 and (arc.capacity or 0) <= 13 for arc in network.arcs)


@pytest.mark.parametrize("pivots", range(7))
def test_it_takes_the_pivots_asked_for(pivots):
    assert (
        len(netsimplex.solve(generate(Recipe(pivots, 8, pivots=pivots)), trace=True).trace)
        == pivots
    )


@pytest.mark.parametrize("size", SIZES)
def test_no_two_arcs_cross(size):
    places, pairs = sketch(size)

    def side(a, b, c):
        (ax, ay), (bx, by), (cx, cy) = places[a], places[b], places[c]
        return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)

    for (a, b), (c, d) in combinations(pairs, 2):
        assert not (side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0)
    assert len(pairs) > size


def test_a_seed_gives_the_exercise_that_it_always_gave():
    frozen = json.loads((Path(__file__).parents[1] / "frozen/exercises.json").read_text("utf-8"))
    assert {entry["recipe"]["feature"] for entry in frozen} == {None, *FEATURES}
    for entry in frozen:
        assert document.to_json(generate(Recipe(**entry["recipe"]))) == entry["document"]


def test_the_command(tmp_path, capsys):
    path = str(tmp_path / "sheet.json")
    assert main(["generate", "--seed", "7", "--feature", "infeasible", "-o", path]) == 0
    assert main(["solve", path]) == 1
    capsys.readouterr()
    assert main(["generate", "--nodes", "4", "--no-capacities"]) == 0
    assert json.loads(capsys.readouterr().out)["title"].startswith("Exercise ")
    for flags, words in [
        (["--nodes", "40"], "4 to 12 nodes"),
        (["--feature", "self-blocking", "--no-capacities"], "only if it has a capacity"),
        (["--nodes", "4", "--pivots", "20"], "no exercise like that"),
    ]:
        assert main(["generate", *flags]) == 2
        assert words in capsys.readouterr().err
