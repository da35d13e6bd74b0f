import {
  button,
  chooseExample,
  enter,
  expect,
  field,
  finish,
  inkOn,
  node,
  openExplore,
  stepForward,
  test,
} from "./support/page";

test.beforeEach(({ page }) => openExplore(page));

test("Figure 1 plays to seeds v2 and v6 and a profit of 3, beside 2.5", async ({ page }) => {
  await expect(page.getByRole("heading", { level: 1 })).toContainText("reconstruction");
  await expect(page.getByTestId("profit")).toHaveText("0");
  await field(page, "Speed").selectOption("16");
  await button(page, "Play").click();
  await expect(page.getByTestId("seeds")).toHaveText("v2 and v6");
  await expect(page.getByTestId("profit")).toHaveText("3");
  await expect(page.getByTestId("baseline")).toHaveText("2.5");
  await expect(node(page, "v2")).toHaveAccessibleName("v2, seed, cost 1.5");
  await expect(node(page, "v5")).toHaveAccessibleName("v5, reached");
  await expect(node(page, "v1")).toHaveAccessibleName("v1, turned down, cost 1.5");
  await expect(button(page, "Play")).toBeVisible();
});

test("the first decision shows its exact values, its rule and its line", async ({ page }) => {
  await stepForward(page, 2);
  // tests/cases/exact.json: a front profit of 0.9872 and a rear profit of −0.3215, at a cost of 1.5.
  await expect(page.getByTestId("front")).toHaveText("2.49");
  await expect(page.getByTestId("rear")).toHaveText("1.82");
  const lit = page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current]");
  await expect(lit).toHaveText("work out front and rear");
  await stepForward(page, 1);
  await expect(page.getByTestId("verdict")).toContainText("Yes: the midpoint");
  await expect(lit).toContainText("≥ cost");
});

test("stepping back retraces every picture and sentence", async ({ page }) => {
  const picture = async () => [
    await page.getByRole("application").ariaSnapshot(),
    await page.getByTestId("narration").textContent(),
  ];
  const seen = [];
  for (let left = Number(await field(page, "Step").getAttribute("max")); left > 0; left--) {
    seen.push(await picture());
    await stepForward(page, 1);
  }
  expect(seen.join()).toContain("v3, reached, removed");
  for (const earlier of seen.reverse()) {
    await button(page, "Step back").click();
    expect(await picture()).toEqual(earlier);
  }
});

test("keys, the scrubber and the chips move the cursor", async ({ page }) => {
  const scrubber = field(page, "Step");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(scrubber).toHaveValue("1");
  await page.keyboard.press("End");
  await expect(page.getByTestId("profit")).toHaveText("3");
  await page.keyboard.press("Home");
  await expect(scrubber).toHaveValue("0");
  await page.keyboard.press("]");
  await expect(field(page, "Speed")).toHaveValue("2");
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await scrubber.fill("4");
  await expect(page.getByTestId("narration")).toContainText("v2 is paid 1.5");
  await page.getByRole("button", { name: /^Go to v6/ }).click();
  await expect(page.getByRole("heading", { name: /^Is v6 worth/ })).toBeVisible();
});

test("a new world drops the luck that was set by hand", async ({ page }) => {
  await expect(page.getByText("set by hand")).toBeVisible();
  const profits = new Set();
  for (let world = 1; world <= 5; world++) {
    await button(page, "New world").click();
    await expect(field(page, "World")).toHaveValue(String(world));
    await finish(page);
    profits.add(await page.getByTestId("profit").textContent());
  }
  await expect(page.getByText("set by hand")).toBeHidden();
  expect(profits.size).toBeGreaterThan(1);
});

test("all nine policies play to the end, and the tally agrees with the picture", async ({
  page,
}) => {
  await chooseExample(page, "Karate club");
  for (const policy of ["adg", "addatp", "hatp", "pooled", "hntp", "nsg", "ndg", "ars", "all"]) {
    await field(page, "Policy").selectOption(policy);
    await stepForward(page, 3);
    if (policy === "adg") await expect(page.getByTestId("verdict")).toContainText("An estimate");
    if (policy === "pooled")
      await expect(field(page, "Policy")).toHaveAccessibleDescription(/project’s variant/);
    await finish(page);
    const active = page.getByRole("application").getByRole("button", { name: /, (seed|reached)/ });
    await expect(active).toHaveCount(Number(await page.getByTestId("reached").textContent()));
  }
});

