import type { Page } from "@playwright/test";
import {
  acceptReading,
  downloadFrom,
  edgeList,
  openGraph,
  openTargets,
  pick,
  scratchFile,
  shareLink,
  title,
} from "./support/files";
import {
  button,
  enter,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  finish,
  openExplore,
  test,
} from "./support/page";
import { seedwise } from "./support/processes";

const results = (page: Page) => page.getByRole("region", { name: "Results" });

const unfold = (page: Page, summary: string | RegExp) =>
  page.locator("summary").filter({ hasText: summary }).click();

const saved = async (page: Page, name: string) => String(await downloadFrom(button(page, name)));

test("a comparison gives the command line's profits, and a world opens side by side", async ({
  page,
}) => {
  const edges = edgeList(80, 300);
  await openExplore(page);
  await openGraph(page, "edges.txt", edges);
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(title(page)).toHaveText("Does adapting pay?");
  await enter(page, "How many", 8);
  await button(page, "Run comparison").click();
  await unfold(page, "World by world");
  await expect(button(page, "World 19")).toBeVisible();
  const policies = "--policies=pooled,planner,nsg,all";
  const native = seedwise("compare", scratchFile("edges.txt", edges), "--top", "8", policies);
  const rows = (await saved(page, "Save results as CSV")).trim().split("\n").slice(1);
  expect(rows.map((row) => Number(row.split(",")[2]))).toEqual(
    native.results.flatMap((result: { profits: number[] }) => result.profits),
  );
  await expect(results(page).getByRole("status")).toContainText(/Planner earns/);
  expect(await saved(page, "Save differences as SVG")).toContain("What Planner earns over");
  await expectAccessible(page);

  await button(page, "World 7").click();
  await expect(field(page, "World")).toHaveValue("7");
  await expect(page.getByTestId("narration")).toHaveCount(2);
  await finish(page);
  expect(Number(await page.getByTestId("profit").first().textContent())).toBeCloseTo(
    native.results[0].profits[7],
    1,
  );
  await page.goBack();
  await expect(results(page)).toContainText("each of 20 worlds");
});

test("a long comparison says so, streams its results, and can be cancelled @all", async ({
  page,
}) => {
  await page.goto("./#/compare");
  await pick(page, "Open a graph", "edges.txt", edgeList(3000, 12_000));
  await acceptReading(page);
  await expect(page.getByText(/^edges\.txt, /)).toBeVisible();
  await enter(page, "Worlds", 2000);
  await expect(page.getByText(/This will take roughly/)).toBeVisible();
  await button(page, "Run comparison").click();
  await expect(page.getByTestId("verdict")).toContainText("So far");
  await button(page, "Cancel").click();
  await expect(
    page.getByText("The comparison was cancelled. This is as far as it got."),
  ).toBeVisible();
  await enter(page, "Worlds", 2);
  await button(page, "Run comparison").click();
  await expect(results(page)).toContainText("each of 2 worlds");
});

test("too few worlds are said to be too few, and more settle it", async ({ page }) => {
  await page.goto("./#/compare");
  await enter(page, "Worlds", 10);
  await expect(page.getByTestId("verdict")).toContainText("10 worlds cannot tell");
  await enter(page, "Worlds", 1000);
  await button(page, "Run comparison").click();
  await expect(results(page)).toContainText("each of 1000 worlds");
  await expect(page.getByTestId("verdict")).toHaveText("Adapting pays here.");
});

test("each sweep plots profit and time", async ({ page }) => {
  await page.goto("./#/compare/sweep");
  for (const [axis, heading] of [
    ["k", "k"],
    ["epsilon", "epsilon"],
    ["lambda", "lambda"],
    ["samples", "sample_multiple"],
  ]) {
    await field(page, "Vary").selectOption(axis);
    await button(page, "Run sweep").click();
    const points = (await field(page, "Values").inputValue()).split(",").length;
    await expect(results(page).getByRole("row")).toHaveCount(points + 1);
    await expect(results(page).locator("canvas")).toHaveCount(2);
    expect(await saved(page, "Save results as CSV")).toMatch(
      new RegExp(`^${heading},targets,policy`),
    );
  }
  await enter(page, "Values", "1, x");
  await expect(page.getByRole("alert")).toContainText("positive numbers");
  await expectAccessible(page);
});

test("with no fees it counts people, and the headline and the chart share their pair", async ({
  page,
}) => {
  await page.goto("./#/compare");
  await field(page, "Network").selectOption("karate");
  await expect(page.getByText("These costs are made up")).toBeVisible();
  await field(page, "Who can be paid").selectOption("everyone");
  await enter(page, "At most", 3);
  await enter(page, "How well word travels", "0.5 to 2");
  await unfold(page, "A hidden true strength");
  await enter(page, "True strength", 0.001);
  await expect(page.getByText("Policies: Planner, NSG, Degree and Random")).toBeVisible();
  await button(page, "Run comparison").click();
  await expect(results(page)).toContainText("People reached in each of 20 worlds");
  await expect(results(page).getByRole("status")).toContainText(/Planner .*reache[sd]/);
  await expect(results(page)).toContainText("What Planner reaches over");
  await expect(results(page)).not.toContainText(/profit/i);
  // Word all but fails to travel, so three seeds reach themselves.
  const degree = results(page).getByRole("row", { name: /^Degree/ });
  await expect(degree.getByRole("cell").nth(1)).toHaveText(/^3(\.[01]\d?)?$/);
});

