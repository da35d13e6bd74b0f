// The planner where the strength is unknown, and where everyone is a free target.

import { join } from "node:path";
import { inChromium } from "./browser.js";
import { cost, measured, measuredIn, race, rounded, SCRATCH, seedwise, times } from "./native.js";

/** @typedef {import("./native.js").Subject} Subject @typedef {import("./native.js").Row} Row */

const RANGE = ["--strength", "0.25..1.5"];
const LARGE = 50_000;

/** A plan and its forecast under a range of strength. @param {Subject} subject @returns {Row[]} */
export function learning({ graph }) {
  const usage = measured("plan", ...graph, "--top", "50", ...RANGE);
  return [["plan and forecast, k = 50, strength 0.25..1.5", cost(usage), ""]];
}

/** The people whom a plan's first round reaches, with a 95% interval.
 * @param {string[]} graph @param {number} nodes @param {{ now: { node: string }[] }} plan */
function reachOf(graph, nodes, { now }) {
  const seeds = now.map(({ node }) => `--seeds=${node}`);
  const samples = nodes > LARGE ? "2000" : "100000";
  const spread = seedwise("spread", ...graph, ...seeds, "--samples", samples);
  return `${spread.mean.toFixed(1)} ± ${rounded(1.96 * spread.std_error)}`;
}

/** The whole of `plan --at-most K --rounds 1`, beside another build if one is given.
 * @param {Subject} subject @returns {Row[]} */
export function choosing({ graph: file, nodes, probability, atMost, against }) {
  const graph = probability ? [...file, "--probability", probability] : file;
  const command = ["plan", ...graph, "--at-most", atMost, "--rounds", "1"];
  const programs = against ? [undefined, against] : [undefined];
  const results = race(...programs.map((program) => () => measuredIn(command, program)));
  return results.map((result, place) => [
    place ? "the same, by the other build" : `whole plan of ${atMost} free seeds`,
    `${cost(result)}, reaching ${reachOf(graph, nodes, result.output)}`,
    place ? times(result.seconds / results[0].seconds) : "",
  ]);
}

/** Fifty seeds among everyone, for free, on one thread. @param {Subject} subject @returns {Row[]} */
export function free({ graph: file, nodes }, model = "cascade") {
  const graph = [...file, "--model", model];
  const problem = [...graph, "--at-most", "50", "--threads", "1"];
  const first = measured("plan", ...problem, "--rounds", "1", "--worlds", "2");
  const worlds = nodes > LARGE ? 10 : 200;
  const flags = ["--policies", "planner,firstplan", "--worlds", String(worlds)];
  const { output, bytes } = measured("compare", ...problem, ...flags);
  const [{ mean, interval }] = output.differences;
  const eachWorld = cost({ seconds: output.results[0].seconds / worlds, bytes });
  return [
    [`plan of 50 free seeds, ${model} model`, cost(first), ""],
    ["their spread", reachOf(graph, nodes, first.output), ""],
    [`the planner, for each of ${worlds} worlds`, eachWorld, ""],
    ["what adapting adds", `${rounded(mean)} ± ${rounded(interval[1] - mean)}`, ""],
  ];
}

/** Campaign in the page, from opening a scenario with a range of strength. It takes the subject's
 * fees at 20 a person, or else the top 30. @param {Subject} subject @returns {Promise<Row[]>} */
export function campaign({ graph, fees }) {
  const scenario = join(SCRATCH, "campaign.json");
  const targets = fees ? ["--targets", fees] : ["--top", "30", "--fee", "200"];
  seedwise("run", ...graph, ...targets, "--value", "20", ...RANGE, "--save-scenario", scenario);
  return inChromium(async (browser, url) => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    page.setDefaultTimeout(600_000);
    await page.goto(`${url}#/campaign`);
    const [plan, working] = [page.getByTestId("plan"), page.getByRole("progressbar")];
    await page.getByTestId("enough").waitFor();
    await working.waitFor({ state: "detached" });
    const before = await plan.innerText();
    const started = performance.now();
    const seconds = () => `${rounded((performance.now() - started) / 1000)} s`;
    await page.getByLabel("Open a graph").first().setInputFiles(scenario);
    await plan.filter({ hasNotText: before }).waitFor();
    const planned = seconds();
    await page.getByTestId("enough").waitFor();
    await working.waitFor({ state: "detached" });
    return [["Campaign: the plan, and its whole forecast", `${planned}, ${seconds()}`, ""]];
  });
}
