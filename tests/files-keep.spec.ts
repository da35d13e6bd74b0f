import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import {
  downloadBy,
  edgeList,
  FRIENDS,
  openGraph,
  openTargets,
  playFriends,
  summary,
  title,
  view,
} from "./support/files";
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
} from "./support/page";

/** Waits until the list holds what the tab shows. */
const expectStored = (page: Page, name: string) =>
  page.waitForFunction((name) => {
    const { recent, stored } = history.state?.work?.open ?? {};
    return recent?.work.settings.title === name && stored === recent.changed;
  }, name);

async function showList(page: Page) {
  await showSetup(page);
  await field(page, "Network").selectOption({ label: "All recent networks…" });
  await expect(page.getByRole("dialog")).toBeVisible();
  return page.getByRole("dialog").getByRole("listitem");
}

async function goBackTo(page: Page, name: string) {
  await showSetup(page);
  await field(page, "Network").selectOption({ label: `Back to ${name}` });
  await expect(title(page)).toHaveText(name);
}

async function newTab(page: Page) {
  const other = await page.context().newPage();
  await openExplore(other);
  return other;
}

const keysIn = (page: Page, database: string, store: string) =>
  page.evaluate(
    ([database, store]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(database);
        opening.onsuccess = () => {
          const keys = opening.result.transaction(store).objectStore(store).getAllKeys();
          keys.onsuccess = () => resolve(keys.result);
        };
      }),
    [database, store],
  );

const LARGE = edgeList(25_000, 60_000);
const fixture = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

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
  await chooseExample(page, "Les Misérables");
  await page.reload();
  await goBackTo(page, "friends.csv");
  await expect(await showList(page)).toContainText(["kept only in this tab"]);
});

test("a large graph outlives a reload, and is shared as a file @all", async ({ page }) => {
  await openExplore(page);
  await openGraph(page, "large.txt", LARGE);
  const counts = String(await summary(page).textContent());
  await button(page, "Share").click();
  await expect(page.getByText("too large for a link")).toBeVisible();
  expect(JSON.parse(String(await downloadBy(page, "Save the scenario"))).title).toBe("large.txt");
  await expectStored(page, "large.txt");
  await page.reload();
  await expect(summary(page)).toHaveText(counts);
});

