import type { JSX } from "preact";
import { dialog } from "../commands/dialogs";
import { MODE } from "../mode";
import { isFileOverPage } from "../opening/arrivals";
import { EmbedBar } from "./EmbedBar";
import { PlayerBar } from "./PlayerBar";
import { ShareDialog } from "./ShareDialog";
import { StepPanel } from "./StepPanel";
import { TopBar } from "./TopBar";
import { Verdict } from "./Verdict";
import { Workspace } from "./Workspace";

export function App(): JSX.Element {
  return (
    <>
      {MODE === "embed" ? <EmbedBar /> : <TopBar />}
      <main>
        <Workspace />
        <div class="side">
          <Verdict />
          <StepPanel />
        </div>
      </main>
      <PlayerBar />
      {dialog.value === "share" && <ShareDialog />}
      {isFileOverPage.value && <p class="drop-target">Drop the file to open it</p>}
    </>
  );
}
