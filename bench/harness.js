// What the benchmarks share: the built page, a server, a browser, and medians.

import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { findBrowser } from "../scripts/browser.js";
import { buildPage } from "../scripts/build.js";
import { startServer } from "../scripts/server.js";

/** @param {(browser: import("@playwright/test").Browser, address: string) => Promise<void>} measure */
export async function withPage(measure) {
  await buildPage();
  const server = await startServer();
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  console.log(`${cpus().length} × ${cpus()[0]?.model}, headless Chromium ${browser.version()}`);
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
