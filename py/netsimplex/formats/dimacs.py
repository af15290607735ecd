"""DIMACS min-cost files.

c any comment
p min NODES ARCS
n NODE SUPPLY
a TAIL HEAD LOWER CAPACITY COST
"""

import re
from collections.abc import Iterator

from netsimplex.errors import InputError, quoted
from netsimplex.limits import Limits
from netsimplex.network import Network
from netsimplex.numbers import Number, exact, exact_or_unlimited

_PROBLEM_LINE = "p min NODES ARCS"
_NODE_LINE = "n NODE SUPPLY"
_ARC_LINE = "a TAIL HEAD LOWER CAPACITY COST"
_SHORT_NUMBER = 18


def looks_like(text: str) -> bool:
    return (
        re.search(r"^[ \t]*(p[ \t]+[a-z]+|[an][ \t]+\d+)\s+[-+\d]", text, re.M | re.I) is not None
    )


def parse(text: str, within: Limits) -> Network:
    # Node lines may come after the arcs, so the nodes get a pass of their own.
    network, problem_line, promised_arcs = _read_nodes(text, within)
    node_count = len(network.nodes)
    for line, words in _lines(text, r"[aA]"):
        try:
            _add_arc(network, words, node_count)
        except InputError as error:
            raise error.at(f"line {line}") from None
        if len(network.arcs) > promised_arcs:
            raise InputError(
                f"line {line}: this arc is one more than the {promised_arcs} that line "
                f"{problem_line} promises"
            )
    if len(network.arcs) < promised_arcs:
        raise InputError(
            f"line {problem_line}: {promised_arcs} arcs are promised, but the file has "
            f"{len(network.arcs)}; it may have been cut short"
        )
    return network


def _lines(text: str, first_letter: str) -> Iterator[tuple[int, list[str]]]:
    """The number and the words of each line that begins so."""
    line, position = 1, 0
    for found in re.finditer(rf"^[^\S\n]*{first_letter}.*", text, re.M):
        line += text.count("\n", position, found.start())
        position = found.start()
        yield line, found[0].split()


def _read_nodes(text: str, within: Limits) -> tuple[Network, int, int]:
    problem_line, node_count, arc_count = _read_problem(text, within)
    supplies: dict[int, Number] = {}
    for line, words in _lines(text, r"[^\saAcC#]"):
        if line == problem_line:
            continue
        try:
            if words[0].lower() == "p":
                raise InputError(f"a second problem line; the first is line {problem_line}")
            node, supply = _fields(words, _NODE_LINE)
            number = _node(node, node_count)
            if number in supplies:
                raise InputError(f"node {number} already has a supply")
            supplies[number] = exact(supply)
        except InputError as error:
            raise error.at(f"line {line}") from None

    network = Network()
    for number in range(1, node_count + 1):
        network.add_node(number, supplies.get(number, 0))
    return network, problem_line, arc_count


def _read_problem(text: str, within: Limits) -> tuple[int, int, int]:
    line, words = next(_lines(text, r"[pP](?!\S)"), (0, []))
    if not words:
        raise InputError(f'the problem line "{_PROBLEM_LINE}" is missing')
    try:
        kind, nodes, arcs = _fields(words, _PROBLEM_LINE)
        if kind.lower() != "min":
            raise InputError(f'this is a DIMACS {quoted(kind)} problem; only "min" can be read')
        node_count, arc_count = _count(nodes), _count(arcs)
        within.check_network(node_count, arc_count)
    except InputError as error:
        raise error.at(f"line {line}") from None
    return line, node_count, arc_count


def _add_arc(network: Network, words: list[str], node_count: int) -> None:
    tail, head, lower, capacity, cost = map(_quick, _fields(words, _ARC_LINE))
    arc_capacity = exact_or_unlimited(capacity)
    # By custom a negative capacity means unlimited, unless the lower bound is negative too.
    if arc_capacity is not None and arc_capacity < 0 and arc_capacity < exact(lower):
        arc_capacity = None
    ends = _node(tail, node_count), _node(head, node_count)
    network.add_arc(*ends, cost=cost, capacity=arc_capacity, lower=lower)


def _quick(word: str) -> int | str:
    """Nearly every word is a small integer, which need not go through the full number reader."""
    digits = word.removeprefix("-")
    return (
        int(word) if len(word) < _SHORT_NUMBER and digits.isascii() and digits.isdigit() else word
    )


def _fields(words: list[str], shape: str) -> list[str]:
    count = shape.count(" ")
    is_commented = len(words) > count + 1 and (
        words[count + 1] == "c" or words[count + 1][0] == "#"
    )
    if words[0].lower() != shape[0]:
        raise InputError(f"{quoted(' '.join(words))} is not a DIMACS line (c, p, n or a)")
    if len(words) != count + 1 and not is_commented:
        raise InputError(f'expected "{shape}", but found {quoted(" ".join(words))}')
    return words[1 : count + 1]


def _count(word: int | str) -> int:
    number = exact(word)
    if not isinstance(number, int) or number < 0:
        raise InputError(f"{quoted(str(word))} is not a whole number of 0 or more")
    return number


def _node(word: int | str, node_count: int) -> int:
    number = _count(word)
    if not 1 <= number <= node_count:
        raise InputError(f"there is no node {number}; the nodes are 1 to {node_count}")
    return number
