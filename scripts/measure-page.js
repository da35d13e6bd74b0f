// Measures Explore on one graph: node scripts/measure-page.js FILE K [--undirected]
// It serves the site that `npm run build` made.

import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findChromium, QUIET_FLAGS } from "./lib/browser.js";
import { fail, root } from "./lib/shell.js";

/** @typedef {import("@playwright/test").Page} Page */

const SAMPLES = 60;

/** Runs `work`, and gives the longest task on the main thread meanwhile, if one passed 50 ms.
 * @param {Page} page @param {() => Promise<unknown>} work */
async function longestTask(page, work) {
  const durations = await page.evaluateHandle(() => {
    const seen = [0];
    const observer = new PerformanceObserver((tasks) =>
      seen.push(...tasks.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: "longtask" });
    return seen;
  });
  await work();
  return durations.evaluate((seen) => Math.max(...seen));
}

/** Drags the graph in a circle, one move to a frame. @param {Page} page */
function panningRate(page) {
  return page.locator(".graph-surface").evaluate(async (surface, frames) => {
    const send = (/** @type {string} */ type, angle = 0) => {
      const [clientX, clientY] = [600 + 80 * Math.cos(angle), 400 + 80 * Math.sin(angle)];
      surface.dispatchEvent(
        new MouseEvent(type, { clientX, clientY, view: window, bubbles: true }),
      );
    };
    send("mousedown");
    const started = performance.now();
    for (let frame = 0; frame < frames; frame++) {
      send("mousemove", frame / 10);
      await new Promise(requestAnimationFrame);
    }
    send("mouseup");
    return Math.round((1000 * frames) / (performance.now() - started));
  }, 3 * SAMPLES);
}

/** The time from a jump of the scrubber to the end of the next frame. @param {Page} page */
function scrubbingTimes(page) {
  return page.getByLabel("Step", { exact: true }).evaluate(async (element, jumps) => {
    const scrubber = /** @type {HTMLInputElement} */ (element);
    const times = [];
    for (let jump = 1; jump <= jumps; jump++) {
      const started = performance.now();
      scrubber.valueAsNumber = Math.round(((jump * 0.618) % 1) * Number(scrubber.max));
      scrubber.dispatchEvent(new Event("input"));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      times.push(Math.round(performance.now() - started));
    }
    times.sort((a, b) => a - b);
    return { steps: Number(scrubber.max), median_ms: times[jumps / 2], worst_ms: times.at(-1) };
  }, SAMPLES);
}

/** Of the tab's process, workers included, without the browser's own shared code. Linux only.
 * @param {import("@playwright/test").Browser} browser */
async function peakMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}/status`))
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"))
    .map((status) =>
      ["VmHWM", "RssFile"].map((key) => Number(status.match(`${key}:\\s*(\\d+)`)?.[1])),
    )
    .map(([resident, mapped]) => Math.round((resident - mapped) / 1024));
  return peaks.length > 0 ? Math.max(...peaks) : null;
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { undirected: { type: "boolean" } },
});
const [file, k] = positionals;
if (!k) fail("Usage: node scripts/measure-page.js FILE K [--undirected]");

const server = await preview({ root });
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(600_000);
  const button = (/** @type {string} */ name) => page.getByRole("button", { name, exact: true });
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  await button("Play").waitFor();
  const opening = await longestTask(page, async () => {
    await page.getByLabel("Open a graph").setInputFiles(file);
    await button("Check or change the reading").waitFor();
    if (!values.undirected) return;
    await button("Check or change the reading").click();
    await page.getByLabel("Direction").selectOption("false");
    await button("Done").click();
    await page.getByText(/edges \(.* arcs\)/).waitFor();
  });
  const running = await longestTask(page, async () => {
    await page.getByLabel("How many").fill(k);
    await page.keyboard.press("Enter");
    await button("Jump to end").click();
    await page.locator("[data-testid=seeds]").waitFor();
  });
  // Lets the layout and the fixed set finish.
  await page.waitForTimeout(15_000);
  const figures = {
    longest_task_ms: { opening, running },
    panning_frames_a_second: await panningRate(page),
    scrubbing: await scrubbingTimes(page),
    peak_private_megabytes: await peakMegabytes(browser),
  };
  console.log(JSON.stringify(figures, null, 2));
} finally {
  await browser.close();
  await server.close();
}
