// In Chromium: our solver and NetworkX under Pyodide, and HiGHS compiled to WebAssembly.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packageFiles } from "../scripts/build.js";
import { venvTool } from "../scripts/install.js";
import { ROOT } from "../scripts/shell.js";
import { withPage } from "./harness.js";
import { nameOf, rounded, summariseAgainstNetworkx } from "./ratios.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @param {Page} page @param {string} address */
async function loadSolvers(page, address) {
  const wheels = join(ROOT, "build", "wheels");
  const wheel = readdirSync(wheels).find((name) => name.startsWith("networkx"));
  // Answered from this checkout, with none of the server's restrictions on scripts.
  await page.route(`${address}bench/**`, (route) => {
    const path = route.request().url().slice(`${address}bench/`.length);
    return route.fulfill(path ? { path: join(ROOT, path) } : { contentType: "text/html" });
  });
  await page.goto(`${address}bench/`);
  const sources = packageFiles()
    .map((file) => [
      relative(join(ROOT, "py"), file).replaceAll("\\", "/"),
      readFileSync(file, "utf8"),
    ])
    .concat([["race.py", readFileSync(join(ROOT, "bench", "race.py"), "utf8")]]);
  await page.evaluate(
    async ({ sources, wheel }) => {
      /** @param {string} path */
      const load = (path) => import(new URL(`node_modules/${path}`, location.href).href);
      const pyodide = await (await load("pyodide/pyodide.mjs")).loadPyodide();
      pyodide.unpackArchive(await (await fetch(`build/wheels/${wheel}`)).arrayBuffer(), "wheel");
      for (const [path = "", text] of sources) {
        pyodide.FS.mkdirTree(`/home/pyodide/${path}`.replace(/\/[^/]*$/, ""));
        pyodide.FS.writeFile(`/home/pyodide/${path}`, text);
      }
      const race = pyodide.runPython(
        "import json, race; lambda text: json.dumps(race.race(text.encode()))",
      );
      Object.assign(window, { race, loadHighs: (await load("highs/build/highs.mjs")).default });
    },
    { sources, wheel },
  );
}

/** From the text of an LP file to the answer, with HiGHS's own defaults.
 * @param {Page} page @param {string} file
 */
function byHighs(page, file) {
  const options = /** @type {const} */ ({ encoding: "utf8", maxBuffer: 2 ** 30 });
  const program = execFileSync(
    venvTool("netsimplex"),
    ["convert", file, "-", "--to", "lp"],
    options,
  );
  return page.evaluate(async (text) => {
    const highs = await Reflect.get(window, "loadHighs")();
    let [seconds, cost] = [Number.POSITIVE_INFINITY, 0];
    for (
      let round = 0, began = performance.now();
      round < 5 && performance.now() - began < 2000;
      round += 1
    ) {
      const start = performance.now();
      cost = highs.solve(text, { output_flag: false }).ObjectiveValue;
      seconds = Math.min(seconds, (performance.now() - start) / 1000);
    }
    return { seconds, cost };
  }, program);
}

/** @param {string[]} files */
export function inBrowser(files) {
  return withPage(async (browser, address) => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await loadSolvers(page, address);
    const rows = [];
    for (const file of files) {
      const text = readFileSync(file, "utf8");
      const race = JSON.parse(await page.evaluate((one) => Reflect.get(window, "race")(one), text));
      const highs = await byHighs(page, file);
      // A maximum flow's program is written to maximise, which turns its sign.
      if (
        Math.abs(Math.abs(highs.cost) - Math.abs(race.cost)) >
        1e-9 * Math.abs(race.cost) + 1e-6
      ) {
        throw new Error(`${file}: HiGHS gives ${highs.cost}, and the others ${race.cost}`);
      }
      rows.push({ ...race, file, highs: highs.seconds });
    }
    console.table(
      rows.map((row) => ({
        network: nameOf(row.file),
        "drop-in (s)": rounded(row.ours),
        "NetworkX / ours": rounded(row.networkx / row.ours),
        "text to answer (s)": rounded(row.fromText),
        "HiGHS / ours": rounded(row.highs / row.fromText),
      })),
    );
    summariseAgainstNetworkx(rows);
  });
}
