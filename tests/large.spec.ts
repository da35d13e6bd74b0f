import type { Page } from "@playwright/test";
import {
  button,
  centreOf,
  chooseExample,
  enter,
  expect,
  field,
  finish,
  inkOn,
  openExplore,
  stepForward,
  test,
} from "./support/page";

async function generate(page: Page, people: number) {
  await openExplore(page);
  await chooseExample(page, "Hubs");
  await enter(page, "People", people);
  await expect(field(page, "Policy")).toHaveValue("pooled");
}

test("a large graph is drawn whole, and zooming in brings out its nodes", async ({ page }) => {
  await generate(page, 3000);
  await finish(page);
  await expect.poll(() => inkOn(page.locator(".graph-surface canvas"))).toBeGreaterThan(20_000);
  await expect(page.getByText("Left out")).toBeHidden();
  const plain = page.getByRole("application").getByRole("button", { name: /not reached/ });
  await expect(plain).toHaveCount(0);
  for (let count = 0; count < 6; count++) await button(page, "Zoom in").click();
  await expect(plain.first()).toBeAttached();
});

test("the view follows the target in question @all", async ({ page }) => {
  await generate(page, 3000);
  await stepForward(page, 1);
  const offCentre = async () => {
    const [target, view] = [
      await centreOf(page.locator(".halo.glow")),
      await centreOf(page.locator(".graph-surface")),
    ];
    return Math.hypot(target.x - view.x, target.y - view.y);
  };
  await expect.poll(offCentre).toBeLessThan(2);
  await page
    .getByRole("button", { name: /^Go to/ })
    .nth(5)
    .click();
  await expect.poll(offCentre).toBeLessThan(2);
});

test("a very large graph shows its cascades and says what it leaves out @all", async ({ page }) => {
  await generate(page, 21_000);
  await expect(page.getByText("Left out: 20,950 nodes")).toBeVisible();
  await field(page, "Policy").selectOption("all");
  await finish(page);
  const reached = Number((await page.getByTestId("reached").textContent())?.replace(",", ""));
  await expect(
    page.getByText(`Left out: ${(21_000 - reached).toLocaleString("en")} nodes`),
  ).toBeVisible();
  await expect.poll(() => inkOn(page.locator(".graph-surface canvas"))).toBeGreaterThan(20_000);
});

test("a run of minutes says so first, and can be cancelled @all", async ({ page }) => {
  await generate(page, 10_000);
  await field(page, "Policy").selectOption("addatp");
  await expect(page.getByText(/AddATP would take roughly/)).toBeVisible();
  await button(page, "Run anyway").click();
  await expect(page.getByRole("progressbar", { name: "AddATP is deciding" })).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByText("The run was cancelled.")).toBeVisible();
  await field(page, "Policy").selectOption("ars");
  await finish(page);
});

test("an example opens during a long run @all", async ({ page }) => {
  await generate(page, 10_000);
  await field(page, "Policy").selectOption("addatp");
  await button(page, "Run anyway").click();
  await expect(page.getByRole("progressbar", { name: "AddATP is deciding" })).toBeVisible();
  await chooseExample(page, "Karate club");
  await finish(page);
});

test("a payment is entered while the advice is still being worked out @all", async ({ page }) => {
  await generate(page, 10_000);
  await page.getByRole("link", { name: "Campaign" }).click();
  await page.getByText("More settings").click();
  await field(page, "Advice by").selectOption("adg");
  await enter(page, "Sample size", 1_000_000_000);
  await button(page, "Start the campaign").click();
  await expect(page.getByRole("progressbar", { name: "Weighing the targets" })).toBeVisible();
  await page
    .getByRole("button", { name: /^Pay \S+$/ })
    .first()
    .click();
  await expect(page.getByText(/^Whom did .* reach\?$/)).toBeVisible();
});
