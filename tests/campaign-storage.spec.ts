import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { entries, names } from "./support/campaign";
import { downloadFrom } from "./support/files";
import { button, expect, node, test } from "./support/page";
import { checkout, folderOutside, servePlainly } from "./support/processes";

const folder = folderOutside();
const main = (page: Page) => page.getByRole("main");
const fixture = (version: number) =>
  JSON.parse(readFileSync(join(checkout, `tests/fixtures/kept-campaign-v${version}.json`), "utf8"));

/** Leaves a record in a browser that has not seen the page yet. */
async function plant(page: Page, site: string, key: string, record: unknown) {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(`${site}blank`);
  await page.evaluate(
    ([key, record]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("seedwise-campaign", 1);
        opening.onupgradeneeded = () =>
          opening.result.createObjectStore("campaign").put(record, key);
        opening.onsuccess = resolve;
      }),
    [key, record] as const,
  );
  await page.goto(`${site}#/campaign`);
}

const answerPersist = (page: Page, answer: boolean) =>
  page.addInitScript((answer) => {
    StorageManager.prototype.persist = async () => answer;
  }, answer);

test("the page says that storage may be erased, and how far behind the file is", async ({
  page,
  context,
}) => {
  await answerPersist(page, false);
  await plant(page, "./", "/", fixture(2));
  await expect(main(page)).toContainText("Your saved file is 2 changes behind");
  await expect(main(page)).toContainText("may erase the campaign");
  const other = await context.newPage();
  await other.goto("./#/campaign");
  await expect(entries(other)).toHaveCount(3);

  await downloadFrom(button(page, "Save as a file"));
  for (const tab of [page, other]) await expect(main(tab)).toContainText("file is up to date");
  await expect(main(other)).not.toContainText("another tab");
  await button(other, "Undo entry 3").click();
  await expect(entries(other)).toHaveCount(2);
  await page.reload();
  await expect(main(page)).toContainText("Your saved file is 1 change behind");
});

test("a browser's promise to keep it ends the warning", async ({ page }) => {
  await answerPersist(page, true);
  await plant(page, "./", "/", fixture(2));
  await button(page, "Undo entry 3").click();
  await expect(main(page)).toContainText("Kept in this browser. Your saved file is 3 changes");
  await expect(main(page)).not.toContainText("may erase");
});

test("a record of version 3 opens with its range, its late name and its changes", async ({
  page,
}) => {
  await plant(page, "./", "/", fixture(3));
  await expect(entries(page)).toHaveText([
    /budget to 40/,
    /by an earlier round: v4/,
    /Paid v6/,
    /Activated: v3/,
    /Paid v2/,
  ]);
  await expect(page.getByTestId("belief")).toBeVisible();
  await expect(page.getByTestId("limits")).toContainText("10 in money and 1 person to pay");
  await expect(main(page)).toContainText("Your saved file is 1 change behind");
});

test("a report that is being written outlasts a reload, but not its campaign", async ({ page }) => {
  await plant(page, "./", "/", fixture(2));
  const draft = readFileSync(join(checkout, "tests/fixtures/report-draft-v1.json"), "utf8");
  await expect(entries(page)).toHaveCount(3);
  await page.evaluate((draft) => sessionStorage.setItem("seedwise.report /", draft), draft);
  await page.reload();
  await expect(names(page)).toHaveValue("v5");
  await names(page).fill("v5\nZoë");
  await node(page, "v1").click();
  await page.reload();
  await expect(names(page)).toHaveValue("v5\nZoë");
  await expect(main(page)).toContainText("Picked: v1 and v7.");

  await button(page, "Close").click();
  await button(page, "Close without saving").click();
  await button(page, "Start the campaign").click();
  await button(page, "I paid them").click();
  await expect(names(page)).toHaveValue("");
  await page.reload();
  await expect(names(page)).toHaveValue("");
});

test("a record of a newer version is refused, and its file offered", async ({ page }) => {
  await plant(page, "./", "/", { ...fixture(2), version: 4 });
  await expect(page.getByRole("alert")).toContainText("newer Seedwise");
  expect(String(await downloadFrom(button(page, "Save it as a file")))).toBe(fixture(2).file);
});

test("two copies of the site keep their own campaigns, and one takes over version 1's @all", async ({
  page,
}) => {
  for (const copy of ["a", "b"])
    cpSync(join(checkout, "dist"), join(folder.path, copy), { recursive: true });
  const { url, stop } = await servePlainly(folder.path);
  // Looking at it from the wrong copy takes nothing away.
  await plant(page, `${url}b/`, "current", fixture(1));
  await expect(entries(page)).toHaveCount(3);
  await page.goto(`${url}a/#/campaign`);
  await expect(main(page)).toContainText("no saved file");
  await button(page, "Undo entry 3").click();
  await expect(entries(page)).toHaveCount(2);

  await page.goto(`${url}b/#/campaign`);
  await button(page, "Start the campaign").click();
  await expect(button(page, "Save as a file")).toBeVisible();
  await expect(entries(page)).toHaveCount(0);
  await page.goto(`${url}a/index.html#/campaign`);
  await expect(entries(page)).toHaveCount(2);
  stop();
});
