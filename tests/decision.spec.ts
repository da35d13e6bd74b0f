// What Explore shows of a decision or a plan, and for how long.

import type { Page } from "@playwright/test";
import type { Setup } from "../package/bindings/types";
import { pick, title } from "./support/files";
import {
  button,
  expect,
  field,
  finish,
  node,
  openExplore,
  stepForward,
  test,
} from "./support/page";

test.use({ reducedMotion: "reduce" });
test.beforeEach(({ page }) => openExplore(page));

test("the first decision shows its exact values, its rule and its line", async ({ page }) => {
  await stepForward(page, 2);
  // tests/cases/exact.json: a front profit of 0.9872 and a rear profit of −0.3215, at a cost of 1.5.
  await expect(page.getByTestId("front")).toHaveText("2.49");
  await expect(page.getByTestId("rear")).toHaveText("1.82");
  await expect(page.getByTestId("midpoint")).toHaveText("2.15");
  // v2 can reach v3, v4 and v5. For v3 that takes its arc, and for v3 alone that v1's fails.
  await expect(page.locator("[data-node]").filter({ has: page.locator(".chance") })).toHaveCount(4);
  await button(page, "Show the graph as a table").click();
  await expect(page.getByRole("row", { name: /^v3 .* 30% 18%$/ })).toBeVisible();
  await page.getByText("How ADG decides").click();
  const lit = page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current]");
  await expect(lit).toHaveText("work out front and rear");
  await stepForward(page, 1);
  await expect(page.getByTestId("verdict")).toContainText("Yes: the midpoint");
  await expect(lit).toContainText("≥ cost");
});

test("a rejection shows whom the target has lost, and who took them", async ({ page }) => {
  await field(page, "Step").fill("17");
  await expect(page.getByTestId("narration")).toHaveText(
    "v1 is turned down: v3 and v7 have already heard, through v2 and v6.",
  );
  await expect(page.getByTestId("lost")).toHaveText("2.65");
  await expect(node(page, "v1").locator(".cross")).toBeVisible();
  await expect(node(page, "v1").locator(".chance")).toHaveCount(0);
  for (const name of ["v3", "v7"]) {
    await expect(node(page, name).locator(".chance")).toHaveCount(1);
    await expect(node(page, name).locator(".glyph")).toHaveAttribute("opacity", "1");
  }
  for (const name of ["v2", "v6"]) await expect(node(page, name).locator(".taker")).toBeVisible();
});