test("a sweep over the budget finds its own sums, and where more adds little", async ({ page }) => {
  await page.goto("./#/compare/sweep");
  await field(page, "Vary").selectOption("budget");
  await expect(field(page, "Values")).toHaveValue("");
  await button(page, "Run sweep").click();
  await expect(page.getByTestId("verdict")).toContainText("more adds little");
  // Figure 1's three targets cost 1.5 each.
  await enter(page, "Values", "1, 4.5, 9");
  await button(page, "Run sweep").click();
  await expect(results(page).getByRole("row")).toHaveCount(4);
  await expect(page.getByTestId("verdict")).toHaveText(
    "Past a budget of 4.5 people, more adds little.",
  );
});

test("exact analysis draws the best policy, shows the counterexample and refuses what is large", async ({
  page,
}) => {
  await page.goto("./#/compare/exact");
  await expect(page.getByTestId("verdict")).toContainText("97.2%");
  await button(page, "Open the counterexample").click();
  await expect(page.getByTestId("verdict")).toContainText("30.9%");
  await expect(page.getByRole("region", { name: /decision tree/ })).toContainText("expects 6.95");
  await expectAccessible(page);
  await field(page, "Network").selectOption("karate");
  await expect(page.getByText(/Too large to solve exactly/)).toBeVisible();
});

test("every part fits a phone @all", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const part of ["", "sweep", "exact"]) {
    await page.goto(`./#/compare/${part}`);
    await expect(page.locator(`a[aria-current][href="#/compare/${part}"]`)).toBeVisible();
    if (part === "sweep") await button(page, "Run sweep").click();
    await expect(page.locator("canvas").first()).toBeVisible();
    await expectNoSidewaysScroll(page);
  }
});

test("watching a fixed set's world leaves the comparison as it was", async ({ page }) => {
  await page.goto("./#/compare");
  await expect(page.getByText("set by hand in Explore is ignored here")).toBeVisible();
  await unfold(page, "World by world");
  await button(page, "World 3").click();
  await field(page, "Policy").selectOption("nsg");
  await page.goBack();
  await expect(results(page).getByText(/^ADG earns/)).toBeVisible();
  await expect(page.getByText("set by hand")).toBeHidden();
});

test("Export leads to Explore's pictures", async ({ page }) => {
  await page.goto("./#/compare");
  await button(page, "Export").click();
  await button(page, "Go to Explore").click();
  await expect(page.getByRole("button", { name: "This step PNG" })).toBeEnabled();
});

test("a link and a reload keep what is compared", async ({ page, context }) => {
  await page.goto("./#/compare/sweep");
  await unfold(page, /^Policies/);
  await page.getByRole("checkbox", { name: /^NSG/ }).uncheck();
  await enter(page, "Worlds", 7);
  await field(page, "Vary").selectOption("lambda");
  await enter(page, "Values", "1, 2");
  await field(page, "Cost rule").selectOption("uniform");
  const link = await shareLink(page);
  const other = await context.newPage();
  await other.goto(link);
  await page.reload();
  for (const tab of [page, other]) {
    await expect(field(tab, "Worlds")).toHaveValue("7");
    await expect(field(tab, "Values")).toHaveValue("1, 2");
    await expect(field(tab, "Cost rule")).toHaveValue("uniform");
    await expect(tab.getByText("Policies: ADG, Planner and All")).toBeVisible();
    await expect(results(tab).getByRole("columnheader", { name: "λ" })).toBeVisible();
  }

  await other.goto(link.replace(/&.*/, "&policies=all,all,toString&worlds=-1&over=x&values=y"));
  await expect(field(other, "Worlds")).toHaveValue("20");
  await expect(field(other, "Vary")).toHaveValue("k");
  await expect(other.getByText("Policies: All", { exact: true })).toBeVisible();
});

test("costs that nobody can repay are explained", async ({ page }) => {
  await page.goto("./#/compare");
  await expect(page.getByTestId("verdict")).toBeVisible();
  await openTargets(page, "v1,90\nv2,500\n");
  await expect(page.getByTestId("verdict")).toHaveText("Nobody is worth paying here.");
  await page.getByRole("link", { name: "Explore" }).click();
  await finish(page);
  await expect(page.getByText("If yours are in money")).toBeVisible();
});

test("the offer of more worlds plays them", async ({ page }) => {
  await page.goto("./#/compare");
  await enter(page, "Worlds", 10);
  await button(page, "Run comparison").click();
  await button(page, "Try 100 worlds").click();
  await expect(results(page)).toContainText("each of 100 worlds");
});

test("a visit to one world does not choose the policies for another network", async ({ page }) => {
  await page.goto("./#/compare");
  await unfold(page, "World by world");
  await button(page, "World 3").click();
  await page.goBack();
  await page.reload();
  await field(page, "Network").selectOption("karate");
  await expect(page.getByText("Policies: HATP, Planner, NSG and All")).toBeVisible();
});
