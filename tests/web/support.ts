import { execFileSync } from "node:child_process";
import { venvTool } from "../../scripts/install.js";
import { toJson } from "../../web/src/document/json";
import { EMPTY_NETWORK } from "../../web/src/document/network";

/** The real frames of each network's run, from the Python package. */
export function runsOf(networks) {
  const input = JSON.stringify(networks.map(toJson));
  const options = { input, maxBuffer: 2 ** 29, encoding: "utf8" };
  return JSON.parse(execFileSync(venvTool("python"), ["tests/web/frames.py"], options));
}

/** Nodes are { id: [x, y] }, and arcs are [from, to]. */
export function drawn(nodes, arcs) {
  return {
    ...EMPTY_NETWORK,
    nodes: Object.entries(nodes).map(([id, [x, y]]) => ({ id, supply: "0", x, y })),
    arcs: arcs.map(([from, to], i) => ({
      id: `${i + 1}`,
      from,
      to,
      cost: "1",
      capacity: "9",
      lower: "0",
    })),
  };
}
