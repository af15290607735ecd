import type { JSX } from "preact";
import { dialog } from "../commands/dialogs";
import { CompareDialog } from "../compare/CompareDialog";
import { canEdit } from "../editor/lock";
import { isFileOverPage } from "../opening/arrivals";
import { HelpDialog } from "./HelpDialog";
import { PlayerBar } from "./PlayerBar";
import { PointsDialog } from "./PointsDialog";
import { ShareDialog } from "./ShareDialog";
import { SidePanel } from "./SidePanel";
import { FileInput, TopBar } from "./TopBar";
import { ViewingBar } from "./ViewingBar";
import { Workspace } from "./Workspace";

export function App(): JSX.Element {
  return (
    <>
      {canEdit.value ? <TopBar /> : <ViewingBar />}
      <main>
        <Workspace />
        <SidePanel />
        <FileInput />
      </main>
      <PlayerBar />
      {dialog.value === "share" && <ShareDialog />}
      {dialog.value === "points" && <PointsDialog />}
      {dialog.value === "compare" && <CompareDialog />}
      {dialog.value === "help" && <HelpDialog />}
      {isFileOverPage.value && <p class="drop-target">Drop the file to open it</p>}
    </>
  );
}
