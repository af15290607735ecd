// Running programs and skipping work that is already done, alike on Linux, macOS and Windows.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * @param {string[]} command
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function succeeds([program = "", ...words], options = {}) {
  return spawnSync(program, words, { cwd: ROOT, stdio: "inherit", ...options }).status === 0;
}

/**
 * @param {string[]} command
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, options) {
  if (!succeeds(command, options)) fail(`This command failed: ${command.join(" ")}`);
}

/**
 * A package's own script, run by this Node. Windows cannot start npm's shims without a shell.
 * @param {string} name
 * @param {string} program
 */
export function nodeTool(name, program = name) {
  const folder = join(ROOT, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return [process.execPath, join(folder, typeof bin === "string" ? bin : bin[program])];
}

/**
 * Every file at or under a path, less Python's caches.
 * @param {string} path
 * @returns {string[]}
 */
export function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name !== "__pycache__");
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Do the work unless the stamp shows that it was finished for these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void | Promise<void>} work
 */
export async function whenChanged(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(relative(ROOT, file)).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  rmSync(stamp, { force: true });
  await work();
  writeFileSync(stamp, digest);
}
