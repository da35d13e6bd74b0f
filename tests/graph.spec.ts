import type { Page } from "@playwright/test";
import { edgeList, openGraph, openTargets } from "./support/files";
import { labelFaults } from "./support/labels";
import {
  button,
  centreOf,
  chooseExample,
  expect,
  field,
  finish,
  node,
  openExplore,
  test,
} from "./support/page";

test.beforeEach(({ page }) => openExplore(page));

async function span(page: Page) {
  const [a, b] = [await centreOf(node(page, "v3")), await centreOf(node(page, "v5"))];
  return Math.hypot(a.x - b.x, a.y - b.y);
}

async function dragBy(page: Page, from: { x: number; y: number }, x: number, y: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + x, from.y + y, { steps: 4 });
  await page.mouse.up();
}

test("the mouse hovers, drags a node, pans and zooms", async ({ page }) => {
  await node(page, "v3").hover();
  await expect(page.getByRole("tooltip")).toContainText("Can influence 1, hears from 2");

  const [v3, v5] = [await centreOf(node(page, "v3")), await centreOf(node(page, "v5"))];
  await dragBy(page, v3, 30, 20);
  expect((await centreOf(node(page, "v3"))).x).toBeCloseTo(v3.x + 30, 0);
  expect(await centreOf(node(page, "v5"))).toEqual(v5);
  await expect(page.getByRole("dialog")).toBeHidden();

  await dragBy(page, { x: v5.x + 50, y: v5.y + 30 }, -40, 0);
  expect((await centreOf(node(page, "v5"))).x).toBeCloseTo(v5.x - 40, 0);

  const before = await span(page);
  await page.mouse.wheel(0, -200);
  await expect.poll(() => span(page)).toBeGreaterThan(before * 1.2);
  await button(page, "Fit the graph").click();
  await expect.poll(() => span(page)).toBeLessThan(before * 1.15);
});

test("the keyboard reaches every node, opens it, moves it and zooms", async ({ page }) => {
  await button(page, "Edit").focus();
  await page.keyboard.press("Tab");
  const visited = new Set();
  for (let count = 0; count < 7; count++) {
    visited.add(await page.locator(":focus").getAttribute("aria-label"));
    await page.keyboard.press("PageDown");
  }
  expect(visited.size).toBe(7);

  await node(page, "v4").focus();
  const start = await centreOf(node(page, "v4"));
  await page.keyboard.press("Alt+ArrowDown");
  expect((await centreOf(node(page, "v4"))).y).toBeGreaterThan(start.y + 5);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "v4" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(node(page, "v4")).toBeFocused();
  await page.keyboard.press("ArrowUp");
  expect((await centreOf(page.locator(":focus"))).y).toBeLessThan(start.y);
  await expect(field(page, "Step")).toHaveValue("0");

  const before = await span(page);
  await page.keyboard.press("+");
  await expect.poll(() => span(page)).toBeGreaterThan(before * 1.4);
});

test("the table gives the state of nodes and edges", async ({ page }) => {
  await finish(page);
  await button(page, "Show the graph as a table").click();
  await expect(page.getByRole("row", { name: "v6 seed 1.5 2" })).toBeVisible();
  await field(page, "List").selectOption("edges");
  await field(page, "Find a name").fill("v4");
  await expect(page.getByRole("row", { name: "→" })).toHaveCount(3);
  await expect(page.getByRole("row", { name: "v4 → v5 0.4 attempt failed" })).toBeVisible();
});

test("a target under the pointer shows its audience", async ({ page }) => {
  await node(page, "v6").hover();
  // Itself, v5 at 0.7, v7 at 0.4, and through v7 the rest of the way round.
  await expect(page.getByRole("tooltip")).toContainText("would add 2.31 people");
  await expect(node(page, "v5").locator(".chance")).toHaveCount(2);
  await node(page, "v3").hover();
  await expect(page.getByRole("application").locator(".chance")).toHaveCount(0);
});

