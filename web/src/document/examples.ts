// The built-in examples. They are bundled, so that one is on screen before Python has loaded.

import { type DocumentJson, fromJson } from "./json";
import type { Network } from "./network";

const TEACHING_ORDER = [
  "uncapacitated",
  "capacitated",
  "phase-one",
  "infeasible",
  "unbounded",
  "cycling",
];

const files = import.meta.glob<DocumentJson>("../../../py/netsimplex/examples/*.json", {
  eager: true,
  import: "default",
});

export const EXAMPLES: ReadonlyMap<string, Network> = new Map(
  Object.entries(files)
    .map(([path, json]) => [path.replace(/^.*\/|\.json$/g, ""), fromJson(json)] as const)
    .sort(([a], [b]) => TEACHING_ORDER.indexOf(a) - TEACHING_ORDER.indexOf(b)),
);

export const FIRST_EXAMPLE = "capacitated";
