import type { JSX } from "preact";
import { frame } from "../player/run";

export function Legend(): JSX.Element {
  const picture = frame.value?.picture;
  if (!picture) {
    return (
      <p class="legend floating">
        <span>
          ≤ capacity · <b>cost</b>
        </span>
        <b class="source">+ supply</b>
        <b class="sink">− demand</b>
      </p>
    );
  }
  return (
    <p class="legend floating">
      <span>
        <b>flow / capacity</b> · cost
      </span>
      {["tree", "full", "empty"].map((state) => (
        <span key={state}>
          <i class={`swatch ${state}`} />
          {state}
        </span>
      ))}
      {picture.extras !== "hidden" && (
        <span>
          <i class="swatch artificial" />
          artificial
        </span>
      )}
      <span class="rule">
        r = c − u<sub>i</sub> + u<sub>j</sub>
      </span>
    </p>
  );
}
