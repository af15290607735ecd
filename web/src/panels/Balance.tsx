import { Check } from "lucide-preact";
import type { JSX } from "preact";
import { COMMANDS } from "../commands/commands";
import { description } from "../solver/description";

export function Balance(): JSX.Element {
  const balance = description.value?.balance;
  if (!balance) return <p class="balance floating">Supply … demand …</p>;
  if (balance.dummySupply === null) {
    return (
      <p class="balance floating">
        {balance.text} <Check aria-hidden="true" />
      </p>
    );
  }
  return (
    <p class="balance floating uneven">
      {balance.text}.
      <button type="button" class="link" onClick={COMMANDS.addDummy.run}>
        {COMMANDS.addDummy.label}
      </button>
    </p>
  );
}
