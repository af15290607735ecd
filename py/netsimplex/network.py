"""The problem as the user states it.

Minimise the sum of cost × flow, where each node sends out its supply more than it takes in and
each arc keeps lower ≤ flow ≤ capacity. A positive supply is a source, a negative one a sink.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeVar

from netsimplex.errors import InputError, quoted, suggestion
from netsimplex.goal import Goal
from netsimplex.numbers import Number, exact, exact_or_unlimited, plain_text
from netsimplex.settings import Settings

Amount = int | float | Fraction | Decimal | str
Topic = Literal["signs", "supplies", "source"]
_Read = TypeVar("_Read")


@dataclass(frozen=True, slots=True)
class Node:
    id: str
    supply: Number
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True, slots=True)
class Arc:
    """From `tail` to `head`. A capacity of None is unlimited. `bend` is only for drawing."""

    id: str
    tail: str
    head: str
    cost: Number
    capacity: Number | None
    lower: Number
    bend: float | None = None


@dataclass(frozen=True)
class Note:
    """Something that a reader had to assume, or left out."""

    text: str
    # What the user can settle otherwise, after which the note no longer applies.
    topic: Topic | None = None

    @property
    def offers_flip(self) -> bool:
        return self.topic == "signs"


class Network:
    """Nodes and arcs with exact numbers, checked as they are added.

    >>> network = Network()
    >>> mill = network.add_node("mill", supply=4)
    >>> shop = network.add_node("shop", supply=-4)
    >>> network.add_arc("mill", "shop", cost=0.1, capacity=6).cost
    Fraction(1, 10)
    """

    def __init__(self, *, title: str = "", description: str = "") -> None:
        self.title = title
        self.description = description
        self.settings = Settings()
        self.goal: Goal | None = None
        self.notes: list[Note] = []
        # It was read from a table of supplies alone, which may be meant for another network.
        self.has_only_supplies = False
        self._nodes: list[Node] = []
        self._arcs: list[Arc] = []
        self._node_by_id: dict[str, Node] = {}
        self._arc_ids: set[str] = set()

    @property
    def nodes(self) -> Sequence[Node]:
        return self._nodes

    @property
    def arcs(self) -> Sequence[Arc]:
        return self._arcs

    def add_node(
        self, id: str | int, supply: Amount = 0, *, x: float | None = None, y: float | None = None
    ) -> Node:
        node = Node(str(id), _field("supply", exact, supply), x, y)
        if not node.id:
            raise InputError("the id is empty")
        if node.id in self._node_by_id:
            raise InputError(f"another node already has the id {quoted(node.id)}")
        self._nodes.append(node)
        self._node_by_id[node.id] = node
        return node

    def add_arc(
        self,
        tail: str | int,
        head: str | int,
        *,
        cost: Amount = 0,
        capacity: Amount | None = None,
        lower: Amount = 0,
        id: str | int | None = None,
        bend: float | None = None,
    ) -> Arc:
        """Add an arc between two nodes. Its id defaults to its position, counted from 1."""
        arc = Arc(
            str(len(self._arcs) + 1 if id is None else id),
            self._known_node(tail),
            self._known_node(head),
            _field("cost", exact, cost),
            _field("capacity", exact_or_unlimited, capacity),
            _field("lower", exact, lower),
            bend,
        )
        if arc.capacity is not None and arc.capacity < arc.lower:
            advice = "; leave the capacity out for an unlimited arc" if arc.capacity < 0 else ""
            raise InputError(
                f"capacity {plain_text(arc.capacity)} is below the lower bound "
                f"{plain_text(arc.lower)}{advice}"
            )
        if not arc.id:
            raise InputError("the id is empty")
        if arc.id in self._arc_ids:
            advice = ", which this one takes from its position; give it an id" if id is None else ""
            raise InputError(f"another arc already has the id {quoted(arc.id)}{advice}")
        self._arcs.append(arc)
        self._arc_ids.add(arc.id)
        return arc

    def has_node(self, id: str) -> bool:
        return id in self._node_by_id

    def has_arc(self, id: str) -> bool:
        return id in self._arc_ids

    def note(self, text: str, topic: Topic | None = None) -> None:
        self.notes.append(Note(text, topic))

    def flip_signs(self) -> None:
        self._replace_nodes([replace(node, supply=-node.supply) for node in self._nodes])
        self.notes = [note for note in self.notes if not note.offers_flip]

    def place_nodes(self, positions: Sequence[tuple[float, float]]) -> None:
        placed = zip(self._nodes, positions, strict=True)
        self._replace_nodes([replace(node, x=x, y=y) for node, (x, y) in placed])

    def _replace_nodes(self, nodes: list[Node]) -> None:
        self._nodes, self._node_by_id = nodes, {node.id: node for node in nodes}

    def _known_node(self, id: str | int) -> str:
        name = str(id)
        if name not in self._node_by_id:
            raise InputError(f"there is no node {quoted(name)}{suggestion(name, self._node_by_id)}")
        # The node's own string, so that a million arcs do not each hold a copy.
        return self._node_by_id[name].id

    def __copy__(self) -> "Network":
        """Nodes and arcs never change, so only what holds them is copied."""
        other = Network()
        vars(other).update({name: copy(value) for name, value in vars(self).items()})
        return other

    def __repr__(self) -> str:
        return f"<Network of {len(self._nodes)} nodes and {len(self._arcs)} arcs>"


def free_id(wanted: str, is_taken: Callable[[str], bool]) -> str:
    """The wanted id, numbered if it is taken."""
    if not is_taken(wanted):
        return wanted
    # Doubling and then halving, or a file with one name many times over would take quadratic time.
    free = 2
    while is_taken(f"{wanted} {free}"):
        free *= 2
    number = bisect_left(
        range(free), True, free // 2 + 1, key=lambda n: not is_taken(f"{wanted} {n}")
    )
    return f"{wanted} {number}"


def _field(name: str, read: Callable[[object], _Read], value: object) -> _Read:
    try:
        return read(value)
    except InputError as error:
        raise InputError(f"{name} {error}") from None
