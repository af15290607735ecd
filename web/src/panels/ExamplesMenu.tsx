import { useSignal } from "@preact/signals";
import { BookOpen, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { EXAMPLES } from "../document/examples";
import { openFrom } from "../opening/open";
import { fromExample } from "../opening/sources";
import {
  deleteExample,
  refreshSavedExamples,
  type SavedExample,
  savedExamples,
  site,
} from "../sharing/saved-examples";
import { reportError } from "../solver/client";
import { Menu } from "./Menu";

const TOPIC = "examples";

function refresh(): void {
  refreshSavedExamples().catch((error) =>
    reportError(TOPIC, "Saved examples cannot be listed", error),
  );
}

export function ExamplesMenu(): JSX.Element {
  return (
    <Menu name="Examples" icon={BookOpen} width={400} onOpen={refresh}>
      {[...EXAMPLES].map(([id, { title, description }]) => (
        <Entry key={id} id={id} title={title} description={description} />
      ))}
      {savedExamples.value.length > 0 && <h2>Saved on this server</h2>}
      {savedExamples.value.map((example) => (
        <div key={example.id} class="entry-row">
          <Entry {...example} />
          {example.token && site.value.canSave && <Delete example={example} />}
        </div>
      ))}
    </Menu>
  );
}

function Entry({ id, title, description }: SavedExample): JSX.Element {
  return (
    <button type="button" class="entry" onClick={() => openFrom("The example", fromExample(id))}>
      <strong>{title || "Untitled"}</strong>
      <small>{description || id}</small>
    </button>
  );
}

/** This breaks other people's links and cannot be undone, so it takes a second press. */
function Delete({ example }: { example: SavedExample }): JSX.Element {
  const isArmed = useSignal(false);
  const press = (): void => {
    if (!isArmed.value) isArmed.value = true;
    else deleteExample(example).catch((error) => reportError(TOPIC, "It was not deleted", error));
  };
  return (
    <button
      type="button"
      class={isArmed.value ? "danger" : "label-hidden quiet"}
      aria-label={isArmed.value ? undefined : `Delete ${example.title || "Untitled"}`}
      onClick={press}
      onBlur={() => {
        isArmed.value = false;
      }}
    >
      {isArmed.value ? "Delete for good" : <Trash2 aria-hidden="true" />}
    </button>
  );
}
