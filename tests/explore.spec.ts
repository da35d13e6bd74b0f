import { FRIENDS, openGraph } from "./support/files";
import {
  button,
  chooseExample,
  enter,
  expect,
  expectAccessible,
  field,
  finish,
  node,
  openExplore,
  showSetup,
  stepForward,
  test,
  waitForRun,
} from "./support/page";

test.use({ reducedMotion: "reduce" });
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
  const fixed = page.getByRole("img", { name: "The best fixed set, in the same world" });
  await expect(fixed.locator("g:has(> .saved)")).toHaveText("v1");
  await expect(page.getByTestId("ending")).toContainText("saved the 1.5 for v1");
  await expect(page.getByTestId("averages")).toContainText(
    "earns 1.96 and the best fixed set 1.66",
  );
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Watch it sample/ }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Les Misérables");
  await expect(page.getByTestId("seeds")).toContainText("Valjean");
});

test("a user's own network says that its fees are made up, and can do without", async ({
  page,
}) => {
  await openGraph(page, "friends.csv", FRIENDS);
  await button(page, "Set-up").click();
  await expect(page.getByText("The fees are made up.")).toBeVisible();
  await button(page, "Use no fees").click();
  await expect(page.getByTestId("narration")).toContainText("can be picked");
  await expect(page.getByText("The fees are made up.")).toBeHidden();
  await showSetup(page);
  await field(page, "Policy").selectOption("hatp");
  await button(page, "Set-up").click();
  await expect(page.getByText(/^Double greedy \(HATP\) asks only/)).toBeVisible();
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

test("each kind of policy plays to the end, and the tally agrees with the picture @all", async ({
  page,
}) => {
  await chooseExample(page, "Karate club");
  for (const policy of ["adg", "addatp", "pooled", "nsg", "ars", "pagerank", "planner"]) {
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

test("a click makes a target or changes a cost, and a loss on all targets is noted", async ({
  page,
}) => {
  await node(page, "v4").click();
  await button(page, "Make it a target").click();
  await enter(page, "Cost", -1);
  await expect(page.getByRole("alert")).toContainText("Enter a number from 0");
  await enter(page, "Cost", 20);
  await expect(node(page, "v4")).toHaveAccessibleName("v4, target, cost 20");
  await expect(page.getByText("guarantee assumes no loss")).toBeVisible();
  await button(page, "Remove from the targets").click();
  await waitForRun(page);
  await expect(page.getByText("guarantee assumes no loss")).toBeHidden();
});

test("probabilities, targets and costs can be chosen @all", async ({ page }) => {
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