test("a person is found by name", async ({ page }) => {
  await chooseExample(page, "Les Misérables");
  await button(page, "Find a person").click();
  await page.keyboard.type("napo");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Napoleon" })).toBeVisible();
  await expect(node(page, "Napoleon")).toBeFocused();
});

const faultsOnShow = async (page: Page) =>
  labelFaults(
    await page.getByRole("application").evaluate((svg) => {
      const view = svg.getBoundingClientRect();
      const boxOf = (part: Element | null) => {
        const { x, y, width, height } = (part as Element).getBoundingClientRect();
        return { x: x - view.x + width / 2, y: y - view.y + height / 2, width, height };
      };
      const nodes = [...svg.querySelectorAll<SVGElement>("[data-node]")].map((node) => {
        const { x, y, width } = boxOf(node.querySelector(".glyph > rect"));
        const isTarget = /, cost/.test(String(node.getAttribute("aria-label")));
        return { node: Number(node.dataset.node), x, y, radius: width / 2 - 1, isTarget };
      });
      const labels = [...svg.querySelectorAll<SVGElement>(".label")].map((label) => ({
        ...boxOf(label.querySelector("rect")),
        owner: label.dataset.owner ? Number(label.dataset.owner) : undefined,
        text: String(label.textContent),
      }));
      return { nodes, labels, view: { width: view.width, height: view.height } };
    }),
  );

test("in every small example and an upload, each target has a label and none is in the way @all", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const check = async (title: string) => {
    await expect(
      page
        .getByRole("application")
        .getByRole("button", { name: /, target/ })
        .first(),
    ).toBeVisible();
    for (const width of [390, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await expect.poll(() => faultsOnShow(page), `${title} at ${width} px`).toEqual([]);
    }
  };
  await check("Figure 1");
  for (const title of [
    "Karate club",
    "Les Misérables",
    "Below one third",
    "Hubs",
    "Small world",
    "Communities",
  ]) {
    await chooseExample(page, title);
    await check(title);
  }
  await openGraph(page, "crowd.txt", edgeList(280, 700));
  await check("an upload");
});

test("a name that runs from right to left leaves the cost after it alone", async ({ page }) => {
  await openGraph(page, "names.csv", "from,to\nAnna\u202eBell,Bruno\nAnna\u202eBell,Carla\n");
  await openTargets(page, "name,cost\nAnna\u202eBell,0.2\n");
  const label = page.locator(".label text", { hasText: "0.2" });
  const [zero, two] = await label.evaluate((text: SVGTextElement) =>
    [3, 1].map((back) => text.getStartPositionOfChar(text.getNumberOfChars() - back).x),
  );
  expect(zero).toBeLessThan(two);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap opens a node, a finger drags it sideways, and two fingers zoom", async ({ page }) => {
    await node(page, "v2").tap();
    await expect(field(page, "Cost")).toHaveValue("1.5");
    await button(page, "Close").tap();

    const session = await page.context().newCDPSession(page);
    const swipe = async (fingersAt: (share: number) => { x: number; y: number }[]) => {
      for (const share of [0, 0.5, 1]) {
        const type = share === 0 ? "touchStart" : "touchMove";
        await session.send("Input.dispatchTouchEvent", { type, touchPoints: fingersAt(share) });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const { x, y } = await centreOf(node(page, "v3"));
    await swipe((share) => [{ x: x + 40 * share, y }]);
    await expect.poll(async () => (await centreOf(node(page, "v3"))).x).toBeCloseTo(x + 40, 0);

    const before = await span(page);
    const box = await page.getByRole("application").boundingBox();
    const low = (box?.y ?? 0) + (box?.height ?? 0) - 6;
    await swipe((share) => [-1, 1].map((side) => ({ x: 195 + side * (30 + 40 * share), y: low })));
    await expect.poll(() => span(page)).toBeGreaterThan(before * 1.5);
  });
});
