// A diagram and a frame's picture, turned into shapes. Pure geometry: nothing here paints.

import type { Picture } from "../../solver/frame";
import { type ArcLabel, arcLabel } from "./arc-labels";
import { arcShapes, glows } from "./arcs";
import { Board } from "./board";
import { cycleGround, tokens } from "./cycle";
import type { Diagram } from "./diagram";
import { nodeLabel } from "./node-labels";
import { nodeShapes } from "./nodes";
import { badge, cycleCaption, note, regionCaption } from "./notes";
import { regionShade } from "./region";
import { type Drawing, SETTLED, type Shape, still, type Time } from "./shapes";
import { Subject, type Viewing } from "./subject";

/** Three layers, from the bottom. The middle one does not move, so a painter can cache it. */
export interface Scene {
  diagram: Diagram;
  under: (time: Time) => Shape[];
  still: Shape[];
  over: (time: Time) => Shape[];
  arcLabels: ArcLabel[];
}

export function buildScene(diagram: Diagram, picture: Picture | null, viewing: Viewing): Scene {
  const subject = new Subject(diagram, picture, viewing);
  const lines = (isExtra: boolean): Drawing =>
    still(
      arcShapes(
        subject,
        subject.arcs.filter((arc) => arc.isExtra === isExtra),
      ),
    );
  const extraLines = subject.asExtra(lines(true));
  const ground = [regionShade(subject), cycleGround(subject), still(glows(subject))];
  const nodes = subject.nodes.map((node) =>
    ownedBy(subject, node.role === "extra", still(nodeShapes(subject, node))),
  );
  const { drawings, arcLabels } = labels(subject);
  const upper = [lines(false), tokens(subject), ...nodes, ...drawings];

  const [under, middle] = extraLines.live
    ? [[...ground, extraLines], upper]
    : [ground, [extraLines, ...upper]];
  const over = middle.filter((drawing) => drawing.live);
  return {
    diagram,
    under: (time) => under.flatMap((drawing) => drawing.at(time)),
    still: middle.flatMap((drawing) => (drawing.live ? [] : drawing.at(SETTLED))),
    over: (time) => over.flatMap((drawing) => drawing.at(time)),
    arcLabels,
  };
}

function ownedBy(subject: Subject, isExtra: boolean, drawing: Drawing): Drawing {
  return isExtra ? subject.asExtra(drawing) : drawing;
}

/** Room goes first to what matters most, and to what should stay put between steps. */
function labels(subject: Subject): { drawings: Drawing[]; arcLabels: ArcLabel[] } {
  const drawings: Drawing[] = [];
  if (subject.detail !== "labels") return { drawings, arcLabels: [] };
  const board = new Board(subject);
  const add = (drawing: Drawing | undefined, isExtra = false): void => {
    if (drawing) drawings.push(ownedBy(subject, isExtra, drawing));
  };

  for (const node of subject.nodes) add(nodeLabel(subject, board, node), node.role === "extra");
  const arcLabels = subject.labelledArcs.flatMap((arc) => arcLabel(subject, board, arc) ?? []);
  const marked = arcLabels.filter(({ arc }) => subject.marks.has(arc.index));
  const unmarked = arcLabels.filter(({ arc }) => !subject.marks.has(arc.index));
  for (const label of arcLabels) add(label, label.arc.isExtra);
  for (const label of marked) add(badge(subject, board, label));
  for (const label of marked) add(note(subject, board, label));
  for (const label of unmarked) add(note(subject, board, label), label.arc.isExtra);
  add(cycleCaption(subject, board));
  add(regionCaption(subject, board));
  return { drawings, arcLabels };
}