test("with storage full, a large graph still plays, and the page says what a reload would cost @all", async ({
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
async function resume(page: Page, name: string, place: string, { isTabClosed = false } = {}) {
  await page.goto("./icon.svg");
  await page.evaluate(
    async ([work, place, isTabClosed]) => {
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
      history.replaceState(isTabClosed ? null : { work }, "", "./");
    },
    [JSON.parse(fixture(`fixtures/${name}.json`)), place, isTabClosed],
  );
  await page.reload();
  if (isTabClosed) return;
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
    await field(page, "Each can convince the other").click();
    await expect(page.getByRole("dialog")).toContainText("1 edge (2 arcs)");
    await button(page, "Done").click();
    await page.getByRole("link", { name: "Compare" }).click();
    await expect(field(page, "Worlds")).toHaveValue("7");
    await field(page, "Network").selectOption({ label: "Back to Earlier pair" });
    await expect(page.getByRole("main")).toContainText("Earlier pair, 2 nodes");
  });
}

test("graphs that version 1 stored for tabs now closed are listed, and can be deleted", async ({
  page,
}) => {
  await resume(page, "kept-work-full-v1", "database", { isTabClosed: true });
  await goBackTo(page, "pair.txt");
  await finish(page);
  await deleteNetwork(await showList(page));
  await expect.poll(() => keysIn(page, "seedwise", "graphs")).toEqual([]);
});

for (const [version, place] of [2, 3, 4].flatMap((version) =>
  ["history", "list"].map((place) => [version, place]),
)) {
  test(`work that version ${version} kept in the ${place} opens`, async ({ page }) => {
    await page.goto("./icon.svg");
    await page.evaluate(
      async ([work, place]) => {
        const { recent, graph } = work.open;
        for (const ends of ["tails", "heads"])
          graph.network[ends] = Uint32Array.from(graph.network[ends]);
        history.replaceState(place === "history" ? { work } : null, "", "./");
        if (place === "history") return;
        const opening = indexedDB.open("seedwise-recent /", 1);
        opening.onupgradeneeded = () => {
          const store = opening.result.createObjectStore("recent");
          store.put(recent, ["network", recent.id]);
          store.put(graph, ["graph", recent.graphKey]);
        };
        await new Promise((resolve) => opening.addEventListener("success", resolve));
      },
      [JSON.parse(fixture(`fixtures/kept-work-v${version}.json`)), place],
    );
    await page.reload();
    if (place === "list") await goBackTo(page, "Kept pair");
    await finish(page);
    // Version 4 has two seed sets, side by side.
    await expect(page.getByTestId("profit")).toHaveText(version === 4 ? ["1.5", "0.25"] : "1.5");
    await page.getByRole("link", { name: "Compare" }).click();
    await expect(field(page, "Worlds")).toHaveValue("7");
    if (version === 4) await expect(page.getByText(/1 stands in for 0.5 to 2/)).toBeVisible();
  });
}

async function deleteNetwork(row: Locator) {
  await button(row, "Delete").click();
  await button(row, "Delete for good").click();
  await expect(row).toHaveCount(0);
}

test("every network keeps its set-up, for a later visit too, until it is deleted @all", async ({
  page,
}) => {
  await openExplore(page);
  await field(page, "Policy").selectOption("pooled");
  await chooseExample(page, "Les Misérables");
  await openTargets(page, "Valjean,7.25\n");
  const before = await playFriends(page);
  for (const name of ["a.txt", "b.txt", "a.txt"]) await openGraph(page, name, `${name} Bo\n`);
  await expectStored(page, "a.txt");

  const later = await newTab(page);
  await page.close();
  await goBackTo(later, "friends.csv");
  await view(later);
  await stepForward(later, 4);
  expect(await view(later)).toEqual(before);
  await goBackTo(later, "Les Misérables");
  await expect(node(later, "Valjean")).toHaveAccessibleName(/7\.25/);

  // Figure 1 was only watched, and a.txt was opened twice.
  const rows = await showList(later);
  await expect(rows).toHaveCount(4);
  await expectAccessible(later);
  for (const name of ["a.txt", "b.txt", "friends.csv", "Les Misérables"])
    await deleteNetwork(rows.filter({ hasText: name }));
  await later.reload();
  await expect(title(later)).toContainText("Figure 1");
  expect(await keysIn(later, "seedwise-recent /", "recent")).toEqual([]);
});

test("a large graph outlives whatever another tab does with the same file @all", async ({
  page,
}) => {
  await openExplore(page);
  await openGraph(page, "large.txt", LARGE);
  const counts = String(await summary(page).textContent());
  await expectStored(page, "large.txt");
  const other = await newTab(page);
  await openGraph(other, "large.txt", LARGE);
  await button(other, "Check or change the reading").click();
  for (const isBothWays of [true, false, true, false, true]) {
    await expectStored(other, "large.txt");
    await other
      .getByRole("radio")
      .nth(isBothWays ? 2 : 0)
      .click();
    await expect(summary(other)).toContainText(isBothWays ? "arcs)" : "directed edges");
  }
  await button(other, "Done").click();
  await expect(await showList(other)).toHaveCount(2);
  await expectStored(page, "large.txt");
  await page.reload();
  await expect(summary(page)).toHaveText(counts);
  await expect.poll(() => keysIn(page, "seedwise-recent /", "recent")).toHaveLength(4);
});

test("one change in one of four tabs leaves one row, and a second tab's change is told @all", async ({
  page,
}) => {
  await openExplore(page);
  await openGraph(page, "friends.csv", FRIENDS);
  await expectStored(page, "friends.csv");
  const others = [];
  for (let count = 0; count < 3; count++) {
    others.push(await newTab(page));
    await goBackTo(others[count], "friends.csv");
  }
  await enter(page, "World", 5);
  await page.waitForFunction(() => history.state.work.open.recent.work.settings.setup.world === 5);
  await expectStored(page, "friends.csv");
  for (const other of others) {
    // A row that another tab has changed can be opened again.
    await expect(button(await showList(other), "Open")).toHaveCount(1);
    await expect(other.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
    await other.keyboard.press("Escape");
  }
  await enter(others[0], "World", 6);
  await expect(others[0].getByRole("alert")).toContainText("Both versions are kept");
  await expect(await showList(page)).toHaveCount(2);
});

test("a tab says so when it meets what a newer release kept", async ({ page }) => {
  await openExplore(page);
  await openGraph(page, "friends.csv", FRIENDS);
  await expectStored(page, "friends.csv");
  await page.evaluate(async () => {
    const { recent } = history.state.work.open;
    const opening = indexedDB.open("seedwise-recent /");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const writing = opening.result.transaction("recent", "readwrite");
    const newer = { ...recent, version: 99, changed: recent.changed + 1 };
    writing.objectStore("recent").put(newer, ["network", recent.id]);
    await new Promise((resolve) => writing.addEventListener("complete", resolve));
    new BroadcastChannel("seedwise-recent /").postMessage(null);
  });
  await expect(page.getByRole("alert")).toContainText("A newer Seedwise has changed friends.csv");
  await enter(page, "World", 5);
  await expect(page.getByText("Both versions are kept")).toBeVisible();
  await expect(await showList(page)).toHaveCount(1);
  await expect(page.getByRole("dialog")).toContainText("newer Seedwise has kept 1 more network");
});

test("Compare's results outlive a reload and a visit to another network", async ({ page }) => {
  // Counts the comparisons that the engine is asked for.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (/compare/.test(JSON.stringify(message))) document.body.dataset.compared = "yes";
      post.call(this, message, transfer);
    };
  });
  await openExplore(page);
  await openGraph(page, "friends.csv", FRIENDS);
  await page.getByRole("link", { name: "Compare" }).click();
  await enter(page, "Worlds", 30);
  await button(page, "Run comparison").click();
  await page.waitForFunction(() => {
    const { isComplete, key } = history.state?.work?.open.recent.work.findings.compare ?? {};
    return isComplete && JSON.parse(key).worlds === 30;
  });
  await expect(page.locator("body")).toHaveAttribute("data-compared");
  const verdict = String(await page.getByTestId("verdict").textContent());
  await page.reload();
  await expect(page.getByTestId("verdict")).toHaveText(verdict);
  await expect(page.locator("body")).not.toHaveAttribute("data-compared");

  await page.getByRole("link", { name: "Explore" }).click();
  await chooseExample(page, "Les Misérables");
  await page.reload();
  await goBackTo(page, "friends.csv");
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByTestId("verdict")).toHaveText(verdict);
  await expect(page.locator("body")).not.toHaveAttribute("data-compared");
});
