// Changing the network, and going on from the present tree.

import type { Network } from "../document/network";
import { edit, network } from "../document/store";
import { goToEnd, play } from "../player/playback";
import { tab } from "../preferences";

/** While the What-if tab is open, the store gives each edit the present tree to start from. */
export function repair(changed: Network): void {
  if (changed === network.value) return;
  edit(changed);
  goToEnd();
}

export function watch(): void {
  tab.value = "Step";
  play();
}
