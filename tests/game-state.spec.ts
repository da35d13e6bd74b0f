// A game and its challenge survive other screens, reloads and other challenges.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { offer, resultOf } from "./support/game";
import { press } from "./support/lessons";
import { button, expect, field, test } from "./support/page";

test.use({ reducedMotion: "reduce" });

const title = (page: Page) => page.getByRole("heading", { level: 1 });
const tab = (page: Page, path: string) =>
  page.getByRole("navigation", { name: "Screens" }).locator(`[href="#/${path}"]`);
const paid = (page: Page, name: string) => button(page, `${name} paid`);
const challenger = (page: Page) => page.getByRole("row", { name: /^Challenger/ });

async function challengeLink(page: Page) {
  await button(page, "Challenge a friend").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

test("a challenge and the moves outlast another screen and a reload", async ({ page }) => {
  await page.goto("./#/play/7/0");
  await expect(title(page)).toHaveText("Can you beat 0?");
  await tab(page, "play").click();
  await expect(page).toHaveURL(/#\/play\/7\/0$/);
  await offer(page, "v2").click();
  await tab(page, "learn").click();
  await page.reload();
  await tab(page, "play").click();
  await expect(title(page)).toHaveText("Can you beat 0?");
  await expect(paid(page, "v2")).toBeVisible();

  await press(page, "Stop and compare", "the challenger");
  const own = await resultOf(page, "You");
  await page.reload();
  expect(await resultOf(page, "You")).toEqual(own);
  // Perfect play expects 2.01, and paying nobody gives all of it away.
  expect(await resultOf(page, "Challenger")).toEqual([2.01, 0, 0]);
  await page.getByText("The challenger’s moves").click();
  await expect(page.getByRole("list", { name: "The challenger’s moves" })).toHaveText(
    "stop gave away 2.01; best was to pay v6",
  );
  await expect(page.getByText("An earlier player")).toHaveCount(0);

  await field(page, "Network").selectOption({ label: "Below one third" });
  await expect(title(page)).toHaveText("Your turn");
  await expect(page).toHaveURL(/#\/play\/7$/);
});

test("a second challenge in the same world is a new game, and Back finds the first", async ({
  page,
}) => {
  await page.goto("./#/play/7");
  await offer(page, "v2").click();
  await press(page, "Stop and compare", "You earned");
  const [first, link] = [await resultOf(page, "You"), await challengeLink(page)];

  await page.goto("./#/play/7/0");
  await expect(title(page)).toHaveText("Can you beat 0?");
  await page.goBack();
  expect(await resultOf(page, "You")).toEqual(first);
  await expect(challenger(page)).toHaveCount(0);

  // A classmate may well have made the very same moves.
  await page.goto(link);
  await expect(title(page)).toHaveText(`Can you beat ${first[2]}?`.replace("-", "−"));
  await press(page, "Stop and compare", "the challenger");
  expect(await resultOf(page, "Challenger")).toEqual(first);
  expect(await challengeLink(page)).toContain("#/play/7/0?");
});

test("a challenge's link carries no ?present, and a game outlasts a reload with no storage", async ({
  page,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    });
  });
  await page.goto("./?present#/learn/sandbox/7");
  await offer(page, "Su").click();
  await press(page, "Stop and compare", "You earned");
  await page.reload();
  await expect(page.getByRole("row", { name: /^You/ })).toContainText("Su");
  await expect(challenger(page)).toHaveCount(0);
  expect(await challengeLink(page)).toMatch(/^[^?]*#\/learn\/sandbox\/7\/[^?]+$/);
});

test("games of version 1 are read", async ({ page }) => {
  const games = readFileSync("tests/fixtures/games-v1.json", "utf8");
  await page.addInitScript((text) => sessionStorage.setItem("seedwise.games", text), games);
  await page.goto("./#/play");
  await expect(title(page)).toHaveText("Can you beat 0?");
  await expect(paid(page, "v2")).toBeVisible();
});
