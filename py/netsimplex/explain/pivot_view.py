"""A pivot as a reader sees it, shared by steps 3 to 6."""

from dataclasses import dataclass

from netsimplex.explain.figures import Figures
from netsimplex.explain.frame import ArcMark, Bar, Cell, Picture, Tone
from netsimplex.explain.pricing_steps import entering_mark
from netsimplex.methods.basis import ALONG
from netsimplex.numbers import Number, typeset


@dataclass(frozen=True)
class Passage:
    """One arc of the cycle, and how the push passes through it."""

    arc: int
    along: bool
    room: Number | None

    @property
    def tone(self) -> Tone:
        return "rise" if self.along else "fall"

    @property
    def change(self) -> str:
        return "+ϑ" if self.along else "−ϑ"

    @property
    def change_cell(self) -> Cell:
        return {"text": self.change, "tone": self.tone}

    @property
    def room_text(self) -> str:
        return "∞" if self.room is None else typeset(self.room)


class PivotView:
    """The cycle of an entering arc. `passages` follow the push, and end with that arc."""

    def __init__(self, now: Figures, entering: int) -> None:
        basis = now.basis
        self.now = now
        self.entering = entering
        self.cycle = cycle = basis.cycle_of(entering)
        self.source, self.target = basis.ends_in_push_order(entering)
        scaled_theta, self.blocking = basis.ratio_test(cycle)
        self.theta = now.problem.amount(scaled_theta)

        from_apex = [
            Passage(arc, direction == ALONG, None if room is None else now.problem.amount(room))
            for arc, direction, room in zip(
                cycle.arcs, cycle.directions, basis.rooms(cycle), strict=True
            )
        ]
        after_entering = len(cycle.down) + 1
        self.passages = from_apex[after_entering:] + from_apex[:after_entering]
        self.passage = {passage.arc: passage for passage in self.passages}
        self.arcs = list(self.passage)
        self._widest = max((p.room for p in self.passages if p.room is not None), default=0)

    @property
    def apex(self) -> int:
        return self.now.basis.tree.parent[self.cycle.down[-1]] if self.cycle.down else self.source

    @property
    def tree_path(self) -> str:
        return self.now.names.walk(self.target, self.arcs[:-1])

    def bar_length(self, room: Number) -> float:
        return float(room / self._widest) if self._widest else 0.0

    def bar_during_push(self, room: Number) -> Bar:
        return {"start": self.bar_length(room), "end": self.bar_length(room - self.theta)}

    def bound_reached(self, arc: int) -> str:
        if self.passage[arc].along:
            return "fills"
        return "falls to its lower bound" if self.now.lower(arc) else "empties"

    def picture(self, blocking_note: str = "", leaving: int | None = None) -> Picture:
        picture = self.now.picture()
        for passage in self.passages:
            mark: ArcMark = {"arc": passage.arc, "tone": passage.tone, "badge": passage.change}
            if passage.arc == self.entering:
                mark.update(entering_mark(self.now, self.entering))
            if blocking_note and passage.arc in self.blocking:
                mark["blocks"] = True
                mark["note"] = "blocks too" if passage.arc != leaving else blocking_note
                if passage.arc == leaving == self.entering:
                    mark["note"] = "blocks itself"
            picture["marks"].append(mark)
        # Drawn from the entering arc onwards, as one would trace it on paper.
        drawn = self.passages[-1:] + self.passages[:-1]
        picture["cycle"] = [{"arc": passage.arc, "along": passage.along} for passage in drawn]
        return picture
