"""How each type of problem becomes a flow problem, and its answer in its own terms."""

from netsimplex.certificate import border_of
from netsimplex.explain.figures import Figures
from netsimplex.explain.frame import Block, Picture, Step
from netsimplex.explain.words import (
    abridged,
    agree,
    counted,
    formula,
    listed,
    paragraph,
    row,
    table,
)
from netsimplex.notation import Notation
from netsimplex.numbers import magnitude, typeset
from netsimplex.problems.assignment import Assignment
from netsimplex.problems.maximum_flow import MaximumFlow
from netsimplex.problems.reduction import Reduction
from netsimplex.problems.shortest_paths import ShortestPaths
from netsimplex.result import Result

_MOST_ROWS = 200


def reduction_step(now: Figures, reduction: Reduction) -> Step:
    picture = now.bare_picture()
    picture["marks"] = [
        {"arc": arc, "tone": "focus", "glows": True}
        for arc in range(len(reduction.own.arcs), now.problem.arc_count)
    ]
    step = now.step("reduction", "The same problem, as a flow", picture)
    step["objective"] = None
    step["blocks"] = [paragraph(text) for text in _how(reduction, now.notation) if text]
    return step


def _how(reduction: Reduction, notation: Notation) -> list[str]:
    added = [node.id for node in reduction.network.nodes[len(reduction.own.nodes) :]]
    if isinstance(reduction, MaximumFlow):
        return [
            f"A return arc from {reduction.sink} to {reduction.source} costs "
            f"−{typeset(reduction.reward)}, "
            "and every supply is 0. So the cheapest flow sends as much round as it can.",
            "The other arcs cost nothing here."
            if reduction.maximizes
            else "No path costs that much, so the amount comes first and its cost second.",
        ]
    if isinstance(reduction, ShortestPaths):
        cut_off = len(reduction.own.nodes) - len(reduction.reached)
        return [
            f"{reduction.source} sends one unit to each node that it can reach. With no "
            "capacities, each unit takes a shortest path, and the potentials "
            f"{'fall' if notation.sign > 0 else 'rise'} by the distances.",
            f"Arcs from the {counted(cut_off, 'node')} out of reach are closed." if cut_off else "",
        ]
    if isinstance(reduction, Assignment):
        return [
            "Each row sends one unit and each column takes one. Flows in a tree are whole numbers, "
            "so the cheapest flow pairs them off.",
            "To find the greatest total, every cost has its sign flipped."
            if reduction.maximizes
            else "",
            f"A row may go to “{added[0]}” at a penalty of {typeset(reduction.penalty)}, "
            "which is more "
            f"than any pairing could save, and “{added[1]}” stands in for it."
            if reduction.penalty
            else f"The node “{added[0]}” takes the place of those left over, for free."
            if added
            else "",
        ]
    surplus = sum(node.supply for node in reduction.own.nodes)
    return [
        "Each row is a source and each column a sink. Each cell that is not forbidden is "
        "an arc with no capacity.",
        "The table's u is a row's potential, and its v is minus a column's."
        if notation.sign > 0
        else "",
        f"The totals differ by {typeset(magnitude(surplus))}, which the node “{added[0]}” "
        "makes up for free."
        if added
        else "",
    ]


def headline(reduction: Reduction, answer: Result) -> str:
    if answer.value is not None:
        cost = "" if reduction.maximizes else f", cost {typeset(answer.cost or 0)}"
        return f"flow {typeset(answer.value)}{cost}"
    if answer.distances is not None:
        return "shortest paths"
    return f"{'total' if reduction.maximizes else 'cost'} {typeset(answer.cost or 0)}"


def tell_answer(
    step: Step, picture: Picture, now: Figures, reduction: Reduction, answer: Result
) -> None:
    """Put the answer in its own terms ahead of the flow problem's proof."""
    picture["marks"], picture["reducedCosts"] = [], [""] * len(picture["reducedCosts"])
    if residual := picture.get("residual"):
        residual["backwardReducedCosts"] = picture["reducedCosts"]
    if isinstance(reduction, MaximumFlow):
        title, blocks = _maximum_flow(now, reduction, answer, picture)
    elif isinstance(reduction, ShortestPaths):
        title, blocks = _shortest_paths(now, reduction, answer, picture)
    else:
        title, blocks = _plan(now, reduction, answer, picture)
    step["title"] = title
    step["blocks"] = [*blocks, paragraph("As a flow problem:"), *step["blocks"]]
    step["objective"] = None
    if answer.distances is None:
        label = "Flow" if answer.value is not None else "Total" if reduction.maximizes else "Cost"
        shown = answer.cost if answer.value is None else answer.value
        step["objective"] = {"label": label, "value": typeset(shown or 0)}


