"""The sets of costs that a run goes through."""

from enum import Enum

from netsimplex.methods.basis import Basis
from netsimplex.methods.problem import Problem


class Phase(Enum):
    ONE = "one"
    BIG_M = "big-m"
    TWO = "two"

    @property
    def number(self) -> int:
        """As a trace reports it: 2 whenever the real costs count."""
        return 1 if self is Phase.ONE else 2


def begin(phase: Phase, problem: Problem, basis: Basis) -> None:
    artificial_count = len(basis.flow) - problem.arc_count
    if phase is Phase.ONE:
        basis.set_costs([0] * problem.arc_count + [1] * artificial_count)
    elif phase is Phase.BIG_M:
        basis.set_costs(problem.cost + [problem.big_m] * artificial_count)
    else:
        # Artificial arcs may still hold the tree together, but must never carry flow again.
        basis.capacity = [*problem.capacity, *[0] * artificial_count]
        basis.set_costs(problem.cost + [0] * artificial_count)


def priced_arc_count(phase: Phase, problem: Problem, basis: Basis) -> int:
    """An artificial arc that left the tree empty is gone for good.

    Phase 1 prices them only because the slack-node start can leave one full. An empty one is
    never eligible there: it costs 1, and no potential is further than 1 from the root's.
    """
    return len(basis.flow) if phase is Phase.ONE else problem.arc_count


def artificial_flow(problem: Problem, basis: Basis) -> int:
    return sum(basis.flow[problem.arc_count :])
