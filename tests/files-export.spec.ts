import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  downloadBy,
  edgeList,
  exported,
  FRIENDS,
  openGraph,
  openTargets,
  pick,
  scratchFile,
  shareLink,
  title,
  view,
} from "./support/files";
import {
  button,
  enter,
  expect,
  expectAccessible,
  field,
  finish,
  openExplore,
  stepForward,
  test,
} from "./support/page";
import { seedwise } from "./support/processes";

/** The text of each element that fits the selector, once the file has been parsed as XML. */
const textsIn = (page: Page, file: Buffer, selector: string) =>
  page.evaluate(
    ([text, selector]) => {
      const document = new DOMParser().parseFromString(text, "application/xml");
      if (document.querySelector("parsererror")) throw new Error("the XML is not well formed");
      return [...document.querySelectorAll(selector)].map((element) => element.textContent);
    },
    [file.toString(), selector],
  );

test.beforeEach(({ page }) => openExplore(page));

test("HATP on an uploaded edge list gives the command line's seeds and profit @all", async ({
  page,
}) => {
  const graph = edgeList(60, 200);
  const expected = seedwise(
    "run",
    scratchFile("graph.txt", graph),
    "--top",
    "10",
    "--policy",
    "hatp",
  );
  expect(expected.seeds.length).toBeGreaterThan(0);
  expect(expected.seeds.length).toBeLessThan(10);

  await openGraph(page, "graph.txt", graph);
  await field(page, "Policy").selectOption("hatp");
  const start = await view(page);
  await finish(page);
  expect((await page.getByTestId("seeds").textContent())?.split(/, | and /)).toEqual(
    expected.seeds,
  );
  const profit = (await page.getByTestId("profit").textContent())?.replace("−", "-");
  expect(Number(profit)).toBeCloseTo(expected.profit, 2);
  await button(page, "Step back").focus();
  for (let left = Number(await field(page, "Step").inputValue()); left > 0; left--) {
    await page.keyboard.press("Enter");
  }
  expect(await view(page)).toEqual(start);
});

for (const policy of ["hatp", "pooled"]) {
  test(`every step of ${policy} is the same in the page as at the command line${policy === "hatp" ? " @all" : ""}`, async ({
    page,
  }) => {
    const graph = edgeList(150, 600);
    const [trace, decisions] = [scratchFile("trace.json"), scratchFile("decisions.csv")];
    const settings = ["--top", "10", "--policy", policy, "--world", "3"];
    seedwise(
      "run",
      scratchFile("graph.txt", graph),
      ...settings,
      "--trace",
      trace,
      "--decisions",
      decisions,
    );

    await openGraph(page, "graph.txt", graph);
    await field(page, "Policy").selectOption(policy);
    await enter(page, "World", 3);
    await finish(page);
    expect(String(await exported(page, "Trace"))).toBe(readFileSync(trace, "utf8"));
    expect(String(await exported(page, "Decisions"))).toBe(readFileSync(decisions, "utf8"));
  });
}

test("a scenario file opens at its step in the page, and runs at the command line", async ({
  page,
}) => {
  await stepForward(page, 5);
  const before = await view(page);
  const file = await exported(page, "Scenario");
  expect(seedwise("run", scratchFile("saved.json", file))).toMatchObject({
    seeds: ["v2", "v6"],
    profit: 3,
  });

  await openGraph(page, "friends.csv", FRIENDS);
  await pick(
    page,
    "Open a graph",
    "newer.json",
    String(file).replace('"version":1', '"version":99'),
  );
  await expect(page.getByRole("alert")).toContainText("scenario file is version 99, from a newer");
  await pick(page, "Open a graph", "saved.json", file);
  await expect(title(page)).toHaveText(String(before.title));
  expect(await view(page)).toEqual(before);
});

