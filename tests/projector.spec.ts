// Every lesson step and every screen, as a projector of 1280×720 shows it.

import type { Page } from "@playwright/test";
import { legibilityFaults, recordCanvasLabels } from "./support/legibility";
import { addressAfter, LESSONS, press, SOLUTIONS, stepsUnder } from "./support/lessons";
import {
  button,
  expect,
  field,
  finish,
  showSetup,
  stepForward,
  test,
  waitForRun,
} from "./support/page";

test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
test.beforeEach(({ page }) => recordCanvasLabels(page));

const title = (page: Page) => page.getByRole("heading", { level: 1 });

/** Charts are drawn a moment after their words, so a fault counts only if it lasts. */
async function expectLegible(page: Page, what: string, isSlide = true) {
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect.soft
    .poll(() => legibilityFaults(page, isSlide), { message: what, timeout: 5000 })
    .toEqual([]);
}

for (const [place, paths] of LESSONS.entries()) {
  test(`a presenter pages through lesson ${place + 1}, legible before and after each task`, async ({
    page,
  }) => {
    await page.goto(`./?present&optional#/learn/${paths[0]}`);
    let previous = "";
    for (const path of paths) {
      await expect(title(page)).not.toHaveText(previous);
      await expect(title(page)).toBeFocused();
      previous = await title(page).innerText();
      await expect(page.locator(".story-picture")).toBeInViewport({ ratio: 1 });
      await expectLegible(page, `${path} at the start`);
      await SOLUTIONS[path](page);
      await expectLegible(page, `${path} at the end`);
      // The focus is wherever the task left it.
      await page.keyboard.press("PageDown");
    }
    await expect(page).toHaveURL(addressAfter(place, "play/7"));
  });
}

test("paging follows the class plan to its game, unless the optional steps are asked for", async ({
  page,
}) => {
  const turnTo = async (key: string, path: string) => {
    const before = await title(page).innerText();
    await page.keyboard.press(key);
    await expect(page).toHaveURL(new RegExp(`#/${path}$`));
    await expect(title(page)).not.toHaveText(before);
  };
  await page.goto("./?present#/learn");
  for (const path of stepsUnder("A class of 50 minutes")) await turnTo("PageDown", `learn/${path}`);
  await turnTo("PageDown", "play/7");
  await turnTo("PageUp", "learn/8/3");
  await page.goto("./?present#/learn/2/1");
  await expect(title(page)).toHaveText("Now it costs you");
  await field(page, "Optional steps").check();
  await expect(page).toHaveURL(/optional/);
  await turnTo("PageUp", "learn/1/3");
});

test("the contents and the glossary are legible @all", async ({ page }) => {
  await page.goto("./?present#/learn");
  await expect(page.getByRole("link", { name: "Start" })).toBeVisible();
  await expectLegible(page, "the contents");
  await page.getByRole("link", { name: "Glossary" }).click();
  await expect(title(page)).toHaveText("Glossary");
  await expectLegible(page, "the glossary", false);
});

test("the game is legible @all", async ({ page }) => {
  await page.goto("./?present#/play/7");
  await button(page, "Pay v2 cost 1.5").click();
  await expectLegible(page, "a game");
  await press(page, "Stop and compare", "You earned");
  await expectLegible(page, "its results");
  await page.goto("./?present#/learn/sandbox/7/0");
  await expect(title(page)).toHaveText("Can you beat 0?");
  await expectLegible(page, "a challenge in the sandbox");
  await button(page, "Pay Su cost 3.5").click();
  await press(page, "Stop and compare", "the challenger");
  await expectLegible(page, "the challenge's results");
});

test("Explore and the race are legible", async ({ page }) => {
  await page.goto("./?present");
  await waitForRun(page);
  await expectLegible(page, "Figure 1 at the start");
  await stepForward(page, 3);
  await expectLegible(page, "a decision");
  await finish(page);
  await expectLegible(page, "Figure 1 at the end");
  await showSetup(page);
  await field(page, "Network").selectOption({ label: "The race" });
  await button(page, "Set-up").click();
  await expect(page.getByTestId("narration")).toHaveCount(2);
  await stepForward(page, 3);
  await expectLegible(page, "the race");
  await finish(page);
  await expectLegible(page, "the race's finish");
});

test("Compare is legible @all", async ({ page }) => {
  await page.goto("./?present#/compare");
  await expect(page.getByTestId("verdict")).toBeVisible();
  await expectLegible(page, "a comparison", false);
  await page.goto("./?present#/compare/exact");
  await expect(page.locator(".policy-tree")).toBeVisible();
  await expectLegible(page, "the exact analysis", false);
  await page.goto("./?present#/compare/sweep");
  await button(page, "Run sweep").click();
  await expect(page.locator(".chart").first()).toBeVisible();
  await expectLegible(page, "a sweep", false);
});

test("Campaign is legible @all", async ({ page }) => {
  await page.goto("./?present#/campaign");
  await expect(page.locator(".chart").first()).toBeVisible();
  await expectLegible(page, "a plan", false);
  await button(page, "Start the campaign").click();
  await expect(page.getByRole("button", { name: /^I paid them/ }).first()).toBeVisible();
  await expectLegible(page, "a running campaign", false);
});
