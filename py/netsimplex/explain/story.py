"""Numbers the steps of a finished run, and builds any one of them on demand."""

import re
from bisect import bisect_right
from dataclasses import dataclass

from netsimplex.explain import endings, openings
from netsimplex.explain.cycle_steps import cycle_step, ratio_step
from netsimplex.explain.figures import Figures
from netsimplex.explain.frame import Frame, Step
from netsimplex.explain.names import Names
from netsimplex.explain.pivot_view import PivotView
from netsimplex.explain.price import negated
from netsimplex.explain.pricing_steps import nothing_eligible_step, potentials_step, pricing_step
from netsimplex.explain.push_steps import push_step, swap_step
from netsimplex.explain.reductions import meaning_of_failure, reduction_step, tell_answer
from netsimplex.explain.words import paragraph
from netsimplex.methods.phases import Phase
from netsimplex.methods.primal import Pivot
from netsimplex.methods.run import Leg, Run
from netsimplex.numbers import plain_text
from netsimplex.problems.reduction import Reduction
from netsimplex.result import Result

ALGORITHM = [
    "Find the potentials from the tree",
    "Pick an arc that breaks optimality",
    "Close the cycle",
    "Find the blocking arc and ϑ",
    "Push ϑ round the cycle",
    "Swap the arcs, shift the potentials",
]
POTENTIALS, PRICING, CYCLE, RATIO_TEST, PUSH, SWAP = range(len(ALGORITHM))

_REDUCTION, _END = "reduction", "end"
_PHASE_NAMES = {Phase.ONE: "Phase 1", Phase.BIG_M: "Big-M", Phase.TWO: "Phase 2"}


@dataclass(frozen=True)
class Chapter:
    """A leg's frames: its opening, six for each pivot, then those of a pivot that is not made."""

    leg: Leg
    name: str
    first_frame: int
    pivots_before: int
    closing_steps: int

    def frame_of(self, pivot: int, line: int) -> int:
        return self.first_frame + 1 + pivot * len(ALGORITHM) + line

    @property
    def end(self) -> int:
        """The first frame after the chapter."""
        return self.frame_of(len(self.leg.pivots), self.closing_steps)


