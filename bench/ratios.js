// Tables of times, and how they stand against the targets.

import { basename } from "node:path";

/** @typedef {{ file: string, arcs: number, cost: string, ours: number, networkx: number, fromText: number }} Race */

const FEWEST_ARCS_COUNTED = 4_000;

/** @param {number} value */
export const rounded = (value) => Number(value.toPrecision(value < 10 ? 2 : 3));

/** @param {string} file */
export const nameOf = (file) => basename(file).replace(/\.min$/, "");

/** @param {number[]} values */
function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Each family counts once, however many sizes it has. @param {Race[]} races */
export function summariseAgainstNetworkx(races) {
  /** @type {Map<string, number[]>} */
  const families = new Map();
  for (const { file, arcs, ours, networkx } of races) {
    const family = nameOf(file).replace(/[-_\d].*/, "");
    if (arcs >= FEWEST_ARCS_COUNTED)
      families.set(family, [...(families.get(family) ?? []), networkx / ours]);
  }
  if (families.size === 0) return;
  const means = [...families].map(
    ([family, ratios]) => /** @type {const} */ ([family, geometricMean(ratios)]),
  );
  console.log(`Times as fast as NetworkX, from ${FEWEST_ARCS_COUNTED} arcs up:`);
  console.log(means.map(([family, mean]) => `  ${family} ${rounded(mean)}`).join("\n"));
  console.log(`  geometric mean ${rounded(geometricMean(means.map(([, mean]) => mean)))}`);
}
