// Changes that the pointer, the keys and the menus all make in the same way.

import { batch } from "@preact/signals";
import { type Point, snapped } from "../canvas/geometry/point";
import { isViewUntouched } from "../canvas/view";
import { addArc, addNode, nextId, remove, reverseArcs } from "../document/edits";
import type { Item, Network } from "../document/network";
import { edit, network } from "../document/store";
import { editing, select, selectedItem, selection, selectPart } from "./state";

function withNewNode(base: Network, place: Point): [Network, string] {
  const id = nextId(base.nodes);
  // Someone who draws has taken charge of the view, so it should no longer move by itself.
  isViewUntouched.value = false;
  return [addNode(base, { id, supply: "0", ...snapped(place) }), id];
}

export function createNode(place: Point): void {
  const [next, id] = withNewNode(network.value, place);
  batch(() => {
    edit(next);
    select({ kind: "node", id });
  });
}

/** An arc to a node, or to a place, where a node is made too. Its numbers are asked for at once. */
export function createArc(from: string, to: string | Point): void {
  const [base, head] =
    typeof to === "string" ? [network.value, to] : withNewNode(network.value, to);
  const id = nextId(base.arcs);
  batch(() => {
    edit(addArc(base, id, from, head));
    editNumbers({ kind: "arc", id });
  });
}

export function editNumbers(item: Item | undefined = selectedItem.value, typed?: string): void {
  if (!item) return;
  select(item);
  editing.value = { item, typed };
}

export function deleteSelection(): void {
  batch(() => {
    edit(remove(network.value, selection.value));
    select();
  });
}

export function reverseSelection(): void {
  edit(reverseArcs(network.value, selection.value.arcs));
}

export function selectAll(): void {
  const { nodes, arcs } = network.value;
  selectPart({
    nodes: new Set(nodes.map(({ id }) => id)),
    arcs: new Set(arcs.map(({ id }) => id)),
  });
}
