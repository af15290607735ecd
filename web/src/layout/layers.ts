// Layers from the sources on the left to the sinks on the right.

import dagre from "@dagrejs/dagre";
import type { Point } from "../canvas/geometry/point";
import { at, groupBy } from "../lists";
import { COLUMN_GAP, type Graph, ROW_GAP } from "./graph";

// dagre untangles the layers, but takes seconds on dense networks and recurses on long ones.
const MOST_TO_UNTANGLE = 150;

export function inLayers(graph: Graph): Point[] {
  const isSmall = Math.max(graph.signs.length, graph.arcs.length) <= MOST_TO_UNTANGLE;
  return isSmall ? untangled(graph) : byDistance(graph);
}

function untangled(graph: Graph): Point[] {
  const size = 60;
  const drawing = new dagre.graphlib.Graph();
  drawing.setGraph({ rankdir: "LR", ranksep: COLUMN_GAP - size, nodesep: ROW_GAP - size });
  for (const node of graph.signs.keys()) drawing.setNode(`${node}`, { width: size, height: size });
  const steps = stepsFromSources(graph);
  const joined = new Set(graph.arcs.map(String));
  for (const [tail, head] of graph.arcs) {
    // Of two opposite arcs, only the one that leads away from the sources should order the layers.
    const leadsBack = joined.has(`${head},${tail}`) && at(steps, tail) > at(steps, head);
    if (tail !== head && !leadsBack) drawing.setEdge(`${tail}`, `${head}`, {});
  }
  dagre.layout(drawing);
  return graph.signs.map((_, node) => {
    const { x = 0, y = 0 } = drawing.node(`${node}`);
    return { x, y };
  });
}

/** A layer for each distance from the sources, folded into several columns if it is tall. */
function byDistance(graph: Graph): Point[] {
  const steps = stepsFromSources(graph);
  const layers = [...groupBy(steps.keys(), (node) => at(steps, node))].sort(([a], [b]) => a - b);
  const mostRows = Math.max(12, Math.ceil(Math.sqrt(steps.length)));
  const positions: Point[] = [];
  let column = 0;
  for (const [, nodes] of layers) {
    const columns = Math.ceil(nodes.length / mostRows);
    const rows = Math.ceil(nodes.length / columns);
    nodes.forEach((node, place) => {
      const x = (column + Math.floor(place / rows)) * COLUMN_GAP;
      positions[node] = { x, y: ((place % rows) - (rows - 1) / 2) * ROW_GAP };
    });
    column += columns > 1 ? columns + 1 : 1;
  }
  return positions;
}

/** Breadth first from the sources, and then from each node that they cannot reach. */
function stepsFromSources({ signs, arcs }: Graph): number[] {
  const onward = groupBy(arcs, ([tail]) => tail);
  const steps = signs.map(() => -1);
  const spreadFrom = (queue: number[]): void => {
    for (const node of queue) steps[node] = 0;
    for (const node of queue) {
      for (const [, head] of onward.get(node) ?? []) {
        if (at(steps, head) >= 0) continue;
        steps[head] = at(steps, node) + 1;
        queue.push(head);
      }
    }
  };
  spreadFrom([...signs.keys()].filter((node) => at(signs, node) > 0));
  for (const node of signs.keys()) if (at(steps, node) < 0) spreadFrom([node]);
  return steps;
}
