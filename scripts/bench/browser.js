import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { findChromium, installChromium, QUIET_FLAGS } from "../lib/browser.js";
import { root } from "../lib/shell.js";
import { rounded, SCRATCH, seedwise, times } from "./native.js";
import { panningRate, peakMegabytes, scrubbingTimes } from "./probes.js";

/** @typedef {import("./native.js").Subject} Subject @typedef {import("./native.js").Row} Row */
/** @typedef {import("@playwright/test").Page} Page */

const TURNS = 5;
const WORLDS = 20;
const SCENARIO = join(SCRATCH, "scenario.json");

/** Serves the production build to a fresh Chromium.
 * @template Result @param {(browser: import("@playwright/test").Browser, url: string) => Promise<Result>} work */
export async function inChromium(work) {
  installChromium();
  const [{ build, preview }, { chromium }] = await Promise.all([
    import("vite"),
    import("@playwright/test"),
  ]);
  await build({ root, logLevel: "silent" });
  const server = await preview({ root, logLevel: "silent", preview: { port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  return work(browser, server.resolvedUrls?.local[0] ?? "").finally(() =>
    Promise.all([browser.close(), server.close()]),
  );
}

/** Opens a page that notes the engine's last answer, and the longest task of its main thread.
 * @param {import("@playwright/test").Browser} browser @param {string} url @param {number} cores */
async function watchedPage(browser, url, cores) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
  });
  page.setDefaultTimeout(600_000);
  await page.addInitScript((cores) => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
    const seen = { answer: "", longest: 0, clicked: 0, answered: 0 };
    addEventListener("click", () => Object.assign(seen, { clicked: performance.now() }), true);
    Object.assign(window, { seen });
    window.Worker = class extends Worker {
      /** @param {string | URL} script @param {WorkerOptions} [options] */
      constructor(script, options) {
        super(script, options);
        this.addEventListener("message", ({ data }) => {
          if (/^\{"(run|compare)"/.test(data?.value?.slice?.(0, 12)))
            Object.assign(seen, { answer: data.value, answered: performance.now() });
        });
      }
    };
    new PerformanceObserver((tasks) => {
      seen.longest = Math.max(seen.longest, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: "longtask" });
  }, cores);
  await page.goto(url);
  return page;
}

/** The engine's next answer after `act`. @param {Page} page @param {() => Promise<unknown>} act */
async function answerTo(page, act) {
  await page.evaluate("seen.answer = ''");
  await act();
  await page.waitForFunction("seen.answer !== ''", null, { polling: 250 });
  return JSON.parse(await page.evaluate("seen.answer"));
}

/** The ratio of the medians. A machine's speed drifts, so its range is taken turn by turn.
 * @param {string} work @param {number[]} slow @param {number[]} fast @returns {Row} */
function paired(work, slow, fast) {
  /** @param {number[]} values */
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  const ratios = slow.map((seconds, turn) => seconds / fast[turn]);
  const range = `${rounded(Math.min(...ratios))} to ${rounded(Math.max(...ratios))}`;
  const measured = `${rounded(median(slow))} s, ${rounded(median(fast))} s`;
  return [work, measured, `${times(median(slow) / median(fast))} (${range})`];
}

/** The pooled policy over twenty worlds, on one core and two, natively and on the Compare screen, which
 * draws no graph. @param {Subject} subject @returns {Promise<Row[]>} */
export function cores({ graph }) {
  // With the targets listed, choosing them is no part of the time.
  const { targets } = seedwise("run", ...graph, "--top", "50", "--policy", "ars");
  const table = join(SCRATCH, "targets.csv");
  /** @param {{ node: string, cost: number }} target */
  const line = ({ node, cost }) => `"${node.replaceAll('"', '""')}",${cost}\n`;
  writeFileSync(table, `node,cost\n${targets.map(line).join("")}`);
  seedwise("run", ...graph, "--targets", table, "--policy", "ars", "--save-scenario", SCENARIO);
  return inChromium(async (browser, url) => {
    const pages = [];
    for (const count of [1, 2]) {
      const page = await watchedPage(browser, `${url}#/compare`, count);
      await page.getByLabel("Open a graph").setInputFiles(SCENARIO);
      await page.getByText(/^Policies: .*Pooled/).click();
      await page.getByRole("checkbox", { name: "Pooled", checked: true }).waitFor();
      for (const name of ["Planner", "First plan", "Degree", "NSG", "NDG", "ARS", "All"])
        await page.getByRole("checkbox", { name: new RegExp(`^${name}`) }).uncheck();
      await page.getByLabel("Worlds", { exact: true }).fill(String(WORLDS));
      await page.keyboard.press("Enter");
      pages.push(page);
    }
    /** Seconds for a world in each turn, on one core and on two. @type {Record<string, number[][]>} */
    const taken = { native: [[], []], page: [[], []] };
    for (let turn = 0; turn < TURNS; turn++) {
      for (const [place, page] of pages.entries()) {
        const click = () => page.getByRole("button", { name: "Run comparison" }).click();
        const [inPage] = (await answerTo(page, click)).compare.comparison.results;
        const flags = [
          "--policies",
          "pooled",
          "--worlds",
          String(WORLDS),
          "--threads",
          String(place + 1),
        ];
        const inPageSeconds = Number(await page.evaluate("seen.answered - seen.clicked")) / 1000;
        const started = performance.now();
        const [native] = seedwise("compare", SCENARIO, ...flags).results;
        const nativeSeconds = (performance.now() - started) / 1000;
        if (inPage.samples !== native.samples)
          throw new Error("the page did other work than the command line");
        taken.page[place].push(inPageSeconds / WORLDS);
        taken.native[place].push(nativeSeconds / WORLDS);
      }
    }
    return [
      paired("pooled, k = 50: wasm against native, one thread", taken.page[0], taken.native[0]),
      paired("one core against two, native", taken.native[0], taken.native[1]),
      paired("one core against two, page", taken.page[0], taken.page[1]),
    ];
  });
}

/** One run in Explore, from opening its file. @param {Subject} subject @returns {Promise<Row[]>} */
export function page({ graph, nodes }) {
  const k = nodes > 50_000 ? 50 : 500;
  seedwise("run", ...graph, "--top", String(k), "--policy", "pooled", "--save-scenario", SCENARIO);
  return inChromium(async (browser, url) => {
    const page = await watchedPage(browser, "about:blank", 2);
    /** @type {Set<string>} */
    const loaded = new Set();
    page.on("request", (request) => loaded.add(request.url().replace(url, "") || "index.html"));
    await page.goto(url, { waitUntil: "networkidle" });
    const sizes = [...loaded].map(
      (file) => gzipSync(readFileSync(join(root, "dist", file))).length,
    );
    await page.evaluate("seen.longest = 0");
    const { run } = await answerTo(page, () =>
      page.getByLabel("Open a graph").setInputFiles(SCENARIO),
    );
    const longest = Number(await page.evaluate("seen.longest"));
    await page.getByRole("button", { name: "Jump to end" }).click();
    // The layout goes on for a while, and its memory counts.
    await page.waitForTimeout(15_000);
    const frames = await panningRate(page);
    const scrubbing = await scrubbingTimes(page);
    const { resident, own } = await peakMegabytes(browser);
    const trace = `${run.steps.length} steps, ${rounded(JSON.stringify(run.steps).length / 1e6)} MB as JSON`;
    return [
      [
        `Explore, k = ${k}: pooled, while the graph is laid out`,
        `${rounded(run.outcome.seconds)} s; ${trace}`,
        "",
      ],
      [
        "longest main-thread task from opening to the last decision",
        longest ? `${longest} ms` : "under 50 ms",
        "",
      ],
      ["panning at the last step", `${rounded(frames)} frames a second`, ""],
      [
        "scrubbing, to the next frame",
        `median ${scrubbing.median_ms} ms, worst ${scrubbing.worst_ms} ms`,
        "",
      ],
      [
        "peak memory of the tab",
        `${rounded(own)} MB; ${rounded(resident)} MB with Chromium's shared code`,
        "",
      ],
      ["first load, gzipped", `${rounded(sizes.reduce((sum, size) => sum + size) / 1e3)} KB`, ""],
    ];
  });
}
