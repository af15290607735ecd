// Runs in a worker.

import { type Point, snapped } from "../canvas/geometry/point";
import type { Graph } from "./graph";
import { inLayers } from "./layers";

export function layOut(graph: Graph): Point[] {
  return inLayers(graph).map(snapped);
}
