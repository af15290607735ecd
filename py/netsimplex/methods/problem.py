"""A network scaled once to integers, with its lower bounds shifted away."""

from functools import cached_property
from itertools import chain

from netsimplex.network import Network
from netsimplex.numbers import Number, common_denominator, ratio


class Problem:
    """The kernel's view of a network, and the way back to the user's numbers."""

    def __init__(self, network: Network) -> None:
        nodes, arcs = network.nodes, network.arcs
        self.network = network
        self.node_count = len(nodes)
        self.arc_count = len(arcs)
        self.node_index = {node.id: index for index, node in enumerate(nodes)}
        self.tail = [self.node_index[arc.tail] for arc in arcs]
        self.head = [self.node_index[arc.head] for arc in arcs]

        self.cost_scale = common_denominator((arc.cost for arc in arcs), "costs")
        self.cost = [int(arc.cost * self.cost_scale) for arc in arcs]

        amounts = chain(
            (node.supply for node in nodes),
            (arc.lower for arc in arcs),
            (arc.capacity or 0 for arc in arcs),
        )
        self.flow_scale = scale = common_denominator(amounts, "supplies and bounds")
        self.capacity = [
            None if arc.capacity is None else int((arc.capacity - arc.lower) * scale)
            for arc in arcs
        ]
        self.supply = [int(node.supply * scale) for node in nodes]
        self.arcs_with_lower_bounds = [index for index, arc in enumerate(arcs) if arc.lower]
        for index in self.arcs_with_lower_bounds:
            forced = int(arcs[index].lower * scale)
            self.supply[self.tail[index]] -= forced
            self.supply[self.head[index]] += forced
        self._cost_of_lower_bounds = sum(arc.cost * arc.lower for arc in arcs if arc.lower)

        # No path or cycle of real arcs costs more than the sum below, so with this M, comparing
        # integers is comparing aM + b by a first, and both parts can be read back for display.
        self.big_m = 2 * sum(map(abs, self.cost)) + 1

    @cached_property
    def touching(self) -> list[list[int]]:
        """The arcs at each node. A loop is there twice."""
        arcs: list[list[int]] = [[] for _ in range(self.node_count)]
        for arc, (tail, head) in enumerate(zip(self.tail, self.head, strict=True)):
            arcs[tail].append(arc)
            arcs[head].append(arc)
        return arcs

    def other_end(self, arc: int, node: int) -> int:
        return self.tail[arc] + self.head[arc] - node

    def amount(self, scaled: int) -> Number:
        """A quantity of flow, such as theta, in the user's units."""
        return ratio(scaled, self.flow_scale)

    def flow(self, arc: int, scaled: int) -> Number:
        """An arc's flow as the user sees it: unscaled and unshifted."""
        lower = self.network.arcs[arc].lower if arc < self.arc_count else 0
        return ratio(scaled + lower * self.flow_scale, self.flow_scale)

    def price(self, scaled: int) -> Number:
        """A cost, potential or reduced cost in the user's units."""
        return ratio(scaled, self.cost_scale)

    def total_cost(self, scaled: int) -> Number:
        """A sum of cost × flow in the user's units, with what the lower bounds cost put back."""
        scale = self.cost_scale * self.flow_scale
        return ratio(scaled + self._cost_of_lower_bounds * scale, scale)