test("at 1× no sentence is replaced in under two seconds, and one RR set is walked", async ({
  page,
}) => {
  await page.clock.install();
  await field(page, "Policy").selectOption("hatp");
  await finish(page);
  await button(page, "Jump to start").click();
  await page.clock.pauseAt(Date.now() + 600_000);
  const log = await page.evaluateHandle(() => {
    const log = { lives: [] as [string, number][], walks: new Set<Element>() };
    let born = new Map<string, number>();
    new MutationObserver(() => {
      const parts = document.querySelectorAll(".narration, .decision :is(h2, p)");
      const sentences = [...parts].map((part) => String(part.textContent).trim());
      const shown = sentences.filter(
        (text) => /\w{2,}.*[.?]$/.test(text) && !/^(Would add|Even with)/.test(text),
      );
      for (const [text, at] of born)
        if (!shown.includes(text)) log.lives.push([text, Date.now() - at]);
      born = new Map(shown.map((text) => [text, born.get(text) ?? Date.now()]));
      for (const walk of document.querySelectorAll(".walk")) log.walks.add(walk);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return log;
  });
  await button(page, "Play").dispatchEvent("click");
  await page.clock.runFor(3000);
  // The engine's worker keeps real time, so the clock waits for its answer.
  await expect(async () => {
    await page.clock.runFor(20);
    await expect(page.locator(".walk")).toHaveCount(1, { timeout: 200 });
  }).toPass();
  while ((await page.getByTestId("seeds").count()) === 0) await page.clock.runFor(4000);
  const { lives, walks } = await log.evaluate(({ lives, walks }) => ({ lives, walks: walks.size }));
  // The invitation goes as soon as Play is pressed.
  const played = lives.filter(([text]) => !text.includes("Press Play"));
  expect(played.length).toBeGreaterThan(20);
  expect(played.filter(([, milliseconds]) => milliseconds < 2000)).toEqual([]);
  expect(walks).toBe(1);
});

test("HATP's band narrows round by round, until the page says that it is settled", async ({
  page,
}) => {
  await field(page, "Policy").selectOption("hatp");
  await stepForward(page, 2);
  await expect(page.getByRole("main").getByText("θ =")).toHaveCount(0);
  await page.getByText("How HATP decides").click();
  const width = async () => {
    const name = await page
      .getByRole("img", { name: /^Midpoint between/ })
      .getAttribute("aria-label");
    const [low, high] = name?.match(/[\d.]+/g)?.map(Number) ?? [];
    return high - low;
  };
  const first = await width();
  const met = page.getByRole("img", { name: "Met:", exact: true });
  while ((await page.getByTestId("narration").innerText()).includes("not settled yet")) {
    await expect(met).toHaveCount(0);
    await expect(page.getByRole("img", { name: /^Midpoint between/ })).toHaveCSS(
      "border-style",
      "dashed",
    );
    await stepForward(page, 1);
  }
  await expect(met.first()).toBeVisible();
  await expect(page.getByRole("img", { name: /^Midpoint between/ })).toHaveCSS(
    "border-style",
    "solid",
  );
  await expect(page.getByTestId("narration")).toContainText("Settled");
  expect(await width()).toBeLessThan(first);
  await stepForward(page, 1);
  await expect(page.getByRole("listitem").filter({ has: met }).first()).toContainText(/C[12]′/);
});

test("a paused round counts its hits, and shows one or a miss on request", async ({ page }) => {
  await field(page, "Policy").selectOption("hatp");
  await stepForward(page, 5);
  await expect(page.getByTestId("hits")).toContainText("RR sets");
  await expect(page.locator(".walk")).toHaveCount(0);
  for (const [kind, mark, sentence] of [
    ["hit", /hit|covered/, "That holds v2"],
    ["miss", /miss/, "does not hold v2"],
  ] as const) {
    await button(page, `Show a ${kind}`).click();
    await expect(page.locator(".walk")).toHaveAttribute("data-mark", mark);
    await expect(page.getByTestId("sample")).toContainText(sentence);
  }
  const tally = await page.getByTestId("hits").innerText();
  const [hits, sets] = tally.match(/\d+/g)?.map(Number) ?? [];
  expect(Number(await page.getByTestId("front").innerText())).toBeCloseTo((7 * hits) / sets, 1);
});

test("the planner's plan is drawn on the graph, and changes after a cascade", async ({ page }) => {
  await field(page, "Policy").selectOption("planner");
  await stepForward(page, 1);
  const planned = page.getByRole("application").getByRole("button", { name: /, (chosen|planned)/ });
  await expect(planned).toHaveCount(3);
  await expect(page.getByRole("list", { name: "The plan" }).getByRole("listitem")).toHaveCount(3);
  while (!(await page.getByRole("heading", { name: "Plan 2" }).isVisible()))
    await stepForward(page, 1);
  expect(await planned.count()).toBeLessThan(3);
});

/** Three hubs, each of whom can tell twelve people of their own, at even odds. */
async function openHubs(page: Page, setup: Partial<Setup>) {
  const heads = Array.from({ length: 36 }, (_, place) => 3 + place);
  const network = {
    labels: ["Ana", "Bo", "Cy", ...heads.map((head) => `p${head}`)],
    directed: true,
    tails: heads.map((_, place) => Math.floor(place / 12)),
    heads,
    probabilities: heads.map(() => 0.5),
  };
  const file = { format: "seedwise-scenario", version: 4, title: "Hubs", network, setup };
  await pick(page, "Open a graph", "hubs.json", JSON.stringify({ ...file, layout: null, step: 0 }));
  await expect(title(page)).toHaveText("Hubs");
}

test("the planner's belief falls after a flop, and the end gives the truth", async ({ page }) => {
  const table = [0, 1, 2].map((hub) => ({ node: hub, cost: 4 }));
  await openHubs(page, { targets: { table }, strength: { low: 0.1, high: 2 }, true_strength: 0.1 });
  const upperEnd = async () =>
    Number((await page.getByTestId("belief").innerText()).split(" ").at(-1));
  await stepForward(page, 1);
  const before = await upperEnd();
  while (!(await page.getByRole("heading", { name: "Plan 2" }).isVisible()))
    await stepForward(page, 1);
  await expect(page.getByTestId("narration")).toContainText("less well than was thought");
  expect(await upperEnd()).toBeLessThan(before / 2);
  await finish(page);
  await expect(page.getByRole("img", { name: /The truth is 0.1\./ })).toBeVisible();
  await expect(page.getByTestId("seeds")).not.toContainText("and");
});

test("under thresholds, people fill, and the legend speaks of weight", async ({ page }) => {
  await openHubs(page, {
    model: "threshold",
    true_threshold: 1,
    targets: { table: [{ node: 0, cost: 1 }] },
    policy: "all",
  });
  await stepForward(page, 3);
  await expect(page.locator("[data-node] :is(.fill, .threshold)")).toHaveCount(0);
  await stepForward(page, 1);
  await expect(page.locator("[data-node] .fill")).toHaveCount(12);
  await expect(page.locator("[data-node] .threshold")).toHaveCount(12);
  await expect(node(page, "p3")).toHaveAccessibleName("p3, reached, 50% full, threshold 50%");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("weight tipped them");
});

test("a seed set plays under its own name, and ends beside the planner", async ({ page }) => {
  const seed_sets = [{ name: "Mine", seeds: [1, 3] }];
  await openHubs(page, { targets: { everyone: {} }, at_most: 2, seed_sets, seed_set: "Mine" });
  await expect(page.getByTestId("policy")).toContainText("Mine");
  await button(page, "Jump to end").click();
  await expect(page.getByTestId("seeds")).toHaveText("Bo and p3");
  await expect(page.getByTestId("averages")).toContainText(/“Mine” reaches .* looking first/);
});

test("where nobody has a fee, Explore counts people and never speaks of profit", async ({
  page,
}) => {
  await openHubs(page, { targets: { everyone: {} }, at_most: 2, policy: "degree" });
  await stepForward(page, 2);
  await expect(page.getByTestId("narration")).toHaveText(
    "Ana is chosen: 12 contacts, and no target that is left has more.",
  );
  await button(page, "Jump to end").click();
  await expect(page.getByTestId("seeds")).toHaveText("Ana and Bo");
  const reached = await page.getByTestId("reached").innerText();
  await expect(page.getByTestId("narration")).toContainText(`reached ${reached} people`);
  await expect(page.getByTestId("ending")).toContainText(new RegExp(`Degree.* ${reached}\\b`));
  await button(page, "Set-up").click();
  await expect(page.getByRole("main")).not.toContainText(/profit|cost|paid/i);
});
