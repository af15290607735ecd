// How soon the page answers: steps and seeks, stalls, Cancel, and the worker's memory.

import { randomNetwork } from "../scripts/random-network.js";
import { median, openFile, openNetwork, solve, withPage } from "./harness.js";

/** @typedef {import("@playwright/test").Page} Page */

const SOLVES = 100;
/** Put in front of the worker's script, to see the memory that Pyodide keeps to itself. */
const MEMORY_SPY = `{
  const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Memory.prototype, "buffer");
  Object.defineProperty(WebAssembly.Memory.prototype, "buffer", { get() {
    self.pythonMemory = () => get.call(this).byteLength;
    return get.call(this);
  } });
}`;

/**
 * From the input event until the step has been painted. It is driven from inside the page, which
 * keeps the test driver's own delays out of the figure.
 * @param {Page} page
 * @param {number | null} share Of the timeline, to seek to. Null presses the key for a step.
 */
function msToPicture(page, share) {
  return page.evaluate(async (share) => {
    const slider = /** @type {HTMLInputElement} */ (document.querySelector(".timeline input"));
    const changed = new Promise((resolve) => {
      new MutationObserver(resolve).observe(slider, { attributeFilter: ["aria-valuetext"] });
    });
    const began = performance.now();
    if (share === null) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
    } else {
      slider.value = `${Math.round(share * Number(slider.max))}`;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    await changed;
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return Math.round(performance.now() - began);
  }, share);
}

/** @param {Page} page @param {number} arcs */
async function stepsAndSeeks(page, arcs) {
  await openNetwork(page, randomNetwork(arcs / 5, arcs));
  await solve(page);
  const [seeks, steps] = /** @type {[number[], number[]]} */ ([[], []]);
  for (const share of [0.5, 0.13, 0.87, 0.31, 0.69, 0.05, 0.95, 0.44, 0.22]) {
    seeks.push(await msToPicture(page, share));
    for (let step = 0; step < 4; step += 1) {
      await page.waitForTimeout(100);
      steps.push(await msToPicture(page, null));
    }
  }
  return {
    arcs,
    "step (ms)": median(steps),
    "slowest step": Math.max(...steps),
    "seek (ms)": median(seeks),
    "slowest seek": Math.max(...seeks),
  };
}

/** @param {Page} page @param {string} file */
async function stallsAndCancel(page, file) {
  const longest = await page.evaluateHandle(() => {
    const seen = { ms: 0 };
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) seen.ms = Math.max(seen.ms, duration);
    }).observe({ type: "longtask" });
    return seen;
  });
  await openFile(page, file, "netgen");
  await page.getByRole("button", { name: "Solve" }).click();
  await page.getByText("pivots so far").waitFor();
  const cancelled = await page.evaluate(async () => {
    const began = performance.now();
    /** @type {HTMLElement} */ (document.querySelector(".verdict button")).click();
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return (
      document.querySelector(".verdict")?.textContent === "No result yet" &&
      performance.now() - began
    );
  });
  if (cancelled === false) throw new Error("Cancel did not stop the solve");
  await solve(page);
  await page.waitForTimeout(2000);
  const { ms } = await longest.jsonValue();
  console.log(`Opening and solving ${file.replace(/.*[/\\]/, "")}:`);
  console.log(`  the longest stall is ${ms ? `${Math.round(ms)} ms` : "under 50 ms"}`);
  console.log(`  Cancel shows after ${Math.round(cancelled)} ms`);
}

/** @param {Page} page */
async function workerMemory(page) {
  await page.route("**/assets/worker-*.js", async (route) => {
    const script = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/javascript", body: MEMORY_SPY + script });
  });
  await page.reload();
  await openNetwork(page, randomNetwork(400, 2_000));
  const megabytes = [];
  for (let count = 1; count <= SOLVES; count += 1) {
    await page.getByRole("button", { name: "Method, start and rule" }).click();
    await page.getByLabel(count % 2 ? /^Big-M/ : /^Crash/).check();
    await page.keyboard.press("Escape");
    await solve(page);
    if (count % (SOLVES / 10) === 0) {
      const bytes = await page.workers()[0]?.evaluate(() => Reflect.get(self, "pythonMemory")());
      megabytes.push(Math.round(bytes / 1e5) / 10);
    }
  }
  console.log(`Python's memory after each tenth of ${SOLVES} solves: ${megabytes.join(", ")} MB`);
}

/** @param {string} largeFile */
export function response(largeFile) {
  return withPage(async (browser, address) => {
    /** @template T @param {(page: Page) => Promise<T>} measure */
    const onFreshPage = async (measure) => {
      const viewport = { width: 1440, height: 900 };
      const page = await browser.newPage({ viewport, serviceWorkers: "block" });
      page.setDefaultTimeout(600_000);
      await page.goto(`${address}?example=capacitated`);
      await solve(page);
      const measured = await measure(page);
      await page.close();
      return measured;
    };
    const rows = [];
    for (const arcs of [200, 10_000])
      rows.push(await onFreshPage((page) => stepsAndSeeks(page, arcs)));
    console.table(rows);
    await onFreshPage((page) => stallsAndCancel(page, largeFile));
    await onFreshPage(workerMemory);
  });
}
