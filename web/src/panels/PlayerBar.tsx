import type { JSX } from "preact";
import { COMMANDS } from "../commands/commands";
import { SPEEDS, speed } from "../player/playback";
import { frame } from "../player/run";
import { isPractising } from "../practice/state";
import { LiveText } from "./Blocks";
import { CommandButton } from "./CommandButton";
import { Timeline } from "./Timeline";

export function PlayerBar(): JSX.Element {
  return (
    <footer class="player-bar">
      {isPractising.value ? (
        <p class="practising">
          The answers are hidden. Press Practise again to go back to the player.
        </p>
      ) : (
        <>
          <Transport />
          <Timeline />
        </>
      )}
      <Objective />
      <CommandButton command={COMMANDS.practise} label="auto" class="practise" />
    </footer>
  );
}

function Transport(): JSX.Element {
  return (
    <div class="transport">
      <CommandButton command={COMMANDS.firstStep} />
      <CommandButton command={COMMANDS.previousPivot} class="by-pivot" />
      <CommandButton command={COMMANDS.previousStep} />
      <CommandButton command={COMMANDS.play} label="auto" class="primary play" />
      <CommandButton command={COMMANDS.nextStep} />
      <CommandButton command={COMMANDS.nextPivot} class="by-pivot" />
      <CommandButton command={COMMANDS.lastStep} />
      <select
        aria-label="Speed"
        value={speed.value}
        onChange={(event) => {
          speed.value = Number(event.currentTarget.value);
        }}
      >
        {SPEEDS.map((factor) => (
          <option key={factor} value={factor}>
            {factor}×
          </option>
        ))}
      </select>
    </div>
  );
}

function Objective(): JSX.Element {
  const objective = frame.value?.objective;
  return (
    <p class="objective">
      <small>{objective?.label ?? "Cost"}</small>
      <b>
        <LiveText text={objective?.value ?? "–"} />
      </b>
    </p>
  );
}
