// What the benchmarks share: the built page, a server, a browser, and medians.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/browser.js";
import { buildPage } from "../scripts/build.js";
import { startServer } from "../scripts/server.js";
import { ROOT } from "../scripts/shell.js";

/** @param {(browser: import("@playwright/test").Browser, address: string) => Promise<void>} measure */
export async function withPage(measure) {
  await buildPage();
  const server = await startServer();
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  console.log(`Headless Chromium ${browser.version()}`);
  try {
    await measure(browser, server.address);
  } finally {
    await browser.close();
    await server.stop();
  }
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** @typedef {import("@playwright/test").Page} Page */

/** @param {Page} page @param {string} path @param {string} title */
export async function openFile(page, path, title) {
  await page.getByLabel("Open a file").setInputFiles(path);
  await page.waitForFunction((start) => document.title.startsWith(start), title);
}

/** As a file on disk, which the driver does not have to pass through the page.
 * @param {Page} page @param {{ title: string }} network
 */
export function openNetwork(page, network) {
  const path = join(ROOT, "build", "bench-network.json");
  writeFileSync(path, JSON.stringify(network));
  return openFile(page, path, network.title);
}

/** @param {Page} page */
export async function solve(page) {
  await page.getByRole("button", { name: "Solve" }).click();
  await page.getByRole("status", { name: "Result" }).getByText("Optimal").waitFor();
}
