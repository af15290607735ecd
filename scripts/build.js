// Builds the page into the Python package, unless it is up to date.

import { cpSync, rmSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { venvTool } from "./install.js";
import { filesUnder, nodeTool, ROOT, run, whenChanged } from "./shell.js";

const PACKAGE = join(ROOT, "py", "netsimplex");
const SERVER = join(PACKAGE, "server");
export const PAGE = join(SERVER, "page");
const NETWORKX = "networkx==3.6.1";

/** The files of the package that run in the page. */
export function packageFiles() {
  return filesUnder(PACKAGE).filter((file) => !file.startsWith(SERVER + sep));
}

/** @param {string} python An interpreter that has pip. */
export async function buildPage(python = venvTool("python")) {
  const wheels = join(ROOT, "build", "wheels");
  await whenChanged(join(wheels, `.${NETWORKX}`), [], () => {
    rmSync(wheels, { recursive: true, force: true });
    const quietly = ["--quiet", "--disable-pip-version-check"];
    const justTheWheel = ["--no-deps", "--only-binary=:all:", "--python-version=3.14"];
    run([python, "-m", "pip", "download", ...quietly, ...justTheWheel, "-d", wheels, NETWORKX]);
  });

  const packer = join(ROOT, "scripts", "pack-python.js");
  const pythonInputs = [...packageFiles(), packer, join(ROOT, "package-lock.json")];
  await whenChanged(join(ROOT, "build", "python", ".built"), pythonInputs, () => {
    console.log("Packing Python for the page…");
    run([process.execPath, packer]);
  });

  const pageInputs = ["web", "scripts", "vite.config.ts"].flatMap((p) => filesUnder(join(ROOT, p)));
  await whenChanged(join(PAGE, ".built"), [...pythonInputs, ...pageInputs], async () => {
    console.log("Building the page…");
    run([...nodeTool("vite"), "build"]);
    cpSync(wheels, join(PAGE, "wheels"), {
      recursive: true,
      filter: (path) => !basename(path).startsWith("."),
    });
    const { finishPage } = await import("./finish-page.js");
    await finishPage(PAGE);
  });
}
