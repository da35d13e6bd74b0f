import { gzipSync } from "node:zlib";
import {
  acceptReading,
  drop,
  FRIENDS,
  openGraph,
  openTargets,
  pick,
  summary,
  title,
  turn,
} from "./support/files";
import {
  button,
  chooseExample,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  finish,
  node,
  openExplore,
  slowWorkers,
  test,
} from "./support/page";

const NODES = '<node id="1" label="Zoë"/><node id="2"/><node id="3"/>';
const EDGES = '<edge source="1" target="2"/><edge source="2" target="3"/>';

/** Each is a path of three nodes, with the name of the first. */
const SAMPLES: [string, string | Buffer, string][] = [
  ["snap.txt.gz", gzipSync("# Directed graph\n7\t8\n8\t9\n"), "7"],
  ["counted.inf", "3 2\n0 1 0.5\n1 2 0.5\n", "0"],
  ["unicode.txt", Buffer.from("\ufefffrom\tto\r\nZoë\t李\r\n李\tAna\r\n", "utf16le"), "Zoë"],
  ["legacy.csv", Buffer.from("source;target;p\nRené;Bo;0,25\nBo;Cy;0,5\n", "latin1"), "René"],
  ["matrix.mtx", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n", "1"],
  ["pajek.net", '*Vertices 3\n1 "Zoë"\n*Arcs\n1 2\n2 3\n', "Zoë"],
  ["graph.gml", "graph [ directed 1 edge [ source 4 target 5 ] edge [ source 5 target 6 ] ]", "4"],
  [
    "graph.graphml",
    `<graphml><graph edgedefault="directed">${NODES}${EDGES}</graph></graphml>`,
    "1",
  ],
  ["graph.gexf", `<gexf><graph defaultedgetype="directed">${NODES}${EDGES}</graph></gexf>`, "Zoë"],
  [
    "links.json",
    '{"links": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]}',
    "a",
  ],
];

test.beforeEach(({ page }) => openExplore(page));

test("a sample of each format opens", async ({ page }) => {
  for (const [name, content, first] of SAMPLES) {
    await openGraph(page, name, content);
    await expect(summary(page)).toContainText("3 nodes, 2 directed edges");
    await expect(node(page, first)).toBeVisible();
  }
  await finish(page);
});

test("a bad file is named with its line, and the graph stays", async ({ page }) => {
  await pick(page, "Open a graph", "cut.txt", "a b 0.5\nb c 0.5\nc\n");
  await expect(page.getByRole("alert")).toContainText(
    /cut.txt was not opened. Line 3: an edge needs two/,
  );
  await pick(page, "Open a graph", "book.xlsx", "PK\x03\x04 xl/workbook.xml");
  await expect(page.getByRole("alert")).toContainText("workbook is damaged");
  await finish(page);
  await expect(page.getByTestId("profit")).toHaveText("3");
});

test("what was understood is shown, and can be changed", async ({ page }) => {
  await pick(page, "Open a graph", "staff.csv", "Boss,Clerk\nAna,Bo\nBo,Cy\nAna,Bo\n");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("5 nodes, 3 directed edges");
  await dialog.getByText("notes on this reading").click();
  await expect(dialog).toContainText("Merged 1 repeated edge");
  await dialog.getByLabel("The first row names the columns").click();
  await expect(dialog.getByRole("columnheader")).toHaveText(["Boss", "Clerk"]);
  await field(dialog, "Role of Clerk").selectOption("Person");
  await expect(field(dialog, "Role of Boss")).toHaveValue("target");
  await expect(dialog.getByLabel("Bo can convince Ana")).toBeChecked();
  await dialog.getByLabel("Each can convince the other").click();
  await expect(dialog).toContainText("3 nodes, 2 edges (4 arcs)");
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await button(dialog, "Guess again").click();
  await expect(dialog).toContainText("5 nodes");
  await button(dialog, "Done").click();
  await turn(page, "Each can convince the other");
  await expect(summary(page)).toContainText("3 edges (6 arcs)");
});

test("a refused file can be read another way", async ({ page }) => {
  await pick(page, "Open a graph", "odd.csv", "source,target,probability\na,b,0.5\nb,c,1.7\n");
  await button(page, "Read it another way").click();
  await field(page.getByRole("dialog"), "Role of probability").selectOption("Not used");
  await expect(page.getByRole("dialog")).toContainText("3 nodes, 2 directed edges");
  await button(page, "Done").click();
  await expect(title(page)).toHaveText("odd.csv");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("a graph can be dropped, pasted or typed", async ({ page }) => {
  await drop(page, "dropped.csv", FRIENDS, "Drop a graph or a scenario");
  await acceptReading(page);
  await expect(title(page)).toHaveText("dropped.csv");

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("x\ty\ny\tz\n"));
  await page.keyboard.press("ControlOrMeta+v");
  await acceptReading(page);
  await expect(node(page, "z")).toBeVisible();

  await button(page, "Paste").click();
  await page.getByRole("dialog").getByRole("textbox").fill("Kim Lu\nLu");
  await button(page, "Open").click();
  await expect(page.getByRole("dialog")).toContainText("Line 2");
  await page.getByRole("dialog").getByRole("textbox").fill("Kim Lu\nLu Mo");
  await button(page, "Open").click();
  await acceptReading(page);
  await expect(node(page, "Mo")).toBeVisible();
});

test("a table of targets sets their costs, or is refused with its line", async ({ page }) => {
  await openGraph(page, "friends.csv", FRIENDS);
  await openTargets(page, "Name;Cost\nCy;1,25\nana;2\n");
  await expect(node(page, "Cy")).toHaveAccessibleName("Cy, target, cost 1.25");
  await expect(page.getByText('"ana" on line 3 was taken to mean "Ana".')).toBeVisible();
  await openTargets(page, "Bo,1\nZed,2\n");
  await expect(page.getByRole("alert")).toContainText('Line 2: the graph has no node called "Zed"');
  await expect(node(page, "Ana")).toHaveAccessibleName("Ana, target, cost 2");
});

test("a dropped table of targets is not taken for a graph", async ({ page }) => {
  await openGraph(page, "friends.csv", FRIENDS);
  await drop(page, "prices.csv", "Name,Cost\r\nCy,1.25\r\n", "Drop a graph");
  await expect(node(page, "Cy")).toHaveAccessibleName(/cost 1.25/);
  await expect(title(page)).toHaveText("friends.csv");
});

test("trying an example does not lose the reader's graph or its targets", async ({ page }) => {
  await openGraph(page, "friends.csv", FRIENDS);
  await openTargets(page, "Cy,1.25\n");
  await field(page, "Who can be paid").selectOption("top");
  await expect(field(page, "How many")).toBeVisible();
  await field(page, "Who can be paid").selectOption("table");
  await chooseExample(page, "Karate club");
  await chooseExample(page, "Hubs");
  await field(page, "Network").selectOption({ label: "Back to friends.csv" });
  await expect(node(page, "Cy")).toHaveAccessibleName(/cost 1.25/);
  await expect(summary(page)).toContainText("5 nodes");
});

test("a larger graph opens with more targets, and a loss is explained @all", async ({ page }) => {
  const ring = (length: number) =>
    Array.from({ length }, (_, at) => `n${at} n${(at + 1) % length} 0.2\n`).join("");
  for (const [nodes, targets] of [
    [300, 10],
    [900, 30],
    [2000, 50],
  ]) {
    await openGraph(page, `ring-${nodes}.txt`, ring(nodes));
    await expect(field(page, "How many")).toHaveValue(String(targets));
  }
  await openGraph(page, "friends.csv", FRIENDS);
  await openTargets(page, "Cy,9\n");
  await field(page, "Policy").selectOption("all");
  await finish(page);
  await expect(page.getByText("A loss can happen")).toBeVisible();
});

test("a file does not displace another of the same name for good", async ({ page }) => {
  await openGraph(page, "edges.csv", FRIENDS);
  await openGraph(page, "edges.csv", "hello world");
  await expect(summary(page)).toContainText("2 nodes");
  await field(page, "Network").selectOption({ label: "Back to edges.csv" });
  await expect(summary(page)).toContainText("5 nodes");
});

test("quick changes to a reading add up", async ({ page }) => {
  await pick(page, "Open a graph", "staff.csv", "Boss,Clerk\na,b\nb,c\n");
  await expect(page.getByRole("dialog")).toBeVisible();
  await slowWorkers(page);
  await field(page, "The first row names the columns").click();
  await page.getByRole("dialog").getByLabel("Each can convince the other").click();
  await expect(page.getByRole("dialog")).toContainText("3 nodes, 2 edges");
  await page.getByRole("dialog").getByLabel("b can convince a").click();
  await acceptReading(page);
  await expect(summary(page)).toContainText(/b.? can convince .?a/);
});
