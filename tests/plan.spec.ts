import { join } from "node:path";
import type { Page } from "@playwright/test";
import { chooseCosts, openEdges, openFees, openHubs, VALUE } from "./support/campaign";
import { downloadFrom, edgeList, openTargets, scratchFile } from "./support/files";
import {
  button,
  enter,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  inkOn,
  test,
} from "./support/page";
import { checkout, seedwise } from "./support/processes";

const EDGES = edgeList(150, 420);
const FEES = `name,fee\n${Array.from({ length: 14 }, (_, at) => `p${at},$${110 - 6 * at}`).join("\n")}\n`;

async function openTables(page: Page) {
  await openEdges(page, "friends.txt", EDGES);
  await openFees(page, FEES);
}

async function setTerms(page: Page) {
  await enter(page, VALUE, 25);
  await enter(page, "Budget", 560);
  await enter(page, "Rounds", 3);
}

function nativePlan(strength: string) {
  const tables = [scratchFile("friends.txt", EDGES), "--targets", scratchFile("fees.csv", FEES)];
  const terms = ["--value", "25", "--budget", "560", "--rounds", "3", "--strength", strength];
  return seedwise("plan", ...tables, ...terms);
}

const listed = (page: Page) => page.getByRole("list", { name: "The plan" }).getByRole("listitem");

/** The first number in an element. */
async function numberIn(page: Page, id: string) {
  const text = String(await page.getByTestId(id).textContent());
  return Number(text.replaceAll(",", "").match(/\d+(\.\d+)?/)?.[0]);
}

test("an edge list alone gives ten names, and never a made-up fee", async ({ page }) => {
  await openEdges(page, "friends.txt", EDGES);
  await expect(page.getByTestId("plan")).toBeHidden();
  await expect(button(page, "Start the campaign")).toBeHidden();
  await chooseCosts(page, "Nothing");
  await enter(page, "Rounds", 1);
  await expect(page.getByTestId("plan")).toHaveText("Pick these 10 now");
  const terms = ["--at-most", "10", "--rounds", "1", "--strength", "0.25..1.5", "--worlds", "2"];
  const native = seedwise("plan", scratchFile("friends.txt", EDGES), ...terms);
  await expect(listed(page)).toHaveText(native.now.map(({ node }: { node: string }) => node));
  await expect(page.getByTestId("lead")).toContainText("the 10 most connected");
  await expect(page.getByRole("region", { name: "The plan" })).not.toContainText(/profit|cost/i);

  await button(page, "Start the campaign").click();
  await button(page, "I picked them all").click();
  await expect(page.getByTestId("reached")).toHaveText("10");
  await expect(page.getByRole("main")).not.toContainText(/profit/i);
});

test("one fee is in money, so the plan waits for a person’s worth", async ({ page }) => {
  await openEdges(page, "friends.txt", EDGES);
  await chooseCosts(page, "One fee");
  await expect(page.getByTestId("question")).toHaveText("What is the fee?");
  await enter(page, "One fee for each", 5);
  await enter(page, "At most", 10);
  await expect(page.getByTestId("question")).toHaveText("What is a person worth?");
  await enter(page, VALUE, 20);
  await expect(listed(page)).toHaveCount(10);
  await expect(page.getByText("That costs 5 in money.")).toBeVisible();
  // A table's own fees take the place of the one fee.
  await openFees(page, "p0,7\n");
  await expect(page.getByText("That costs 7 in money.")).toBeVisible();
});

test("an example says that its fees are made up, and the sample opens at one click", async ({
  page,
}) => {
  await page.goto("./#/campaign");
  await field(page, "Network").selectOption("karate");
  await expect(page.getByText("fees that are made up for this example")).toBeVisible();
  await button(page, "Try a sample with fees").click();
  await expect(page.getByText(/^friends\.csv, \d+ people/)).toBeVisible();
  await expect(field(page, VALUE)).toHaveValue("20");
  const [friends, fees] = ["friends", "fees"].map((name) => join(checkout, `examples/${name}.csv`));
  const terms = ["--value", "20", "--strength", "0.25..1.5", "--worlds", "2"];
  const { now } = seedwise("plan", friends, "--targets", fees, ...terms);
  await expect(page.getByTestId("plan")).toHaveText(`Pay ${now[0].node} now`);
});

