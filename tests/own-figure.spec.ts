import { downloadBy, openTargets, title } from "./support/files";
import { button, enter, expect, field, finish, node, openExplore, test } from "./support/page";

test.beforeEach(({ page }) => openExplore(page));

test("a blank graph is named, drawn and played, and outlives a reload", async ({ page }) => {
  await field(page, "Network").selectOption("blank");
  await enter(page, "Title", "Lecture 3");
  await button(page, "Add a node").click();
  await button(page, "Make it a target").click();
  await button(page, "Connect to…").click();
  await node(page, "v1").click();
  await enter(page, "Edge probability", 1);
  await page.reload();
  await expect(title(page)).toHaveText("Lecture 3");
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("1");
});

test("the paper's world comes back in one click, and an edge of 0 convinces nobody", async ({
  page,
}) => {
  await button(page, "New world").click();
  await button(page, "The paper’s world").click();
  await expect(field(page, "World")).toHaveValue("0");
  await expect(page.getByText("some of it is set by hand")).toBeVisible();
  await button(page, "Edit").click();
  await field(page, "Edge").selectOption({ label: "v2 → v3" });
  await expect(field(page, "In this world")).toHaveValue("live");
  await enter(page, "Edge probability", 0);
  await expect(field(page, "In this world")).toHaveValue("luck");
  await expect(page.getByRole("option", { name: "Forced live" })).toBeDisabled();
});

test("edits leave a table's fees under one fee for each, and leave Everyone as it is", async ({
  page,
}) => {
  await openTargets(page, "v2,7\nv6,0.25\n");
  await expect(page.getByText(/^2 targets/)).toBeVisible();
  await page.getByText("Money, budget and rounds").click();
  await enter(page, "One fee for each", 2);
  await node(page, "v3").click();
  await button(page, "Make it a target").click();
  await button(page, "Edit").click();
  await field(page, "Edge").selectOption({ label: "v2 → v3" });
  await enter(page, "Edge probability", 0.1);
  await button(page, "Examine v6 earlier").click();
  await button(page, "Share").click();
  const { setup } = JSON.parse(String(await downloadBy(page, "Save the scenario")));
  expect(setup.fee).toBe(2);
  expect(setup.targets.table.map(({ cost }: { cost: number }) => cost)).toEqual([0.25, 7, 1]);

  await page.keyboard.press("Escape");
  await field(page, "Who can be paid").selectOption("everyone");
  await button(page, "Add a node").click();
  await expect(node(page, "v8")).toBeVisible();
  await expect(field(page, "Who can be paid")).toHaveValue("everyone");
});
