import type { Page } from "@playwright/test";
import { POLICIES } from "../package/bindings/rules";
import {
  downloadBy,
  downloadFrom,
  edgeList,
  openGraph,
  pick,
  scratchFile,
  shareLink,
  title,
} from "./support/files";
import {
  button,
  chooseExample,
  enter,
  expect,
  expectAccessible,
  field,
  node,
  openExplore,
  test,
} from "./support/page";
import { seedwise } from "./support/processes";

const CLASS = {
  "ana.txt": "p0\np1\np2\n",
  "bo.txt": "p70, p71, p72",
  "cy.csv": "name\np3\np40\n",
  "di.txt": "p5\np6\np7\n",
  "Zoë.txt": "p2\np1\np0\n",
};

const openNames = (page: Page, files: Record<string, string>) =>
  field(page, "Open files of names").setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    })),
  );

const ranked = (page: Page) => page.getByRole("table", { name: "Ranking" }).locator("tbody tr");

test("an edge list and five files of names give the command line's ranking", async ({ page }) => {
  const edges = edgeList(80, 300);
  await openExplore(page);
  await openGraph(page, "edges.txt", edges);
  await page.getByRole("link", { name: "Compare" }).click();
  await openNames(page, { ...CLASS, "typo.txt": "p1\np12x\n", "twice.txt": "p1\np1\n" });
  await expect(page.getByRole("alert")).toContainText(/typo\.txt.*p12x.*"p12".*twice\.txt/);
  await expect(page.getByText("anyone can now be picked for free, up to 3 people")).toBeVisible();
  await button(page, "Run comparison").click();
  await expect(page.getByRole("status").and(page.locator("[aria-busy=false]"))).toBeVisible();

  const sets = Object.entries(CLASS).map(([name, text]) => `--seed-set=${scratchFile(name, text)}`);
  const flags = ["--policies=planner,nsg,degree,random", "--worlds=200"];
  const native = seedwise("compare", scratchFile("edges.txt", edges), ...sets, ...flags);
  const best: { policy: string; mean_profit: number; profits: number[] }[] = native.results;
  await expect(ranked(page)).toHaveCount(9);
  const rows = String(await downloadFrom(button(page, "Save results as CSV")))
    .trim()
    .split("\n");
  for (const { policy, profits } of best) {
    const own = rows
      .map((row) => row.replaceAll('"', "").split(","))
      .filter(([name]) => name === policy);
    expect(own.map((cells) => Number(cells[2]))).toEqual(profits);
  }
  const means = await ranked(page).locator("td:nth-child(3)").allTextContents();
  const expected = best.map(({ mean_profit }) => mean_profit).sort((a, b) => b - a);
  for (const [at, mean] of expected.entries()) expect(Number(means[at])).toBeCloseTo(mean, 1);
  await expect(ranked(page).filter({ hasText: "ana" })).toContainText("Equal");
  const csv = String(await downloadFrom(button(page, "Save ranking as CSV")));
  expect(csv.trim().split("\n")).toHaveLength(10);
  // Excel needs the byte-order mark to read the accent.
  expect(csv).toMatch(/^\uFEFFrank,.*Zoë/s);
  await expectAccessible(page);

  // A lower limit leaves out the sets that are past it, and the rest still run.
  await enter(page, "At most", 2);
  await expect(page.getByText("4 seed sets cannot play")).toBeVisible();
  await button(page, "Run comparison").click();
  await expect(ranked(page)).toHaveCount(5);
  await button(ranked(page), "cy").click();
  await expect(field(page, "Policy")).toHaveValue("set:cy");
  await expect(page.getByTestId("narration")).toHaveCount(2);
});

test("a set is picked by clicking and pasting, and plays in Explore", async ({ page }) => {
  await openExplore(page);
  await page.getByText("Try your own seeds").click();
  await button(page, "Pick your own seeds").click();
  const dialog = page.getByRole("dialog");
  for (const name of ["v2", "v3"]) await node(dialog, name).click();
  await expect(dialog).toContainText(/"v3", who is not a target/);
  await expect(button(dialog, "Save the set")).toBeDisabled();
  await button(dialog, "Take out v3").click();
  const names = dialog.getByLabel(/^Names/);
  await names.fill("v4");
  await button(dialog, "Save the set").click();
  await expect(dialog).toContainText(/"v4", who is not a target/);
  await expect(field(page, "Policy")).not.toHaveValue("set:My seeds");
  await button(dialog, "Take out v4").click();
  await names.fill("v2");
  await button(dialog, "Save the set").click();
  await expect(dialog.getByRole("alert")).toHaveText("“v2” is picked already.");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await button(page, "Pick your own seeds").click();
  await names.fill("v6");
  await button(dialog, "Save the set").click();
  await expect(field(page, "Policy")).toHaveValue("set:My seeds");
  await button(page, "Jump to end").click();
  // In the paper's world v2 and v6 reach all but v1, at 1.5 each.
  await expect(page.getByTestId("profit")).toHaveText("3");
});

/** Who plays, and all that a reader sees of each side. */
async function sides(page: Page) {
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  return {
    policy: await field(page, "Policy").inputValue(),
    rival: await field(page, "Side by side with").inputValue(),
    step: await field(page, "Step").inputValue(),
    // The reason for a decision is worked out a moment later.
    narrations: (await page.getByTestId("narration").allTextContents()).map(
      (text) => text.split(":")[0],
    ),
    profits: await page.getByTestId("profit").allTextContents(),
  };
}