test("Figure 1 exports as a picture and as six panels", async ({ page }) => {
  await finish(page);
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "Export")).toBeFocused();

  const panels = (await textsIn(page, await exported(page, "whole run"), "text")).join(" ");
  expect(panels).toContain("(b) Seed 1: v2 is paid 1.5 and adds 3 people.");
  expect(panels).toContain("(c) The residual graph: 4 not yet reached.");
  expect(panels).toMatch(/\(f\) Paying v2 and v6 .* profit of 3\./);
  expect(await textsIn(page, await exported(page, "This step SVG"), "text")).toContain("v7");

  const png = await exported(page, "This step PNG");
  const darkPixels = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context?.drawImage(image, 0, 0);
    const { data = [] } = context?.getImageData(0, 0, image.width, image.height) ?? {};
    return data.filter((value, at) => at % 4 === 0 && value < 128).length / (data.length / 4);
  }, png.toString("base64"));
  expect(darkPixels).toBeGreaterThan(0.005);
  expect(darkPixels).toBeLessThan(0.2);
});

test("a figure takes the steps that are chosen, and its type suits a journal page", async ({
  page,
}) => {
  await finish(page);
  await button(page, "Export").click();
  await page.getByText("Choose the panels").click();
  await field(page, "With its title").uncheck();
  await page.getByLabel(/^Seed 1:/).uncheck();
  await page.getByLabel(/^v1 is turned down/).check();
  const file = await downloadBy(page, "whole run");
  const text = (await textsIn(page, file, "text")).join(" ");
  expect(text).toContain("(b) The residual graph: 4 not yet reached.");
  expect(text).toContain("(e) v1 is turned down: v3 and v7 have already heard");
  expect(text).not.toContain("Figure 1");
  const width = Number(String(file).match(/ width="(\d+)"/)?.[1]);
  const sizes = [...String(file).matchAll(/font-size="([\d.]+)"/g)].map(([, size]) => Number(size));
  // In points, across 6.5 inches.
  expect((Math.min(...sizes) * 468) / width).toBeGreaterThan(7);
});

test("side by side, pictures show both runs and data ask which", async ({ page }) => {
  await field(page, "Side by side with").selectOption("all");
  await finish(page);
  for (const name of ["This step SVG", "whole run"]) {
    const text = (await textsIn(page, await exported(page, name), "text")).join(" ");
    expect(text).toMatch(/ADG\. Paying v2 and v6 .* All\. Paying v2, v6 and v1/);
  }
  await button(page, "Export").click();
  await field(page, "Decisions, trace and outcome of").selectOption({ label: "All" });
  expect(String(await downloadBy(page, "Trace"))).toContain('"always"');
});

test("labels stay text everywhere, and nothing leaves the browser", async ({
  page,
  context,
  baseURL,
}) => {
  const requests: string[] = [];
  context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  page.on("websocket", (socket) => requests.push(`SOCKET ${socket.url()}`));
  await page.reload();
  await expect(page.getByText("Nothing leaves your browser.")).toBeVisible();

  const markup = "<img src=x>";
  await openGraph(page, "<i>secret.csv", `from,to,p\n${markup},=1+1,1\n=1+1,secret&co,0.5\n`);
  await openTargets(page, `${markup},0.5\n=1+1,0.5\n`);
  await finish(page);
  await expect(page.getByTestId("seeds")).toHaveText(markup);
  await button(page, "Check or change the reading").click();
  const firstRows = page.getByRole("region", { name: "First rows" });
  await expect(firstRows.getByRole("cell", { name: markup })).toBeVisible();
  await expect(page.locator("img, main i, dialog i")).toHaveCount(0);
  await button(page, "Done").click();

  for (const name of ["This step SVG", "whole run", "GraphML"]) {
    const file = await exported(page, name);
    expect((await textsIn(page, file, "text, data")).join()).toContain(markup);
    expect(await textsIn(page, file, "img, i")).toEqual([]);
  }
  for (const name of ["Decisions", "Edge list"]) {
    const cells = String(await exported(page, name)).split(/[,\n]/);
    expect([...new Set(cells.filter((cell) => cell.includes("1+1")))]).toEqual([`"'=1+1"`]);
  }
  const other = await context.newPage();
  await other.goto(await shareLink(page));
  await expect(title(other)).toHaveText("<i>secret.csv");

  // Workers' requests are among them, or the module of the readers would be missing.
  expect(requests.join()).toMatch(/files_bg.*\.wasm/);
  const isOwnFile = (request: string) =>
    request.startsWith(`GET blob:${baseURL}`) ||
    new RegExp(`^GET ${baseURL}(assets/[\\w.-]+|icon.svg)?$`).test(request);
  expect(requests.filter((request) => !isOwnFile(request))).toEqual([]);
});