class Story:
    """A frame for any reduction, those of the chapters, and one more for the verdict."""

    def __init__(
        self, reduction: Reduction, run: Run, result: Result, is_feasible_flipped: bool = False
    ) -> None:
        self.reduction = reduction
        self.answer = reduction.answer(result)
        self.is_feasible_flipped = is_feasible_flipped
        self.run = run
        self.result = result
        self.goal = reduction.own.goal
        self.names = Names(run.problem, run.basis)
        self.chapters = (
            _chapters(run, first_frame=int(self.goal is not None)) if run.problem.node_count else []
        )
        self.frame_count = (self.chapters[-1].end if self.chapters else 0) + 1

    def frame(self, index: int) -> Frame:
        frame = self._frame(index)
        if self.goal and (picture := frame["picture"]):
            picture.setdefault(
                "supplies", [plain_text(node.supply) for node in self.reduction.network.nodes]
            )
            if self.goal.is_table:
                picture["columnValues"] = [
                    negated(u if isinstance(u, str) else u[-1]) for u in picture["potentials"]
                ]
        return frame

    def _frame(self, index: int) -> Frame:
        if not 0 <= index < self.frame_count:
            raise IndexError(f"the run has no frame {index}")
        if index == self.frame_count - 1:
            return _framed(self._ending(), index, _END, ["Verdict"], None)
        if index < self.chapters[0].first_frame:
            step = reduction_step(self.figures(self.chapters[0].leg, 0), self.reduction)
            return _framed(step, index, _REDUCTION, ["Start"], None)
        number = bisect_right(self.chapters, index, key=lambda chapter: chapter.first_frame) - 1
        chapter = self.chapters[number]
        phase = chapter.leg.phase.value
        if index == chapter.first_frame:
            return _framed(self._opening(number), index, phase, [chapter.name or "Start"], None)

        done, line = divmod(index - chapter.frame_of(0, POTENTIALS), len(ALGORITHM))
        if done < len(chapter.leg.pivots):
            pivot = f"Pivot {chapter.pivots_before + done + 1:,} of {self.run.pivot_count:,}"
        else:
            pivot = "One more pivot?"
        step = self._pivot_step(chapter.leg, done, line)
        return _framed(step, index, f"{phase}.{done + 1}.{line + 1}", [chapter.name, pivot], line)

    def index_of(self, place: str) -> int:
        """The frame at a place, such as two.3.4: step 4 of phase 2's third pivot. Else the last."""
        if place == _REDUCTION:
            return 0
        found = re.fullmatch(r"([a-z-]+)(?:\.([1-9]\d{0,8})\.([1-6]))?", place)
        for chapter in self.chapters:
            if found and chapter.leg.phase.value == found[1]:
                if not found[2]:
                    return chapter.first_frame
                return min(chapter.frame_of(int(found[2]) - 1, int(found[3]) - 1), chapter.end)
        return self.frame_count - 1

    def figures(self, leg: Leg, done: int) -> Figures:
        return Figures(self.run.problem, self.names, leg.phase, leg.basis_after(done))

    def _opening(self, number: int) -> Step:
        now = self.figures(self.chapters[number].leg, 0)
        if number == 0:
            return openings.first_step(now, self.run.start)
        return openings.new_phase_step(now, previous=self.chapters[number - 1].leg.phase)

    def _pivot_step(self, leg: Leg, done: int, line: int) -> Step:
        now = self.figures(leg, done)
        choice = leg.pivots[done] if done < len(leg.pivots) else leg.unblocked
        if line == POTENTIALS:
            return potentials_step(now)
        if choice is None:
            return nothing_eligible_step(now)
        if line == PRICING:
            return pricing_step(now, choice.entering, choice.entering_chosen_by)
        view = PivotView(now, choice.entering)
        if line == CYCLE:
            return cycle_step(view)
        if not isinstance(choice, Pivot):
            return ratio_step(view, None)
        return {RATIO_TEST: ratio_step, PUSH: push_step, SWAP: swap_step}[line](view, choice)

    def _ending(self) -> Step:
        network = self.run.problem.network
        if not self.chapters:
            return endings.unbalanced_step(network) if network.nodes else endings.empty_step()
        leg = self.chapters[-1].leg
        now = self.figures(leg, len(leg.pivots))
        if self.result.cut is not None:
            step = endings.infeasible_step(now, self.result.cut, self.is_feasible_flipped)
        elif leg.unblocked:
            step = endings.unbounded_step(now, leg.unblocked.entering)
        else:
            step = endings.optimal_step(now)
        if self.goal and self.answer.status != "optimal":
            step["blocks"].insert(0, paragraph(meaning_of_failure(self.reduction, self.answer)))
        elif self.goal and step["picture"]:
            tell_answer(step, step["picture"], now, self.reduction, self.answer)
        return step


def _chapters(run: Run, first_frame: int) -> list[Chapter]:
    chapters: list[Chapter] = []
    frame, pivots = first_frame, 0
    for leg in run.legs:
        closing_steps = (
            RATIO_TEST + 1 if leg.unblocked else PRICING + 1 if leg is run.legs[-1] else 0
        )
        name = _PHASE_NAMES[leg.phase]
        if leg.phase is Phase.TWO and not any(c.leg.phase is Phase.ONE for c in chapters):
            # With no phase 1 before it, "phase 2" would puzzle.
            name = "Without M" if chapters else ""
        chapters.append(Chapter(leg, name, frame, pivots, closing_steps))
        frame, pivots = chapters[-1].end, pivots + len(leg.pivots)
    return chapters


def _framed(step: Step, index: int, place: str, heads: list[str], line: int | None) -> Frame:
    caption = " · ".join(filter(None, [*heads, step["name"]]))
    return {
        **step,
        "index": index,
        "place": place,
        "caption": caption,
        "algorithm": ALGORITHM,
        "line": line,
    }
