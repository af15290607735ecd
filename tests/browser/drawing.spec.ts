import { expect, test } from "./app";

const [SOURCE, MIDDLE, SINK] = [
  [-260, 60],
  [0, -140],
  [260, 60],
];

/** Five units: three go the cheap way at 1.5 each, and two go direct at 4. */
async function drawTwoRoutes(app) {
  await app.blank();
  await app.addNode(SOURCE, "5");
  await app.addNode(SINK, "-5");
  await app.addArc(SOURCE, MIDDLE, "1", "3");
  await app.addArc(MIDDLE, SINK, "0,5", "inf");
  await app.addArc(SOURCE, SINK, "4");
}

test("a network is drawn, typed, solved, and stepped to the end and back", async ({ app }) => {
  await drawTwoRoutes(app);
  await app.solve("Optimal · cost 12.5");
  await expect(app.step.getByRole("row", { name: "1→3 3 full" })).toBeVisible();
  await expect(app.step.getByRole("row", { name: "1→2 2 tree" })).toBeVisible();

  const last = Number(await app.timeline.getAttribute("max"));
  const caption = app.step.locator(".caption");
  await app.press("First step");
  await expect(caption).toHaveText("Phase 1 · first tree");
  const captions = [await caption.textContent()];
  while (captions.length <= last) {
    await app.press("Next step");
    await expect(caption).not.toHaveText(captions.at(-1));
    captions.push(await caption.textContent());
  }
  expect(captions.at(-1)).toBe("Verdict · optimal");
  expect(captions.filter((text) => text.endsWith("push")).length).toBeGreaterThan(1);
  await expect(app.button("Next step")).toBeDisabled();

  for (const text of captions.reverse().slice(1)) {
    await app.press("Previous step");
    await expect(caption).toHaveText(text);
  }
  await expect(app.button("Previous step")).toBeDisabled();
});

test("an edit clears the run, Undo brings it back, and a move keeps it", async ({ app, page }) => {
  await drawTwoRoutes(app);
  await app.solve("12.5");
  await app.seek(4, "ratio test");

  await app.doubleClick([0, 60]);
  await app.enter("4", "∞", "7/2");
  await expect(app.result).toHaveText("No result yet");
  await app.solve("cost 16.25");
  await page.keyboard.press("Control+z");
  await expect(app.result).toContainText("12.5");
  await expect(app.step).toContainText("ratio test");
  await app.press("Redo");
  await expect(app.result).toContainText("16.25");

  await app.drag(MIDDLE, [100, -200]);
  await expect(app.result).toContainText("16.25");
  await app.doubleClick([100, -200]);
  await expect(app.field("Name")).toHaveValue("3");
  await page.keyboard.press("Escape");
  await app.press("Undo");
  await app.doubleClick(MIDDLE);
  await expect(app.field("Name")).toHaveValue("3");
});

test("nodes and arcs are deleted and reversed", async ({ app, page }) => {
  await drawTwoRoutes(app);
  await app.click(MIDDLE);
  await page.keyboard.press("Delete");
  await app.solve("cost 20");
  await app.click([-120, 60]);
  await page.keyboard.press("r");
  await app.solve("Infeasible");
  await app.press("Undo");
  await app.press("Undo");
  await app.click([-120, 60]);
  await app.press("Delete");
  await app.solve("must send 5 and at most 3 can leave");
});

test("the Node and Arc tools draw too, loops included", async ({ app, page }) => {
  await app.blank();
  await page.keyboard.press("n");
  await app.click(SOURCE);
  await page.keyboard.press("a");
  await app.drag(SOURCE, MIDDLE, SOURCE);
  await app.enter("−4", "2");
  await app.solve("cost −8");
});

test("a bad number is explained in its field, and nothing is lost", async ({ app, page }) => {
  await drawTwoRoutes(app);
  await app.doubleClick([0, 60]);
  await app.enter("3", "-1");
  await expect(page.getByRole("alert")).toHaveText("Capacity −1 is below the lower bound 0.");
  await expect(app.field("Capacity")).toBeFocused();
  await app.click([0, 250]);
  await expect(app.field("Cost")).toHaveValue("3");
  await app.field("Capacity").fill("9");
  await app.solve("cost 10.5");
});

test("panning and zooming move the view and not the network", async ({ app, page }) => {
  await drawTwoRoutes(app);
  const expectSinkAt = async (point) => {
    await app.doubleClick(point);
    await expect(app.field("Supply")).toHaveValue("-5");
    await page.keyboard.press("Escape");
  };
  await page.keyboard.down("Space");
  await app.drag([0, 200], [-100, 300]);
  await page.keyboard.up("Space");
  await expectSinkAt([160, 160]);

  await page.mouse.move(...(await app.place([0, 0])));
  const before = await app.picture();
  await page.mouse.wheel(0, 500);
  await expect.poll(() => app.picture()).not.toBe(before);
  await expectSinkAt([80, 80]);
  await app.solve("12.5");
});

test("unequal totals are explained, with the way out", async ({ app }) => {
  await drawTwoRoutes(app);
  await app.click(SOURCE);
  await app.enter("8");
  await app.solve("Supply exceeds demand by 3");
  await app.press("Add a dummy sink and try again");
  await expect(app.result).toContainText("cost 12.5");
  await app.press("Undo");
  await app.press("Add a dummy sink");
  await expect(app.page.getByText("Supply 8 = demand 8")).toBeVisible();
});

test("a dummy is adjusted, never doubled, and a number may begin with its point", async ({
  app,
}) => {
  await app.drawOneArc("Uneven", "1");
  await app.click([-200, 0]);
  await app.enter("5");
  await app.press("Add a dummy sink");
  await expect(app.page.getByText("Supply 5 = demand 5")).toBeVisible();
  await app.canvas.focus();
  await app.enter(".5");
  await app.press("Adjust the dummy");
  await expect(app.page.getByText("Supply 2 = demand 2")).toBeVisible();
  expect((await app.document()).nodes.map(({ supply }) => supply)).toEqual(["0.5", -2, "1.5"]);
});

test("Solve goes back to a pending mistake, and Undo takes a fresh arc away", async ({
  app,
  page,
}) => {
  await drawTwoRoutes(app);
  await app.drag([SINK[0] - 27, SINK[1]], MIDDLE);
  await page.keyboard.press("Control+z");
  await expect(app.field("Cost")).toHaveCount(0);
  await app.doubleClick([0, 60]);
  await app.enter("5o");
  await app.press("Solve");
  await expect(app.field("Cost")).toBeFocused();
  await expect(app.result).toHaveText("No result yet");
  await page.keyboard.press("Escape");
  expect((await app.document()).arcs).toHaveLength(3);
});

test("numbers meant for the next arc do not go into one whose form shows a mistake", async ({
  app,
}) => {
  await app.blank();
  await app.addNode([-200, 0], "2");
  await app.addNode([200, 0], "-2");
  await app.addArc([-200, 0], [200, 0], "4", "1o");
  await app.drag([227, 0], [200, 200]);
  await app.enter("1", "8");
  await expect(app.field("Capacity")).toHaveValue("1o");
});
