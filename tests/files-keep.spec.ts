import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  downloadBy,
  edgeList,
  FRIENDS,
  openGraph,
  openTargets,
  shareLink,
  summary,
  title,
  view,
} from "./support/files";
import {
  button,
  chooseExample,
  enter,
  expect,
  field,
  finish,
  openExplore,
  stepForward,
  test,
} from "./support/page";

/** Waits until the graph that the tab's history names is in the database. */
const expectStored = (page: Page) =>
  expect
    .poll(() =>
      page.evaluate(async () => {
        const key = history.state?.work?.graph;
        const done = <T>(request: IDBRequest<T>) =>
          new Promise<T>((resolve) =>
            request.addEventListener("success", () => resolve(request.result)),
          );
        if (typeof key !== "number") return 0;
        const database = await done(indexedDB.open("seedwise"));
        return done(database.transaction("graphs").objectStore("graphs").count(key));
      }),
    )
    .toBe(1);

const LARGE = edgeList(25_000, 60_000);
const fixture = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

async function playFriends(page: Page) {
  await openGraph(page, "friends.csv", FRIENDS);
  await openTargets(page, "Bo,1\nEve,0.5\n");
  await enter(page, "World", 5);
  await view(page);
  await stepForward(page, 4);
  return view(page);
}

async function viewInNewTab(page: Page, link: string) {
  const other = await page.context().newPage();
  await other.goto(link);
  const seen = await view(other);
  await other.close();
  return seen;
}

for (const path of ["compare/exact", "play/7"]) {
  test(`a link from ${path} leads back there`, async ({ page, context }) => {
    await openExplore(page);
    await openGraph(page, "friends.csv", FRIENDS);
    await page.goto(`./#/${path}`);
    const other = await context.newPage();
    await other.goto(await shareLink(page));
    await expect(other.getByRole("main")).toContainText("friends.csv");
    await expect(other).toHaveURL(new RegExp(`#/${path}$`));
  });
}

test("a link restores an uploaded graph at the same step", async ({ page }) => {
  await openExplore(page);
  const before = await playFriends(page);
  expect(before.step).toBe("4");
  expect(await viewInNewTab(page, await shareLink(page))).toEqual(before);
});

test("a link to an example is short, and keeps what was changed", async ({ page }) => {
  await openExplore(page);
  await chooseExample(page, "Les Misérables");
  await field(page, "Policy").selectOption("pooled");
  await finish(page);
  await expect(button(page, "Edit")).toBeVisible();
  const link = await shareLink(page);
  expect(link.length).toBeLessThan(200);
  expect((await viewInNewTab(page, link)).narration).toEqual((await view(page)).narration);
});

test("a link of version 1 opens, and a damaged one loses nothing", async ({ page }) => {
  const link = `./#/explore?scenario=${fixture("../crate/core/tests/stored/link-v1.txt")}`;
  await page.goto(link);
  const before = await view(page);
  expect(before).toMatchObject({ title: "Three friends", step: "4" });
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  expect(await view(page)).toEqual(before);
  await page.reload();
  expect(await view(page)).toEqual(before);
});

test("a reload loses nothing, even where storage is blocked", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  });
  await openExplore(page);
  const before = await playFriends(page);
  await page.reload();
  expect(await view(page)).toEqual(before);
  await expect(summary(page)).toContainText("5 nodes");
});

test("a large graph outlives a reload, and is shared as a file", async ({ page }) => {
  await openExplore(page);
  await openGraph(page, "large.txt", LARGE);
  const counts = String(await summary(page).textContent());
  await button(page, "Share").click();
  await expect(page.getByText("too large for a link")).toBeVisible();
  expect(JSON.parse(String(await downloadBy(page, "Save the scenario"))).title).toBe("large.txt");
  await expectStored(page);
  await page.reload();
  await expect(summary(page)).toHaveText(counts);
});

test("with storage full, a large graph still plays, and the page says what a reload would cost", async ({
  page,
  baseURL,
}) => {
  await openExplore(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", {
    origin: new URL(String(baseURL)).origin,
    quotaSize: 1000,
  });
  await openGraph(page, "large.txt", LARGE);
  await expect(page.getByRole("alert")).toContainText("storage is blocked or full");
  await field(page, "Policy").selectOption("all");
  await finish(page);
  page.on("dialog", (question) => question.accept());
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("did not keep large.txt");
  await expect(title(page)).toContainText("Figure 1");
});

/** Reloads a tab that holds the work in this fixture. */
async function resume(page: Page, name: string, place: string) {
  await page.goto("./icon.svg");
  await page.evaluate(
    async ([work, place]) => {
      for (const { graph } of [work, work.aside].filter(Boolean)) {
        const { network, source } = graph;
        for (const ends of ["tails", "heads"]) network[ends] = Uint32Array.from(network[ends]);
        if (source) source.bytes = new TextEncoder().encode(source.bytes).buffer;
      }
      if (place === "database") {
        const opening = indexedDB.open("seedwise", 1);
        opening.onupgradeneeded = () =>
          opening.result.createObjectStore("graphs").put(work.graph, 7);
        await new Promise((resolve) => opening.addEventListener("success", resolve));
        work.graph = 7;
      }
      history.replaceState({ work }, "", "./");
    },
    [JSON.parse(fixture(`fixtures/${name}.json`)), place],
  );
  await page.reload();
  await expect(title(page)).toHaveText("Kept pair");
  await expect(page.getByTestId("profit")).toHaveText("1.5");
}

test("work of version 1 opens without its optional parts", async ({ page }) => {
  await resume(page, "kept-work-v1", "history");
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(field(page, "Worlds")).toHaveValue("20");
});

for (const place of ["history", "database"]) {
  test(`work that version 1 kept in the ${place} opens`, async ({ page }) => {
    await resume(page, "kept-work-full-v1", place);
    await button(page, "Check or change the reading").click();
    await field(page, "Direction").selectOption("false");
    await expect(page.getByRole("dialog")).toContainText("1 edge (2 arcs)");
    await button(page, "Done").click();
    await page.getByRole("link", { name: "Compare" }).click();
    await expect(field(page, "Worlds")).toHaveValue("7");
    await field(page, "Network").selectOption({ label: "Back to Earlier pair" });
    await expect(page.getByRole("main")).toContainText("Earlier pair, 2 nodes");
  });
}
