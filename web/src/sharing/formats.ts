// Files that Python writes.

import { toJson } from "../document/json";
import { network } from "../document/store";
import { notation } from "../notation";
import { dismiss, notify } from "../notices";
import { withRun } from "../player/run";
import { ask, reportError } from "../solver/client";
import { download } from "./download";

const TOPIC = "export";

async function downloadFrom(written: Promise<string>, ending: string): Promise<void> {
  notify({ topic: TOPIC, isProblem: false, text: "Writing the file…" });
  try {
    download(
      new Blob([Uint8Array.from(atob(await written), (letter) => letter.charCodeAt(0))]),
      ending,
    );
    dismiss(TOPIC);
  } catch (error) {
    dismiss(TOPIC);
    reportError(TOPIC, "The file was not made", error);
  }
}

export function exportAs(format: string, ending: string): Promise<void> {
  return downloadFrom(ask("write", { network: toJson(network.value), format }), ending);
}

export async function exportResults(): Promise<void> {
  if (await withRun())
    await downloadFrom(ask("results", { notation: notation.value }), "results.csv");
}
