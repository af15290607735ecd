"""Looks for a second optimum. A reduced cost of 0 does not prove one: its cycle may be blocked."""

from typing import NamedTuple

from netsimplex.methods.basis import Basis


class Tie(NamedTuple):
    """`flow` costs the same as the optimum. The (entering, leaving) `pivots` lead to it, unless
    it lies one unit round an `endless` cycle, which could take any amount."""

    flow: list[int]
    pivots: list[tuple[int, int]]
    endless: list[int]


def find_tie(optimal: Basis, real_arc_count: int, unit: int) -> Tie | None:
    """Only arcs with r = 0 may change. Among them, Bland's rule pivots under costs that reward
    every move off a bound, until some flow moves or nothing can."""
    basis = optimal.copy()
    free = [a for a in range(real_arc_count) if basis.capacity[a] != 0 == basis.reduced_cost(a)]
    reward = [0] * len(basis.flow)
    for arc in free:
        reward[arc] = -basis.state[arc]
    basis.set_costs(reward)

    pivots, endless = [], None
    while (entering := next((a for a in free if basis.violation(a) > 0), None)) is not None:
        cycle = basis.cycle_of(entering)
        theta, blocking = basis.ratio_test(cycle)
        if not blocking:
            # An optimum that pivots can reach is the better one to show, so the search goes on.
            endless = cycle
            free.remove(entering)
            continue
        pivots.append((entering, min(blocking)))
        basis.push(cycle, theta)
        if theta:
            return Tie(basis.flow, pivots, [])
        basis.swap(cycle, min(blocking))
    if endless is None:
        return None
    basis.push(endless, unit)
    return Tie(basis.flow, [], endless.arcs)
