// A server of our own on a free port, for tests, benchmarks and pictures.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { venvTool } from "./install.js";

/** @param {string[]} flags */
export async function startServer(...flags) {
  const words = ["-m", "netsimplex", "serve", "--port", "0", "--no-browser", ...flags];
  const server = spawn(venvTool("python"), words, { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(server, "exit");
  const [greeting] = await Promise.race([once(server.stdout, "data"), exited]);
  const [address] = /http:\S+/.exec(`${greeting}`) ?? [];
  if (!address) throw new Error("the server did not start");
  const stop = async () => {
    server.kill();
    await exited;
  };
  return { address, stop };
}