test("the brief holds the whole case, and prints on two pages at most", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openHubs(page);
  await enter(page, "Budget", 700);
  await button(page, "A brief to print").click();
  await expect(button(page, "Print, or save as PDF")).toBeEnabled();
  const brief = page.getByRole("article", { name: "The brief" });
  await expect(brief.getByRole("heading")).toHaveText([
    "Pay Ana now",
    "What to expect",
    "Why not the most connected?",
    "What budget is enough?",
    "What this assumes",
  ]);
  await expect(brief.getByRole("row").filter({ hasText: "Bo" })).toHaveText(/Later.*180$/);
  // Ana repays her fee at a strength of 0.3.
  expect(Math.abs((await numberIn(page, "break-even")) - 0.3)).toBeLessThan(0.07);
  await expect(brief.getByRole("img", { name: "The network" })).toBeVisible();
  for (const assumption of ["from 0.25 to 1.5", "brings in 10 in money", "At most 700 in money"])
    await expect(brief).toContainText(assumption);
  await expect(brief.locator("canvas")).toHaveCount(2);
  for (const chart of await brief.locator("canvas").all())
    await expect.poll(() => inkOn(chart)).toBeGreaterThan(1000);
  await expectAccessible(page);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(brief).toHaveCSS("color", "rgb(34, 39, 46)");
  await expectTwoPagesAtMost(page);
});

test("a brief of a hundred long names still has two pages", async ({ page }) => {
  const ties = Array.from({ length: 100 }, (_, at) => `Firstname-Lastname-${at},p${at},Directed\n`);
  await openEdges(page, "pairs.csv", `Source,Target,Type\n${ties.join("")}`);
  await chooseCosts(page, "Nothing");
  await enter(page, "Rounds", 1);
  await enter(page, "At most", 100);
  await button(page, "A brief to print").click();
  await expect(button(page, "Print, or save as PDF")).toBeEnabled();
  await expect(page.getByText(/^Also now: .* more\.\s*$/)).toBeVisible();
  await expectTwoPagesAtMost(page);
});

async function expectTwoPagesAtMost(page: Page) {
  const margin = { top: "12mm", right: "12mm", bottom: "12mm", left: "12mm" };
  for (const format of ["A4", "Letter"]) {
    const pages = (await page.pdf({ format, margin })).toString("latin1").match(/\/Type \/Page\b/g);
    expect([1, 2]).toContain(pages?.length);
  }
}

test("two tables give the command line's plan, in a table that sorts and saves", async ({
  page,
}) => {
  await openTables(page);
  await expect(page.getByTestId("question")).toHaveText("What is a person worth?");
  await setTerms(page);
  const native = nativePlan("0.25..1.5");
  await expect(page.getByText("in 400 simulations")).toBeVisible();
  const planned = [...native.now, ...native.later];
  await expect(listed(page)).toHaveText(planned.map(({ node }) => new RegExp(`^${node}\\b`)));
  expect((await numberIn(page, "worst-loss")) / native.worst_likely_loss).toBeCloseTo(1, 1);
  expect(native.by_strength.break_even).toBeNull();
  await expect(page.getByTestId("break-even")).toHaveText("Any");
  await page.getByText("The mean, and how single campaigns end").click();
  await expect(page.getByText("How 400 simulated campaigns ended")).toBeVisible();
  expect(Math.abs((await numberIn(page, "mean")) - native.expected_profit)).toBeLessThan(
    native.interval[1] - native.expected_profit,
  );
  await expectAccessible(page);

  const rows = String(await downloadFrom(button(page, "Save as CSV")))
    .trim()
    .split("\n");
  expect(rows.slice(1).map((row) => Number(row.split(",")[5]))).toEqual(
    native.ranking.map((row: { break_even: number }) => Number(row.break_even.toFixed(2))),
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

test("a campaign goes through three rounds with a refusal, within its budget @all", async ({
  page,
}) => {
  await openTables(page);
  await setTerms(page);
  await enter(page, "How well word travels", 1);
  await button(page, "Start the campaign").click();
  const [advice, limits] = [page.getByTestId("advice"), page.getByTestId("limits")];
  const entries = page.getByRole("list", { name: "Entries" }).getByRole("listitem");
  await expect(advice).toHaveText(`Pay these ${nativePlan("1").now.length} in this round`);
  const refuse = page.getByRole("button", { name: /^Declined: / }).first();
  const refuser = (await refuse.getAttribute("aria-label"))?.replace("Declined: ", "");
  await refuse.click();
  await expect(entries).toHaveText([new RegExp(`${refuser} declined`)]);

  const pay = page.getByRole("button", { name: /^(Paid p|I paid them$)/ }).first();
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
  // Each round flopped, and no payment went past a limit.
  expect(kept.flatMap((entry: { notices: string[] }) => entry.notices)).toEqual(
    Array(3).fill(expect.stringMatching(/^Far fewer than expected/)),
  );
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
  await enter(page, VALUE, 10);
  await enter(page, "Rounds", 1);
  await page.getByText(/^Policies: /).click();
  await expect(page.getByRole("checkbox", { name: /^Planner/ })).toBeChecked();
  await expect(page.getByRole("checkbox", { name: /^HATP/ })).toHaveCount(0);
  await expect(page.getByTestId("verdict")).toHaveText("Adapting changed nothing here.");
  await page.getByRole("link", { name: "Exact" }).click();
  await expect(page.getByTestId("verdict")).toContainText("keeps to the rounds");
  await expect(page.getByText("Pay v1, v2 and v6")).toBeVisible();
});
