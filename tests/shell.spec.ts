import { gzipSync } from "node:zlib";
import { FRIENDS, openGraph } from "./support/files";
import {
  button,
  chooseExample,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  finish,
  inkOn,
  openExplore,
  openFirstScreen,
  showSetup,
  stepForward,
  test,
} from "./support/page";

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
] as const) {
  test(`Explore is accessible in ${colorScheme} at ${width} px${width < 1000 ? " @all" : ""}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 844 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const check = async () => {
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    };
    await openFirstScreen(page);
    await check();
    await showSetup(page);
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await field(page, "Policy").selectOption("hatp");
    await page.getByText("Accuracy and random seed").click();
    await stepForward(page, 3);
    await expect(page.getByTestId("hits")).toContainText("RR sets");
    await button(page, "Show a hit").click();
    await expect(page.locator(".walk")).toBeVisible();
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
    await check();
    await field(page, "Side by side with").selectOption("ndg");
    await finish(page);
    await button(page, "Show the graph as a table").first().click();
    await check();
    await button(page, "Edit").click();
    await button(page, "Add a node").click();
    await check();
  });
}

test("the skip link comes first, and the theme outlasts a reload", async ({ page }) => {
  await openFirstScreen(page);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
  await button(page, "Dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("embedding drops the top bar, and presenting enlarges the type", async ({ page }) => {
  await openExplore(page);
  const typeSize = () =>
    page
      .getByTestId("narration")
      .evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
  const usual = await typeSize();
  await button(page, "Presentation mode").click();
  expect(await typeSize()).toBeGreaterThan(usual * 1.25);
  await expectNoSidewaysScroll(page);
  await openExplore(page, "./?embed");
  await expect(page.getByRole("navigation")).toBeHidden();
});

test("on a small projector the whole player stays in sight", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openFirstScreen(page, "./?present");
  await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
});

test("the first screen invites, and a file opened from it brings the set-up", async ({ page }) => {
  await openFirstScreen(page);
  await expect(page.getByRole("link", { name: /^Learn it/ })).toBeVisible();
  await expect(field(page, "Policy")).toHaveCount(0);
  await expect(page.getByTestId("policy")).toBeEmpty();
  await openGraph(page, "friends.csv", FRIENDS);
  await expect(field(page, "Policy")).toBeVisible();
});

test("on a projector, all that explains a round fits beside a large graph", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openExplore(page, "./?present");
  await chooseExample(page, "Les Misérables");
  await button(page, "Set-up").click();
  await stepForward(page, 6);
  await expect(page.getByTestId("policy")).toContainText("HATP");
  for (const part of ["policy", "front", "verdict", "narration", "profit"])
    await expect(page.getByTestId(part)).toBeInViewport({ ratio: 1 });
  const graph = await page.getByRole("application").boundingBox();
  expect([graph?.width, graph?.height].map((side = 0, axis) => side > [800, 400][axis])).toEqual([
    true,
    true,
  ]);
});

test("on a projector, the race's legend and its finish are whole", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openExplore(page, "./?present");
  await chooseExample(page, "The race");
  await button(page, "Set-up").click();
  await stepForward(page, 3);
  const entries = page.getByRole("list", { name: "Legend" }).getByRole("listitem");
  await expect(entries).toHaveText(["would hear from no other target", "would hear anyway"]);
  for (const entry of await entries.all()) await expect(entry).toBeInViewport({ ratio: 1 });
  await finish(page);
  for (const part of [
    ...(await entries.all()),
    page.getByTestId("race-result"),
    button(page, "Play"),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test("on a phone, the graph, its gauge and Play are in sight together", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openFirstScreen(page);
  await stepForward(page, 2);
  for (const part of [
    page.getByRole("application"),
    page.locator(".gauge.slim"),
    button(page, "Play"),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test("an unknown address offers a way back", async ({ page }) => {
  await page.goto("./#/nowhere");
  await page.getByRole("link", { name: "Go to Explore" }).click();
  await expect(button(page, "Play")).toBeVisible();
});

test("a crash of the engine is shown, and the page recovers", async ({ page }) => {
  await openExplore(page);
  const engine = page.workers().find((worker) => worker.url().includes("engine.worker"));
  await engine?.evaluate(() => {
    self.postMessage = () => {
      setTimeout(() => {
        throw new WebAssembly.RuntimeError("unreachable");
      });
    };
  });
  await field(page, "Policy").selectOption("all");
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
  await button(page, "Run again").click();
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("2.5");
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 3 });

  test("a chart has a pixel for each of the screen's", async ({ page }) => {
    await openExplore(page);
    await finish(page);
    const chart = page.getByRole("img", { name: /^Chart: Profit/ });
    await expect.poll(() => inkOn(chart)).toBeGreaterThan(1000);
    expect(
      await chart.evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth),
    ).toBe(3);
  });
});

test("the first load is under 450 KB gzipped", async ({ page, context, request }) => {
  const addresses = new Set<string>();
  context.on("request", (made) => addresses.add(made.url()));
  await openFirstScreen(page);
  expect([...addresses].join()).toMatch(/opening.*\.wasm/);
  let bytes = 0;
  for (const address of addresses)
    bytes += gzipSync(await (await request.get(address)).body()).length;
  expect(bytes).toBeLessThan(450_000);
});
