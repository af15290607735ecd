/** What a layout needs to know of a network. Nodes are indices. */
export interface Graph {
  /** Each node's sign of supply: 1 for a source, −1 for a sink, else 0. */
  signs: number[];
  arcs: [tail: number, head: number][];
}

/** Room enough between two nodes for an arc's label. */
export const COLUMN_GAP = 240;
export const ROW_GAP = 160;
