// What lies under a point of the scene. Only the user's own nodes and arcs can be hit.

import { boxAt, contains } from "../canvas/geometry/box";
import { distanceToCurve } from "../canvas/geometry/curve";
import type { Point } from "../canvas/geometry/point";
import { distanceToRim, NODE_RADIUS } from "../canvas/scene/figures";
import type { Scene } from "../canvas/scene/scene";
import { at, least } from "../lists";
import type { Hit } from "./state";

const RIM_INSIDE = 8;

/** `slack` is how far off the pointer may be, in scene units. */
export function hitTest(scene: Scene, point: Point, slack: number): Hit | null {
  const { diagram, arcLabels } = scene;
  const near = boxAt(point, { width: 2 * slack, height: 2 * slack });

  const node = least(diagram.nodeIndex.meeting(near), (figure) => distanceToRim(figure, point));
  if (node && distanceToRim(node, point) <= slack) {
    // From far out a node is too small to have both a rim and a middle.
    const onRim = slack < NODE_RADIUS * 1.2 && distanceToRim(node, point) > -RIM_INSIDE;
    return { kind: "node", id: at(diagram.network.nodes, node.index).id, index: node.index, onRim };
  }

  const isOwn = ({ index }: { index: number }): boolean => index < diagram.network.arcs.length;
  const labelled = arcLabels.find(({ arc, box }) => isOwn(arc) && contains(box, point))?.arc;
  const arc =
    labelled ??
    least(diagram.arcIndex.meeting(near), (figure) => {
      const distance = distanceToCurve(point, figure.curve);
      return distance <= slack && isOwn(figure) ? distance : Number.POSITIVE_INFINITY;
    });
  if (!arc) return null;
  return {
    kind: "arc",
    id: at(diagram.network.arcs, arc.index).id,
    index: arc.index,
    onRim: false,
  };
}
