// The open network and its history.

import { batch, computed, signal } from "@preact/signals";
import { historyOf, recorded, redone, undone } from "./history";
import { EMPTY_NETWORK, type Network } from "./network";

/** Stands for what the solver sees. Versions that differ only in their looks share one. */
export type Problem = object;

interface Version {
  readonly network: Network;
  readonly problem: Problem;
  /** The network as it was opened, shared by all the edits made since. */
  readonly origin: Network;
}

const opened = (network: Network): Version => ({ network, problem: {}, origin: network });

const history = signal(historyOf(opened(EMPTY_NETWORK)));
/** How the network looks in the middle of a gesture, before it becomes one step of history. */
const draft = signal<Network | null>(null);

export const network = computed(() => history.value.present.network);
export const shownNetwork = computed(() => draft.value ?? network.value);
export const problem = computed(() => history.value.present.problem);
export const origin = computed(() => history.value.present.origin);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

function record(version: Version): void {
  batch(() => {
    draft.value = null;
    history.value = recorded(history.value, version);
  });
}

/** The page's first network, which there is nothing to undo back from. */
export function begin(first: Network): void {
  history.value = historyOf(opened(first));
}

export function open(next: Network): void {
  record(opened(next));
}

/** A change to the problem, which clears the run. */
export function edit(next: Network): void {
  record({ ...history.value.present, network: next, problem: {} });
}

/** A change to positions or the title, which keeps the run. */
export function arrange(next: Network): void {
  record({ ...history.value.present, network: next });
}

export function preview(next: Network | null): void {
  draft.value = next;
}

export function undo(): void {
  history.value = undone(history.value);
}

export function redo(): void {
  history.value = redone(history.value);
}
