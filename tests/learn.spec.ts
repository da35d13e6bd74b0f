import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";
import { scratchFile } from "./support/files";
import { addressAfter, LESSONS, press, reply, SOLUTIONS, stepsUnder } from "./support/lessons";
import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  field,
  node,
  test,
} from "./support/page";
import { servePlainly } from "./support/processes";
import { hurriedSentences } from "./support/sentences";

const KEY = "seedwise.learn";
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const store = (page: Page, text: string) =>
  page.addInitScript(([key, value]) => localStorage.setItem(key, value), [KEY, text]);

async function check(page: Page) {
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
}

test("the teacher's page has every step, in the class or as optional", () => {
  const listed = [...stepsUnder("A class of 50 minutes"), ...stepsUnder("Optional steps")];
  expect(listed.sort()).toEqual(Object.keys(SOLUTIONS));
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
] as const) {
  test.describe(`in ${colorScheme} at ${width} px`, () => {
    test.use({ viewport: { width, height: 844 }, colorScheme, reducedMotion: "reduce" });

    test(`the contents, the glossary and the sandbox are accessible${width < 1000 ? " @all" : ""}`, async ({
      page,
    }) => {
      await page.goto("./#/learn");
      await link(page, "Glossary").click();
      await expect(page.getByRole("term").first()).toHaveText("adaptive");
      await check(page);
      await link(page, "All lessons").click();
      await expect(link(page, "Start")).toHaveAttribute("href", "#/learn/1/1");
      await check(page);
      await page.getByRole("link", { name: "Sandbox" }).click();
      await button(page, "Pay Su cost 3.5").click();
      await press(page, "Stop and compare", "You earned");
      await check(page);
    });

    for (const [place, paths] of LESSONS.entries()) {
      test(`lesson ${place + 1} can be completed, accessibly @all`, async ({ page }) => {
        await page.goto(`./#/learn/${paths[0]}`);
        for (const path of paths) {
          await test.step(path, async () => {
            await expect(page).toHaveURL(new RegExp(`#/learn/${path}$`));
            await expect(link(page, "Skip")).toBeVisible();
            const isOptional = stepsUnder("Optional steps").includes(path);
            await expect(page.getByText("· optional")).toHaveCount(Number(isOptional));
            for (const part of await page
              .locator(".lesson-graph, .candidates, .story-controls")
              .all())
              await expect(part).toBeInViewport({ ratio: 0.99 });
            await SOLUTIONS[path](page);
            for (const fold of await page.getByText("In symbols").all()) {
              await fold.click();
              await expect(page.locator("math")).toBeVisible();
              await expect(page.locator(".temml-error")).toHaveCount(0);
            }
            await check(page);
            await link(page, "Next").click();
          });
        }
        await expect(page).toHaveURL(addressAfter(place, "learn/sandbox/\\d+"));
        const done = page.getByRole("link", { name: /^Done:/ });
        await expect(done).toHaveAttribute("href", `#/learn/${place + 1}`);
      });
    }
  });
}

test("a cascade plays wave by wave", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await page.goto("./#/learn/3");
  await expect(node(page, "v2")).toBeVisible();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Pay v2").click();
  const seen = new Set<string | null>();
  await expect(async () => {
    await page.clock.runFor(200);
    seen.add(await node(page, "v3").getAttribute("aria-label"));
    expect([...seen]).toEqual(["v3, not reached", "v3, reached", "v3, reached, removed"]);
  }).toPass({ intervals: [0], timeout: 30_000 });
});

for (const path of ["1/2", "3/1", "4/2", "5/2", "7/2", "7/4", "8/3"]) {
  test(`no sentence of ${path} is replaced in under two seconds${["1/2", "3/1"].includes(path) ? "" : " @all"}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    expect(await hurriedSentences(page, `./#/learn/${path}`, () => SOLUTIONS[path](page))).toEqual(
      [],
    );
  });
}

test("a term gives its source where it is taught, and in the glossary", async ({ page }) => {
  await page.goto("./#/learn/1/1");
  await expect(page.getByText("In the literature")).toContainText(
    "Kempe, Kleinberg and Tardos, 2003",
  );
  await button(page, "independent cascade").click();
  await expect(page.locator("cite")).toHaveText(/^Maximizing the Spread of Influence/);
  await link(page, "All terms").click();
  for (const name of ["influence maximization", "submodular", "C1′", "C2′"])
    await expect(page.getByRole("term").getByText(name, { exact: true })).toBeVisible();
  await expect(page.getByRole("main")).toContainText(/Buchbinder.*Borgs/);
});

