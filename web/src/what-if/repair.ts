// While the What-if tab is open, each edit goes on from the present tree and is solved at once.

import { computed, useSignalEffect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { GivenTree } from "../document/network";
import { network, problem, treeToKeep } from "../document/store";
import { editing } from "../editor/state";
import { goToEnd } from "../player/playback";
import { outline } from "../player/run";
import { isPractising } from "../practice/state";

/** The verdict that each kept tree came from. */
const headlines = new WeakMap<GivenTree, string>();

const keptTree = computed(() => {
  const { start } = network.value.run;
  return typeof start === "object" && start.kept ? start : undefined;
});

export const headlineBefore = computed(() => keptTree.value && headlines.get(keptTree.value));

export function useRepair(tree: GivenTree | undefined): void {
  useLayoutEffect(() => {
    treeToKeep.value = tree ?? null;
    if (tree) headlines.set(tree, outline.value?.verdict.headline ?? "");
    return () => {
      treeToKeep.value = null;
    };
  }, [tree]);
  useSignalEffect(() => {
    // An arc that has just been drawn waits for its numbers.
    const isDue = problem.value && keptTree.value && !outline.value && !editing.value;
    if (isDue && !isPractising.value) queueMicrotask(goToEnd);
  });
}
