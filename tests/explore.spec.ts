import {
  button,
  chooseExample,
  enter,
  expect,
  field,
  finish,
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
  await expect(page.getByTestId("midpoint")).toHaveText("2.15");
  // v2 can reach v3, v4 and v5. For v3 that takes its arc, and for v3 alone that v1's fails.
  await expect(page.locator("[data-node]").filter({ has: page.locator(".ink") })).toHaveCount(4);
  await button(page, "Show the graph as a table").click();
  await expect(page.getByRole("row", { name: /^v3 .* 30% 18%$/ })).toBeVisible();
  await page.getByText("How ADG decides").click();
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
    // The one rejection comes last, and says why once the engine has answered.
    if (left === 1) await expect(page.getByTestId("narration")).toContainText("already heard");
    seen.push(await picture());
    await stepForward(page, 1);
  }
  expect(seen.join()).toContain("v3, reached, removed");
  for (const earlier of seen.reverse()) {
    await button(page, "Step back").click();
    await expect.poll(picture).toEqual(earlier);
  }
});

test("a rejection shows whom the target has lost, and who took them", async ({ page }) => {
  await field(page, "Step").fill("17");
  await expect(page.getByTestId("narration")).toHaveText(
    "v1 is turned down: v3 and v7 have already heard, through v2 and v6.",
  );
  await expect(page.getByTestId("lost")).toHaveText("2.65");
  await expect(node(page, "v1").locator(".cross")).toBeVisible();
  await expect(node(page, "v1").locator(".ink")).toHaveCount(0);
  for (const name of ["v3", "v7"]) {
    await expect(node(page, name).locator(".ink")).toHaveCount(1);
    await expect(node(page, name).locator(".glyph")).toHaveAttribute("opacity", "1");
  }
  for (const name of ["v2", "v6"]) await expect(node(page, name).locator(".taker")).toBeVisible();
});

test("at 1× no sentence is replaced in under two seconds, and one RR set is walked", async ({
  page,
}) => {
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: "reduce" });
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
        (text) => /\w{2,}.*[.?]$/.test(text) && !/^(Front|Rear)/.test(text),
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
  await finish(page);
  await expect(page.getByText("The luck of this world was set by hand.")).toBeVisible();
  const profits = new Set();
  for (let world = 1; world <= 5; world++) {
    await button(page, "New world").click();
    await expect(field(page, "World")).toHaveValue(String(world));
    await finish(page);
    profits.add(await page.getByTestId("profit").textContent());
  }
  await expect(page.getByText("set by hand")).toBeHidden();
  await expect(page.getByText("This was one draw of luck.")).toBeVisible();
  expect(profits.size).toBeGreaterThan(1);
});

test("all policies play to the end, and the tally agrees with the picture", async ({ page }) => {
  await chooseExample(page, "Karate club");
  for (const policy of [
    "adg",
    "addatp",
    "hatp",
    "pooled",
    "hntp",
    "nsg",
    "ndg",
    "ars",
    "all",
    "planner",
  ]) {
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

test("HATP's band narrows round by round, until the page says that it is settled", async ({
  page,
}) => {
  await field(page, "Policy").selectOption("hatp");
  await stepForward(page, 2);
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
  await expect(page.getByTestId("verdict")).toContainText(/rule\sC[12]′/);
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

test("two policies play side by side in one world", async ({ page }) => {
  await field(page, "Side by side with").selectOption("all");
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText(["3", "2.5"]);
});

test("the race opens with both policies, and AddATP draws far more samples", async ({ page }) => {
  await chooseExample(page, "The race");
  await expect(field(page, "Side by side with")).toHaveValue("addatp");
  await finish(page);
  const counts = await page.getByTestId("samples").allInnerTexts();
  const [hybrid, additive] = counts.map((count) => Number(count.replaceAll(",", "")));
  expect(additive).toBeGreaterThan(10 * hybrid);
  await expect(page.getByTestId("race-result")).toContainText(
    `HATP took ${Math.round(additive / hybrid)} times fewer samples than AddATP`,
  );
  await chooseExample(page, "Karate club");
  await expect(field(page, "Side by side with")).toHaveValue("");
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
