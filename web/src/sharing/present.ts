import { toJson } from "../document/json";
import { network } from "../document/store";
import { notation, USUAL_NOTATION } from "../notation";
import { frame } from "../player/run";
import type { Shared } from "./link";

/** The open network and the step on screen, as they are handed to someone else. */
export function present(): Shared {
  return {
    document: toJson(network.value),
    step: frame.value?.place,
    notation: notation.value === USUAL_NOTATION ? undefined : notation.value,
  };
}
