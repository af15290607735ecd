import { Check } from "lucide-preact";
import type { JSX } from "preact";
import { fitView } from "../canvas/stage";
import { withDummy } from "../document/dummy";
import { edit, network } from "../document/store";
import { description } from "../solver/description";

export function Balance(): JSX.Element | null {
  const balance = description.value?.balance;
  if (!balance || network.value.nodes.length === 0) return null;
  const { text, dummySupply } = balance;
  if (dummySupply === null) {
    return (
      <p class="balance floating">
        {text} <Check aria-hidden="true" />
      </p>
    );
  }
  const addDummy = (): void => {
    description.value = null; // It is stale from now until Python answers again.
    edit(withDummy(network.value, dummySupply));
    fitView();
  };
  return (
    <p class="balance floating uneven">
      {text}.
      <button type="button" class="link" onClick={addDummy}>
        Add a dummy {dummySupply.startsWith("-") ? "sink" : "source"}
      </button>
    </p>
  );
}
