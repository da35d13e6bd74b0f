import {
  button,
  centreOf,
  chooseExample,
  enter,
  expect,
  field,
  finish,
  node,
  openExplore,
  slowWorkers,
  test,
} from "./support/page";

test.beforeEach(async ({ page }) => {
  await openExplore(page);
  await button(page, "Edit").click();
  await expect(button(page, "Done")).toBeVisible();
});

test("a probability typed while the engine is slow is not lost", async ({ page }) => {
  await slowWorkers(page);
  await button(page, "Add a node").click();
  await field(page, "Edge").selectOption({ label: "v2 → v3" });
  await enter(page, "Edge probability", 0.55);
  await expect(page.getByRole("application").getByText("0.55")).toBeVisible();
});

test("a new node, named and connected for sure, adds one to the profit", async ({ page }) => {
  await page.getByRole("application").click({ position: { x: 20, y: 20 } });
  await enter(page, "Name", "v1");
  await expect(page.getByRole("alert")).toHaveText("Another node has this name.");
  await enter(page, "Name", "<b>Ann</b>");
  await node(page, "v2").click();
  await button(page, "Connect to…").click();
  await node(page, "<b>Ann</b>").click();
  await field(page, "In this world").selectOption("live");
  await button(page, "Done").click();
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("4");
  await expect(node(page, "<b>Ann</b>")).toHaveAccessibleName("<b>Ann</b>, reached");
});

test("a blocked edge changes the world, not the policy's first choice", async ({ page }) => {
  const [v6, v5] = [await centreOf(node(page, "v6")), await centreOf(node(page, "v5"))];
  await page.mouse.click((v6.x + v5.x) / 2, (v6.y + v5.y) / 2);
  await expect(field(page, "Edge probability")).toHaveValue("0.7");
  await field(page, "In this world").selectOption("blocked");
  await button(page, "Done").click();
  await finish(page);
  await expect(page.getByTestId("seeds")).toHaveText("v2 and v6");
  await expect(page.getByTestId("profit")).toHaveText("2");
});

test("deleting and reordering can be undone and redone", async ({ page }) => {
  const order = page.getByRole("list", { name: "Order of the targets" }).locator("strong");
  await button(page, "Examine v6 earlier").click();
  await expect(order).toHaveText(["v6", "v2", "v1"]);
  await field(page, "Edge").selectOption({ label: "v2 → v3" });
  await button(page, "Delete edge").click();
  await field(page, "Node").selectOption({ label: "v1" });
  await button(page, "Delete node").click();
  await expect(order).toHaveText(["v6", "v2"]);
  await expect(field(page, "Edge").getByRole("option", { name: "→" })).toHaveCount(5);

  for (let count = 0; count < 3; count++) await page.keyboard.press("Control+z");
  await expect(order).toHaveText(["v2", "v6", "v1"]);
  await expect(button(page, "Undo")).toBeDisabled();
  for (let count = 0; count < 3; count++) await button(page, "Redo").click();
  await button(page, "Done").click();
  await finish(page);
  // v6 reaches v5 and v7, and v2 now reaches only v4.
  await expect(page.getByTestId("reached")).toHaveText("5");
});

test("a graph can be cut down to one node and no target, and built up again", async ({ page }) => {
  for (let left = 7; left > 1; left--) {
    await field(page, "Node").selectOption({ index: 1 });
    await button(page, "Delete node").click();
  }
  await page.getByRole("application").getByRole("button").click();
  await expect(button(page, "Delete node")).toBeDisabled();
  await button(page, "Add a node").click();
  await button(page, "Make it a target").click();
  await enter(page, "Cost", 0.25);
  await button(page, "Done").click();
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("0.75");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("edited");
});

test("an edit waits until the targets are known, and is kept while an example is tried", async ({
  page,
}) => {
  await slowWorkers(page);
  await field(page, "Who can be paid").selectOption("top");
  await page.locator(".graph-surface").click({ position: { x: 20, y: 20 } });
  await expect(page.getByRole("button", { name: /, target, cost/ })).toHaveCount(3);
  await button(page, "Add a node").click();
  await chooseExample(page, "Karate club");
  await page.reload();
  await field(page, "Network").selectOption({ label: "Back to Figure 1 (reconstruction), edited" });
  await expect(node(page, "v8")).toBeVisible();
  await expect(page.getByRole("button", { name: /, target, cost/ })).toHaveCount(3);
});
