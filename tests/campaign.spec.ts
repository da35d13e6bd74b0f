import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { advice, chooseCosts, entries, names, openFees, profit, VALUE } from "./support/campaign";
import {
  acceptReading,
  downloadBy,
  downloadFrom,
  drop,
  FRIENDS,
  pick,
  scratchFile,
} from "./support/files";
import {
  button,
  enter,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  node,
  test,
} from "./support/page";
import { checkout, seedwise } from "./support/processes";

const FIXTURE = readFileSync(join(checkout, "crate/core/tests/stored/campaign-v1.json"), "utf8");

/** ADG, so that the campaign goes as the paper tells it. */
async function openWithAdg(page: Page) {
  await page.goto("./#/campaign");
  await page.getByText("More settings").click();
  await field(page, "Advice by").selectOption("adg");
}

async function start(page: Page) {
  await openWithAdg(page);
  await button(page, "Start the campaign").click();
  await expect(advice(page)).toHaveText("Pay v2 next");
}

/** Writes to the browser's storage as a release does, without telling other tabs. */
function store(page: Page, file: string) {
  return page.evaluate(
    (file) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("seedwise-campaign");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("campaign", "readwrite");
          transaction.objectStore("campaign").put({ revision: "elsewhere", file }, "/");
          transaction.oncomplete = resolve;
        };
      }),
    file,
  );
}

test("Figure 1 as a campaign, by clicks, pasted names and a file, across a reload", async ({
  page,
}) => {
  await start(page);
  await expect(page.getByTestId("expectations")).toContainText("of this payment is 0.99 people.");
  await expectAccessible(page);
  await button(page, "I paid them").click();
  await expect(page.getByText("Whom did v2 reach?")).toBeVisible();
  await node(page, "v3").click();
  await names(page).fill("v44");
  await button(page, "Report them").click();
  await expect(page.getByRole("alert")).toContainText('Did you mean "v4"');
  await expect(entries(page)).toHaveCount(1);
  await names(page).fill("V4");
  await button(page, "Report them").click();
  await expect(advice(page)).toHaveText("Pay v6 next");

  await page.reload();
  await button(page, "I paid them").click();
  await expect(page.getByText("Whom did v6 reach?")).toBeVisible();
  await pick(page, "Open a list of names", "joined.csv", "name\r\nv5\r\nv7\r\n");
  await button(page, "Report them").click();
  await expect(advice(page)).toHaveText("Pay nobody else");
  await expect(profit(page)).toHaveText("3");
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

test("declining, overruling, untidy reports and undo, in money", async ({ page }) => {
  await openWithAdg(page);
  await enter(page, VALUE, 0);
  await expect(button(page, "Start the campaign")).toBeDisabled();
  await enter(page, VALUE, 10);
  await button(page, "Start the campaign").click();
  await button(page, "They declined").click();
  await expect(advice(page)).toHaveText("Pay v6 next");
  await button(page, "Pay v1").click();
  await expect(page.getByText("Whom did v1 reach?")).toBeVisible();
  await names(page).fill("v5");
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(field(page, "World")).toBeVisible();
  await page.goBack();
  await button(page, "Report them").click();
  await expect(entries(page).first()).toContainText(
    "no link leads to them from anyone who was paid: v5",
  );
  await expect(profit(page)).toHaveText("18.5");
  await button(page, "Undo entry 1").click();
  await expect(advice(page)).toHaveText("Pay v2 next");
  await page.getByText("Pay someone else").click();
  await field(page, "Name").fill("v3");
  await enter(page, "Amount paid", -4);
  await expect(button(page, "Enter the payment")).toBeDisabled();
  await field(page, "Amount paid").fill("4");
  await button(page, "Enter the payment").click();
  await expect(profit(page)).toHaveText("24.5");
});

test("the page and the command line continue each other's file", async ({ page }) => {
  await start(page);
  await button(page, "I paid them").click();
  await expect(entries(page)).toHaveCount(1);
  await button(page, "Close").click();
  const file = scratchFile("campaign.json", await downloadFrom(button(page, "Save and close")));
  seedwise("campaign", "report", file, "v3", "v4");

  await pick(page, "Open a campaign file", "cut.json", readFileSync(file).subarray(0, 200));
  await expect(page.getByRole("alert")).toContainText("campaign file is damaged");
  await pick(page, "Open a campaign file", "campaign.json", readFileSync(file));
  await expect(advice(page)).toHaveText(`Pay ${seedwise("campaign", "next", file).next.node} next`);
  await expect(profit(page)).toHaveText("1.5");
});

test("a second tab follows the first, and a stale tab overwrites nothing", async ({
  page,
  context,
}) => {
  await start(page);
  const other = await context.newPage();
  await other.goto("./#/campaign");
  await button(other, "I paid them").click();
  await expect(page.getByText("changed in another tab")).toBeVisible();
  await expect(entries(page)).toHaveCount(1);

  await store(other, FIXTURE);
  await button(page, "Report nobody").click();
  await expect(page.getByText("Another tab changed this campaign first")).toBeVisible();
  await expect(entries(page)).toHaveCount(JSON.parse(FIXTURE).ledger.entries.length);
});

test("a tab says when another has closed the campaign, or a newer release has taken it", async ({
  page,
  context,
}) => {
  await start(page);
  const other = await context.newPage();
  await other.goto("./#/campaign");
  await button(other, "Close").click();
  await button(other, "Close without saving").click();
  await expect(page.getByText("closed in another tab")).toBeVisible();

  await button(page, "Start the campaign").click();
  await expect(advice(other)).toBeVisible();
  await store(other, FIXTURE.replace('"version":1', '"version":99'));
  await button(page, "I paid them").click();
  await expect(page.getByRole("alert")).toHaveText([/newer Seedwise/, /nothing was entered/]);
  await expect(button(page, "Reload")).toBeVisible();
});

test("a stored campaign of a newer release is refused by name and kept", async ({ page }) => {
  await start(page);
  await store(page, FIXTURE.replace('"version":1', '"version":99'));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("version 99, from a newer Seedwise");
  await expect(button(page, "Save it as a file")).toBeVisible();
});

test("with storage blocked it works, and says that it is not kept", async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("blocked", "SecurityError");
    };
  });
  await start(page);
  await expect(page.getByText("will not store the campaign")).toBeVisible();
  await button(page, "I paid them").click();
  await expect(entries(page)).toHaveCount(1);
});

