"""The three endings, each told as its proof."""

from collections.abc import Sequence

from netsimplex.certificate import Border, border_of
from netsimplex.explain.balance import imbalance_sentence, totals
from netsimplex.explain.cycle_view import CycleView
from netsimplex.explain.figures import Figures
from netsimplex.explain.frame import Block, Picture, Row, Step, Table
from netsimplex.explain.words import (
    abridged,
    agree,
    callout,
    formula,
    operand,
    paragraph,
    row,
    table,
)
from netsimplex.network import Network
from netsimplex.numbers import Number, typeset
from netsimplex.result import SIGNS_ADVICE

_MOST_FLOW_ROWS = 200


def optimal_step(now: Figures) -> Step:
    picture = now.picture()
    for arc in now.priced_arcs:
        bound = "≥" if now.state(arc) == "empty" else "≤"
        note = f"r = {now.reduced_cost(arc)} {bound} 0"
        picture["marks"].append({"arc": arc, "tone": "good", "note": note})
    step = now.step("optimal", f"Optimal at cost {now.objective}", picture)
    step["blocks"] = [
        paragraph(
            "Every empty arc has r ≥ 0, every full arc r ≤ 0, and every",
            f"{'tree' if now.has_tree else 'other'} arc r = 0.",
            "These are the optimality conditions: no cycle can lower the cost.",
        ),
        _flow_table(now),
        formula(f"{now.notation.potential} = ", now.potentials_vector()),
        *_duality(now),
    ]
    return step


def _flow_table(now: Figures) -> Table:
    def row_of(arc: int) -> Row:
        numbers = typeset(now.flow(arc)), str(now.cost(arc)), str(now.reduced_cost(arc))
        return row(
            now.names.arc(arc), numbers[0], now.state(arc).replace("plain", ""), *numbers[1:]
        )

    arcs = range(now.problem.arc_count)
    used = [arc for arc in arcs if now.flow(arc)]
    headings = ["Arc", "Flow", "State", "Cost", "r"]
    return table("Flows", headings, arcs, row_of, foremost=used, most=_MOST_FLOW_ROWS)


def _duality(now: Figures) -> list[Block]:
    network = now.problem.network
    primal = [(now.flow(index), arc.cost) for index, arc in enumerate(network.arcs)]
    sign, symbol = now.notation.sign, now.notation.potential
    dual = [(sign * node.supply, now.potential(n).rest) for n, node in enumerate(network.nodes)]
    for index, arc in enumerate(network.arcs):
        reduced_cost = now.reduced_cost(index).rest
        dual.append((arc.lower if reduced_cost >= 0 else arc.capacity or 0, reduced_cost))
    return [
        paragraph(
            "The primal cost adds up flow × cost. The dual cost adds up",
            f"{'supply' if sign > 0 else 'demand'} × {symbol} over the nodes",
            "and bound × r over the arcs, and no flow can cost less than that. The two are equal.",
        ),
        _sum_of_products("Primal cost", primal),
        _sum_of_products("Dual cost", dual),
    ]


def _sum_of_products(name: str, pairs: Sequence[tuple[Number, Number]]) -> Block:
    terms = [(a, b) for a, b in pairs if a and b]
    working = abridged(terms, lambda pair: "×".join(operand(typeset(n)) for n in pair), " + ")
    total = typeset(sum(a * b for a, b in terms))
    return formula(f"{name} = {working} = " if terms else f"{name} = ", total)


