// Campaigns that learn how well word travels, on hubs whose worth is simple arithmetic.

import type { Page } from "@playwright/test";
import {
  advice,
  believed,
  entries,
  followersOf,
  openHubs,
  profit,
  report,
  VALUE,
} from "./support/campaign";
import { pick } from "./support/files";
import { button, enter, expect, expectAccessible, field, test } from "./support/page";

const STRENGTH = "How well word travels";
const next = (page: Page) => page.getByRole("region", { name: "What to do next" });

async function payAna(page: Page) {
  await button(page, "Start the campaign").click();
  await expect(advice(page)).toHaveText("Pay Ana next");
  await button(page, "I paid them").click();
}

test("a campaign that flops says why, and stops", async ({ page }) => {
  await openHubs(page);
  await expect(field(page, STRENGTH)).toHaveValue("0.25 to 1.5");
  await expect(page.getByRole("list", { name: "The plan" }).getByRole("listitem")).toHaveText([
    "Ana",
    /^Bo/,
  ]);
  await payAna(page);
  await expect(page.getByTestId("belief")).toHaveText("0.27 to 1.4");
  await report(page, followersOf("Ana").slice(0, 1));
  await expect(advice(page)).toHaveText("Pay nobody else");
  await expect(next(page)).toContainText(/Far fewer than expected.*you reported 1\./);
  await expect(page.getByTestId("why-changed")).toContainText("The strength now looks like");
  await expect(page.getByText("lower end of your range")).toBeVisible();
  expect((await believed(page))[1]).toBeLessThan(0.45);
  await expect(profit(page)).toHaveText("−80");
  await expectAccessible(page);
});

test("a campaign that takes off pays more than its first plan held @all", async ({ page }) => {
  await openHubs(page);
  await payAna(page);
  await report(page, followersOf("Ana"));
  await expect(page.getByTestId("why-changed")).toContainText("you reported 30");
  expect((await believed(page))[0]).toBeGreaterThan(0.75);
  for (let paid = 1; paid < 5; paid++) {
    await expect(advice(page)).toHaveText(/^Pay \w+ next$/);
    const hub = String(await advice(page).textContent()).split(" ")[1];
    await button(page, "I paid them").click();
    await report(page, followersOf(hub));
    await expect(entries(page)).toHaveCount(2 * paid + 2);
  }
  await expect(advice(page)).toHaveText("Pay nobody else");
  await expect(profit(page)).toHaveText(String(5 * 310 - 100 - 180 - 3 * 250));
});

test("a trusted strength gets a notice, and changes are entries that can be undone @all", async ({
  page,
}) => {
  await openHubs(page);
  await enter(page, STRENGTH, 1);
  await payAna(page);
  await report(page, []);
  await expect(next(page).getByText(/Far fewer than expected/)).toHaveCount(1);
  await expect(advice(page)).toHaveText("Pay Bo next");

  await page.getByText("Change the strength, the value or the limits").click();
  await enter(page, STRENGTH, "lots");
  await expect(button(page, "Enter the change")).toBeDisabled();
  await enter(page, STRENGTH, "0,25..1,5");
  await button(page, "Enter the change").click();
  await expect(advice(page)).toHaveText("Pay nobody else");

  await enter(page, VALUE, 100);
  await enter(page, "Budget", 900);
  await enter(page, "At most", 3);
  await enter(page, "Rounds", 2);
  await button(page, "Enter the change").click();
  await expect(advice(page)).toHaveText("Pay these 2 in this round");
  await page.reload();
  await expect(page.getByTestId("limits")).toContainText(
    "800 in money, 2 people to pay and 1 round",
  );
  await expect(entries(page)).toHaveCount(4);
  await button(page, "Undo entry 4").click();
  await expect(advice(page)).toHaveText("Pay nobody else");
});

test("a round stays as advised, is paid at one click, and outlasts a late name", async ({
  page,
}) => {
  await openHubs(page);
  await enter(page, STRENGTH, 1);
  await enter(page, "Rounds", 2);
  await button(page, "Start the campaign").click();
  const round = page.getByRole("list", { name: "This round" }).locator("strong");
  await expect(round).toHaveCount(3);
  const advised = await round.allTextContents();
  await expect(next(page)).toContainText("adds 31 people, worth 310 in money, for a fee of 100");
  await button(page, "Paid Ana").click();
  await expect(round).toHaveText(advised.slice(1));
  await button(page, "I paid them all").click();
  await expect(entries(page)).toHaveCount(3);
  await report(page, advised.flatMap(followersOf).slice(1));

  await button(page, "I paid them all").click();
  await page.getByLabel("These are late names").check();
  await report(page, ["Ana0"]);
  await expect(entries(page).first()).toContainText("by an earlier round: Ana0");
  await expect(page.getByText(/^Whom did .* reach\?$/)).toBeVisible();
  await expect(page.getByTestId("limits")).toContainText("1 round");
});

test("an earlier campaign gives the strength, and a wider range for the next @all", async ({
  page,
}) => {
  await openHubs(page);
  await button(page, "Find it from an earlier campaign").click();
  const joined = ["Ana", "Bo"].flatMap((hub) => followersOf(hub).slice(0, 15));
  await pick(page, "Open a list of those who joined", "joined.txt", joined.join("\n"));
  await expect(page.getByText(/^Picked: Ana0/)).toBeVisible();
  await field(page, "Who was paid, or told first?").fill("Ana\nBoo");
  await button(page, "Find the strength").click();
  await expect(page.getByRole("alert")).toContainText("Boo");
  await field(page, "Who was paid, or told first?").fill("Ana\nBo");
  await button(page, "Find the strength").click();
  const numbersIn = (text: string | null) =>
    String(text)
      .match(/\d+\.?\d*(?![\d%])/g)
      ?.map(Number) ?? [];
  const [fitted, low, high] = numbersIn(await page.getByTestId("fit").textContent());
  expect(Math.abs(fitted - 0.5)).toBeLessThan(0.06);
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Plan with/ }).click();
  await expect(field(page, STRENGTH)).not.toHaveValue("0.25 to 1.5");
  const range = numbersIn(await field(page, STRENGTH).inputValue());
  expect(range[0]).toBeLessThan(low);
  expect(range[1]).toBeGreaterThan(high);
});
