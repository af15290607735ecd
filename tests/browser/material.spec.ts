// What a lecturer takes away: figures, handouts and animations.

import { readFileSync } from "node:fs";
import { expect, test } from "./app";

const AWKWARD = "<b>R&D_5%</b>";

async function exported(app, entry) {
  return readFileSync(await (await app.exported(entry)).path());
}

test("a step and a worked solution are exported, with names kept as text", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.example("capacitated");
  const source = JSON.stringify({ ...(await app.document()), title: "Odd names" });
  await app.openDocument(JSON.parse(source.replaceAll('"3"', JSON.stringify(AWKWARD))));
  await app.solve("175");
  await app.seek(4, "ratio test");

  const svg = await page.evaluate(
    (text) => {
      const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
      const texts = [...parsed.querySelectorAll("text")].map((one) => one.textContent);
      return { texts, paper: parsed.querySelector("rect").getAttribute("fill") };
    },
    `${await exported(app, "SVG")}`,
  );
  expect(svg.texts).toEqual(expect.arrayContaining([AWKWARD, "2 / 4 · 2", "blocks first", "−ϑ"]));
  expect(svg.paper).toBe("rgb(255, 255, 255)");
  expect((await exported(app, "PNG")).subarray(1, 4).toString()).toBe("PNG");
  expect(`${await exported(app, "TikZ")}`).toContain(String.raw`R\&D\_5\%`);
  expect(`${await exported(app, "Worked solution, in LaTeX")}`).toContain("Pivot 1 of 1");

  const solution = `${await exported(app, "Worked solution, to print")}`;
  const exercise = `${await exported(app, "The exercise alone, to print")}`;
  await page.goto("about:blank");
  await page.setContent(solution);
  await expect(page.locator("h2")).toHaveText([
    "The problem",
    "Start",
    "Pivot 1 of 1",
    "One more pivot?",
    "Verdict",
  ]);
  await expect(page.locator("svg")).toHaveCount(5);
  await expect(page.locator("body")).toContainText(`Arc 2→${AWKWARD} fills first`);
  await page.setContent(exercise);
  await expect(page.locator("h2")).toHaveText(["The problem"]);
  await expect(page.locator("body")).not.toContainText("175");
});

test("a pivot is exported as a GIF that moves, and a long run is refused", async ({
  app,
  page,
}) => {
  await app.example("capacitated");
  const gif = await exported(app, "This pivot as a GIF");
  const pictures = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await decoder.tracks.ready;
    const count = decoder.tracks.selectedTrack.frameCount;
    const seen = new Set();
    for (let frameIndex = 0; frameIndex < count; frameIndex += 10) {
      const { image } = await decoder.decode({ frameIndex });
      const canvas = document.createElement("canvas");
      canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
      seen.add(canvas.toDataURL());
      image.close();
    }
    return seen.size;
  }, gif.toString("base64"));
  expect(pictures).toBeGreaterThan(8);

  await app.example("grid");
  await app.choose("Export", "The whole run as a GIF");
  await expect(app.notice).toContainText("and the limit is 30");
});
