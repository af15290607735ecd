// How soon a first visit can draw and has its first answer, beside a plain start of Pyodide.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "../scripts/shell.js";
import { median, withPage } from "./harness.js";

const ROUNDS = 7;
const PIECE = 64 * 1024;

const BARE_PYODIDE = `<script type="module">
  new Worker("worker.mjs", { type: "module" }).onmessage = () => { window.times = { answer: performance.now() }; };
</script>`;
const BARE_WORKER = `import { loadPyodide } from "./pyodide.mjs";
  postMessage((await loadPyodide()).runPython("1 + 1"));`;

/** @param {string} name */
function bareFile(name) {
  if (name === "") return { type: "text/html", body: BARE_PYODIDE };
  if (name === "worker.mjs") return { type: "text/javascript", body: BARE_WORKER };
  const type = name.endsWith(".wasm") ? "application/wasm" : "text/javascript";
  return { type, body: readFileSync(join(ROOT, "node_modules", "pyodide", name)) };
}

/**
 * A relay on this machine, whose responses share one line of the given speed. It also serves the
 * bare Pyodide page, under /bare/.
 * @param {string} address
 * @param {{ megabits?: number, withoutSnapshot?: boolean }} options
 */
async function relay(address, { megabits, withoutSnapshot }) {
  let lineFreeAt = 0;
  const server = createServer(({ url = "/", headers }, response) => {
    if (url.startsWith("/bare/")) {
      const { type, body } = bareFile(url.slice("/bare/".length));
      return response.writeHead(200, { "Content-Type": type }).end(body);
    }
    if (withoutSnapshot && url.includes("snapshot")) return response.writeHead(404).end();
    return get(new URL(url, address), { headers }, async (upstream) => {
      response.writeHead(upstream.statusCode ?? 500, upstream.headers);
      for await (const chunk of upstream) {
        for (let start = 0; start < chunk.length && !response.destroyed; start += PIECE) {
          const piece = chunk.subarray(start, start + PIECE);
          if (megabits) {
            // A late timer is made up for, or the line would be slower than it says.
            lineFreeAt =
              Math.max(lineFreeAt, performance.now() - 20) + (piece.length * 8) / (megabits * 1000);
            await sleep(Math.max(lineFreeAt - performance.now(), 0));
          }
          response.write(piece);
        }
      }
      response.end();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, server };
}

/** Runs in the page: presses Solve the moment that it can, and notes both times. */
function watchPage() {
  let editor = 0;
  new MutationObserver((_, observer) => {
    const solve = document.querySelector("[aria-label=Solve]");
    if (solve instanceof HTMLElement && !editor) {
      editor = -1;
      solve.click();
      requestAnimationFrame(() => setTimeout(() => (editor = performance.now())));
    }
    if (document.querySelector("[aria-label=Result]")?.textContent?.includes("Optimal")) {
      Object.assign(window, { times: { editor, answer: performance.now() } });
      observer.disconnect();
    }
  }).observe(document, { childList: true, subtree: true, characterData: true });
}

await withPage(async (browser, address) => {
  const cases = [
    { name: "bare Pyodide, plain start", path: "bare/" },
    { name: "the page", isDirect: true },
    { name: "the page, no snapshot", withoutSnapshot: true },
    { name: "the page at 20 Mbit/s", megabits: 20 },
    { name: "the page at 20 Mbit/s, no snapshot", megabits: 20, withoutSnapshot: true },
  ].map((one) => ({ ...one, visits: /** @type {{ editor: number, answer: number }[]} */ ([]) }));

  // Rounds go through all the cases in turn, so that a slow spell falls on each alike.
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const one of cases) {
      const { url, server } = await relay(address, one);
      const page = await browser.newPage();
      await page.addInitScript(watchPage);
      await sleep(500); // The browser is still busy making the new profile.
      await page.goto(one.isDirect ? address : url + (one.path ?? ""), { waitUntil: "commit" });
      const times = await page.waitForFunction(() => Reflect.get(window, "times"), null, {
        polling: 200,
        timeout: 60_000,
      });
      one.visits.push(await times.jsonValue());
      await page.close();
      server.close().closeAllConnections();
    }
  }

  const rows = cases.map(({ name, visits }) => ({
    name,
    "editor (ms)": Math.round(median(visits.map((visit) => visit.editor))) || "",
    "first answer (ms)": Math.round(median(visits.map((visit) => visit.answer))),
  }));
  console.table(rows);
  const [bare = 0, ours = 1, plain = 0] = rows.map((row) => row["first answer (ms)"]);
  console.log(`${(bare / ours).toFixed(1)} times as soon as bare Pyodide is ready,`);
  console.log(`${(plain / ours).toFixed(1)} times as soon as the page answers from a plain start.`);
});
