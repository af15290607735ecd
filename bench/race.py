"""Our drop-in beside NetworkX's solver. The same file runs in CPython and in Pyodide."""

import gc
import time
from collections.abc import Callable
from typing import Any

import networkx as nx

import netsimplex
from netsimplex import formats
from netsimplex.problems import reduce

_MOST_ROUNDS = 7
_SECONDS_FOR_ROUNDS = 1.5


def best_times(*contenders: Callable[[], Any]) -> list[tuple[float, Any]]:
    """Each one's least time, and its answer. They take turns, so a slow spell hits all alike."""
    best: list[tuple[float, Any]] = [(float("inf"), None)] * len(contenders)
    began = time.perf_counter()
    for _ in range(_MOST_ROUNDS):
        for place, contender in enumerate(contenders):
            gc.collect()
            start = time.perf_counter()
            answer = contender()
            best[place] = min(best[place][0], time.perf_counter() - start), answer
        if time.perf_counter() - began > _SECONDS_FOR_ROUNDS * len(contenders):
            break
    return best


def flow_problem(content: bytes) -> netsimplex.Network:
    return reduce(formats.parse(content)).network


def graph_of(network: netsimplex.Network) -> tuple[Any, Any]:
    """With lower bounds shifted away, as NetworkX has none, and what those cost."""
    has_parallels = len({(arc.tail, arc.head) for arc in network.arcs}) < len(network.arcs)
    graph = nx.MultiDiGraph() if has_parallels else nx.DiGraph()
    graph.add_nodes_from((n, {"demand": -node.supply}) for n, node in enumerate(network.nodes))
    for arc in network.arcs:
        tail, head = network.node_index[arc.tail], network.node_index[arc.head]
        bound = {} if arc.capacity is None else {"capacity": arc.capacity - arc.lower}
        graph.add_edge(tail, head, weight=arc.cost, **bound)
        graph.nodes[tail]["demand"] += arc.lower
        graph.nodes[head]["demand"] -= arc.lower
    return graph, sum(arc.cost * arc.lower for arc in network.arcs)


def race(content: bytes) -> dict[str, Any]:
    graph, forced = graph_of(flow_problem(content))
    (ours, our_cost), (theirs, their_cost), (from_text, cost) = best_times(
        lambda: netsimplex.network_simplex(graph)[0] + forced,
        lambda: nx.network_simplex(graph)[0] + forced,
        lambda: netsimplex.solve(flow_problem(content)).cost,
    )
    if not our_cost == their_cost == cost:
        raise AssertionError(f"the costs differ: {our_cost}, {their_cost} and {cost}")
    arcs = graph.number_of_edges()
    return {
        "arcs": arcs,
        "cost": str(cost),
        "ours": ours,
        "networkx": theirs,
        "fromText": from_text,
    }
