import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { FRIENDS, openGraph, playFriends, shareLink, view } from "./support/files";
import { button, chooseExample, expect, field, finish, openExplore, test } from "./support/page";

async function viewInNewTab(page: Page, link: string) {
  const other = await page.context().newPage();
  await other.goto(link);
  const seen = await view(other);
  await other.close();
  return seen;
}

for (const path of ["compare/exact", "play/7"]) {
  test(`a link from ${path} leads back there`, async ({ page, context }) => {
    await openExplore(page);
    await openGraph(page, "friends.csv", FRIENDS);
    await page.goto(`./#/${path}`);
    const other = await context.newPage();
    await other.goto(await shareLink(page));
    await expect(other.getByRole("main")).toContainText("friends.csv");
    await expect(other).toHaveURL(new RegExp(`#/${path}$`));
  });
}

test("a link restores an uploaded graph at the same step", async ({ page }) => {
  await openExplore(page);
  const before = await playFriends(page);
  expect(before.step).toBe("4");
  expect(await viewInNewTab(page, await shareLink(page))).toEqual(before);
});

test("a link to an example is short, and keeps what was changed", async ({ page }) => {
  await openExplore(page);
  await chooseExample(page, "Les Misérables");
  await field(page, "Policy").selectOption("pooled");
  await finish(page);
  await expect(button(page, "Edit")).toBeVisible();
  const link = await shareLink(page);
  expect(link.length).toBeLessThan(200);
  expect((await viewInNewTab(page, link)).narration).toEqual((await view(page)).narration);
});

test("a link of version 1 opens, and a damaged one loses nothing", async ({ page }) => {
  const stored = new URL("../crate/core/tests/stored/link-v1.txt", import.meta.url);
  const link = `./#/explore?scenario=${readFileSync(stored, "utf8")}`;
  await page.goto(link);
  const before = await view(page);
  expect(before).toMatchObject({ title: "Three friends", step: "4" });
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  expect(await view(page)).toEqual(before);
  await page.reload();
  expect(await view(page)).toEqual(before);
});
