// The What-if tab: how far an optimum holds, and what a change would do to it.

import { computed, signal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { isMatrix } from "../document/network";
import { brief } from "../document/numbers";
import { edit, network, undo } from "../document/store";
import { linkClasses, linkHandlers } from "../editor/linking";
import { canEdit } from "../editor/lock";
import { selectedItem } from "../editor/state";
import { LiveText } from "../panels/Blocks";
import { Switch } from "../panels/Switch";
import { useAnswer } from "../player/answers";
import { canGoOn, goToEnd, play } from "../player/playback";
import { outline, solving } from "../player/run";
import { tab } from "../preferences";
import { NewArc } from "./NewArc";
import { OneArc } from "./OneArc";
import { headlineBefore, useRepair } from "./repair";
import { Supplies } from "./Supplies";
import type { Overview } from "./shapes";

type Part = "ranges" | "arc" | "supplies" | "add";

const part = signal<Part>("ranges");
/** By id, so that it changes with the selection and not with every edit. */
const selectedArc = computed(() =>
  selectedItem.value?.kind === "arc" ? selectedItem.value.id : undefined,
);

export function WhatIfPanel(): JSX.Element {
  const overview = useAnswer("whatIf", outline.value?.verdict.status === "optimal" ? {} : null);
  useRepair(overview?.tree);
  useSignalEffect(() => {
    if (selectedArc.value !== undefined && part.peek() === "ranges") part.value = "arc";
  });

  const parts = {
    ranges: "Ranges",
    arc: "One arc",
    ...((overview?.adjustable.includes("supply") ?? !network.value.goal) && {
      supplies: "Supplies",
    }),
    // In a table, an arc is added by filling in its cell.
    ...(canEdit.value && !isMatrix(network.value) && { add: "Add an arc" }),
  };
  const chosen = part.value in parts ? part.value : "ranges";
  return (
    <>
      <Switch
        label="Question"
        options={parts}
        chosen={chosen}
        onChoose={(name) => {
          part.value = name;
        }}
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section class="study what-if" aria-label="What-if" tabIndex={0}>
        {overview ? <Standpoint /> : <NoOptimum />}
        {overview && chosen === "ranges" && <Ranges overview={overview} />}
        {overview && chosen === "arc" && <OneArc overview={overview} />}
        {overview && chosen === "supplies" && <Supplies />}
        {overview && chosen === "add" && <NewArc />}
      </section>
    </>
  );
}

function Aside({
  text,
  action,
  run,
}: {
  text: string;
  action: string;
  run: () => void;
}): JSX.Element {
  return (
    <p class="aside">
      {text}
      <button type="button" onClick={run}>
        {action}
      </button>
    </p>
  );
}

function watch(): void {
  tab.value = "Step";
  play();
}

/** How the answers relate to what the canvas shows. */
function Standpoint(): JSX.Element | null {
  if (canGoOn()) {
    return <Aside text="These answers are about the optimum." action="Show it" run={goToEnd} />;
  }
  const before = headlineBefore.value;
  if (!before || network.value.run.pivots) return null;
  return (
    <Aside text={`Before the change: ${brief(before)}`} action="Watch the repair" run={watch} />
  );
}

function NoOptimum(): JSX.Element {
  const status = outline.value?.verdict.status;
  if (status === "optimal" || solving.value !== null) return <p>Working it out…</p>;
  if (!status) {
    return <p>Solve, and you can ask here what a change to a cost, bound or supply would do.</p>;
  }
  const text = `The network is ${status}, so there is no optimum to ask about. The Step tab says why.`;
  return headlineBefore.value ? (
    <Aside text={text} action="Undo the change" run={undo} />
  ) : (
    <p>{text}</p>
  );
}

function Ranges({ overview }: { overview: Overview }): JSX.Element {
  const { uniqueness, toAnother, arcs, adjustable } = overview;
  const [hasCosts, hasCapacities] = [adjustable.includes("cost"), adjustable.includes("capacity")];
  const stepToAnother = (): void => {
    edit({ ...network.value, run: toAnother ?? {} });
    goToEnd();
  };
  return (
    <>
      <p>{uniqueness}</p>
      {toAnother && (
        <p>
          <button type="button" onClick={stepToAnother}>
            Step to another optimum
          </button>
        </p>
      )}
      {arcs.length === 0 && network.value.arcs.length > 0 && (
        <p>
          There are too many arcs to list. Select one on the canvas or in Tables to ask about it.
        </p>
      )}
      {arcs.length > 0 && (
        <div class="table">
          <table aria-label="Ranges">
            <thead>
              <tr>
                <th>Arc</th>
                <th>Flow</th>
                {hasCosts && <th>Cost</th>}
                {hasCosts && <th>Optimal for costs</th>}
                {hasCapacities && <th>More capacity is worth</th>}
              </tr>
            </thead>
            <tbody>
              {arcs.map(({ name, flow, cost, range, worth }, arc) => (
                <tr key={arc} class={linkClasses({ arc })} {...linkHandlers({ arc })}>
                  <td>
                    <button type="button" class="link">
                      {name}
                    </button>
                  </td>
                  <td>
                    <LiveText text={flow} />
                  </td>
                  {hasCosts && (
                    <td>
                      <LiveText text={cost} />
                    </td>
                  )}
                  {hasCosts && (
                    <td class="short">
                      <LiveText text={range} />
                    </td>
                  )}
                  {hasCapacities && (
                    <td>
                      <LiveText text={worth} />
                    </td>
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}
