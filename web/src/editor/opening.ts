// Bringing another network into the page. Each way can be undone, and a failure changes nothing.

import { batch, signal } from "@preact/signals";
import { EXAMPLES, FIRST_EXAMPLE } from "../document/examples";
import { EMPTY_NETWORK, type Network } from "../document/network";
import { begin, open } from "../document/store";
import { positioned } from "../layout/position";
import { dismiss, notify } from "../notices";
import { ask, reportError } from "../solver/client";
import { editing, select } from "./state";

const TOPIC = "open";
// Python has the same limit, but must not be sent a huge file just to refuse it.
const MOST_MEGABYTES = 32;

/** The name of a file that is being read. */
export const openingFile = signal<string | null>(null);

export function openNetwork(network: Network): void {
  batch(() => {
    dismiss(TOPIC);
    editing.value = null;
    select();
    // A copy, so that opening the same example again counts as another network.
    open({ ...network });
  });
}

export async function openFile(file: File): Promise<void> {
  openingFile.value = file.name;
  try {
    if (file.size > MOST_MEGABYTES * 2 ** 20) {
      throw new Error(`the file is over the limit of ${MOST_MEGABYTES} MB in the page`);
    }
    const network = await positioned(
      await ask("read", {}, new Uint8Array(await file.arrayBuffer())),
    );
    openNetwork({ ...network, title: network.title || file.name.replace(/\.json$/i, "") });
  } catch (error) {
    reportError(TOPIC, `${file.name} was not opened`, error);
  } finally {
    openingFile.value = null;
  }
}

export function openFirstNetwork(address: URL): void {
  const name = address.searchParams.get("example") ?? FIRST_EXAMPLE;
  begin(EXAMPLES.get(name) ?? EXAMPLES.get(FIRST_EXAMPLE) ?? EMPTY_NETWORK);
  if (!EXAMPLES.has(name)) {
    notify({ topic: TOPIC, isProblem: true, text: `There is no example called “${name}”.` });
  }
}
