// The other methods, and the LP, What-if and Compare views.

import { readFileSync } from "node:fs";
import { expect, test } from "./app";

const SETTINGS = "Method, start and rule";

test("the dual method shows its cut and ratio test, and a link opens on that step", async ({
  app,
  page,
}) => {
  await app.example("capacitated");
  await app.pick(SETTINGS, "Dual simplex");
  await app.solve("Reached in 1 dual pivot");
  await app.seek(2, "2→3 carries 5, which is 1 above its capacity 4");
  const uncut = await app.picture();
  await app.seek(3, "The shaded side, nodes 1 and 2");
  expect(await app.picture()).not.toBe(uncut);
  await app.seek(4, "Only 2→5 can help, so it enters");
  await expect(page.getByRole("list", { name: "Algorithm" })).toContainText("across the cut");
  await page.goto(await app.link());
  await page.reload();
  await expect(app.step).toContainText("Dual · Pivot 1 of 1 · ratio test");

  for (const [name, verdict] of [
    ["infeasible", "Infeasible"],
    ["unbounded", "Unbounded"],
  ]) {
    await app.example(name);
    await app.pick(SETTINGS, "Dual simplex");
    await app.solve(verdict);
  }
});

test("cycle cancelling draws the residual network, which is also a layer", async ({
  app,
  page,
}) => {
  const legend = page.locator(".legend");
  await app.example("capacitated");
  await app.solve("175");
  const flows = await app.picture();
  await app.pick("Layers", "Residual network");
  await expect(legend).toContainText("backward");
  expect(await app.picture()).not.toBe(flows);
  await app.press("Layers");
  await page.getByLabel("Residual network").uncheck();
  await page.keyboard.press("Escape");
  await expect(legend).toContainText("tree");

  await app.pick(SETTINGS, "Cycle cancelling");
  await expect(app.result).toContainText("cancelling 1 cycle");
  await app.seek(2, "−7 + 2 + 4 = −1");
  await expect(legend).toContainText("backward");
  await app.seek(4, "from 177 to 175");
});

test("the LP tab follows each step, and is linked to the canvas both ways", async ({
  app,
  page,
}) => {
  const lp = page.getByRole("region", { name: "LP" });
  await app.example("capacitated");
  await app.solve("175");
  await app.tab("LP");
  await expect(lp.getByRole("table", { name: "Dual program" })).toContainText("10 u1 + 4 u2");
  await app.press("Optimality");
  await expect(lp).toContainText("All hold, so this flow is optimal");
  await app.seek(1, "potentials");
  await expect(lp).toContainText("2→5: r = 1, x = 3");

  await app.press("Matrix");
  await lp.getByLabel("Triangular order").check();
  await expect(lp.locator("thead .basis")).toHaveText(["5→4", "3→5", "2→3", "1→2"]);
  await app.press("Inverse");
  await expect(lp.locator("tbody tr").last().locator("td")).toHaveText([
    "28",
    "18",
    "16",
    "12",
    "",
  ]);
  await app.press("Tableau");
  await app.seek(4, "ratio test");
  await expect(lp.locator("th.pivot")).toHaveText(["2→5", "2→3"]);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.seek(2, "pricing");
  const plain = await app.picture();
  await app.button("1→4").hover();
  expect(await app.picture()).not.toBe(plain);
  await app.press("1→4");
  await expect(page.getByText("Selected arc: from 1, to 4")).toBeAttached();
  await app.press("Matrix");
  await page.mouse.move(...(await app.place([0, 0])));
  await expect(lp.locator("th.hovered")).toHaveText("3");
});

