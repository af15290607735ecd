// In CPython: beside NetworkX, OR-Tools and LEMON; reading and recording; and memory.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { venvTool } from "../scripts/install.js";
import { ROOT } from "../scripts/shell.js";
import { nameOf, rounded, summariseAgainstNetworkx } from "./ratios.js";

/** A process for each file, so that none is slowed by what another left behind.
 * @param {string} measure
 * @param {string} file
 */
function measured(measure, file) {
  const words = [join(ROOT, "bench", "native.py"), measure, file];
  return { file, ...JSON.parse(execFileSync(venvTool("python"), words, { encoding: "utf8" })) };
}

/** @param {string[]} files */
export function againstPeers(files) {
  const rows = files.map((file) => measured("peers", file));
  console.table(
    rows.map((row) => ({
      network: nameOf(row.file),
      arcs: row.arcs,
      "ours (s)": rounded(row.ours),
      "NetworkX / ours": rounded(row.networkx / row.ours),
      "ours / OR-Tools": rounded(row.ours / row.orTools),
      "ours / LEMON": row.lemon ? rounded(row.ours / row.lemon) : "not installed",
      "recording (+%)": Math.round(100 * (row.recorded / row.bare - 1)),
      "DIMACS (µs/arc)": rounded((1e6 * row.readDimacs) / row.arcs),
      "CSV (µs/arc)": rounded((1e6 * row.readCsv) / row.arcs),
    })),
  );
  summariseAgainstNetworkx(rows);
}

/** @param {string[]} files */
export function memory(files) {
  console.table(
    files
      .map((file) => measured("memory", file))
      .map(({ file, arcs, ours, networkx }) => ({
        network: nameOf(file),
        arcs,
        "ours (MB)": rounded(ours / 1e6),
        "NetworkX (MB)": rounded(networkx / 1e6),
      })),
  );
}
