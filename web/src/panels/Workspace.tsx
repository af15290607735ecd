// The canvas, and all that floats over it.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { display } from "../canvas/display";
import { keepFramed } from "../canvas/stage";
import { COMMANDS } from "../commands/commands";
import { network } from "../document/store";
import { canEdit } from "../editor/lock";
import { NumberEditor } from "../editor/NumberEditor";
import { overlay } from "../editor/overlay";
import { attachPointer, cursor } from "../editor/pointer";
import { selectedItems } from "../editor/state";
import { opening } from "../opening/open";
import { Balance } from "./Balance";
import { CommandButton } from "./CommandButton";
import { Legend } from "./Legend";
import { Notices } from "./Notices";

export function Workspace(): JSX.Element {
  return (
    <div class="workspace">
      <Canvas />
      {canEdit.value && (
        <div class="corner top">
          <Tools />
          <Balance />
        </div>
      )}
      <div class="corner bottom">
        <Legend />
        <div class="tools floating view-tools">
          <CommandButton command={COMMANDS.zoomOut} />
          <CommandButton command={COMMANDS.zoomIn} />
          <CommandButton command={COMMANDS.fit} />
        </div>
      </div>
      <Invitation />
      <NumberEditor />
      <Notices />
    </div>
  );
}

function Canvas(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    attachPointer(canvas.current);
    display(canvas.current, overlay);
    keepFramed();
  }, []);
  return <canvas ref={canvas} aria-label="Network" tabIndex={0} data-cursor={cursor} />;
}

function Tools(): JSX.Element {
  return (
    <div class="tools floating" role="toolbar" aria-label="Drawing tools">
      <CommandButton command={COMMANDS.selectTool} label="auto" />
      <CommandButton command={COMMANDS.nodeTool} label="auto" />
      <CommandButton command={COMMANDS.arcTool} label="auto" />
      <hr />
      <CommandButton command={COMMANDS.undo} />
      <CommandButton command={COMMANDS.redo} />
      {selectedItems.value.length > 0 && (
        <>
          <hr />
          <CommandButton command={COMMANDS.editNumbers} />
          <CommandButton command={COMMANDS.reverse} />
          <CommandButton command={COMMANDS.delete} />
        </>
      )}
    </div>
  );
}

function Invitation(): JSX.Element | null {
  if (network.value.nodes.length > 0 || !canEdit.value || opening.value) return null;
  return (
    <p class="invitation">
      <strong>Double-click to add a node.</strong>
      Then drag from its rim to draw an arc.
    </p>
  );
}
