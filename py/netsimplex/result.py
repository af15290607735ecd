"""A verdict with its proof."""

from dataclasses import asdict, dataclass
from fractions import Fraction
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

    Other types of problem add to an optimum: `value` and `cut` for a maximum flow, `distances` and
    `tree` for shortest paths, `pairs` for an assignment, and `leftover` for any table.
    """

    status: Status
    cost: Number | None = None
    flows: list[Number] | None = None
    potentials: dict[str, Number] | None = None
    cut: list[str] | None = None
    cycle: list[str] | None = None
    value: Number | None = None
    distances: dict[str, Number | None] | None = None
    tree: list[str] | None = None
    pairs: list[tuple[str, str]] | None = None
    leftover: dict[str, Number] | None = None
    trace: list[TracedPivot] | None = None

    def to_json(self) -> dict[str, object]:
        """The object that `netsimplex solve --json` prints."""
        return {name: _json(value) for name, value in vars(self).items() if value is not None}


def _json(value: object) -> object:
    if isinstance(value, int | Fraction):
        return json_number(value)
    if isinstance(value, list | tuple):
        return [_json(item) for item in value]
    if isinstance(value, dict):
        return {key: _json(item) for key, item in value.items()}
    return _json(asdict(value)) if isinstance(value, TracedPivot) else value
