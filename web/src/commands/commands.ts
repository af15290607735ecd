// The table of commands.

import {
  ArrowLeftRight,
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Circle,
  FilePlus,
  FolderOpen,
  Maximize,
  MousePointer2,
  MoveUpRight,
  Pause,
  Pencil,
  Play,
  Redo2,
  Share2,
  Trash2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import { fitView } from "../canvas/stage";
import { zoomBy } from "../canvas/view";
import { EMPTY_NETWORK } from "../document/network";
import { canRedo, canUndo, redo, undo } from "../document/store";
import { deleteSelection, editNumbers, reverseSelection, selectAll } from "../editor/actions";
import { cancelGesture } from "../editor/pointer";
import {
  editing,
  select,
  selectedItem,
  selectedItems,
  selection,
  type Tool,
  tool,
} from "../editor/state";
import { show } from "../opening/open";
import {
  canGoBack,
  canGoOn,
  goTo,
  goToEnd,
  isPlaying,
  pivotBy,
  stepBy,
  togglePlaying,
} from "../player/playback";
import { saveToFile } from "../sharing/download";
import { exportSingleFile } from "../sharing/single-file";
import type { Command } from "./command";
import { showDialog } from "./dialogs";

export const FILE_INPUT_ID = "file-input";
const ZOOM_STEP = 1.25;

function toolCommand(name: Tool, label: string, icon: Command["icon"], key: string): Command {
  const run = (): void => {
    tool.value = name;
  };
  return { label, icon, keys: [key], run, isOn: () => tool.value === name };
}

function share(): void {
  isPlaying.value = false;
  showDialog("share");
}

function backOut(): void {
  if (cancelGesture()) return;
  editing.value = null;
  tool.value = "select";
  select();
}

/** These need the full page, and are off in the embedded player. */
export const EDITING_COMMANDS = {
  new: { label: "New", icon: FilePlus, run: () => show({ network: EMPTY_NETWORK }) },
  open: {
    label: "Open",
    icon: FolderOpen,
    keys: ["Mod+O"],
    run: () => document.getElementById(FILE_INPUT_ID)?.click(),
  },
  save: {
    label: "Save to a file",
    hint: "The network and its settings, as a JSON document",
    keys: ["Mod+S"],
    run: saveToFile,
  },
  exportPage: {
    label: "One HTML file",
    hint: "The whole of netsimplex on this network, to open with no connection",
    run: exportSingleFile,
  },
  share: { label: "Share", icon: Share2, run: share },

  selectTool: toolCommand("select", "Select", MousePointer2, "V"),
  nodeTool: toolCommand("node", "Node", Circle, "N"),
  arcTool: toolCommand("arc", "Arc", MoveUpRight, "A"),
  backOut: { label: "Cancel or deselect", keys: ["Escape"], run: backOut },
  selectAll: { label: "Select all", keys: ["Mod+A"], run: selectAll },
  editNumbers: {
    label: "Edit numbers",
    icon: Pencil,
    keys: ["Enter", "F2"],
    run: () => editNumbers(),
    isEnabled: () => selectedItem.value !== undefined,
  },
  reverse: {
    label: "Reverse",
    icon: ArrowLeftRight,
    keys: ["R"],
    run: reverseSelection,
    isEnabled: () => selection.value.arcs.size > 0,
  },
  delete: {
    label: "Delete",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    run: deleteSelection,
    isEnabled: () => selectedItems.value.length > 0,
  },
  undo: { label: "Undo", icon: Undo2, keys: ["Mod+Z"], run: undo, isEnabled: () => canUndo.value },
  redo: {
    label: "Redo",
    icon: Redo2,
    keys: ["Mod+Shift+Z", "Mod+Y"],
    run: redo,
    isEnabled: () => canRedo.value,
  },
} satisfies Record<string, Command>;

export const VIEWING_COMMANDS = {
  zoomIn: { label: "Zoom in", icon: ZoomIn, keys: ["+", "="], run: () => zoomBy(ZOOM_STEP) },
  zoomOut: { label: "Zoom out", icon: ZoomOut, keys: ["-"], run: () => zoomBy(1 / ZOOM_STEP) },
  fit: { label: "Fit", icon: Maximize, keys: ["Shift+1"], run: fitView },

  solve: { label: "Solve", keys: ["S", "Mod+Enter"], run: goToEnd },
  play: {
    get label() {
      return isPlaying.value ? "Pause" : "Play";
    },
    get icon() {
      return isPlaying.value ? Pause : Play;
    },
    keys: ["P"],
    run: togglePlaying,
  },
  nextStep: {
    label: "Next step",
    icon: ChevronRight,
    keys: ["ArrowRight", "PageDown"],
    run: () => stepBy(1),
    isEnabled: canGoOn,
  },
  previousStep: {
    label: "Previous step",
    icon: ChevronLeft,
    keys: ["ArrowLeft", "PageUp"],
    run: () => stepBy(-1),
    isEnabled: canGoBack,
  },
  nextPivot: {
    label: "Next pivot",
    icon: ChevronsRight,
    keys: ["Shift+ArrowRight", "Shift+PageDown"],
    run: () => pivotBy(1),
    isEnabled: canGoOn,
  },
  previousPivot: {
    label: "Previous pivot",
    icon: ChevronsLeft,
    keys: ["Shift+ArrowLeft", "Shift+PageUp"],
    run: () => pivotBy(-1),
    isEnabled: canGoBack,
  },
  // These two stay enabled: with no run they solve first, and at their end they are harmless.
  firstStep: { label: "First step", icon: ChevronFirst, keys: ["Home"], run: () => goTo(0) },
  lastStep: { label: "Last step", icon: ChevronLast, keys: ["End"], run: goToEnd },
} satisfies Record<string, Command>;

export const COMMANDS = { ...EDITING_COMMANDS, ...VIEWING_COMMANDS };
