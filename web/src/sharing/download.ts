// Saving to the user's disk.

import type { DocumentJson } from "../document/json";
import { network } from "../document/store";
import { present } from "./present";

export function download(content: Blob, extension: string): void {
  const stem = network.value.title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${stem.slice(0, 80) || "network"}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A line for each node and arc, which suits both a reader and a diff. */
function documentText(json: DocumentJson): string {
  const fields = Object.entries(json)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const rows = Array.isArray(value) ? value.map((row) => `    ${JSON.stringify(row)}`) : [];
      return `  "${name}": ${rows.length ? `[\n${rows.join(",\n")}\n  ]` : JSON.stringify(value)}`;
    });
  return `{\n${fields.join(",\n")}\n}\n`;
}

export function saveToFile(): void {
  download(new Blob([documentText(present().document)], { type: "application/json" }), "json");
}
