// The narration of the step on screen, and the algorithm with its present line.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { COMMANDS } from "../commands/commands";
import { network } from "../document/store";
import { canEdit } from "../editor/lock";
import { isPlaying } from "../player/playback";
import { frame } from "../player/run";
import { makeEnter } from "../player/steering";
import { PracticePanel, Praise } from "../practice/PracticePanel";
import { session } from "../practice/state";
import { isPresenting } from "../preferences";
import { BlockView } from "./Blocks";

export function StepPanel(): JSX.Element {
  const shown = frame.value;
  const practice = session.value;
  const narration = useRef<HTMLElement>(null);
  const algorithm = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const panel = narration.current;
    if (!panel) return;
    panel.scrollTo(0, 0);
    const overflows = (): boolean => panel.scrollHeight > panel.clientHeight + 12;
    // Where both do not fit, the algorithm gives way to the narration.
    panel.style.removeProperty("--shrink");
    algorithm.current?.classList.remove("compact");
    algorithm.current?.classList.toggle("compact", overflows());
    // Nobody scrolls with a clicker, so in a presentation a long step gets smaller type.
    for (const shrink of isPresenting.value ? [0.92, 0.84, 0.76, 0.68] : []) {
      if (overflows()) panel.style.setProperty("--shrink", `${shrink}`);
    }
  }, [practice ? `${shown?.caption} ${shown?.title}` : shown, isPresenting.value]);
  const [lead, ...rest] = shown?.blocks ?? [];
  // At the end of practice, the buttons come between its summary and the long proof.
  const hasSummaryTable = rest[0]?.kind === "table";
  const cut = practice?.sheet.attempt.stage === "done" ? Number(hasSummaryTable) : rest.length;

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section ref={narration} class="step" aria-label="Step" tabIndex={0}>
        {/* Only the lead is announced: tables hold counters that run many times a second. */}
        <div aria-live={isPlaying.value ? "off" : "polite"} aria-atomic="true">
          {shown && (
            <>
              {practice && <Praise sheet={practice.sheet} />}
              <p class="caption">{shown.caption}</p>
              <h2>{shown.title}</h2>
              {lead && <BlockView block={lead} />}
            </>
          )}
        </div>
        {rest.slice(0, cut).map((block, place) => (
          <BlockView key={place} block={block} />
        ))}
        {practice && <PracticePanel session={practice} />}
        {rest.slice(cut).map((block, place) => (
          <BlockView key={place} block={block} />
        ))}
        {!practice && <Alternatives arcs={shown?.alternatives ?? []} />}
        {shown?.place === "end" && canEdit.value && (
          <p>
            <button type="button" onClick={COMMANDS.checkWithNetworkx.run}>
              {COMMANDS.checkWithNetworkx.label}
            </button>
          </p>
        )}
        {!shown && <BeforeTheRun />}
      </section>
      {shown && shown.line !== null && (
        <ol ref={algorithm} class="algorithm" aria-label="Algorithm">
          {shown.algorithm.map((line, place) => (
            <li key={line} aria-current={place === shown.line ? "step" : undefined}>
              {line}
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

const MOST_ALTERNATIVES_LISTED = 12;

function Alternatives({ arcs }: { arcs: [number, string][] }): JSX.Element | null {
  if (arcs.length === 0) return null;
  return (
    <fieldset class="chips" aria-label="Let another arc enter">
      <small>Click another red arc to have it enter:</small>
      {arcs.slice(0, MOST_ALTERNATIVES_LISTED).map(([arc, name]) => (
        <button key={arc} type="button" onClick={() => makeEnter(arc)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}

const ADVICE = {
  transportation:
    "Type the costs, supplies and demands, or paste them from a spreadsheet. An empty cell is forbidden, and the totals may differ.",
  assignment:
    "Type the costs, or paste them from a spreadsheet. An empty cell is forbidden, and the sides may differ in size.",
  "shortest-paths":
    "Each arc's cost is its length, and may be negative. Supplies and capacities play no part.",
  "maximum-flow":
    "Solve sends as much as the capacities allow from the source to the sink. Supplies play no part.",
};

function BeforeTheRun(): JSX.Element {
  const { title, description, goal } = network.value;
  if (goal) return <p>{description || ADVICE[goal.type]}</p>;
  return (
    <>
      <h2>{description && title ? title : "Find the cheapest flow"}</h2>
      {description && <p>{description}</p>}
      <p>
        <b>Solve</b> finds the cheapest way to send every supply to the demands. The buttons below
        the drawing go through the pivots, a step at a time.
      </p>
      {canEdit.value && (
        <ul class="tips">
          <li>Double-click empty space to add a node.</li>
          <li>Drag from a node's rim to draw an arc.</li>
          <li>Double-click a node or an arc to set its numbers.</li>
          <li>Press ? for every gesture and key.</li>
        </ul>
      )}
    </>
  );
}