test("dropped files stay on the screen: a graph, a campaign, then names", async ({ page }) => {
  await page.goto("./#/campaign");
  await enter(page, VALUE, 20);
  await drop(page, "friends.csv", FRIENDS, "Drop a graph or a campaign file");
  await acceptReading(page);
  await expect(page.getByText("friends.csv, 5 people")).toBeVisible();
  await expect(field(page, VALUE)).toHaveValue("20");
  // 30 is more than five people, but less than what two of them are worth.
  await openFees(page, "Ana,30\n");
  await expect(page.getByRole("cell", { name: "30", exact: true })).toBeVisible();
  await expect(page.getByText("would lose")).toBeHidden();

  const newer = FIXTURE.replace('"version":1', '"version":99');
  await drop(page, "newer.json", newer, "Drop a graph or a campaign file");
  await expect(page.getByRole("alert")).toContainText("from a newer Seedwise");
  await button(page, "Dismiss").click();
  await drop(page, "spring.campaign.json", FIXTURE, "Drop a graph or a campaign file");
  await expect(entries(page)).toHaveCount(3);
  await page.getByText("Report late names").click();
  await names(page).fill("v3");
  await drop(page, "joined.txt", "v4\n", "Drop a list of those who were reached");
  await expect(page.getByText("Picked: v4.")).toBeVisible();
  await expect(names(page)).toHaveValue("v3");
});

test("Share and Export give the campaign on show", async ({ page }) => {
  await start(page);
  await button(page, "I paid them").click();
  await expect(entries(page)).toHaveCount(1);
  for (const name of ["Share", "Export"]) {
    await button(page, name).click();
    const file = JSON.parse(String(await downloadBy(page, "Save the campaign file")));
    expect(file.ledger.entries).toHaveLength(1);
  }
});

test("the keyboard keeps its place after an entry", async ({ page }) => {
  await start(page);
  await button(page, "I paid them").press("Enter");
  await expect(page.getByRole("region", { name: "What to do next" })).toBeFocused();
  await expect(names(page)).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(names(page)).toBeFocused();
});

test("long names do not widen a phone's screen", async ({ page }) => {
  const long = "customer_referrals_".repeat(5);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./#/compare");
  await pick(page, "Open a graph", `${long}.txt`, `${long}a ${long}b\n`);
  await acceptReading(page);
  await expect(page.getByText(`${long}.txt, 2 nodes`)).toBeVisible();
  await expectNoSidewaysScroll(page);
  await page.getByRole("link", { name: "Campaign" }).click();
  await chooseCosts(page, "Nothing");
  await expect(page.getByTestId("plan")).toContainText(long);
  await expectNoSidewaysScroll(page);
  await button(page, "Start the campaign").click();
  await expect(advice(page)).toBeVisible();
  await expectNoSidewaysScroll(page);
});

test("a stored campaign opens once the connection is back", async ({ page, context }) => {
  await start(page);
  await context.route("**/files_bg*.wasm", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("cannot be opened")).toBeVisible();
  await context.unrouteAll();
  await button(page, "Try again").click();
  await expect(advice(page)).toHaveText("Pay v2 next");
});
