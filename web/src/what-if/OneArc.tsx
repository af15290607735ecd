// The optimum against one arc's cost or capacity, and changes to that arc.

import { signal, useSignal } from "@preact/signals";
import type { JSX, TargetedSubmitEvent } from "preact";
import { remove } from "../document/edits";
import { type Item, partOf } from "../document/network";
import { network } from "../document/store";
import { FIELD_LABELS, Mistake, type Texts, textsOf, withTexts } from "../editor/fields";
import { positionOfArc } from "../editor/linking";
import { canEdit } from "../editor/lock";
import { selectedItem } from "../editor/state";
import { Alert } from "../panels/Alert";
import { Switch } from "../panels/Switch";
import { useAnswer } from "../player/answers";
import { CurveSlider } from "./CurveSlider";
import { repair } from "./repair";
import type { Overview, Varied } from "./shapes";

const wanted = signal<Varied>("cost");

export function OneArc({ overview }: { overview: Overview }): JSX.Element {
  const item = selectedItem.value;
  const arc = positionOfArc(item);
  const numbers = (["cost", "capacity"] as const).filter((one) =>
    overview.adjustable.includes(one),
  );
  const number = numbers.find((one) => one === wanted.value) ?? numbers[0] ?? "cost";
  const variation = useAnswer("variation", arc === null ? null : { arc, number });
  if (!item || arc === null) return <p>Select an arc, on the canvas or under Ranges.</p>;
  if (!variation) return <p>Working it out…</p>;

  return (
    <>
      <header>
        <h2>Arc {variation.name}</h2>
        <Switch
          label="Number to vary"
          options={Object.fromEntries(numbers.map((one) => [one, FIELD_LABELS[one]]))}
          chosen={number}
          onChoose={(name) => {
            wanted.value = name as Varied;
          }}
        />
      </header>
      <p>{variation.text}</p>
      <CurveSlider
        variation={variation}
        number={number}
        objective={overview.objective}
        onApply={(value) => repair(withTexts(network.value, item, { [number]: value ?? "∞" }))}
      />
      <ul class="pieces">
        {variation.pieces.map((piece) => (
          <li key={piece}>{piece}</li>
        ))}
      </ul>
      {canEdit.value && <ArcForm key={item.id} item={item} />}
    </>
  );
}

function ArcForm({ item }: { item: Item }): JSX.Element {
  const mistake = useSignal<Mistake | null>(null);
  const texts = textsOf(network.value, item);
  const onSubmit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    try {
      const typed = Object.fromEntries(new FormData(event.currentTarget)) as Texts;
      repair(withTexts(network.value, item, typed));
      mistake.value = null;
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      mistake.value = error;
    }
  };
  return (
    <form class="change" onSubmit={onSubmit}>
      {(["cost", "capacity", "lower"] as const).map((field) => (
        <label key={field} class="field">
          {FIELD_LABELS[field]}
          <input
            name={field}
            defaultValue={texts?.[field]}
            aria-invalid={mistake.value?.field === field}
            autocomplete="off"
          />
        </label>
      ))}
      <button type="submit">Change</button>
      <button type="button" onClick={() => repair(remove(network.value, partOf(item)))}>
        Remove the arc
      </button>
      <Alert text={mistake.value?.message} />
    </form>
  );
}
