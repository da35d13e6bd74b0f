import { press } from "./support/lessons";
import { button, centreOf, chooseExample, expect, node, openExplore, test } from "./support/page";

test.use({
  viewport: { width: 390, height: 664 },
  hasTouch: true,
  isMobile: true,
  reducedMotion: "reduce",
});

test("the question stays in view beside its answer", async ({ page }) => {
  await page.goto("./#/learn/4/2");
  await press(page, "Turn down", "Right about Ed");
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(200);
  await expect(page.getByText("What does the rule say?")).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Pay")).toBeInViewport({ ratio: 1 });
});

test("a scroll that starts on a person scrolls, and moves nobody", async ({ page, context }) => {
  await page.goto("./#/learn/2/1");
  // The code for dragging is fetched at the first touch.
  await Promise.all([
    page.waitForResponse(/pointer/),
    page.getByRole("heading", { level: 1 }).tap(),
  ]);
  const gap = async () =>
    (await centreOf(node(page, "Bo"))).y - (await centreOf(node(page, "Su"))).y;
  const [before, { x, y }] = [await gap(), await centreOf(node(page, "Bo"))];
  const touch = await context.newCDPSession(page);
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (let up = 20; up <= 100; up += 20) {
    const touchPoints = [{ x, y: y - up }];
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(40);
  await expect.poll(gap).toBeCloseTo(before, 0);
});

test("side by side keeps its captions", async ({ page }) => {
  await openExplore(page);
  await chooseExample(page, "The race");
  await button(page, "Set-up").click();
  await expect(page.getByTestId("narration")).toHaveCount(2);
  for (const caption of await page.getByTestId("narration").all()) {
    await caption.scrollIntoViewIfNeeded();
    await expect(caption).toBeInViewport({ ratio: 0.99 });
  }
});
