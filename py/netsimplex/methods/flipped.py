"""Books and tools disagree on the sign of a supply, so an infeasible network is often just that."""

from netsimplex.methods.run import Run
from netsimplex.network import Network
from netsimplex.settings import Settings


def run_with_signs_flipped(network: Network) -> Run:
    """It ends optimal if the network is feasible with sources and sinks exchanged."""
    flipped = Network()
    for node in network.nodes:
        flipped.add_node(node.id, -node.supply)
    for arc in network.arcs:
        flipped.add_arc(arc.tail, arc.head, capacity=arc.capacity, lower=arc.lower)
    return Run(flipped, Settings())
