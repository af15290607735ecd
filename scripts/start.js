// `npm start`: install, build and serve. Its arguments go to `netsimplex serve`.

import { spawn } from "node:child_process";
import { buildPage } from "./build.js";
import { installNodePackages, installPythonPackages, venvTool } from "./install.js";

await installNodePackages();
await installPythonPackages();
await buildPage();

const words = ["-m", "netsimplex", "serve", ...process.argv.slice(2)];
const server = spawn(venvTool("python"), words, { stdio: "inherit" });
server.on("exit", (code) => process.exit(code ?? 0));
// However this process is stopped, the server must not outlive it.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => server.kill());
