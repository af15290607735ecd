// The price of more supply at one node and as much more demand at another.

import { signal, useSignal } from "@preact/signals";
import type { JSX, TargetedSubmitEvent } from "preact";
import { changeNode } from "../document/edits";
import { nodeIndices } from "../document/network";
import { readNumber, signOf } from "../document/numbers";
import { network } from "../document/store";
import { canEdit } from "../editor/lock";
import { at } from "../lists";
import { messageOf } from "../notices";
import { Alert } from "../panels/Alert";
import { NodeField } from "../panels/NodeField";
import { useAnswer } from "../player/answers";
import { ask } from "../solver/client";
import { repair } from "./repair";

const ends = signal<{ from?: string; to?: string }>({});

export function Supplies(): JSX.Element {
  const before = network.value;
  const { nodes } = before;
  const index = nodeIndices(before);
  const [firstSource, lastSink] = [
    nodes.findIndex(({ supply }) => signOf(supply) > 0),
    nodes.findLastIndex(({ supply }) => signOf(supply) < 0),
  ];
  const source = index.get(ends.value.from ?? "") ?? Math.max(firstSource, 0);
  const target = index.get(ends.value.to ?? "") ?? (lastSink < 0 ? nodes.length - 1 : lastSink);
  const isPair = nodes.length > 1 && source !== target;
  const text = useAnswer("move", isPair ? { source, target } : null);
  const mistake = useSignal("");

  const send = async (event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const [from, to] = [at(nodes, source), at(nodes, target)];
    try {
      const amount = readNumber(`${new FormData(event.currentTarget).get("amount")}`);
      const request = { source: from.supply, target: to.supply, amount };
      const [sent, taken] = await ask("suppliesAfterMove", request);
      const raised = changeNode(before, from.id, { supply: sent });
      if (network.value === before) repair(changeNode(raised, to.id, { supply: taken }));
    } catch (error) {
      mistake.value = messageOf(error);
    }
  };

  return (
    <>
      <p>
        Supply and demand must stay equal, so more supply at one node goes with as much more demand
        at another.
      </p>
      <div class="change">
        {(["from", "to"] as const).map((end) => (
          <NodeField
            key={end}
            label={end === "from" ? "More supply at" : "More demand at"}
            id={nodes[end === "from" ? source : target]?.id}
            onChoose={(id) => {
              ends.value = { ...ends.value, [end]: id };
              mistake.value = index.has(id) ? "" : `There is no node ${id}.`;
            }}
          />
        ))}
      </div>
      <p>
        <b>{isPair ? text : "Choose two different nodes."}</b>
      </p>
      {isPair && canEdit.value && (
        <form class="change" onSubmit={send}>
          <label class="field">
            Amount
            <input name="amount" defaultValue="1" autocomplete="off" />
          </label>
          <button type="submit">Send it</button>
        </form>
      )}
      <Alert text={mistake.value} />
    </>
  );
}
