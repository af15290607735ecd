// Builds the page into the Python package, unless it is up to date.

import { join, sep } from "node:path";
import { filesUnder, nodeTool, ROOT, run, whenChanged } from "./shell.js";

const PACKAGE = join(ROOT, "py", "netsimplex");
const SERVER = join(PACKAGE, "server");

/** The files of the package that run in the page. */
export function packageFiles() {
  return filesUnder(PACKAGE).filter((file) => !file.startsWith(SERVER + sep));
}

export async function buildPage() {
  const packer = join(ROOT, "scripts", "pack-python.js");
  const pythonInputs = [...packageFiles(), packer, join(ROOT, "package-lock.json")];
  await whenChanged(join(ROOT, "build", "python", ".built"), pythonInputs, () => {
    console.log("Packing Python for the page…");
    run([process.execPath, packer]);
  });

  const pageInputs = [...filesUnder(join(ROOT, "web")), join(ROOT, "vite.config.ts")];
  await whenChanged(join(SERVER, "page", ".built"), [...pythonInputs, ...pageInputs], () => {
    console.log("Building the page…");
    run([...nodeTool("vite"), "build"]);
  });
}
