import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

/** Fails any test during which a page throws. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.context().on("weberror", (event) => errors.push(event.error().message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole("button", { name, exact: true });

export const field = (scope: Page | Locator, name: string) =>
  scope.getByLabel(name, { exact: true });

/** A node of the drawing. Its accessible name goes on with its state. */
export const node = (scope: Page | Locator, label: string) =>
  scope.getByRole("application").getByRole("button", { name: new RegExp(`^${label},`) });

/** Waits until the engine has given every step of what is on show. */
export async function waitForRun(page: Page) {
  await expect(field(page, "Step")).toHaveAttribute("max", /^[1-9]/);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

/** The first screen, as a visitor finds it. */
export async function openFirstScreen(page: Page, address = "./") {
  await page.goto(address);
  await waitForRun(page);
}

export async function showSetup(page: Page) {
  const toggle = button(page, "Set-up");
  if ((await toggle.getAttribute("aria-pressed")) !== "true") await toggle.click();
  await toggle.blur();
}

/** Figure 1, with the set-up unfolded. */
export async function openExplore(page: Page, address = "./") {
  await openFirstScreen(page, address);
  await showSetup(page);
}

export async function enter(page: Page, name: string, value: string | number) {
  await field(page, name).fill(String(value));
  await field(page, name).press("Enter");
}

export async function chooseExample(page: Page, title: string) {
  await field(page, "Network").selectOption({ label: title });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
}

/** Waits for the run, and shows its last step. */
export async function finish(page: Page) {
  await button(page, "Jump to end").click();
  for (const narration of await page.getByTestId("narration").all()) {
    await expect(narration).toContainText(/a profit of|the profit is 0/, { timeout: 100_000 });
  }
}

export async function stepForward(page: Page, steps: number) {
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  for (let step = 0; step < steps; step++) await button(page, "Step forward").click();
}

/** Holds back every order to a worker, as a slow machine would. */
export const slowWorkers = (page: Page) =>
  page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      setTimeout(() => post.call(this, message, transfer), 400);
    };
  });

export async function expectAccessible(page: Page) {
  // Contrast must not be measured part-way through a fade.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== "running" || effect?.getTiming().iterations === Infinity,
      ),
  );
  // The usual mode opens a second page for each scan, which only frames of other origins need.
  const scanner = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await scanner.analyze();
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(grave.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const excess = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(excess).toBe(0);
}

/** The middle of an element, in the page's pixels. */
export async function centreOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error("the element is not on show");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** How many of a canvas's pixels have been drawn on. */
export const inkOn = (canvas: Locator) =>
  canvas.evaluate((source: HTMLCanvasElement) => {
    const context = new OffscreenCanvas(source.width, source.height).getContext("2d");
    context?.drawImage(source, 0, 0);
    const pixels = context?.getImageData(0, 0, source.width, source.height).data;
    return pixels?.filter((value, at) => at % 4 === 3 && value > 0).length ?? 0;
  });