test("the What-if tab gives ranges and a curve, and repairs by the method that fits", async ({
  app,
  page,
}) => {
  const tab = page.getByRole("region", { name: "What-if" });
  await app.example("capacitated");
  await app.solve("175");
  await app.tab("What-if");
  await expect(tab).toContainText("This optimum is unique");
  await expect(tab.getByRole("row", { name: "1→4" })).toContainText("−∞ to 2928 each, for 1 unit");

  await app.press("2→5");
  await tab.getByRole("slider").press("Home");
  await expect(tab).toContainText("At a cost of 3, the optimal cost is 165.");
  await app.press("Make it 3");
  await expect(app.result).toContainText("cost 165 Repaired in 1 pivot");
  await app.press("Undo");
  await app.field("Capacity").fill("-1");
  await app.press("Change");
  await expect(tab.getByRole("alert")).toContainText("below the lower bound");
  await app.press("Remove the arc");
  await expect(app.result).toContainText("Infeasible");
  await app.press("Undo the change");

  await app.press("Supplies");
  await expect(tab).toContainText("from 1 to 5 costs 17, for up to 2 units");
  await tab.getByLabel("More supply at").selectOption("3");
  await app.field("Amount").fill("2");
  await app.press("Send it");
  await expect(app.result).toContainText("cost 184 Repaired in 1 dual pivot");
  await app.press("Undo");

  // As dear as the way through 2, so there is a second optimum.
  await app.press("Add an arc");
  await tab.getByLabel("From").selectOption("1");
  await expect(tab).toContainText("An arc 1→5 would lower the optimum if it cost less than 17.");
  await app.field("Cost").focus();
  await app.enter("17", "1");
  await expect(app.result).toContainText("cost 175 The tree needs no pivot");
  await app.press("Ranges");
  await app.press("Step to another optimum");
  await expect(tab.getByRole("row", { name: "1→5" }).locator("td").nth(1)).toHaveText("1");
  await app.tab("Step");
  await app.seek(5, "this is another optimum");
});

test("with the What-if tab open, an edit on the canvas goes on from the present tree", async ({
  app,
  page,
}) => {
  await app.example("capacitated");
  await app.solve("175");
  await app.tab("What-if");
  await expect(page.getByRole("table", { name: "Ranges" })).toBeVisible();
  await app.press("1→4");
  await app.canvas.press("Enter");
  await app.enter("1", "4");
  await expect(app.result).toContainText("cost 124");
  await expect(page.getByText("Before the change: Optimal · cost 175")).toBeVisible();
  await app.press("Watch the repair");
  await expect(app.step).toContainText("goes on from the last optimal tree");
  await expect(app.result).toContainText(/cost 124 Repaired in \d dual pivot/);
  expect((await app.document()).run.start).toMatchObject({ kept: true, root: "4" });
});

test("Compare lists the chosen runs, and a click opens one", async ({ app, page }) => {
  await app.example("phase-one");
  await page.getByRole("button", { name: SETTINGS }).click();
  await page.getByRole("button", { name: "Compare runs" }).click();
  const rows = page.getByRole("table", { name: "Runs" }).locator("tbody tr");
  await expect(rows).toHaveCount(3);
  await page.getByRole("dialog").getByLabel("Bland").check();
  await expect(rows).toHaveText(Array(5).fill(/Optimal · cost 175/));
  await expect(page.locator(".compare .run")).toHaveCount(5);
  const pivots = await rows.nth(3).locator("td").nth(1).textContent();
  await app.press("Dual simplex · Its own tree · Bland");
  await expect(app.result).toContainText(`Reached in ${pivots} dual pivots`);
  await expect(app.step).toContainText("first tree");
});

test("the notation reaches the steps, the LP, exports and links, and is remembered", async ({
  app,
  page,
  browser,
}) => {
  await app.example("capacitated");
  await app.solve("175");
  await app.seek(4, "ϑ = min");
  await app.pick("Layers", /^π/, "Δ");
  await expect(app.step).toContainText("7 + (−18) − (−12) = 1");
  await expect(app.step).toContainText("Δ = min(2, 3, 3)");
  await app.tab("LP");
  await expect(page.getByRole("table", { name: "Dual program" })).toContainText("−10 π1 − 4 π2");
  const results = readFileSync(await (await app.exported("Results as CSV")).path(), "utf8");
  expect(results).toContain("1,10,-29");

  const visitor = await browser.newPage({ serviceWorkers: "block" });
  await visitor.goto(await app.link());
  await expect(visitor.getByRole("region", { name: "Step" })).toContainText("Δ = min");
  await visitor.close();
  await app.example("uncapacitated");
  await app.solve("78");
  await expect(app.step).toContainText("π = (");
});