test("the glossary opens at the term, and Back returns to the step as it was", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 500 });
  await page.goto("./#/learn/2/1");
  await press(page, "Su", "rises from 0 to 1.6");
  for (const back of [() => page.goBack(), () => button(page, "Back").click()]) {
    await button(page, "target profit maximization").click();
    await link(page, "All terms").scrollIntoViewIfNeeded();
    await link(page, "All terms").click();
    await expect(page.getByRole("term").getByText("target profit")).toBeInViewport();
    await expect(button(page, "Su")).toHaveCount(0);
    await back();
    await expect(button(page, "Su")).toHaveAttribute("aria-pressed", "true");
    await expect(button(page, "target profit maximization")).toBeFocused();
    await expect(button(page, "target profit maximization")).toBeInViewport();
  }
});

test("terms and formulas open on request, and nothing comes from another host", async ({
  page,
  baseURL,
}) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("./#/learn/2/1");
  await button(page, "profit").press("Enter");
  await expect(page.getByText("less what you paid the seeds")).toBeVisible();
  await check(page);
  await page.keyboard.press("Escape");
  await expect(page.getByText("less what you paid the seeds")).toBeHidden();
  expect(requests.join()).not.toMatch(/temml/i);
  await page.getByText("In symbols").click();
  await expect(page.locator("math")).toContainText("ρ");
  expect(requests.join()).toMatch(/temml/i);
  expect(requests.filter((url) => !url.startsWith(String(baseURL)))).toEqual([]);
});

test("a step's embed code works on another site", async ({ page }) => {
  await page.goto("./#/learn/4/1");
  await button(page, "Link to this step").click();
  const code = await field(page, "For a web page").inputValue();
  const { url, stop } = await servePlainly(dirname(scratchFile("index.html", code)));
  await page.goto(url.replace("127.0.0.1", "localhost")).finally(stop);
  const lesson = page.frameLocator("iframe");
  await lesson.getByRole("button", { name: "Fewer" }).click();
  await expect(lesson.getByTestId("reply")).toContainText("Only 0.15");
  await expect(lesson.getByRole("navigation")).toHaveCount(0);
  await lesson.getByRole("link", { name: "Next" }).click();
  await expect(lesson.getByRole("heading", { level: 1 })).toHaveText("Meet in the middle");
});

test("an address that names no lesson lists them all", async ({ page }) => {
  await page.goto("./#/learn/9/9");
  await expect(page.getByText("There is no such lesson")).toBeVisible();
  await expect(link(page, "Start")).toBeVisible();
});

test.describe("progress", () => {
  test("outlasts a reload, and can be forgotten and brought back", async ({ page }) => {
    await page.goto("./#/learn/4/1");
    await SOLUTIONS["4/1"](page);
    await expect(link(page, "Next")).toBeVisible();
    await page.reload();
    await expect(link(page, "Next")).toBeVisible();
    await expect(reply(page)).toBeEmpty();
    await link(page, "Learn").click();
    const before = await stored(page);
    await button(page, "Forget my progress").click();
    await expect(link(page, "Start")).toBeVisible();
    await button(page, "Undo forgetting").click();
    expect(await stored(page)).toBe(before);
    await button(page, "Forget my progress").click();
    await page.reload();
    await expect(link(page, "Start")).toBeVisible();
  });

  test("of version 1 is read", async ({ page }) => {
    await store(page, readFileSync("tests/fixtures/learn-progress-v1.json", "utf8"));
    await page.goto("./#/learn");
    await expect(page.getByRole("link", { name: /^Done:/ })).toHaveText(/Word of mouth/);
    await expect(link(page, "Continue")).toHaveAttribute("href", "#/learn/2/2");
  });

  for (const [what, before, after] of [
    ["of a later version is left alone", '{"version":2}', '{"version":2}'],
    ["that is damaged is replaced", "{", '{"version":1,"done":["4/1"]}'],
  ]) {
    test(what, async ({ page }) => {
      await store(page, before);
      await page.goto("./#/learn/4/1");
      await SOLUTIONS["4/1"](page);
      await expect(link(page, "Next")).toBeVisible();
      expect(await stored(page)).toBe(after);
    });
  }

  test("lasts for the visit where storage is blocked", async ({ page }) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    });
    await page.goto("./#/learn/4/1");
    await SOLUTIONS["4/1"](page);
    await link(page, "Next").click();
    await link(page, "Back").click();
    await expect(link(page, "Next")).toBeVisible();
  });
});
