"""The pricing rules. Each yields an entering arc when asked, and stops when none is eligible.

A rule is a generator over a basis that changes between its turns, so where it stopped looking
is simply a local variable. It prices the first `arc_count` arcs.
"""

from collections.abc import Callable, Iterator
from itertools import chain, cycle
from math import isqrt

from netsimplex.methods.basis import Basis

Rule = Callable[[Basis, int], Iterator[int]]

_SMALLEST_BLOCK = 3


def dantzig(basis: Basis, arc_count: int) -> Iterator[int]:
    """The largest violation, and the first in arc order on a tie."""
    while True:
        violations = _violations(basis, range(arc_count))
        largest = max(violations, default=0)
        if largest <= 0:
            return
        yield violations.index(largest)


def first_eligible(basis: Basis, arc_count: int) -> Iterator[int]:
    """The next eligible arc after the last one taken, wrapping round."""
    start = 0
    while (arc := _first(basis, chain(range(start, arc_count), range(start)))) is not None:
        yield arc
        start = arc + 1


def bland(basis: Basis, arc_count: int) -> Iterator[int]:
    """The eligible arc with the lowest index."""
    while (arc := lowest_eligible(basis, arc_count)) is not None:
        yield arc


def block(basis: Basis, arc_count: int) -> Iterator[int]:
    """The largest violation in the next block that has one."""
    blocks = _blocks(arc_count)
    barren = 0
    for arcs in cycle(blocks):
        violations = _violations(basis, arcs)
        largest = max(violations)
        if largest > 0:
            barren = 0
            yield arcs[violations.index(largest)]
        elif (barren := barren + 1) == len(blocks):
            return


def candidate_list(basis: Basis, arc_count: int) -> Iterator[int]:
    """Gather a list of eligible arcs, and take its best for a few pivots before the next."""
    blocks = _blocks(arc_count)
    upcoming = cycle(blocks)
    wanted = max(_SMALLEST_BLOCK, isqrt(arc_count) // 4)
    pivots_for_each_list = max(_SMALLEST_BLOCK, wanted // 4)
    while True:
        candidates: list[int] = []
        for _ in blocks:
            arcs = next(upcoming)
            candidates += [a for a, v in zip(arcs, _violations(basis, arcs), strict=True) if v > 0]
            if len(candidates) >= wanted:
                break
        if not candidates:
            return
        candidates = sorted(candidates, key=basis.violation, reverse=True)[:wanted]
        for _ in range(pivots_for_each_list):
            best = max(candidates, key=basis.violation)
            if basis.violation(best) <= 0:
                break
            yield best


RULES: dict[str, Rule] = {
    "dantzig": dantzig,
    "first-eligible": first_eligible,
    "bland": bland,
    "block": block,
    "candidate-list": candidate_list,
}


def lowest_eligible(basis: Basis, arc_count: int) -> int | None:
    return _first(basis, iter(range(arc_count)))


def _first(basis: Basis, arcs: Iterator[int]) -> int | None:
    state, cost, tail, head, u = basis.state, basis.cost, basis.tail, basis.head, basis.potential
    return next((a for a in arcs if state[a] * (u[tail[a]] - u[head[a]] - cost[a]) > 0), None)


def _blocks(arc_count: int) -> list[range]:
    """Blocks of about √m arcs, dealt out like cards so that each samples the whole network."""
    count = -(-arc_count // max(_SMALLEST_BLOCK, isqrt(arc_count)))
    return [range(first, arc_count, count) for first in range(count)]


def _violations(basis: Basis, arcs: range) -> list[int]:
    """`Basis.violation` for many arcs, as one comprehension: most of a run is spent here."""
    part = slice(arcs.start, arcs.stop, arcs.step)
    columns = basis.state[part], basis.cost[part], basis.tail[part], basis.head[part]
    u = basis.potential
    return [
        state * (u[tail] - u[head] - cost) for state, cost, tail, head in zip(*columns, strict=True)
    ]
