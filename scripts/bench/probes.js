// Measurements inside a page that is showing a run.

import { readFileSync } from "node:fs";

/** @typedef {import("@playwright/test").Page} Page */

const SAMPLES = 60;

/** Drags the graph in a circle, one move to a frame. @param {Page} page */
export function panningRate(page) {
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
export function scrubbingTimes(page) {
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

/** The peak of the tab's process, workers included: in all, and without the browser's own code,
 * which every tab shares. Linux only. @param {import("@playwright/test").Browser} browser */
export async function peakMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  const peaks = renderers.map(({ id }) => {
    const status = readFileSync(`/proc/${id}/status`, "utf8");
    const [resident, shared] = ["VmHWM", "RssFile"].map(
      (key) => Number(status.match(`${key}:\\s*(\\d+)`)?.[1]) * 1.024e-3,
    );
    return { resident, own: resident - shared };
  });
  return peaks.sort((a, b) => b.resident - a.resident)[0];
}