test("HATP's interval narrows, on the gauge, the chart and its table", async ({ page }) => {
  await field(page, "Policy").selectOption("hatp");
  await stepForward(page, 2);
  const width = async () => {
    const name = await page
      .getByRole("img", { name: /^between/ })
      .first()
      .getAttribute("aria-label");
    const [low, high] = name?.match(/[\d.]+/g)?.map(Number) ?? [];
    return high - low;
  };
  const first = await width();
  let rounds = 0;
  for (; !(await page.getByTestId("verdict").textContent())?.match(/rule\sC[12]/); rounds++) {
    await stepForward(page, 1);
  }
  expect(await width()).toBeLessThan(first);
  await expect
    .poll(() => inkOn(page.getByRole("img", { name: /^Chart: Estimates/ })))
    .toBeGreaterThan(1000);
  await button(page, "Show as a table: Estimates, round by round").click();
  await expect(page.getByRole("cell", { name: "Front" })).toHaveCount(rounds);
});

test("a round shows its RR sets on the graph", async ({ page }) => {
  await field(page, "Policy").selectOption("hatp");
  await stepForward(page, 3);
  await page.getByLabel("Show this round’s samples").check();
  for (const [mark, sentence] of [
    ["hit", "counts for v2"],
    ["miss", "misses v2"],
  ]) {
    await button(page, mark).first().click();
    await expect(page.locator(".patch")).toHaveAttribute("data-outcome", mark);
    await expect(page.getByText(sentence)).toBeVisible();
  }
});

test("two policies play side by side in one world", async ({ page }) => {
  await field(page, "Side by side with").selectOption("all");
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText(["3", "2.5"]);
});

test("a click makes a target or changes a cost, and a loss on all targets is noted", async ({
  page,
}) => {
  await node(page, "v4").click();
  await button(page, "Make it a target").click();
  await enter(page, "Cost", -1);
  await expect(page.getByRole("alert")).toContainText("Enter a number from 0");
  await enter(page, "Cost", 20);
  await expect(node(page, "v4")).toHaveAccessibleName("v4, target, cost 20");
  await expect(page.getByText("ρ(T) ≥ 0")).toBeVisible();
  await button(page, "Remove from the targets").click();
  await expect(page.getByTestId("baseline")).toHaveText("2.5");
  await expect(page.getByText("ρ(T) ≥ 0")).toBeHidden();
});

test("probabilities, targets and costs can be chosen", async ({ page }) => {
  await chooseExample(page, "Karate club");
  await field(page, "Chance of convincing").selectOption("constant");
  await enter(page, "Probability", 1);
  await enter(page, "How many", 2);
  await field(page, "Costs").selectOption("uniform");
  await field(page, "Policy").selectOption("all");
  await finish(page);
  await expect(page.getByTestId("reached")).toHaveText("34");
  await expect(page.getByRole("button", { name: /^Go to/ })).toHaveCount(2);

  // Everyone costs λ, and anyone reaches the whole club, so one seed is enough.
  await field(page, "Who can be paid").selectOption("lambda");
  await field(page, "Costs").selectOption("uniform");
  await enter(page, "Mean cost, λ", 4);
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("30");
});

test("every example has both a selection and a rejection", async ({ page }) => {
  for (const title of (
    await field(page, "Network").getByRole("option").allTextContents()
  ).reverse()) {
    await chooseExample(page, title);
    await finish(page);
    await expect(
      page.getByRole("button", { name: /^Go to.*\(seed\)/ }).first(),
      title,
    ).toBeVisible();
    await field(page, "Step").focus();
    // A target that was turned down may be reached later, so look through the whole run.
    const sentences = await field(page, "Step").evaluate(async (scrubber: HTMLInputElement) => {
      const said = [];
      for (let step = 0; step <= Number(scrubber.max); step++) {
        scrubber.value = String(step);
        scrubber.dispatchEvent(new Event("input"));
        await new Promise((resolve) => setTimeout(resolve));
        said.push(document.querySelector("[data-testid=narration]")?.textContent);
      }
      return said.join("\n");
    });
    expect(sentences, title).toContain("is turned down");
    expect(sentences, title).not.toMatch(/undefined|NaN/);
  }
});

test("with no targets, Explore and Compare say how to get some", async ({ page }) => {
  for (const name of ["v1", "v2", "v6"]) {
    await node(page, name).click();
    await button(page, "Remove from the targets").click();
    await page.keyboard.press("Escape");
  }
  await expect(page.getByTestId("narration")).toContainText("Click a node to make it a target");
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  await expect(page.getByText("Nobody can be paid yet")).toBeVisible();
});

test("other chances drop the luck that was set by hand", async ({ page }) => {
  await field(page, "Chance of convincing").selectOption("constant");
  await enter(page, "Probability", 0);
  await field(page, "Policy").selectOption("all");
  await finish(page);
  await expect(page.getByTestId("reached")).toHaveText("3");
});
