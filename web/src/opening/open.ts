// Bringing another network into the page. It can be undone, and a failure changes nothing.

import { batch, signal } from "@preact/signals";
import { begin, canUndo, open, origin } from "../document/store";
import { editing, select } from "../editor/state";
import { dismiss } from "../notices";
import { frame, seekPlace, solving } from "../player/run";
import { reportError } from "../solver/client";
import { fromFile, fromLink, type Opening } from "./sources";

const TOPIC = "open";

/** The name of what is being opened. */
export const opening = signal<string | null>(null);

let latest: object | undefined;

export function show({ step, ...source }: Opening): void {
  // Whoever pressed Solve while the first network was on its way meant that network.
  const wasAsked =
    origin.value.isPlaceholder && !canUndo.value && (solving.value !== null || frame.value);
  batch(() => {
    editing.value = null;
    select();
    if (origin.value.isPlaceholder && !canUndo.value) begin(source);
    else open(source);
  });
  if (step || wasAsked) seekPlace(step ?? "end");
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

export function openFile(file: File): void {
  openFrom(file.name, fromFile(file, file.name));
}

export function openLink(fragment: string): Promise<boolean> {
  return openFrom("The link", fromLink(fragment));
}
