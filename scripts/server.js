// A server of our own on a free port and with a scratch data folder, for tests, benchmarks and pictures.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { venvTool } from "./install.js";

/** @param {{ flags?: string[], python?: string, env?: NodeJS.ProcessEnv }} options */
export async function startServer({
  flags = [],
  python = venvTool("python"),
  env = process.env,
} = {}) {
  const words = ["-m", "netsimplex", "serve", "--port", "0", "--no-browser", ...flags];
  const data = mkdtempSync(join(tmpdir(), "netsimplex-"));
  const server = spawn(python, words, {
    stdio: ["ignore", "pipe", "inherit"],
    cwd: data,
    env: { ...env, NETSIMPLEX_DATA: data },
  });
  const exited = once(server, "exit");
  const [greeting] = await Promise.race([once(server.stdout, "data"), exited]);
  const [address] = /http:\S+/.exec(`${greeting}`) ?? [];
  if (!address) throw new Error("the server did not start");
  const stop = async () => {
    server.kill();
    await exited;
    rmSync(data, { recursive: true, force: true });
  };
  return { address, stop };
}
