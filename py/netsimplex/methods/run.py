"""A run: a start and a list of pivots, with a checkpoint now and then."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from netsimplex import certificate
from netsimplex.methods import starts, verdict
from netsimplex.methods.arc_ids import arc_ids
from netsimplex.methods.basis import Basis
from netsimplex.methods.given_tree import given_basis
from netsimplex.methods.phases import Phase, artificial_flow
from netsimplex.methods.primal import Pivot, Primal, Unblocked
from netsimplex.methods.problem import Problem
from netsimplex.methods.table_starts import table_start
from netsimplex.network import Network
from netsimplex.result import Result, TracedPivot
from netsimplex.settings import TABLE_STARTS, GivenTree, Settings

_MOST_CHECKPOINTS = 32
_FIRST_SPACING = 32


@dataclass
class Leg:
    """The part of a run that lies in one phase."""

    phase: Phase
    pivots: list[Pivot] = field(default_factory=list)
    unblocked: Unblocked | None = None
    _checkpoints: list[Basis] = field(default_factory=list)
    _spacing: int = _FIRST_SPACING
    _last_visited: tuple[int, Basis] | None = None

    def checkpoint_if_due(self, basis: Basis) -> None:
        if len(self.pivots) % self._spacing == 0:
            self._checkpoints.append(basis.copy())
            # Thinning them out keeps the memory linear, however long the run.
            if len(self._checkpoints) > _MOST_CHECKPOINTS:
                del self._checkpoints[1::2]
                self._spacing *= 2

    def basis_after(self, count: int) -> Basis:
        """A private copy of the basis after this many of the leg's pivots."""
        done = count - count % self._spacing
        if self._last_visited and done <= self._last_visited[0] <= count:
            done, basis = self._last_visited
        else:
            basis = self._checkpoints[count // self._spacing].copy()
        for pivot in self.pivots[done:count]:
            cycle = basis.cycle_of(pivot.entering)
            basis.push(cycle, pivot.theta)
            basis.swap(cycle, pivot.leaving)
        self._last_visited = count, basis
        return basis.copy()


class Run:
    """Solves a network. Only a `seekable` run keeps the checkpoints that `basis_after` needs.

    Where supply and demand differ there is nothing to pivot, and the run has no legs.
    """

    def __init__(self, network: Network, settings: Settings, *, seekable: bool = False) -> None:
        self.problem = problem = Problem(network)
        self.settings = settings
        self.start = settings.start_for(problem.arc_count)
        self.rule = settings.pricing_for(problem.arc_count)
        self.legs: list[Leg] = []
        self._seekable = seekable
        self._balanced = sum(problem.supply) == 0
        self.basis, self._first_phase = self._first_basis()
        self._events = self._record()

    @property
    def pivot_count(self) -> int:
        return sum(len(leg.pivots) for leg in self.legs)

    def advance(self) -> bool:
        """Make one pivot or begin one phase. False once there is nothing left to do."""
        return next(self._events, False)

    def finish(self) -> Result:
        """Make the remaining pivots, and return the verdict once its proof has been checked."""
        for _ in self._events:
            pass
        result = self._verdict()
        certificate.verify(self.problem.network, result)
        return result

    def trace(self) -> list[TracedPivot]:
        ids, amount = arc_ids(self.problem, self.basis), self.problem.amount
        return [
            TracedPivot(leg.phase.number, ids[p.entering], ids[p.leaving], amount(p.theta))
            for leg in self.legs
            for p in leg.pivots
        ]

    def _first_basis(self) -> tuple[Basis, Phase]:
        problem = self.problem
        if isinstance(self.start, GivenTree) and self._balanced and problem.node_count:
            return given_basis(problem, self.start), Phase.TWO
        if self.start in TABLE_STARTS and self._balanced and problem.node_count:
            basis = table_start(problem, str(self.start))
            return basis, Phase.ONE if len(basis.flow) > problem.arc_count else Phase.TWO
        if self.start == "slack-node":
            return starts.slack_node(problem), Phase.ONE
        return starts.artificial_node(problem), Phase.BIG_M if self.start == "big-m" else Phase.ONE

    def _record(self) -> Iterator[bool]:
        if not self._balanced:
            return
        method = Primal(self.problem, self.basis, self.rule, self.settings.pivots)
        for event in method.events(self._first_phase):
            if isinstance(event, Pivot):
                self.legs[-1].pivots.append(event)
            elif isinstance(event, Phase):
                self.legs.append(Leg(event))
            else:
                self.legs[-1].unblocked = event
                continue
            if self._seekable:
                self.legs[-1].checkpoint_if_due(self.basis)
            yield True

    def _verdict(self) -> Result:
        if not self._balanced:
            return verdict.unbalanced(self.problem)
        if artificial_flow(self.problem, self.basis):
            return verdict.infeasible(self.problem, self.basis)
        if unblocked := self.legs[-1].unblocked:
            return verdict.unbounded(self.problem, self.basis, unblocked.entering)
        return verdict.optimal(self.problem, self.basis)
