// Getting a whole step in front of the reader, who may have only a clicker.

import { isPresenting } from "../preferences";

const SLACK = 12;
const SHRINKS = [0.92, 0.84, 0.76, 0.68];

const hasMoreBelow = (panel: Element): boolean =>
  panel.scrollHeight > panel.scrollTop + panel.clientHeight + SLACK;

/** Where both do not fit, the algorithm gives way. In a presentation the type then shrinks too. */
export function fitNarration(panel: HTMLElement, algorithm: HTMLElement | null): void {
  panel.style.removeProperty("--shrink");
  algorithm?.classList.remove("compact");
  algorithm?.classList.toggle("compact", hasMoreBelow(panel));
  for (const shrink of isPresenting.value ? SHRINKS : []) {
    if (hasMoreBelow(panel)) panel.style.setProperty("--shrink", `${shrink}`);
  }
}

/** In a presentation, show what even the smallest type left out. False if there is nothing. */
export function readOn(): boolean {
  const panel = document.querySelector(".step");
  if (!isPresenting.value || !panel || !hasMoreBelow(panel)) return false;
  panel.scrollBy(0, panel.clientHeight * 0.85);
  return true;
}
