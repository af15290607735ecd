import { ExternalLink } from "lucide-preact";
import type { JSX } from "preact";
import { COMMANDS } from "../commands/commands";
import { network } from "../document/store";
import { CommandButton } from "./CommandButton";

/** What the embedded player has in place of the top bar. */
export function EmbedBar(): JSX.Element {
  return (
    <header class="top-bar embed-bar">
      <h1>{network.value.title || "netsimplex"}</h1>
      <a href={`./${location.search}${location.hash}`} target="_blank" rel="noopener">
        Open in netsimplex <ExternalLink aria-hidden="true" />
      </a>
      <CommandButton command={COMMANDS.solve} label="shown" class="primary" />
    </header>
  );
}
