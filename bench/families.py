"""Seeded families of networks, written as DIMACS files into a folder that is kept between runs."""

import sys
from collections.abc import Callable
from functools import partial
from math import isqrt
from pathlib import Path
from random import Random

Arc = tuple[int, int, int, int]


def _write(path: Path, supplies: list[int], arcs: list[Arc]) -> None:
    """Each arc is (tail, head, capacity, cost), with nodes counted from 0."""
    lines = [f"p min {len(supplies)} {len(arcs)}"]
    lines += [f"n {node} {supply}" for node, supply in enumerate(supplies, 1) if supply]
    lines += [f"a {tail + 1} {head + 1} 0 {most} {cost}" for tail, head, most, cost in arcs]
    path.write_text("\n".join(lines) + "\n")


def netgen(path: Path, nodes: int) -> None:
    """With the parameters of LEMON's NETGEN-8 benchmark family."""
    import pynetgen

    ends = isqrt(nodes)
    pynetgen.netgen_generate(
        seed=13502460,
        nodes=nodes,
        sources=ends,
        sinks=ends,
        density=8 * nodes,
        mincost=1,
        maxcost=10_000,
        supply=1_000 * ends,
        hicost=100,
        mincap=1,
        maxcap=1_000,
        fname=str(path),
    )


def grid(path: Path, side: int) -> None:
    """Arcs run both ways between neighbours, and flow crosses from the left side to the right."""
    random, nodes = Random(side), range(side * side)
    pairs = [(n, n + 1) for n in nodes if (n + 1) % side] + [(n, n + side) for n in nodes[:-side]]
    arcs = [
        (*ends, random.randint(50, 200), random.randint(1, 100))
        for a, b in sorted(pairs)
        for ends in ((a, b), (b, a))
    ]
    _write(path, [50 * ((n % side == 0) - (n % side == side - 1)) for n in nodes], arcs)


def _table(path: Path, supplies: list[int], random: Random) -> None:
    side, total = len(supplies), sum(supplies)
    demands = random.sample(supplies, side)
    arcs = [
        (i, side + j, total, random.randint(1, 1_000)) for i in range(side) for j in range(side)
    ]
    _write(path, supplies + [-demand for demand in demands], arcs)


def transportation(path: Path, side: int) -> None:
    random = Random(side)
    _table(path, [random.randint(1, 200) for _ in range(side)], random)


def assignment(path: Path, side: int) -> None:
    _table(path, [1] * side, Random(side))


def circulation(path: Path, nodes: int, arcs: int) -> None:
    """No supplies, and half the costs are negative."""
    random = Random(nodes)
    pairs: dict[tuple[int, int], None] = {}
    while len(pairs) < arcs:
        tail, head = random.sample(range(nodes), 2)
        pairs[tail, head] = None
    numbered = [
        (*ends, random.randint(1, 100), random.randint(-100, 100)) for ends in sorted(pairs)
    ]
    _write(path, [0] * nodes, numbered)


CASES: dict[str, Callable[[Path], None]] = {
    # One is a tenth of the largest, to see how memory grows.
    **{f"netgen-{8 * n}": partial(netgen, nodes=n) for n in (256, 512, 1638, 4096, 8192, 16384)},
    **{f"grid-{side}": partial(grid, side=side) for side in (33, 64, 100)},
    **{f"transportation-{side}": partial(transportation, side=side) for side in (64, 150, 300)},
    **{f"assignment-{side}": partial(assignment, side=side) for side in (64, 150, 300)},
    **{
        f"circulation-{nodes}": partial(circulation, nodes=nodes, arcs=arcs)
        for nodes, arcs in ((200, 4_000), (2_000, 16_000), (1_000, 50_000))
    },
}

if __name__ == "__main__":
    for name, make in CASES.items():
        target = Path(sys.argv[1]) / f"{name}.min"
        if not target.exists():
            make(draft := target.with_suffix(".part"))
            draft.rename(target)
        print(target)
