"""A basis with its flows and potentials, and the moves that a pivot is made of."""

from dataclasses import dataclass, field, replace
from itertools import islice
from operator import mul
from typing import NamedTuple

from netsimplex.methods.tree import NONE, Tree

# An arc's state is also the way its flow can move: up from empty, down from full.
EMPTY, TREE, FULL = 1, 0, -1
ALONG, AGAINST = 1, -1


class Cycle(NamedTuple):
    """An entering arc and the tree path between its ends, walked from the apex.

    The apex is the cycle's node nearest the root. Flow goes down from it to the entering arc,
    across that, and back up. `down` and `up` are the nodes of those two sides, each listed from
    the entering arc upwards and without the apex.
    """

    entering: int
    arcs: list[int]
    directions: list[int]
    down: list[int]
    up: list[int]


@dataclass(slots=True)
class Basis:
    """`tail`, `head`, `capacity` and `cost` are replaced, never changed, so copies share them."""

    tail: list[int]
    head: list[int]
    capacity: list[int | None]
    flow: list[int]
    state: list[int]
    tree: Tree
    cost: list[int] = field(default_factory=list)
    potential: list[int] = field(default_factory=list)
    objective: int = 0

    def copy(self) -> "Basis":
        return replace(
            self,
            flow=self.flow.copy(),
            state=self.state.copy(),
            tree=self.tree.copy(),
            potential=self.potential.copy(),
        )

    def set_costs(self, cost: list[int]) -> None:
        """Take on a phase's costs, and find the potentials outward from the root."""
        tree = self.tree
        self.cost = cost
        self.objective = sum(map(mul, cost, self.flow))
        self.potential = potential = [0] * len(tree.parent)
        for node in islice(tree.subtree(tree.root), 1, None):
            arc = tree.parent_arc[node]
            rise = cost[arc] if self.tail[arc] == node else -cost[arc]
            potential[node] = potential[tree.parent[node]] + rise

    def reduced_cost(self, arc: int) -> int:
        return self.cost[arc] - self.potential[self.tail[arc]] + self.potential[self.head[arc]]

    def violation(self, arc: int) -> int:
        """What one unit round the arc's cycle saves. The arc is eligible if this is positive."""
        return -self.state[arc] * self.reduced_cost(arc)

    def excess(self, arc: int) -> int:
        """How far the flow lies above the capacity or, if negative, below the lower bound."""
        flow, capacity = self.flow[arc], self.capacity[arc]
        return min(flow, 0) if capacity is None or flow <= capacity else flow - capacity

    def arcs_out_of_bounds(self) -> list[int]:
        flow, capacity = self.flow, self.capacity
        return [
            arc
            for arc in self.tree.parent_arc
            if arc != NONE
            and (flow[arc] < 0 or ((most := capacity[arc]) is not None and flow[arc] > most))
        ]

    def end_below(self, tree_arc: int) -> int:
        """The top of the subtree that hangs on the arc."""
        tail = self.tail[tree_arc]
        return tail if self.tree.parent_arc[tail] == tree_arc else self.head[tree_arc]

    def ends_in_push_order(self, entering: int) -> tuple[int, int]:
        """Flow crosses an empty arc from its tail, and a full arc from its head."""
        tail, head = self.tail[entering], self.head[entering]
        return (tail, head) if self.state[entering] == EMPTY else (head, tail)

    def cycle_of(self, entering: int) -> Cycle:
        parent_arc, tail = self.tree.parent_arc, self.tail
        down, up = self.tree.paths_to_apex(*self.ends_in_push_order(entering))
        arcs, directions = [], []
        for node in reversed(down):
            arc = parent_arc[node]
            arcs.append(arc)
            directions.append(AGAINST if tail[arc] == node else ALONG)
        arcs.append(entering)
        directions.append(self.state[entering])
        for node in up:
            arc = parent_arc[node]
            arcs.append(arc)
            directions.append(ALONG if tail[arc] == node else AGAINST)
        return Cycle(entering, arcs, directions, down, up)

    def rooms(self, cycle: Cycle) -> list[int | None]:
        """How far each arc of the cycle lets the push go. None is without limit."""
        flow, capacity = self.flow, self.capacity
        return [
            flow[arc]
            if direction == AGAINST
            else (None if (most := capacity[arc]) is None else most - flow[arc])
            for arc, direction in zip(cycle.arcs, cycle.directions, strict=True)
        ]

    def ratio_test(self, cycle: Cycle) -> tuple[int, list[int]]:
        """Theta, and the arcs that block there in walking order. If none does, theta is void."""
        rooms = self.rooms(cycle)
        theta = min([room for room in rooms if room is not None], default=0)
        return theta, [arc for arc, room in zip(cycle.arcs, rooms, strict=True) if room == theta]

    def push(self, cycle: Cycle, theta: int) -> None:
        if theta:
            flow = self.flow
            for arc, direction in zip(cycle.arcs, cycle.directions, strict=True):
                flow[arc] += direction * theta
            self.objective -= theta * self.violation(cycle.entering)

    def swap(self, cycle: Cycle, leaving: int) -> None:
        entering = cycle.entering
        position = cycle.arcs.index(leaving)
        source, target = self.ends_in_push_order(entering)
        self.state[entering] = TREE
        self.state[leaving] = FULL if cycle.directions[position] == ALONG else EMPTY
        if leaving == entering:
            return

        steps_from_entering = position - len(cycle.down)
        if steps_from_entering < 0:
            side, other_side, new_parent = cycle.down, cycle.up, target
        else:
            side, other_side, new_parent = cycle.up, cycle.down, source
        stem, losing = side[: abs(steps_from_entering)], side[abs(steps_from_entering) :]
        self.tree.rehang(stem, entering, new_parent, losing, gaining=other_side)
        self._shift_potentials(stem[0], entering)

    def _shift_potentials(self, top: int, entering: int) -> None:
        """Move the subtree's potentials together, until the entering arc's reduced cost is 0."""
        reduced_cost = self.reduced_cost(entering)
        shift = reduced_cost if top == self.tail[entering] else -reduced_cost
        potential, thread = self.potential, self.tree.thread
        node = top
        for _ in range(self.tree.size[top]):
            potential[node] += shift
            node = thread[node]
