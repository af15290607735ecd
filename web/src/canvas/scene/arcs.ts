// Arcs as lines. Tree, full and empty arcs differ in shape as well as in colour.

import { at, groupBy } from "../../lists";
import type { ArcState } from "../../solver/frame";
import { type Curve, headingAt, lengthOf, piece } from "../geometry/curve";
import { leftOf, moved, type Point } from "../geometry/point";
import type { ArcFigure } from "./figures";
import type { Colour, Shape } from "./shapes";
import type { Subject } from "./subject";

type Look = Exclude<ArcState, "hidden"> | "plain";

const LOOKS: Record<Look, { width: number; head: number; colour: Colour }> = {
  plain: { width: 2, head: 13, colour: "muted" },
  empty: { width: 1.6, head: 12, colour: "line" },
  full: { width: 6, head: 15, colour: "line" },
  tree: { width: 5, head: 16, colour: "ink" },
};
const BOTTOM_TO_TOP = Object.keys(LOOKS);
const HEAVY_DASH = [7, 5];
const LIGHT_DASH = [5, 5];

/** Arcs that look alike are one shape, which is far quicker to paint. */
export function arcShapes(subject: Subject, arcs: readonly ArcFigure[]): Shape[] {
  const lookOf = (arc: ArcFigure): Look => {
    const state = subject.picture?.states[arc.index];
    return state === undefined || state === "hidden" ? "plain" : state;
  };
  const colourOf = (arc: ArcFigure): Colour => {
    const tone = subject.marks.get(arc.index)?.tone;
    if (tone && tone !== "good") return tone;
    return arc.isExtra ? "extra" : LOOKS[lookOf(arc)].colour;
  };
  const orderOf = (arc: ArcFigure): string =>
    `${Number(subject.marks.has(arc.index))} ${BOTTOM_TO_TOP.indexOf(lookOf(arc))} ${colourOf(arc)}`;

  return [...groupBy(arcs, orderOf)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, alike]) => {
      const first = at(alike, 0);
      const curves = alike.map((arc) => arc.curve);
      const [look, colour] = [lookOf(first), colourOf(first)];
      if (subject.detail !== "outline") return arrows(curves, look, colour);
      const isStressed = look === "tree" || subject.marks.has(first.index);
      return [
        { kind: "lines", curves, colour, width: LOOKS[look].width, opacity: isStressed ? 1 : 0.4 },
      ];
    });
}

export function arrows(curves: readonly Curve[], look: Look, colour: Colour): Shape[] {
  const { width, head } = LOOKS[look];
  const shafts = curves.map((curve) =>
    piece(curve, 0, Math.max(0, 1 - (head * 0.8) / (lengthOf(curve) || 1))),
  );
  const isStressedEmpty = look === "empty" && colour !== "line";
  const shapes: Shape[] = [
    {
      kind: "lines",
      curves: shafts,
      colour,
      width: isStressedEmpty ? 2.5 : width,
      dash: look !== "empty" ? undefined : isStressedEmpty ? HEAVY_DASH : LIGHT_DASH,
    },
  ];
  if (look === "full") shapes.push({ kind: "lines", curves: shafts, colour: "paper", width: 2.6 });
  shapes.push({ kind: "areas", polygons: curves.map((curve) => arrowhead(curve, head)), colour });
  return shapes;
}

function arrowhead(curve: Curve, length: number): Point[] {
  const tip = curve[3];
  const heading = headingAt(curve, 0.98);
  const base = moved(tip, heading, -length);
  const left = leftOf(heading);
  return [tip, moved(base, left, length * 0.48), moved(base, left, -length * 0.48)];
}

export function glows(subject: Subject): Shape[] {
  const glowing = [...subject.marks.values()].filter((mark) => mark.glows);
  return [...groupBy(glowing, (mark) => mark.tone)].map(([colour, marks]) => ({
    kind: "lines",
    curves: marks.map((mark) => at(subject.diagram.arcs, mark.arc).curve),
    colour,
    width: 18,
    opacity: 0.18,
  }));
}
