import type { Page } from "@playwright/test";
import { downloadFrom, edgeList, openTargets, pick, scratchFile } from "./support/files";
import {
  button,
  enter,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  test,
} from "./support/page";
import { seedwise } from "./support/processes";

const EDGES = edgeList(150, 420);
const FEES = `name,fee\n${Array.from({ length: 14 }, (_, at) => `p${at},$${110 - 6 * at}`).join("\n")}\n`;

async function openTables(page: Page) {
  await page.goto("./#/campaign");
  await pick(page, "Open a graph", "friends.txt", EDGES);
  await expect(page.getByText(/^friends.txt, \d+ people/)).toBeVisible();
  await openTargets(page, FEES);
}

async function setTerms(page: Page) {
  await enter(page, "One activated person is worth", 25);
  await enter(page, "Budget", 560);
  await enter(page, "Rounds", 3);
}

function nativePlan() {
  const tables = [scratchFile("friends.txt", EDGES), "--targets", scratchFile("fees.csv", FEES)];
  return seedwise("plan", ...tables, "--value", "25", "--budget", "560", "--rounds", "3");
}

test("two tables give the command line's plan, in a table that sorts and saves", async ({
  page,
}) => {
  await openTables(page);
  await expect(page.getByTestId("plan")).toHaveText("Pay nobody");
  await expect(page.getByText("say what a person is worth")).toBeVisible();
  await setTerms(page);
  const native = nativePlan();
  await expect(page.getByText("How 400 simulated campaigns ended")).toBeVisible();
  for (const { node } of native.now) await expect(page.getByTestId("plan")).toContainText(node);
  const shown = Number((await page.getByTestId("expected-profit").textContent())?.replace(",", ""));
  expect(Math.abs(shown - native.expected_profit)).toBeLessThan(
    native.interval[1] - native.expected_profit,
  );
  await expectAccessible(page);

  const rows = String(await downloadFrom(button(page, "Save as CSV")))
    .trim()
    .split("\n");
  expect(rows.slice(1).map((row) => Number(row.split(",")[5]))).toEqual(
    native.ranking.map((row: { break_even: number }) => row.break_even),
  );
  const first = page
    .getByRole("region", { name: "Targets and their costs" })
    .getByRole("cell")
    .first();
  const byFee = page.getByRole("button", { name: /^Fee/ });
  await byFee.click();
  await expect(first).toHaveText("p0");
  await byFee.click();
  await expect(first).toHaveText("p13");
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

test("a campaign goes through three rounds with a refusal, within its budget", async ({ page }) => {
  await openTables(page);
  await setTerms(page);
  await button(page, "Start the campaign").click();
  const [advice, limits] = [page.getByTestId("advice"), page.getByTestId("limits")];
  const entries = page.getByRole("list", { name: "Entries" }).getByRole("listitem");
  await expect(advice).toHaveText(`Pay these ${nativePlan().now.length} in this round`);
  const refuse = page.getByRole("button", { name: /^Declined: / }).first();
  const refuser = (await refuse.getAttribute("aria-label"))?.replace("Declined: ", "");
  await refuse.click();
  await expect(entries).toHaveText([new RegExp(`${refuser} declined`)]);

  const pay = page.getByRole("button", { name: /^(Paid p|I paid them)/ }).first();
  for (const left of ["2 rounds", "1 round", "0 rounds"]) {
    await expect(pay).toBeVisible();
    while (await pay.isVisible()) {
      const count = await entries.count();
      await pay.click();
      await expect(entries).toHaveCount(count + 1);
      await expect(page.getByRole("progressbar")).toHaveCount(0);
    }
    await button(page, "Report nobody").click();
    await expect(limits).toContainText(`and ${left}.`);
  }
  await expect(page.getByText("Every round has been used.")).toBeVisible();

  const saved = scratchFile("saved.json", await downloadFrom(button(page, "Save as a file")));
  const { cost, seeds, entries: kept } = seedwise("campaign", "status", saved);
  expect(cost).toBeLessThanOrEqual(560);
  expect(cost).toBeGreaterThan(450);
  expect(seeds).not.toContain(refuser);
  expect(kept.flatMap((entry: { notices: string[] }) => entry.notices)).toEqual([]);
});

test("a campaign can change its adviser, and keeps the new one", async ({ page }) => {
  await page.goto("./#/campaign");
  await button(page, "Start the campaign").click();
  await expect(page.getByText("The best plan that was found")).toBeVisible();
  await page.getByText("Take advice from another policy").click();
  await field(page, "Advice by").selectOption("adg");
  await expect(page.getByText("other open targets")).toBeVisible();
  await page.reload();
  await expect(page.getByText("other open targets")).toBeVisible();
});

test("Compare takes money, and under rounds offers only the policies that keep to them", async ({
  page,
}) => {
  await page.goto("./#/compare");
  await expect(page.getByTestId("verdict")).toBeVisible();
  await openTargets(page, "v1,15\nv2,15\nv6,14\n");
  await page.getByText("Money, budget and rounds", { exact: true }).click();
  await enter(page, "One activated person is worth", 10);
  await enter(page, "Rounds", 1);
  await expect(page.getByRole("checkbox", { name: /^HATP/ })).toHaveCount(0);
  await expect(page.getByTestId("verdict")).toHaveText("Adapting changed nothing here.");
  await page.getByRole("link", { name: "Exact" }).click();
  await expect(page.getByTestId("verdict")).toContainText("keeps to the rounds");
  await expect(page.getByText("Pay v1, v2 and v6")).toBeVisible();
});
