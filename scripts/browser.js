// Finds a browser for the tests. A missing Chromium is installed.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, nodeTool, succeeds } from "./shell.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

function onPath(names = NAMES) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return paths.find((path) => existsSync(path) && succeeds([path, "--version"], QUIETLY));
}

/** @type {import("node:child_process").SpawnSyncOptions} */
const QUIETLY = { stdio: "ignore", timeout: 20_000 };

async function fromPlaywright() {
  const { chromium } = await import("@playwright/test");
  const path = chromium.executablePath();
  const install = [...nodeTool("@playwright/test", "playwright"), "install", "--no-shell"];
  if (!existsSync(path)) succeeds([...install, "chromium"], { timeout: 240_000 });
  // A bare system may lack the libraries that the download needs.
  const starts = process.platform !== "linux" || succeeds([path, "--version"], QUIETLY);
  return existsSync(path) && starts ? path : undefined;
}

function fromDebian() {
  if (process.getuid?.() !== 0) return undefined;
  console.log("Installing Debian's chromium…");
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  succeeds(["apt-get", "update", "-qq"], { env });
  succeeds(["apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium"], { env });
  return onPath();
}

export async function findBrowser() {
  const named = process.env.NETSIMPLEX_BROWSER;
  if (named && !existsSync(named)) fail(`NETSIMPLEX_BROWSER names ${named}, which does not exist.`);
  return (
    (named || onPath()) ??
    (await fromPlaywright()) ??
    fromDebian() ??
    fail("No browser was found. Install Chromium or Chrome, or name one in NETSIMPLEX_BROWSER.")
  );
}

export function findFirefox() {
  return (
    process.env.NETSIMPLEX_FIREFOX ??
    onPath(["firefox-esr", "firefox"]) ??
    fail("No Firefox was found. Install it, or name it in NETSIMPLEX_FIREFOX.")
  );
}
