import { openGraph, shareLink } from "./support/files";
import { button, enter, expect, field, openExplore, showSetup, test } from "./support/page";

test("switching the model back and forth loses nothing, also over a reload", async ({ page }) => {
  await openExplore(page);
  await enter(page, "How well word travels", "0.5 to 2");
  await button(page, "The paper’s world").click();
  await expect(page.getByText("some of it is set by hand")).toBeVisible();
  await field(page, "Model").selectOption("threshold");
  await expect(page.getByText(/A range of strength stays with the cascade/)).toBeVisible();
  await expect(page.getByText(/by hand applies only to the cascade/).first()).toBeVisible();
  await enter(page, "How well word travels", "1 to 3");
  await expect(page.getByRole("alert")).toContainText("A range stays with the independent cascade");
  await page.getByText("One threshold for all", { exact: true }).click();
  await enter(page, "True threshold", 0.5);
  await page.reload();
  await showSetup(page);
  await field(page, "Model").selectOption("cascade");
  await expect(field(page, "How well word travels")).toHaveValue("0.5 to 2");
  await expect(page.getByText("some of it is set by hand")).toBeVisible();
  await field(page, "Model").selectOption("threshold");
  await expect(field(page, "True threshold")).toHaveValue("0.5");
});

test("Compare and its link use the model", async ({ page, context }) => {
  await openExplore(page);
  await openGraph(page, "pair.csv", "from,to,probability\nAna,Cy,0.6\nBo,Cy,0.6\n");
  await page.getByRole("link", { name: "Compare" }).click();
  await field(page, "Model").selectOption("threshold");
  await expect(page.getByText(/into 1 person sum to more than 1/)).toBeVisible();
  await button(page, "Pick your own seeds").click();
  await page.getByLabel(/^Names/).fill("Ana, Bo");
  await button(page, "Save the set").click();
  await expect(field(page, "At most")).toHaveValue("2");
  const other = await context.newPage();
  await other.goto(await shareLink(page));
  await button(other, "Run comparison").click();
  // Together they always win Cy, where a cascade would in 84% of worlds.
  const mine = other.getByRole("table", { name: "Ranking" }).getByRole("row", { name: /My seeds/ });
  await expect(mine.getByRole("cell").nth(2)).toHaveText("3");
  await expect(other.getByText(/under linear thresholds/)).toBeVisible();
});