def infeasible_step(now: Figures, cut: list[str], is_feasible_flipped: bool) -> Step:
    network, names = now.problem.network, now.names
    nodes = [now.problem.node_index[id] for id in cut]
    border = border_of(network, cut)
    limiting = {arc.id for arc in border.outgoing} | {a.id for a in border.incoming if a.lower}
    crossing = [index for index, arc in enumerate(network.arcs) if arc.id in limiting]
    claim = f"{agree(len(cut), 'this node', 'these nodes')} {cut_claim(border)}"

    picture = _proof_picture(now)
    picture["region"] = {"nodes": nodes, "tone": "alert", "caption": claim}
    picture["marks"] = [{"arc": arc, "tone": "alert", "glows": True} for arc in crossing]
    supplies = [network.nodes[node].supply for node in nodes]
    forced_in = [arc.lower for arc in border.incoming if arc.lower]
    step = now.step("infeasible", "No flow can meet the demand", picture)
    step["objective"] = None
    step["blocks"] = [
        paragraph(
            f"Look at {agree(len(cut), 'node', 'nodes')} {names.nodes(nodes)}, shaded.",
            f"{claim[0].upper()}{claim[1:]}.",
            "That counts what the lower bounds force in." if forced_in else "",
            "" if border.outgoing else "No arc leads out.",
        ),
        _sum("Must send", supplies + forced_in),
        _sum("Can leave", [arc.capacity or 0 for arc in border.outgoing]),
        *([_border_table(now, crossing, set(nodes))] if crossing else []),
        paragraph(
            f"The way out falls short by {typeset(border.net_supply - (border.most_out or 0))}.",
            "Add an arc out of the shaded part, raise a capacity on its border,",
            "or ease a lower bound into it." if forced_in else "or move some supply elsewhere.",
        ),
    ]
    if is_feasible_flipped:
        doubt = callout("Are the signs the wrong way round?", SIGNS_ADVICE)
        step["blocks"].insert(1, {**doubt, "remedy": "flipSigns"})
    return step


def cut_claim(border: Border) -> str:
    must, can = border.must_send_and_can_leave
    return f"must send {typeset(must)} and at most {typeset(can)} can leave"


def _sum(name: str, terms: list[Number]) -> Block:
    working = abridged(terms, lambda term: operand(typeset(term)), " + ")
    return formula(f"{name}: {working} = " if len(terms) > 1 else f"{name}: ", typeset(sum(terms)))


def _border_table(now: Figures, crossing: list[int], inside: set[int]) -> Table:
    def row_of(arc: int) -> Row:
        if now.basis.tail[arc] in inside:
            return row(now.names.arc(arc), f"takes out at most {typeset(now.capacity(arc) or 0)}")
        return row(now.names.arc(arc), f"brings in at least {typeset(now.lower(arc))}")

    return table("Arcs across the border", ["Arc", "Limit"], crossing, row_of)


def _proof_picture(now: Figures) -> Picture:
    """The last flow on the real network, whatever phase the run ended in."""
    picture, last = now.bare_picture(), now.picture(potentials=False, reduced_costs=False)
    picture["states"], picture["flows"] = last["states"], last["flows"]
    return picture


def unbounded_step(view: CycleView) -> Step:
    now, route = view.now, view.route
    costs = [now.cost(arc).rest for arc in view.arcs]
    picture = _proof_picture(now)
    picture["motion"] = "circle"
    picture["cycle"] = view.picture()["cycle"]
    picture["marks"] = [{"arc": arc, "tone": "rise", "badge": "+∞"} for arc in view.arcs]
    step = now.step("unbounded", "The cost has no floor", picture)
    step["objective"] = {"label": "Cost", "value": "−∞"}
    step["blocks"] = [
        paragraph(
            f"The flow shown is feasible, and no arc of the cycle {route} has a capacity.",
            f"Each unit sent round it changes the cost by {typeset(sum(costs))},",
            "so flow can circle there for ever.",
        ),
        _sum("Cost of one round", costs),
        paragraph("Give one of its arcs a capacity, or check the signs of their costs."),
    ]
    return step


def unbalanced_step(network: Network) -> Step:
    supply, demand = totals(node.supply for node in network.nodes)
    dummy = "sink" if supply > demand else "source"
    way_out = f"Correct a supply, or let a dummy {dummy} make up the difference at no cost."
    blocks: list[Block] = [
        paragraph(
            f"{imbalance_sentence(supply, demand)}.",
            "Flow is neither made nor lost on the way, so the two totals must be equal.",
        ),
        _sum("Supply", [node.supply for node in network.nodes if node.supply > 0]),
        _sum("Demand", [-node.supply for node in network.nodes if node.supply < 0]),
        {**callout("The way out", way_out), "remedy": "addDummy"},
    ]
    return _without_picture("infeasible", "Supply and demand differ", blocks)


def empty_step() -> Step:
    advice = paragraph("The network has no nodes, so there is nothing to send and the cost is 0.")
    return _without_picture("optimal", "Nothing to solve yet", [advice])


def _without_picture(name: str, title: str, blocks: list[Block]) -> Step:
    return {"name": name, "title": title, "blocks": blocks, "picture": None, "objective": None}
