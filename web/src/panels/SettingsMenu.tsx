// The choice of start and pricing rule.

import { SlidersHorizontal } from "lucide-preact";
import type { JSX } from "preact";
import { changeRun } from "../document/edits";
import { isMatrix, type RunSettings } from "../document/network";
import { edit, network, origin } from "../document/store";
import { canGoOn, goTo, goToEnd } from "../player/playback";
import { outline } from "../player/run";
import { description } from "../solver/description";
import { Choice, type Options } from "./Choice";
import { Menu } from "./Menu";

const GIVEN: Options = { given: ["Given tree", "The tree that came with this example or file"] };
const STARTS: Options = {
  "artificial-node": ["Artificial node", "Two phases, from a new root"],
  "slack-node": ["Slack node", "Two phases, rooted at the last node"],
  "big-m": ["Big-M", "One phase, in which artificial arcs cost M"],
};
const TABLE_STARTS: Options = {
  "north-west": ["North-west corner", "From the top left, whatever it costs"],
  "least-cost": ["Least cost", "The cheapest cell first"],
  vogel: ["Vogel", "Where a second choice would cost most"],
};
const RULES: Options = {
  dantzig: ["Dantzig", "The largest violation"],
  "first-eligible": ["First eligible", "The next arc that breaks optimality"],
  bland: ["Bland", "The lowest index, entering and leaving"],
  block: ["Block search", "The best of a few arcs at a time"],
  "candidate-list": ["Candidate list", "The best of a short list"],
};

/** Someone who was looking at a run wants to see the new one: its answer, or else its start. */
function change(settings: RunSettings): void {
  const [hadRun, wasAtEnd] = [outline.value !== null, !canGoOn()];
  edit(changeRun(network.value, settings));
  if (wasAtEnd) goToEnd();
  else if (hadRun) goTo(0);
}

export function SettingsMenu(): JSX.Element {
  const { run } = network.value;
  const defaults = description.value?.defaults;
  const tree = [run.start, origin.value.network.run.start].find(
    (start) => typeof start === "object",
  );
  const starts = { ...(tree && GIVEN), ...(isMatrix(network.value) && TABLE_STARTS), ...STARTS };
  const start = typeof run.start === "object" ? "given" : (run.start ?? defaults?.start ?? "");
  const pricing = run.pricing ?? defaults?.pricing ?? "";
  const summary = [starts[start]?.[0], RULES[pricing]?.[0]].filter(Boolean).join(" · ");
  const byHand = run.pivots?.length ?? 0;

  return (
    <Menu
      name="Start and pricing rule"
      text={summary || undefined}
      icon={SlidersHorizontal}
      width={340}
    >
      <Choice
        legend="Start"
        options={starts}
        chosen={start}
        onChoose={(name) => change({ start: name === "given" ? tree : name })}
      />
      <Choice
        legend="Pricing rule"
        options={RULES}
        chosen={pricing}
        onChoose={(name) => change({ pricing: name })}
      />
      {byHand > 0 && (
        <button type="button" class="entry" onClick={() => change({})}>
          <strong>Drop the hand-made {byHand === 1 ? "pivot" : `${byHand} pivots`}</strong>
          <small>They come before the rule's own. Any choice above drops them too.</small>
        </button>
      )}
    </Menu>
  );
}
