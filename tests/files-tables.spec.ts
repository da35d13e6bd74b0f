import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  acceptReading,
  drop,
  exported,
  openGraph,
  pick,
  question,
  summary,
  title,
  turn,
} from "./support/files";
import {
  button,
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

const CLUB = readFileSync("crate/core/tests/workbooks/club.xlsx");
const SURVEY = "name,likes,avoids\nAna,Bo,Cy\nBo,Cy,Di\nCy,Di,\nDi,Ana,Bo\n";
const PEOPLE = "id,label,followers,cost\n1,Ana,900,2\n2,Bo,40,\n3,Cy,7,0.5\n4,Di,0,\n";

test.beforeEach(({ page }) => openExplore(page));

/** Each edge as the export lists it, without its quotes or its type. */
async function edges(page: Page) {
  const rows = String(await exported(page, /Edge list/)).split("\n");
  await page.keyboard.press("Escape");
  return rows.slice(1, -1).map((row) => row.replace(/"|,directed/g, ""));
}

test("a workbook with a sheet of edges and a sheet of people opens whole", async ({ page }) => {
  await openGraph(page, "club.xlsx", CLUB);
  await expect(summary(page)).toContainText("4 nodes, 2 directed edges");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(node(page, "Ana")).toHaveAccessibleName(/cost 2.5/);
  await button(page, "Each contact is a try").click();
  await enter(page, "Chance of each try", 1);
  await finish(page);
  // Ana, worth 10 and paid 2.5, reaches Bo, worth 20, and Zoë, worth 1.
  await expect(page.getByTestId("profit")).toHaveText("28.5");
  await page.reload();
  expect(await edges(page)).toEqual(["Ana,Bo,5", "Bo,Zoë,1", "Di,"]);
});

test("a doubtful table is shown, corrected by hand, and played", async ({ page }) => {
  await pick(page, "Open a graph", "survey.csv", SURVEY);
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("It is not clear which columns");
  await field(dialog, "Role of avoids").selectOption("Also linked to");
  await expect(dialog).toContainText("4 nodes, 7 directed edges");
  await field(dialog, "Role of likes").selectOption("Not used");
  await expect(dialog).toContainText("4 nodes, 3 directed edges");
  await dialog.getByLabel("Cy can convince Ana").click();
  await expect(dialog.getByLabel("Cy can convince Ana")).toBeChecked();
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize({ width: 1440, height: 900 });
  await button(dialog, "Done").click();
  expect((await edges(page)).sort()).toEqual(["Bo,Di", "Cy,Ana", "Di,Bo"]);
  await finish(page);
});

test("a refusal offers a way out, and the line of the headings can be named", async ({ page }) => {
  await pick(page, "Open a graph", "ties.csv", "from,to,probability\nAna,Bo,0.5\nBo,Cy,often\n");
  await button(page, "Read it another way").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText('"often"');
  await dialog.locator(".doubts").getByRole("button").first().click();
  await expect(dialog).toContainText("3 nodes, 2 directed edges");
  await page.keyboard.press("Escape");

  await pick(page, "Open a graph", "late.csv", "from,to\nDi,Eli\nwho,whom\nAna,Bo\nBo,Cy\n");
  await expect(dialog).toContainText("7 nodes");
  await dialog.getByText("Separators, encoding and where the table starts").click();
  await enter(page, "The headings are on line", 3);
  await expect(dialog).toContainText("3 nodes, 2 directed edges");
});

test("direction is asked before anything is drawn, with the likelier answer chosen", async ({
  page,
}) => {
  const cases = [
    ["from,to\nAna,Bo\nBo,Cy\n", "Ana can convince Bo"],
    ["from,to,kind\nAna,Bo,retweet\nBo,Cy,retweet\n", "Bo can convince Ana"],
    ["person1,person2\nAna,Bo\nBo,Cy\n", "Each can convince the other"],
  ];
  for (const [text, likelier] of cases) {
    await pick(page, "Open a graph", "ties.csv", text);
    await expect(question(page).getByLabel(likelier)).toBeChecked();
    await page.keyboard.press("Escape");
    await expect(title(page)).toContainText("Figure 1");
  }
  await openGraph(page, "ties.csv", cases[2][0]);
  await expect(summary(page)).toContainText("2 edges (4 arcs)");

  await pick(page, "Open a graph", "stated.csv", "from,to,type\nAna,Bo,Directed\n");
  await expect(title(page)).toHaveText("stated.csv");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a doubt stands apart from the notes, and the kinds of tie can be chosen", async ({
  page,
}) => {
  const text = "from,to,relation\nAna,Bo,friend\nBo,Cy,colleague\nCy,Ana,enemy\nBo,Ana,friend\n";
  await openGraph(page, "kinds.csv", text);
  await expect(summary(page)).toContainText("1 doubt");
  await button(page, "Check or change the reading").click();
  const doubts = page.getByRole("region", { name: "Doubts" });
  await expect(doubts).toContainText('1 tie as "enemy"');
  await expectAccessible(page);
  await doubts.getByRole("button", { name: /only the ties marked/ }).click();
  await expect(doubts).toBeHidden();
  await page.getByRole("checkbox", { name: /colleague/ }).click();
  await expect(page.getByRole("dialog")).toContainText("2 directed edges");
  await button(page, "Done").click();
  expect(await edges(page)).toEqual(["Ana,Bo", "Bo,Ana", "Cy,"]);
});

test("headings that turn the arcs can be overruled", async ({ page }) => {
  await openGraph(page, "follows.csv", "follower,followee\nBo,Ana\n");
  expect(await edges(page)).toEqual(["Ana,Bo"]);
  await turn(page, "Bo can convince Ana");
  await expect(node(page, "Bo")).toHaveAccessibleName(/target/);
  expect(await edges(page)).toEqual(["Bo,Ana"]);
});

test("a misspelt name in a table of people is asked about before anything changes", async ({
  page,
}) => {
  await pick(page, "Open a graph", "fees.csv", "name,cost,worth\nv1,1,5\nv22,2,5\n");
  await expect(page.getByRole("dialog")).toContainText(/"v22".*"v2"/);
  await button(page, "Cancel").click();
  await openGraph(page, "ties.csv", "from,to\nAnna,Boris\nBoris,Anna\nBoris,Cyril\n");
  const add = () =>
    pick(page, "Open a graph", "fees.csv", "name,cost,worth\nAnna,1,5\nBorris,2,5\n");
  await add();
  await expect(page.getByRole("dialog", { name: /^Add .*fees/ })).toContainText(
    /"Borris".*"Boris"/,
  );
  await button(page, "Cancel").click();
  await expect(summary(page)).toContainText("3 nodes");
  await add();
  await button(page, "Add it as it is").click();
  await expect(summary(page)).toContainText(/4 nodes.*1 doubt/);
  await expect(node(page, "Anna")).toHaveAccessibleName(/cost 1/);
});

test("a table of people comes with the edges, or later", async ({ page }) => {
  const file = (name: string, text: string) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  });
  await field(page, "Open a graph").setInputFiles([
    file("a.csv", PEOPLE),
    file("b.csv", "1 2\n2 3\n"),
  ]);
  await acceptReading(page);
  await expect(title(page)).toHaveText("b.csv");
  await expect(node(page, "Cy")).toHaveAccessibleName(/cost 0.5/);
  await expect(node(page, "Di")).toBeVisible();

  await drop(page, "worth.csv", "name,worth,active\nAna,7,\nBo,,yes\n", "Drop a graph");
  await expect(page.getByText("marks 1 node as already on board")).toBeVisible();
  await turn(page, "Each can convince the other");
  await expect(summary(page)).toContainText("4 nodes, 2 edges");
  const { setup } = JSON.parse(String(await exported(page, /Scenario/)));
  expect([setup.worth, setup.active]).toEqual([[{ node: 0, worth: 7 }], [1]]);
});

test("a table of strangers leaves the graph alone", async ({ page }) => {
  await pick(page, "Open a graph", "people.csv", "name,followers\nKim,120\nLu,45\n");
  await expect(page.getByRole("alert")).toContainText("names nobody in the graph");
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("3");
});

test("no default target is someone who can reach nobody", async ({ page }) => {
  await openGraph(
    page,
    "star.csv",
    `from,to\n${[..."abcdefgh"].map((leaf) => `hub,${leaf}\n`).join("")}`,
  );
  await expect(node(page, "hub")).toHaveAccessibleName(/target/);
  await expect(page.getByRole("application").getByRole("button", { name: /target/ })).toHaveCount(
    1,
  );
});