async function savedScenario(page: Page) {
  await button(page, "Share").click();
  const file = await downloadBy(page, "Save the scenario");
  await page.keyboard.press("Escape");
  return file;
}

/** Saves the run at a step before its end. */
async function saveRun(page: Page, count: number) {
  await expect(page.getByTestId("narration")).toHaveCount(count);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await button(page, "Jump to end").click();
  await button(page, "Step back").click();
  const seen = await sides(page);
  expect(Number(seen.step)).toBeGreaterThan(0);
  return { seen, file: await savedScenario(page) };
}

async function expectReopened(page: Page, { seen, file }: Awaited<ReturnType<typeof saveRun>>) {
  await pick(page, "Open a graph", "saved.seedwise.json", file);
  await expect.poll(() => sides(page)).toEqual(seen);
}

async function expectRunsReopen(page: Page, policies: string[]) {
  await openExplore(page);
  const figure = JSON.parse(String(await savedScenario(page)));
  const [v1, v2, v6] = ["v1", "v2", "v6"].map((name) => figure.network.labels.indexOf(name));
  figure.version = 4;
  figure.setup.seed_sets = [
    { name: "mine", seeds: [v2, v1] },
    { name: "my function", seeds: [v2, v6], rounds: [1, 1] },
  ];
  await pick(page, "Open a graph", "sets.seedwise.json", JSON.stringify(figure));
  await expect(field(page, "Policy").getByRole("option", { name: "mine" })).toBeAttached();
  const kinds = [...policies, "set:mine", "set:my function"];
  const pairs = kinds.flatMap((kind, at) => (at % 2 ? [] : [[kind, kinds.at(at - 1) ?? ""]]));
  const runs = [];
  for (const [policy, rival] of [...kinds.map((kind) => [kind, ""]), ...pairs]) {
    await field(page, "Policy").selectOption(policy);
    await field(page, "Side by side with").selectOption(rival);
    runs.push(await saveRun(page, rival ? 2 : 1));
    expect(runs.at(-1)?.seen).toMatchObject({ policy, rival });
  }
  for (const run of runs) await expectReopened(page, run);

  const before = await sides(page);
  expect([before.policy, before.rival]).toEqual(["set:my function", "set:mine"]);
  const other = await page.context().newPage();
  await other.goto(await shareLink(page));
  await expect.poll(() => sides(other)).toEqual(before);
  await other.close();
  await page.reload();
  await expect.poll(() => sides(page)).toEqual(before);
}

test("a run of seeds or a function reopens as it was saved, alone and side by side", ({ page }) =>
  expectRunsReopen(page, ["hatp"]));

test("every kind of run reopens so @all", async ({ page }) => {
  test.slow();
  // One policy for each way of deciding.
  const policies = new Map(
    Object.entries(POLICIES).map(([name, { evidence }]) => [evidence, name]),
  );
  await expectRunsReopen(page, [...policies.values()]);
});

test("the race reopens with both sides, at its step @all", async ({ page }) => {
  await openExplore(page);
  await chooseExample(page, "The race");
  const run = await saveRun(page, 2);
  expect(run.seen).toMatchObject({ policy: "hatp", rival: "addatp" });
  await button(page, "Step back").click();
  await expectReopened(page, run);
  await expect(title(page)).toHaveText("The race");
});

test("with free seeds the first sweep is over how many, and a double greedy says why it loses", async ({
  page,
}) => {
  await page.goto("./#/compare/sweep");
  await field(page, "Network").selectOption("karate");
  await expect(page.getByText("These costs are made up")).toBeVisible();
  await field(page, "Who can be paid").selectOption("everyone");
  await expect(field(page, "Vary")).toHaveValue("at_most");
  await page.getByText("Policies: Planner, NSG, Degree and Random").click();
  await expect(page.getByRole("checkbox")).toHaveCount(5);
  await page.getByRole("checkbox", { name: /^HATP/ }).check();
  await expect(page.getByText(/Double greedy \(HATP\).*first who are listed/)).toBeVisible();
  await enter(page, "Worlds", 5);
  await enter(page, "Values", "2, 1,250");
  await button(page, "Run sweep").click();
  const results = page.getByRole("region", { name: "Results" });
  await expect(results.locator("tbody td:first-child")).toHaveText(["2", "34"]);
  await expect(page.getByTestId("verdict")).toHaveText("Past 34 seeds, more adds little.");
  const download = page.waitForEvent("download");
  await button(page, "Save results as CSV").click();
  expect((await download).suggestedFilename()).toBe("karate-club-sweep-at-most.csv");
});

test("files of names can be dropped on Compare, and outlive results too large to keep", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (state, ...rest) => {
      if (state?.work?.open.recent.work.findings.compare) throw new Error("too large");
      replace(state, ...rest);
    };
  });
  await page.goto("./#/compare");
  await expect(button(page, "Run comparison")).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    for (const name of ["v2", "v6"]) transfer.items.add(new File([name], `only ${name}.txt`));
    return transfer;
  });
  await page.dispatchEvent("header", "drop", { dataTransfer });
  await expect(page.getByText("Seed sets: only v2 and only v6")).toBeVisible();
  await enter(page, "Worlds", 3);
  await button(page, "Run comparison").click();
  await expect(ranked(page)).toHaveCount(6);
  await page.reload();
  await expect(page.getByText("Seed sets: only v2 and only v6")).toBeVisible();
  await expect(field(page, "Worlds")).toHaveValue("3");
});
