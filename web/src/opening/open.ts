// Bringing another network into the page. It can be undone, and a failure changes nothing.

import { batch, signal } from "@preact/signals";
import { flipSigns } from "../document/edits";
import { findNode, type Network } from "../document/network";
import { withSupplies } from "../document/parts";
import { begin, canUndo, edit, network, open, origin } from "../document/store";
import { editing, select } from "../editor/state";
import { adoptNotation } from "../notation";
import { dismiss, notify } from "../notices";
import { frame, seekPlace, solving } from "../player/run";
import { resumePractice } from "../practice/actions";
import { reportError } from "../solver/client";
import { fromFiles, fromLink, type Opening } from "./sources";

const TOPIC = "open";

/** The name of what is being opened. */
export const opening = signal<string | null>(null);

let latest: object | undefined;

function tell(notes: Opening["notes"] = []): void {
  if (notes.length === 0) return;
  const flip = { label: "Flip all signs", run: () => edit(flipSigns(network.value)) };
  const action = notes.some((note) => note.offersFlip) ? flip : undefined;
  notify({
    topic: TOPIC,
    isProblem: false,
    text: notes.map((note) => note.text).join(" "),
    action,
  });
}

export function show({
  step,
  notation,
  attempt,
  notes,
  hasOnlySupplies,
  ...source
}: Opening): void {
  if (
    hasOnlySupplies &&
    network.value.arcs.length > 0 &&
    source.network.nodes.some(({ id }) => findNode(network.value, id))
  ) {
    edit(withSupplies(network.value, source.network.nodes));
    tell([
      { text: "The supplies were set on the open network.", offersFlip: false },
      ...(notes ?? []).filter((note) => note.offersFlip),
    ]);
    return;
  }
  tell(notes);
  adoptNotation(notation);
  // Whoever pressed Solve while the first network was on its way meant that network.
  const wasAsked =
    origin.value.isPlaceholder && !canUndo.value && (solving.value !== null || frame.value);
  batch(() => {
    editing.value = null;
    select();
    if (origin.value.isPlaceholder && !canUndo.value) begin(source);
    else open(source);
  });
  if (attempt) resumePractice(attempt);
  else if (step || wasAsked) seekPlace(step ?? "end");
}

/** False if it failed, which the user is told. Of two at once, the one asked for last is shown. */
export async function openFrom(name: string, source: Promise<Opening>): Promise<boolean> {
  latest = source;
  opening.value = name;
  dismiss(TOPIC);
  try {
    const opened = await source;
    if (latest === source) show(opened);
    return true;
  } catch (error) {
    reportError(TOPIC, `${name} was not opened`, error);
    return false;
  } finally {
    if (latest === source) opening.value = null;
  }
}

export function openText(name: string, text: string): Promise<boolean> {
  return openFrom(name, fromFiles([new Blob([text])]));
}

/** Several files are read as the tables of one network. */
export function openFiles(files: readonly File[]): void {
  if (files.length) openFrom(files.map((file) => file.name).join(" with "), fromFiles(files));
}

export function openLink(fragment: string): Promise<boolean> {
  return openFrom("The link", fromLink(fragment));
}

export function startAfresh(fresh: Network): void {
  dismiss(TOPIC);
  show({ network: fresh });
}
