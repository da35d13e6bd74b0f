import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { OLDEST_BROWSERS } from "../scripts/lib/oldestBrowsers.js";
import { FRIENDS, openGraph } from "./support/files";
import { expect, finish, openExplore, test } from "./support/page";
import { checkout, folderOutside, servePlainly } from "./support/processes";

const folder = folderOutside();

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site runs under a sub-path, takes up a new release at once, and runs offline", async ({
    page,
  }) => {
    const site = join(folder.path, "some/where");
    cpSync(join(checkout, "dist"), site, { recursive: true });
    const { url, stop } = await servePlainly(folder.path);
    await openExplore(page, `${url}some/where/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    const rewrite = (file: string, from: string, to: string) =>
      writeFileSync(join(site, file), readFileSync(join(site, file), "utf8").replace(from, to));
    rewrite("index.html", "<body>", '<body data-release="next">');
    rewrite("service-worker.js", '"id":"', '"id":"next');
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-release", "next");
    await expect
      .poll(() =>
        page.evaluate(async () => {
          const { installing, waiting } = await navigator.serviceWorker.ready;
          return !installing && !waiting && (await caches.keys()).length;
        }),
      )
      .toBe(2);

    stop();
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-release", "next");
    await openGraph(page, "friends.csv", FRIENDS);
    await finish(page);
    await page.getByRole("link", { name: "Compare" }).click();
    await expect(page.getByTestId("verdict")).toBeVisible();
  });
});

test("a link to the site has a preview, which needs no script", async ({ request }) => {
  const html = await (await request.get("./")).text();
  const tag = (name: string) =>
    html.match(new RegExp(`"og:${name}"\\s+content="([^"]+)"`))?.[1] ?? "";
  expect(tag("title")).toContain("spread the word");
  expect(tag("description")).toContain("word of mouth");
  const image = await (await request.get(tag("image"))).body();
  // A PNG gives its width and height at these places.
  expect([image.readUInt32BE(16), image.readUInt32BE(20)]).toEqual([1200, 630]);
});

const { chrome, firefox, safari } = OLDEST_BROWSERS;
const TOO_OLD = `Safari ${safari}, Firefox ${firefox}, Chrome or Edge ${chrome}`;

for (const [lack, message] of [
  ["delete Array.prototype.toSpliced", TOO_OLD],
  ["delete window.OffscreenCanvas", TOO_OLD],
  ["CSS.supports = () => false", TOO_OLD],
  ["delete window.WebAssembly", "needs WebAssembly"],
]) {
  test(`a browser gets a plain message after: ${lack}`, async ({ page }) => {
    await page.addInitScript(lack);
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.getByRole("link")).toHaveCount(0);
  });
}

test("opened as a file, or without its code, the page says why it cannot start", async ({
  page,
}) => {
  await page.goto(pathToFileURL(join(checkout, "dist/index.html")).href);
  await expect(page.getByRole("alert")).toContainText("Serve this folder");
  await page.route("**/*.js", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("did not load");
});
