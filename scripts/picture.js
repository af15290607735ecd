// Takes the README's picture from the real page.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser } from "./browser.js";
import { buildPage } from "./build.js";
import { startServer } from "./server.js";
import { ROOT } from "./shell.js";

await buildPage();
const server = await startServer();
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 860 },
    reducedMotion: "reduce",
  });
  await page.goto(`${server.address}?example=capacitated`);
  await page.getByRole("button", { name: "Solve" }).click();
  await page.getByText("Optimal at cost").waitFor();
  await page.getByRole("slider", { name: "Timeline" }).fill("4");
  await page.getByText("How far can we push?").click();
  await page.screenshot({ path: join(ROOT, "docs", "ratio-test.png") });
} finally {
  await browser.close();
  await server.stop();
}
