// The What-if tab: how far an optimum holds, and what a change would do to it.

import { signal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { edit, network, treeToKeep } from "../document/store";
import { linkClasses, linkHandlers } from "../editor/linking";
import { canEdit } from "../editor/lock";
import { selectedItem } from "../editor/state";
import { Switch } from "../panels/Switch";
import { useAnswer } from "../player/answers";
import { goToEnd } from "../player/playback";
import { outline } from "../player/run";
import { AddRow } from "../tables/AddRow";
import { OneArc } from "./OneArc";
import { watch } from "./repair";
import { Supplies } from "./Supplies";
import type { Overview } from "./shapes";

type Part = "ranges" | "arc" | "supplies" | "add";

const part = signal<Part>("ranges");

export function WhatIfPanel(): JSX.Element {
  const overview = useAnswer("whatIf", outline.value?.verdict.status === "optimal" ? {} : null);
  useLayoutEffect(() => {
    treeToKeep.value = overview?.tree ?? null;
    return () => {
      treeToKeep.value = null;
    };
  }, [overview]);
  useSignalEffect(() => {
    if (selectedItem.value?.kind === "arc" && part.peek() === "ranges") part.value = "arc";
  });

  const parts = {
    ranges: "Ranges",
    arc: "One arc",
    ...((overview?.adjustable.includes("supply") ?? true) && { supplies: "Supplies" }),
    ...(canEdit.value && { add: "Add an arc" }),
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
        {!overview && <NoOptimum />}
        {overview && chosen === "ranges" && <Ranges overview={overview} />}
        {overview && chosen === "arc" && <OneArc overview={overview} />}
        {overview && chosen === "supplies" && <Supplies />}
        {overview && chosen === "add" && (
          <>
            <p>
              A new arc is worth having if its reduced cost is negative. You can also draw it: while
              this tab is open, every edit goes on from the present tree.
            </p>
            <AddRow kind="arc" onAdded={goToEnd} />
          </>
        )}
      </section>
    </>
  );
}

function NoOptimum(): JSX.Element {
  const { start } = network.value.run;
  const status = outline.value?.verdict.status;
  if (status === "optimal") return <p>Working it out…</p>;
  if (status)
    return (
      <p>The network is {status}, so there is no optimum to ask about. The Step tab says why.</p>
    );
  if (typeof start !== "object" || !start.kept) {
    return <p>Solve, and you can ask here what a change to a cost, bound or supply would do.</p>;
  }
  return (
    <>
      <p>The network has changed. Solving goes on from the last optimal tree.</p>
      <button type="button" onClick={watch}>
        Watch the repair
      </button>
    </>
  );
}

function Ranges({ overview }: { overview: Overview }): JSX.Element {
  const { uniqueness, toAnother, arcs, adjustable } = overview;
  const [hasCosts, hasCapacities] = [adjustable.includes("cost"), adjustable.includes("capacity")];
  const stepToAnother = (): void => {
    edit({ ...network.value, run: toAnother ?? {} });
    watch();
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
                  <td>{flow}</td>
                  {hasCosts && <td>{cost}</td>}
                  {hasCosts && <td class="short">{range}</td>}
                  {hasCapacities && <td>{worth}</td>}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}
