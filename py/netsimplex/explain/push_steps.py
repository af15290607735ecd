"""Steps 5 and 6 of a pivot: the push and the swap."""

from fractions import Fraction
from itertools import count

from netsimplex.explain.figures import Figures
from netsimplex.explain.frame import Block, Cell, Picture, Row, Step
from netsimplex.explain.pivot_view import PivotView
from netsimplex.explain.words import (
    agree,
    callout,
    formula,
    operand,
    paragraph,
    row,
    table,
)
from netsimplex.methods.primal import Pivot
from netsimplex.numbers import Number, plain_text, ratio, typeset

_MOST_READINGS = 25


def push_step(view: PivotView, pivot: Pivot) -> Step:
    now, theta = view.now, view.theta
    readings = _counter_readings(theta, now.problem.flow_scale)
    saving = abs(now.reduced_cost(view.entering))
    picture = view.picture("reaches its bound" if theta else "no room", pivot.leaving)
    picture["motion"] = "push" if theta else "stall"
    picture["cycleCaption"] = [f"ϑ = {typeset(pushed)}" for pushed in readings]
    for passage, mark in zip(view.passages, picture["marks"], strict=True):
        if passage.room is not None:
            mark["bar"] = view.bar_during_push(passage.room)
        flow, sign = now.flow(passage.arc), 1 if passage.along else -1
        picture["flows"][passage.arc] = [typeset(flow + sign * pushed) for pushed in readings]

    def row_of(arc: int) -> Row:
        passage = view.passage[arc]
        room: Cell = {"text": "∞"}
        if passage.room is not None:
            room = {
                "text": [typeset(passage.room - pushed) for pushed in readings],
                "tone": passage.tone,
                "bar": view.bar_during_push(passage.room),
            }
        flow: Cell = {"text": picture["flows"][arc]}
        return row(
            now.names.arc(arc), passage.change_cell, flow, room, stressed=arc in view.blocking
        )

    name = now.names.arc(pivot.leaving)
    if theta:
        title = f"Push ϑ = {typeset(theta)} round the cycle"
        story = paragraph(
            f"The flows change together until arc {name} {view.bound_reached(pivot.leaving)}.",
            f"The {now.objective_name} falls by {typeset(theta)} × {operand(str(saving))}",
            f"= {saving * theta}, from {now.objective} to {now.objective - saving * theta}.",
        )
    else:
        title = "The push cannot move"
        story = paragraph(
            f"Arc {name} is already at its bound, so this pivot is degenerate and ϑ = 0.",
            f"Every flow stays as it is, and the {now.objective_name} stays at {now.objective}.",
        )
    step = now.step("push", title, picture)
    step["objective"] = now.objective_shown([str(now.objective - saving * p) for p in readings])
    headings = ["Arc", "Change", "Flow", "Room left"]
    step["blocks"] = [
        story,
        table("The push", headings, view.arcs, row_of, foremost=[*view.blocking, view.entering]),
        formula("ϑ = ", [typeset(pushed) for pushed in readings]),
    ]
    return step


def _counter_readings(theta: Number, flow_scale: int) -> list[Number]:
    """Round values from 0 to theta, so that even a running counter shows exact numbers."""
    unit = Fraction(1, flow_scale)
    if "/" not in plain_text(unit):
        unit /= 10
    strides = (digit * unit * 10**power for power in count() for digit in (1, 2, 5))
    stride = next(stride for stride in strides if theta <= stride * _MOST_READINGS)
    return [ratio(stride * n, 1) for n in range(-(-theta // stride))] + [theta]


def swap_step(view: PivotView, pivot: Pivot) -> Step:
    basis = view.now.basis.copy()
    basis.push(view.cycle, pivot.theta)
    top = basis.swap(view.cycle, pivot.leaving)
    after = view.now.with_basis(basis)

    picture = after.picture(reduced_costs=False)
    # An artificial arc that leaves is seen to go, and is gone from the next step on.
    picture["extras"], picture["root"] = view.now.extras, view.now.root
    picture["parentArcs"], picture["parentArcsBefore"] = basis.tree.parent_arc, view.now.parent_arcs
    picture["states"][pivot.leaving] = after.state(pivot.leaving)
    if top is None:
        step = after.step("swap", "The tree stays", picture)
        step["blocks"] = _same_tree(after, pivot, picture)
    else:
        step = after.step("swap", "A new tree", picture)
        moved = sorted(basis.tree.subtree(top))
        step["blocks"] = _new_tree(view.now, after, pivot, moved, picture)
    if pivot.repeats_basis:
        step["blocks"].insert(
            1,
            callout(
                "This basis has been here before",
                f"Degenerate pivots have led back to an earlier basis, with the"
                f" {after.objective_name} still at {after.objective}. They could go round for"
                f" ever, so Bland's rule now chooses the arcs until it falls.",
            ),
        )
    return step


def _same_tree(after: Figures, pivot: Pivot, picture: Picture) -> list[Block]:
    arc = pivot.entering
    state = after.state(arc)
    picture["marks"] = [{"arc": arc, "tone": "focus", "note": f"now {state}", "glows": True}]
    return [
        paragraph(
            f"Arc {after.names.arc(arc)} blocked itself, so it is now {state} and stays outside",
            "the tree. No potential changes.",
            f"Its reduced cost is still {after.reduced_cost(arc)}, which now has the right sign.",
        )
    ]


def _new_tree(
    before: Figures, after: Figures, pivot: Pivot, moved: list[int], picture: Picture
) -> list[Block]:
    names = after.names
    shift = after.potential(moved[0]) - before.potential(moved[0])
    sign, size = "−" if shift.is_negative else "+", operand(str(abs(shift)))
    state = after.state(pivot.leaving)
    gone = after.is_artificial(pivot.leaving) and pivot.leaving not in after.artificial_arcs_left
    picture["motion"] = "shift"
    picture["region"] = {"nodes": moved, "tone": "moved", "caption": f"u {sign} {size}"}
    picture["marks"] = [
        {"arc": pivot.entering, "tone": "focus", "note": "joins the tree", "glows": True},
        {"arc": pivot.leaving, "tone": "alert", "note": "leaves" if gone else f"leaves {state}"},
    ]
    for node in moved:
        picture["potentials"][node] = [str(before.potential(node)), str(after.potential(node))]

    def row_of(node: int) -> Row:
        working = f"{before.potential(node)} {sign} {size} = {after.potential(node)}"
        return row(names.node(node), working)

    several = len(moved)
    return [
        paragraph(
            f"Arc {names.arc(pivot.leaving)} leaves {'for good' if gone else state}, which cuts",
            f"{agree(several, 'node', 'nodes')} {names.nodes(moved)} off from the root.",
            f"Arc {names.arc(pivot.entering)} joins {agree(several, 'it', 'them')} on again.",
            "To bring that arc's reduced cost to 0,",
            agree(several, "this one potential", "just these potentials"),
            f"{'fall' if shift.is_negative else 'rise'}{agree(several, 's', '')} by {abs(shift)}.",
        ),
        table("New potentials", ["Node", "u"], moved, row_of),
        formula("u = ", after.potentials_vector()),
    ]
