"""Checks a verdict's proof against the network as the user stated it.

This shares no code with the methods, and knows nothing of trees, scaling or shifted bounds.
"""

from collections.abc import Collection
from dataclasses import dataclass

from netsimplex.errors import ProofError
from netsimplex.network import Arc, Network
from netsimplex.numbers import Number
from netsimplex.result import Result


@dataclass(frozen=True)
class Border:
    """A set of nodes seen from outside: its net supply and the arcs that cross its border."""

    net_supply: Number
    outgoing: list[Arc]
    incoming: list[Arc]

    @property
    def most_out(self) -> Number | None:
        """The greatest net flow that can leave, or None if there is no limit."""
        return _most_across(self.outgoing, self.incoming)

    @property
    def must_send_and_can_leave(self) -> tuple[Number, Number]:
        """For telling a proof: what lower bounds force in is counted as more to send."""
        forced_in = sum(arc.lower for arc in self.incoming)
        return self.net_supply + forced_in, sum(arc.capacity or 0 for arc in self.outgoing)

    @property
    def most_in(self) -> Number | None:
        return _most_across(self.incoming, self.outgoing)


def _most_across(along: list[Arc], against: list[Arc]) -> Number | None:
    capacities = [arc.capacity for arc in along if arc.capacity is not None]
    if len(capacities) < len(along):
        return None
    return sum(capacities) - sum(arc.lower for arc in against)


def border_of(network: Network, nodes: Collection[str]) -> Border:
    inside = set(nodes)
    return Border(
        sum(node.supply for node in network.nodes if node.id in inside),
        [arc for arc in network.arcs if arc.tail in inside and arc.head not in inside],
        [arc for arc in network.arcs if arc.head in inside and arc.tail not in inside],
    )


def verify(network: Network, result: Result) -> None:
    """Raise ProofError unless the result proves its status."""
    if result.status == "optimal":
        _verify_feasible(network, result.flows or [])
        _verify_optimal(network, result.flows or [], result.potentials or {}, result.cost)
    elif result.status == "unbounded":
        _verify_feasible(network, result.flows or [])
        _verify_negative_cycle(network, result.cycle or [])
    else:
        _verify_cut(network, result.cut or [])


def verify_maximum_flow(network: Network, sink: str, value: Number, cut: list[str]) -> None:
    """For a flow that is known to be feasible: no more can cross the cut than already does."""
    if sink in cut or border_of(network, cut).most_out != value:
        raise ProofError("the cut's capacity is not the value of the flow")


def _verify_feasible(network: Network, flows: list[Number]) -> None:
    if len(flows) != len(network.arcs):
        raise ProofError("there is not one flow for each arc")
    unsent = {node.id: node.supply for node in network.nodes}
    for arc, flow in zip(network.arcs, flows, strict=True):
        if flow < arc.lower or (arc.capacity is not None and flow > arc.capacity):
            raise ProofError(f"the flow on arc {arc.id} is outside its bounds")
        unsent[arc.tail] -= flow
        unsent[arc.head] += flow
    for node, amount in unsent.items():
        if amount:
            raise ProofError(f"flow is not conserved at node {node}")


def _verify_optimal(
    network: Network, flows: list[Number], potentials: dict[str, Number], cost: Number | None
) -> None:
    if potentials.keys() != {node.id for node in network.nodes}:
        raise ProofError("there is not one potential for each node")
    total: Number = 0
    for arc, flow in zip(network.arcs, flows, strict=True):
        reduced_cost = arc.cost - potentials[arc.tail] + potentials[arc.head]
        if (reduced_cost > 0 and flow != arc.lower) or (reduced_cost < 0 and flow != arc.capacity):
            raise ProofError(f"arc {arc.id} breaks the optimality conditions")
        total += arc.cost * flow
    if total != cost:
        raise ProofError("the cost is not that of the flows")


def _verify_cut(network: Network, cut: list[str]) -> None:
    border = border_of(network, cut)
    cannot_send = border.most_out is not None and border.net_supply > border.most_out
    cannot_receive = border.most_in is not None and -border.net_supply > border.most_in
    if not (cannot_send or cannot_receive):
        raise ProofError("the cut's net supply can cross its border")


def _verify_negative_cycle(network: Network, cycle: list[str]) -> None:
    by_id = {arc.id: arc for arc in network.arcs}
    if not by_id.keys() >= set(cycle):
        raise ProofError("the cycle names an unknown arc")
    arcs = [by_id[id] for id in cycle]
    if any(a.head != b.tail for a, b in zip(arcs, arcs[1:] + arcs[:1], strict=True)):
        raise ProofError("the cycle's arcs do not join up")
    if any(arc.capacity is not None for arc in arcs):
        raise ProofError("an arc of the cycle has a capacity")
    if sum(arc.cost for arc in arcs) >= 0:
        raise ProofError("the cycle's cost is not negative")
