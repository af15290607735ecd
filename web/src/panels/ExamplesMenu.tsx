import { BookOpen } from "lucide-preact";
import type { JSX } from "preact";
import { EXAMPLES } from "../document/examples";
import { openNetwork } from "../editor/opening";
import { Menu } from "./Menu";

export function ExamplesMenu(): JSX.Element {
  return (
    <Menu name="Examples" icon={BookOpen} width={400}>
      {[...EXAMPLES].map(([name, example]) => (
        <button key={name} type="button" class="entry" onClick={() => openNetwork(example)}>
          <strong>{example.title}</strong>
          <small>{example.description}</small>
        </button>
      ))}
    </Menu>
  );
}
