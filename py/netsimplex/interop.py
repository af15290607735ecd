"""Fitting into NetworkX: a drop-in for its solver, and a backend for its dispatcher.

NetworkX is imported only inside functions, so that the rest of the package starts without it.
"""

import math
import warnings
from collections.abc import Hashable, Mapping
from operator import mul
from typing import Any

from netsimplex.errors import InputError, InputWarning
from netsimplex.formats import graph, link_format
from netsimplex.formats.graph import Attributes, Graph
from netsimplex.formats.rounding import rebalanced
from netsimplex.network import Network
from netsimplex.numbers import Number, common_denominator, exact, is_float, ratio
from netsimplex.solver import as_network, solve

_LOCAL_PAGE = "http://127.0.0.1:8000/"


def from_networkx(
    G: Graph,
    demand: str = "demand",
    capacity: str = "capacity",
    weight: str = "weight",
    lower: str = "lower",
) -> Network:
    """The graph as a Network. A node's id is its `str`, and its supply minus its demand."""
    network = graph.from_graph(G, Attributes(demand, capacity, weight, lower))
    for note in network.notes:
        warnings.warn(note.text, InputWarning, stacklevel=2)
    return network


def to_networkx(network: Network | Mapping[str, object]) -> Graph:
    """A DiGraph, or a MultiDiGraph if arcs are parallel, with NetworkX's attribute names."""
    return graph.to_graph(as_network(network))


def link(network: Network | Mapping[str, object] | Graph, *, page: str = _LOCAL_PAGE) -> str:
    """An address that opens the network, or a NetworkX graph, in the page served at `page`."""
    own = as_network(network) if isinstance(network, Network | Mapping) else from_networkx(network)
    return page.partition("#")[0] + link_format.fragment(own)


def network_simplex(
    G: Graph, demand: str = "demand", capacity: str = "capacity", weight: str = "weight"
) -> tuple[Any, dict[Hashable, dict[Hashable, Any]]]:
    """As `networkx.network_simplex`, with the same result and exceptions, but exact."""
    import networkx as nx

    if not G.is_directed():
        raise nx.NetworkXNotImplemented("not implemented for undirected type")
    if len(G) == 0:
        raise nx.NetworkXError("graph has no nodes")
    edges = list(G.edges(keys=True, data=True) if G.is_multigraph() else G.edges(data=True))
    demands = {node: data.get(demand, 0) for node, data in G.nodes(data=True)}
    weights = [edge[-1].get(weight, 0) for edge in edges]
    capacities = [edge[-1].get(capacity, math.inf) for edge in edges]
    try:
        _check_finite(edges, demands, weights)
        # The plus sign turns True into 1, which is how NetworkX takes it.
        costs = [exact(+cost) for cost in weights]
        network = _checked_network(G, edges, demands, _ties_broken(costs, len(G)), capacities)
        # Nobody watches these pivots, so the fast settings serve at every size.
        result = solve(network, start="big-m", pricing="block")
    except InputError as error:
        raise nx.NetworkXError(str(error)) from None
    if result.status == "infeasible":
        raise nx.NetworkXUnfeasible("no flow satisfies all node demands")
    if result.status == "unbounded":
        raise nx.NetworkXUnbounded("negative cycle with infinite capacity found")

    has_float_flows = any(map(_is_finite_float, [*demands.values(), *capacities]))
    has_float_cost = has_float_flows or any(map(_is_finite_float, weights))
    flows: dict[Hashable, dict[Hashable, Any]] = {node: {} for node in G}
    for (tail, head, *key, _), exact_flow in zip(edges, result.flows or [], strict=True):
        flow = float(exact_flow) if has_float_flows else exact_flow
        if key:
            flows[tail].setdefault(head, {})[key[0]] = flow
        else:
            flows[tail][head] = flow
    total = ratio(sum(map(mul, costs, result.flows or [])), 1)
    return float(total) if has_float_cost else total, flows


def _ties_broken(costs: list[Number], node_count: int) -> list[Number]:
    """Costs under which, of equally cheap flows, one that takes the fewest steps is cheapest.

    No cycle has more arcs than there are nodes, so the added 1s never outweigh a real difference.
    """
    scale = common_denominator(costs, "costs") * (node_count + 1)
    return [int(cost * scale) + 1 for cost in costs]


def _is_finite_float(value: object) -> bool:
    return is_float(value) and value != math.inf


def _check_finite(edges: list[Any], demands: dict[Hashable, Any], weights: list[Any]) -> None:
    import networkx as nx

    for node, amount in demands.items():
        if amount in (math.inf, -math.inf):
            raise nx.NetworkXError(f"node {node!r} has infinite demand")
    for edge, cost in zip(edges, weights, strict=True):
        if cost in (math.inf, -math.inf):
            raise nx.NetworkXError(f"edge {edge[:-1]!r} has infinite weight")


def _checked_network(
    G: Graph,
    edges: list[Any],
    demands: dict[Hashable, Any],
    costs: list[Number],
    capacities: list[Any],
) -> Network:
    """Raises what NetworkX would, in its words and in its order."""
    import networkx as nx

    supplies, remark = rebalanced(
        G, {node: -exact(+amount) for node, amount in demands.items()}, demands
    )
    if remark:
        warnings.warn(remark, InputWarning, stacklevel=3)
    if sum(supplies.values()):
        raise nx.NetworkXUnfeasible("total node demand is not zero")

    network = Network()
    ids = {
        node: network.add_node(n, supply).id for n, (node, supply) in enumerate(supplies.items())
    }
    for edge, cost, most in zip(edges, costs, capacities, strict=True):
        if most < 0:
            raise nx.NetworkXUnfeasible(f"edge {edge[:-1]!r} has negative capacity")
        network.add_arc(
            ids[edge[0]], ids[edge[1]], cost=cost, capacity=None if most == math.inf else +most
        )
    return network


class Backend:
    """What `nx.network_simplex(G, backend="netsimplex")` finds. It takes graphs as they are."""

    @staticmethod
    def network_simplex(G: Graph, *names: str, **by_name: str) -> object:
        # Nothing was converted, so there is nothing for NetworkX to cache and then warn of.
        (getattr(G, "__networkx_cache__", None) or {}).get("backends", {}).pop("netsimplex", None)
        return network_simplex(G, *names, **by_name)

    @staticmethod
    def convert_from_nx(G: Graph, *_: object, **__: object) -> Graph:
        return G

    @staticmethod
    def convert_to_nx(result: object, **_: object) -> object:
        return result
