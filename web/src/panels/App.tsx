import type { JSX } from "preact";
import { PlayerBar } from "./PlayerBar";
import { StepPanel } from "./StepPanel";
import { TopBar } from "./TopBar";
import { Verdict } from "./Verdict";
import { Workspace } from "./Workspace";

export function App(): JSX.Element {
  return (
    <>
      <TopBar />
      <main>
        <Workspace />
        <div class="side">
          <Verdict />
          <StepPanel />
        </div>
      </main>
      <PlayerBar />
    </>
  );
}