def _maximum_flow(
    now: Figures, reduction: MaximumFlow, answer: Result, picture: Picture
) -> tuple[str, list[Block]]:
    value, cut = typeset(answer.value or 0), answer.cut or []
    border = border_of(reduction.own, cut)
    outgoing = {arc.id for arc in border.outgoing}
    crossing = [index for index, arc in enumerate(reduction.own.arcs) if arc.id in outgoing]
    nodes = [now.problem.node_index[id] for id in cut]
    picture["region"] = {"nodes": nodes, "tone": "moved", "caption": f"minimum cut: {value}"}
    picture["marks"] = [{"arc": arc, "tone": "alert", "glows": True} for arc in crossing]
    picture["potentials"] = [""] * len(picture["potentials"])
    terms = [typeset(arc.capacity or 0) for arc in border.outgoing]
    terms += [f"({typeset(-arc.lower)})" for arc in border.incoming if arc.lower]
    working = f"{abridged(terms, str, ' + ')} = " if terms[1:] else ""
    full = (
        f"{now.names.arcs(crossing)} {agree(len(crossing), 'is', 'are')} full"
        if crossing
        else "there is none"
    )
    return f"The maximum flow is {value}", [
        paragraph(
            f"No more can get from {reduction.source} to {reduction.sink}: it would have "
            "to take an",
            f"arc out of the shaded {agree(len(nodes), 'node', 'nodes')}",
            f"{now.names.nodes(nodes)}, and {full}.",
            ""
            if reduction.maximizes
            else f"The cheapest such flow costs {typeset(answer.cost or 0)}.",
        ),
        formula(f"Minimum cut = {working}", value),
    ]


def _shortest_paths(
    now: Figures, reduction: ShortestPaths, answer: Result, picture: Picture
) -> tuple[str, list[Block]]:
    distances, in_tree = list((answer.distances or {}).values()), set(answer.tree or ())
    last_arc = {
        now.basis.head[n]: n for n, arc in enumerate(reduction.own.arcs) if arc.id in in_tree
    }
    texts = ["∞" if distance is None else typeset(distance) for distance in distances]
    picture["marks"] = [{"arc": arc, "tone": "focus"} for arc in last_arc.values()]
    picture["potentials"][: len(texts)] = texts
    picture["potentialName"], picture["supplies"] = "d", ["0"] * len(texts)
    rows = table(
        "Distances",
        ["Node", "Distance", "Last arc"],
        range(len(texts)),
        lambda n: row(
            now.names.node(n), texts[n], now.names.arc(last_arc[n]) if n in last_arc else ""
        ),
        most=_MOST_ROWS,
    )
    story = paragraph("The blue arcs form a tree of shortest paths, and d is each node's distance.")
    return f"Shortest paths from {reduction.source}", [story, rows]


def _plan(
    now: Figures, reduction: Reduction, answer: Result, picture: Picture
) -> tuple[str, list[Block]]:
    arcs, flows, total = reduction.own.arcs, answer.flows or [], typeset(answer.cost or 0)
    used = [index for index, flow in enumerate(flows) if flow]
    picture["isPlan"] = "residual" not in picture
    leftover = list((answer.leftover or {}).items())
    if answer.pairs is not None:
        title = f"The {'greatest' if reduction.maximizes else 'least'} total is {total}"
        rows = table(
            "Pairs",
            ["Row", "Column", "Value"],
            used,
            lambda n: row(arcs[n].tail, arcs[n].head, typeset(arcs[n].cost)),
            most=_MOST_ROWS,
        )
        rest = (
            f"Left out: {listed(leftover, lambda pair: pair[0])}."
            if leftover
            else "Nobody is left out."
        )
        return title, [
            paragraph(f"{counted(len(used), 'pair')} {agree(len(used), 'is', 'are')} made.", rest),
            rows,
        ]
    rows = table(
        "Plan",
        ["From", "To", "Amount", "Cost"],
        used,
        lambda n: row(
            arcs[n].tail, arcs[n].head, typeset(flows[n]), typeset(flows[n] * arcs[n].cost)
        ),
        most=_MOST_ROWS,
    )
    rest = "Every supply is sent and every demand is met."
    if leftover:
        amounts = listed(leftover, lambda pair: f"{typeset(magnitude(pair[1]))} at {pair[0]}")
        rest = f"{'Supply left over' if leftover[0][1] > 0 else 'Demand not met'}: {amounts}."
    return f"The cheapest plan costs {total}", [paragraph(rest), rows]


def meaning_of_failure(reduction: Reduction, answer: Result) -> str:
    """What an infeasible or unbounded flow problem means for the problem that was asked."""
    if answer.status == "unbounded":
        if isinstance(reduction, ShortestPaths):
            return f"{reduction.source} can reach a negative cycle, so some paths have no shortest."
        return "A path from the source to the sink, or a negative cycle, has no capacity."
    if isinstance(reduction, MaximumFlow):
        return "No flow meets the lower bounds."
    if isinstance(reduction, Assignment):
        return "The forbidden cells leave no way to pair off all of the smaller side."
    return "The forbidden cells leave no way to meet the totals."
