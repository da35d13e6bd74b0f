import { edgeList, openGraph } from "./support/files";
import { offer, resultOf } from "./support/game";
import { press, reply } from "./support/lessons";
import {
  button,
  chooseExample,
  enter,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  finish,
  node,
  openExplore,
  test,
} from "./support/page";
import { hurriedSentences } from "./support/sentences";

test.use({ reducedMotion: "reduce" });

for (const [colorScheme, width, tag] of [
  ["dark", 1440, ""],
  ["light", 390, " @all"],
] as const) {
  test(`a game on Figure 1 in ${colorScheme} at ${width} px${tag}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 844 });
    await page.emulateMedia({ colorScheme });
    await page.goto("./#/play/7");
    await field(page, "Show hints").check();
    // v2 reaches 2.4872 on average, and costs 1.5.
    await expect(offer(page, "v2")).toContainText("gains 0.99");
    await node(page, "v5").click();
    await expect(reply(page)).toContainText("v5 is not for hire");
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);

    await offer(page, "v2").click();
    await expect(node(page, "v2")).toHaveAccessibleName(/seed, removed/);
    const reached = await page.getByRole("button", { name: /, (seed|reached), removed/ }).count();
    await press(page, "Stop and compare", "You earned");
    const [givenAway, luck, profit] = await resultOf(page, "You");
    expect(profit).toBe(reached - 1.5);
    // tests/cases/exact.json: perfect play expects 2.01, and starts with v6.
    expect(2.01 - givenAway + luck).toBeCloseTo(profit, 1);
    await expect(page.getByRole("list", { name: "Your moves" })).toContainText(
      "best was to pay v6",
    );
    await expect(page.locator(".graph-layer .arc.untried").first()).toBeAttached();
    expect(await resultOf(page, "Planner")).toHaveLength(3);
    // In this world both pay all three, in the same order.
    expect(await resultOf(page, "All")).toEqual(await resultOf(page, "ARS"));
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);

    const [, , rival] = await resultOf(page, "ADG");
    await button(page, "Watch ADG in this world").click();
    await expect(field(page, "World")).toHaveValue("7");
    await finish(page);
    await expect(page.getByTestId("profit")).toHaveText(String(rival));
    await page.goBack();
    expect((await resultOf(page, "You"))[2]).toBe(profit);
  });
}

test("on a larger network, no move is scored, and a new world starts afresh", async ({ page }) => {
  await page.goto("./#/play");
  await offer(page, "v2").click();
  await field(page, "Network").selectOption({ label: "Les Misérables" });
  await offer(page, "Valjean").click();
  await press(page, "Stop and compare", "HATP");
  await expect(reply(page)).toContainText("cannot tell skill from luck");
  expect(await resultOf(page, "You")).toHaveLength(1);
  const before = page.url();
  await button(page, "Play a new world").click();
  await expect(page).not.toHaveURL(before);
  await expect(page).toHaveURL(/#\/play\/\d+$/);
  await expect(offer(page, "Valjean")).toBeEnabled();
  await expect(page.getByTestId("profit")).toHaveText("0");
});

test("paying nobody gives away all that perfect play expects, and owes nothing to luck", async ({
  page,
}) => {
  await page.goto("./#/play/7");
  await press(page, "Stop and compare", "You earned 0,");
  expect(await resultOf(page, "You")).toEqual([2.01, 0, 0]);
});

test("under a limit on rounds, a batch is paid together and the planner is the rival", async ({
  page,
}) => {
  await page.goto("./#/campaign");
  await enter(page, "Rounds", 1);
  await enter(page, "Budget", 3);
  await page.getByRole("link", { name: "Game" }).click();
  const pickOf = (name: string) => page.getByRole("button", { name: new RegExp(`^Pick ${name}`) });
  await pickOf("v2").click();
  await pickOf("v6").click();
  await expect(pickOf("v1")).toBeDisabled();
  await expect(node(page, "v6")).toHaveAccessibleName(/chosen/);
  await expect(page.getByText("Nobody has been paid yet.")).toBeVisible();
  await button(page, "Pay this round").click();
  await expect(page.getByText("Nobody is left to pay.")).toBeVisible();
  await press(page, "Stop and compare", "Planner");
  await expect(page.getByRole("row", { name: /^You/ })).toContainText("v2 and v6");
});

test("picking the best few keeps to the limit, and meets the most connected", async ({ page }) => {
  await openExplore(page);
  await chooseExample(page, "Karate club");
  await field(page, "Who can be paid").selectOption("everyone");
  await enter(page, "At most", 1);
  await page.goto("./#/play/7");
  await expect(page.getByText("You may pick at most 1 person.")).toBeVisible();
  const offers = page.getByRole("list", { name: "Targets" }).getByRole("button");
  await expect(offers).toHaveCount(34);
  await field(page, "Show hints").check();
  await expect(page.getByText("Each is an average")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText(/paid|pay/i);
  const listed = (await offers.allInnerTexts()).map((text) => Number(text.match(/\d+/)));
  expect(listed).toEqual(listed.toSorted((a, b) => a - b));
  await offers.first().click();
  await expect(page.getByText("Nobody is left to pick.")).toBeVisible();
  await expect(offers.and(page.locator("[aria-disabled=true]"))).toHaveCount(34);
  const reached = await page.getByTestId("reached").innerText();
  await press(page, "Stop and compare", `You reached ${reached} `);
  expect(await resultOf(page, "Degree")).toHaveLength(1);
});

test("a range of strength stays hidden until the end, and no move is scored", async ({ page }) => {
  await openExplore(page);
  await enter(page, "How well word travels", "0.25 to 0.5");
  await page.goto("./#/play/7");
  await expect(page.getByText("a hidden strength, between 0.25 and 0.5")).toBeVisible();
  await field(page, "Show hints").check();
  await expect(page.getByText("Hints do not know the hidden strength")).toBeVisible();
  await offer(page, "v2").click();
  await press(page, "Stop and compare", /Planner\. The hidden strength was 0\.[2-5]/);
  expect(await resultOf(page, "You")).toHaveLength(1);
});

test("after a game, one button tries those picks in many worlds", async ({ page }) => {
  await page.goto("./#/learn/sandbox/7");
  for (const name of ["Su", "Vi"]) await offer(page, name).click();
  await press(page, "Stop and compare", "You earned");
  await button(page, "Try my picks in many worlds").click();
  await expect(page.getByTestId("verdict")).toBeVisible();
  await expect(page.getByRole("row", { name: /My picks in world 7/ }).first()).toBeVisible();

  await page.getByRole("link", { name: "Game" }).click();
  await offer(page, "Su").click();
  await press(page, "Stop and compare", "You earned");
  const result = await resultOf(page, "You");
  await button(page, "Try my picks in many worlds").click();
  await expect(page.getByTestId("verdict")).toBeVisible();
  await page.goBack();
  expect(await resultOf(page, "You")).toEqual(result);
});

test("watching a policy on the sandbox's village keeps the user's own network", async ({
  page,
}) => {
  await openExplore(page);
  await openGraph(page, "mine.txt", edgeList(20, 40));
  await page.goto("./#/learn/sandbox/7");
  await press(page, "Stop and compare", "You earned");
  await button(page, "Watch ADG in this world").click();
  await expect(field(page, "World")).toHaveValue("7");
  await page.reload();
  await field(page, "Network").selectOption({ label: "Back to mine.txt" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("mine.txt");
});

test("under thresholds, the game speaks of weights, and shows every line at its end", async ({
  page,
}) => {
  await openExplore(page);
  await field(page, "Model").selectOption("threshold");
  await page.goto("./#/play/7");
  await expect(page.getByText("join on passing a hidden line")).toBeVisible();
  await expect(page.getByText(/sum to more than 1/)).toBeVisible();
  await offer(page, "v2").click();
  const lined = page.getByRole("application").getByRole("button", { name: /threshold \d/ });
  await expect(node(page, "v3")).toHaveAccessibleName(/% full/);
  await expect(node(page, "v7")).not.toHaveAccessibleName(/threshold/);
  await press(page, "Stop and compare", "your luck was worth");
  // No arrow leads to v2 or v6.
  await expect(lined).toHaveCount(5);
  await expect(page.getByRole("main")).not.toContainText(/attempt|chance|arrows/);
});

test("no sentence of a game is replaced in under two seconds", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const play = async () => {
    for (const name of ["v2", "v6"]) await offer(page, name).click();
    await press(page, "Stop and compare", "You earned");
  };
  expect(await hurriedSentences(page, "./#/play/7", play)).toEqual([]);
});

for (const [screen, first] of [
  ["play", "v2"],
  ["learn/sandbox", "Su"],
]) {
  test(`Share in ${screen} challenges a friend to beat a score in the same world`, async ({
    page,
    context,
  }) => {
    await page.goto(`./#/${screen}/7`);
    await offer(page, first).click();
    await press(page, "Stop and compare", "You earned");
    const [, , score] = await resultOf(page, "You");
    await button(page, "Challenge a friend").click();
    const friend = await context.newPage();
    await friend.goto(await field(page, "Link").inputValue());
    const heading = friend.getByRole("heading", { level: 1 });
    const dare = `Can you beat ${String(score).replace("-", "−")}?`;
    await expect(heading).toHaveText(dare);
    await expect(friend.getByText("number 7, whose luck is")).toBeVisible();
    await friend.reload();
    await expect(heading).toHaveText(dare);
    await press(
      friend,
      "Stop and compare",
      new RegExp(`is ${Math.abs(score)} ${score > 0 ? "less" : "more"} than the challenger`),
    );
    await expect(friend.getByRole("row", { name: /^Challenger/ })).toContainText(first);
    await expect(friend).toHaveURL(new RegExp(`#/${screen}/7/0$`));
  });
}

test("a score that its moves do not earn is no challenge", async ({ page }) => {
  for (const score of ["99/1", "1/4", "1/1-1", "x/<b>", "1/-1e99"]) {
    await page.goto(`./#/play/7/${score}`);
    await expect(page.getByText("is not from this game")).toBeVisible();
    await expect(offer(page, "v2")).toBeEnabled();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.goto("./#/play/7/0");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Can you beat 0?");
  }
});
