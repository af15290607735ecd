// Commands that bring a network in or hand one out.

import { FilePlus, FolderOpen, Share2 } from "lucide-preact";
import { EMPTY_NETWORK } from "../document/network";
import { show } from "../opening/open";
import { isPlaying } from "../player/playback";
import { saveToFile } from "../sharing/download";
import { exportSingleFile } from "../sharing/single-file";
import type { Command } from "./command";
import { showDialog } from "./dialogs";

export const FILE_INPUT_ID = "file-input";

function share(): void {
  isPlaying.value = false;
  showDialog("share");
}

export const FILES = {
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
} satisfies Record<string, Command>;
