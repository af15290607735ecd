"""A verdict with its proof."""

from dataclasses import dataclass
from typing import Literal

from netsimplex.numbers import Number, json_number

Status = Literal["optimal", "infeasible", "unbounded"]

SIGNS_ADVICE = (
    "With the sign of every supply flipped, this network is feasible. "
    "Here a source is positive and a sink is negative."
)


@dataclass(frozen=True, slots=True)
class TracedPivot:
    """One pivot, by arc ids. Where the entering arc blocks itself, `leave` equals `enter`."""

    phase: int
    enter: str
    leave: str
    theta: Number


@dataclass(frozen=True, kw_only=True)
class Result:
    """Fields that do not belong to the status are None.

    optimal: `cost`, `flows` in arc order, and `potentials` by node id.
    infeasible: `cut`, nodes whose net supply or demand cannot cross their border.
    unbounded: `cycle`, arcs in order round a negative cycle with no capacity, and feasible `flows`.
    """

    status: Status
    cost: Number | None = None
    flows: list[Number] | None = None
    potentials: dict[str, Number] | None = None
    cut: list[str] | None = None
    cycle: list[str] | None = None
    trace: list[TracedPivot] | None = None

    def to_json(self) -> dict[str, object]:
        """The object that `netsimplex solve --json` prints."""
        fields: dict[str, object] = {"status": self.status}
        if self.cost is not None:
            fields["cost"] = json_number(self.cost)
        if self.cut is not None:
            fields["cut"] = self.cut
        if self.cycle is not None:
            fields["cycle"] = self.cycle
        if self.flows is not None:
            fields["flows"] = [json_number(flow) for flow in self.flows]
        if self.potentials is not None:
            fields["potentials"] = {node: json_number(u) for node, u in self.potentials.items()}
        if self.trace is not None:
            fields["trace"] = [
                {
                    "phase": p.phase,
                    "enter": p.enter,
                    "leave": p.leave,
                    "theta": json_number(p.theta),
                }
                for p in self.trace
            ]
        return fields
