"""The primal network simplex method."""

from collections.abc import Generator, Iterator
from typing import NamedTuple

from netsimplex.methods import phases, pricing
from netsimplex.methods.basis import TREE, Basis, Cycle
from netsimplex.methods.guard import BY_GUARD, RepeatGuard
from netsimplex.methods.hand import HandPivots
from netsimplex.methods.phases import Phase
from netsimplex.methods.problem import Problem
from netsimplex.settings import HandPivot

# Besides the pricing rules, who can choose an arc.
BY_HAND = "hand"
BY_STRONG_FEASIBILITY = "strongly-feasible"


class Pivot(NamedTuple):
    entering: int
    leaving: int
    theta: int
    objective: int
    entering_chosen_by: str
    leaving_chosen_by: str
    repeats_basis: bool

    @property
    def is_degenerate(self) -> bool:
        return not self.theta

    def apply(self, basis: Basis) -> None:
        cycle = basis.cycle_of(self.entering)
        basis.push(cycle, self.theta)
        basis.swap(cycle, self.leaving)


class Unblocked(NamedTuple):
    """An entering arc whose cycle nothing blocks."""

    entering: int
    entering_chosen_by: str


Event = Phase | Pivot | Unblocked


class Primal:
    """Pivots the basis in place, and yields each event as soon as it has happened."""

    def __init__(
        self, problem: Problem, basis: Basis, rule: str, hand_pivots: tuple[HandPivot, ...]
    ) -> None:
        self.problem = problem
        self.basis = basis
        self.rule = rule
        self.hand = HandPivots(hand_pivots, problem, basis)

    def events(self, first: Phase) -> Iterator[Event]:
        phase: Phase | None = first
        while phase is not None:
            phases.begin(phase, self.problem, self.basis)
            yield phase
            unblocked = yield from self._pivots(phase)
            phase = phases.after(phase, self.problem, self.basis, unblocked)
        self.hand.check_all_played()

    def _pivots(self, phase: Phase) -> Generator[Event, None, bool]:
        """Pivot until the phase is done. Returns whether it met a cycle that nothing blocks."""
        basis = self.basis
        guard = RepeatGuard(basis.state)
        # Step 1, the potentials, is kept up to date by step 6.
        for entering, chooser in self._price(phase, guard):  # 2. Pricing
            cycle = basis.cycle_of(entering)  # 3. The cycle
            theta, blocking = basis.ratio_test(cycle)  # 4. The ratio test
            leaving, tie_breaker = self._choose_leaving(cycle, theta, blocking, chooser)
            if leaving is None:
                yield Unblocked(entering, chooser)
                return True
            old_states = {leaving: TREE, entering: basis.state[entering]}
            basis.push(cycle, theta)  # 5. The push
            basis.swap(cycle, leaving)  # 6. The swap

            if theta:
                guard.reset()
            repeats = not theta and guard.repeats_after(old_states)
            yield Pivot(entering, leaving, theta, basis.objective, chooser, tie_breaker, repeats)
        return False

    def _price(self, phase: Phase, guard: RepeatGuard) -> Iterator[tuple[int, str]]:
        """Each entering arc, and who chose it."""
        basis = self.basis
        arc_count = phases.priced_arc_count(phase, self.problem, basis)
        rule = pricing.RULES[self.rule](basis, arc_count)
        # Phase 1 has done its job as soon as no artificial flow is left.
        while phase is not Phase.ONE or basis.objective:
            if self.hand.remain and pricing.lowest_eligible(basis, arc_count) is not None:
                entering: int | None = self.hand.entering(phase)
                chooser = BY_HAND
            elif self.hand.remain and phase is Phase.TWO:
                entering, chooser = self.hand.entering_at_no_cost(), BY_HAND
            elif guard.tripped:
                entering, chooser = pricing.lowest_eligible(basis, arc_count), BY_GUARD
            else:
                entering, chooser = next(rule, None), self.rule
            if entering is None:
                return
            yield entering, chooser

    def _choose_leaving(
        self, cycle: Cycle, theta: int, blocking: list[int], chooser: str
    ) -> tuple[int | None, str]:
        if chooser == BY_HAND and (arc := self.hand.leaving(cycle, theta, blocking)) is not None:
            return arc, BY_HAND
        if chooser == BY_GUARD or self.rule == "bland":
            return min(blocking, default=None), "bland"
        # The last blocking arc on the walk from the apex keeps the tree strongly feasible.
        return (blocking[-1] if blocking else None), BY_STRONG_FEASIBILITY
