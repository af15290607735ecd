// Other hosts and commands that the tests set up on this machine.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { venvTool } from "../../scripts/install.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export function netsimplex(...words) {
  return execFileSync(venvTool("netsimplex"), words, { encoding: "utf8" });
}

/** A plain file host, with no special headers, that serves a folder under a path. */
export async function fileHost(folder, prefix = "/") {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = join(folder, pathname.slice(prefix.length) || "index.html");
    const status = pathname.startsWith(prefix) && existsSync(file) ? 200 : 404;
    requests.push({ pathname, status });
    response.writeHead(status, {
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
    });
    response.end(status === 200 ? readFileSync(file) : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}${prefix}`, requests, stop };
}
