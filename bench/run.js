// `npm run bench -- [PART…] [FILE…]`. With DIMACS files, the solvers are measured on those alone.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { installNodePackages, installPythonPackages, venvTool } from "../scripts/install.js";
import { fail, ROOT, run } from "../scripts/shell.js";

const FOLDER = join(ROOT, "build", "families");
/** @param {string} name */
const generated = (name) => join(FOLDER, `${name}.min`);
/** @param {string} name */
const script = (name) => run([process.execPath, join(ROOT, "bench", name)]);

/** Imported late, since they need the packages that are installed below.
 * @type {Record<string, (files: string[], areOwn: boolean) => unknown>}
 */
const PARTS = {
  native: async (files) => (await import("./native.js")).againstPeers(files),
  browser: async (files) => (await import("./in-browser.js")).inBrowser(files),
  memory: async (files, areOwn) =>
    (await import("./native.js")).memory(
      areOwn ? files : ["netgen-13104", "netgen-131072"].map(generated),
    ),
  response: async () => (await import("./response.js")).response(generated("netgen-65536")),
  drawing: () => script("drawing.js"),
  startup: () => script("startup.js"),
};

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(PARTS, word));
const own = words
  .filter((word) => !named.includes(word))
  .map((file) => resolve(process.env.INIT_CWD ?? "", file));
const missing = own.find((file) => !existsSync(file));
if (missing) fail(`${missing} is no file, and none of ${Object.keys(PARTS).join(", ")}.`);

await installNodePackages();
await installPythonPackages("bench");
mkdirSync(FOLDER, { recursive: true });
const families = execFileSync(venvTool("python"), [join(ROOT, "bench", "families.py"), FOLDER]);
const files = own.length ? own : `${families}`.trim().split(/\r?\n/);

console.log(`${cpus().length} × ${cpus()[0]?.model}, ${execFileSync(venvTool("python"), ["-V"])}`);
for (const part of named.length ? named : own.length ? ["native", "browser"] : Object.keys(PARTS)) {
  console.log(`\n== ${part}`);
  await PARTS[part]?.(files, own.length > 0);
}
