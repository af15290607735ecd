import { computed } from "@preact/signals";
import { MODE } from "../mode";
import { isPresenting } from "../preferences";

/** Whether the network may be changed. If not, a drag on the canvas only pans. */
export const canEdit = computed(() => MODE !== "embed" && !isPresenting.value);
