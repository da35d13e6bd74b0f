import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { edgeList } from "../support/files";
import { expect, openExplore, test } from "../support/page";
import {
  checkout,
  folderOutside,
  QUICK_BUILD,
  seedwise,
  serveInstalled,
  servePlainly,
  shell,
} from "../support/processes";

const EDGES = edgeList(60, 200);
const PROGRAM = `
import { compare, openCampaign, plan, readGraph, run, startCampaign, type RunResult } from "seedwise";

const graph = await readGraph(${JSON.stringify(EDGES)});
const settings = { targets: { top: 6 }, seed: 3 };
const single: RunResult = await run(graph, { ...settings, policy: "hatp", world: 2 });
const { results } = await compare(graph, { ...settings, policies: ["pooled", "ndg"], worlds: 3 });
const started = await startCampaign(graph, { ...settings, value: 10, policy: "hatp" });
const { next } = await started.next();
await started.pay(next?.node ?? "");
const campaign = await openCampaign(await started.save());
const refusal = await campaign.report(["P1x"]).catch((error: Error) => error.message);
const status = await campaign.report([]);
const { seeds } = status;
const terms = { ...settings, value: 10, budget: 90, rounds: 2, worlds: 20 };
const planned = await plan(graph, terms);
await campaign.switchTo("planner");
const { policy } = JSON.parse(await campaign.save()).scenario.setup;
const survey = await readGraph("name,friend1,friend2\\nAna,Bo,Cy\\nBo,Cy,\\nCy,Ana,\\n", { nodes: "id,cost,worth\\nAna,5,\\nCy,,40\\n" });
const fromTables = [survey.arcs, (await run(survey, { probability: 1 })).profit];
const badFile = await readGraph("a b\\nc\\n").catch((error: Error) => error.message);
const profits = results.map((result) => result.profits);
const { nodes } = await readGraph(new TextEncoder().encode("Boss,Clerk\\na,b").buffer, { header: true, sourceColumn: 2 });
const misspelt = { ...settings, polcy: "ars" };
const mistakes = [run(graph, misspelt), run(graph, { ...settings, epsilon: NaN }), campaign.pay("p2", { cost: NaN })];
const causes = await Promise.all(mistakes.map((call) => call.catch((error: Error) => error.message)));
const keys = [single, results[0], next, status, status.entries[0]].map((part) => Object.keys(part ?? {}).sort().join(" "));
console.log(JSON.stringify({ single: [single.seeds, single.profit], profits, seeds, refusal, badFile, nodes, causes, keys, planned, policy, fromTables }));
`;

const outside = folderOutside();
const tool = (path: string) => join(checkout, "node_modules", path);

function project(name: string) {
  const folder = join(outside.path, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  writeFileSync(join(folder, "edges.txt"), EDGES);
  return folder;
}

function expected(folder: string) {
  const problem = [join(folder, "edges.txt"), "--top", "6", "--seed", "3"];
  const single = seedwise("run", ...problem, "--policy", "hatp", "--world", "2");
  const { results } = seedwise("compare", ...problem, "--policies", "pooled,ndg", "--worlds", "3");
  const terms = "--value 10 --budget 90 --rounds 2 --worlds 20".split(" ");
  // Only the command line can give part of a forecast, after Ctrl-C.
  const { partial, ...planned } = seedwise("plan", ...problem, ...terms);
  expect(partial).toBe(false);
  return {
    single: [single.seeds, single.profit],
    profits: results.map((result: { profits: number[] }) => result.profits),
    seeds: seedwise("run", ...problem).seeds.slice(0, 1),
    refusal: expect.stringMatching(/no node called "P1x". Did you mean "p1"/),
    badFile: expect.stringContaining("line 2"),
    nodes: ["b", "a"],
    planned,
    policy: "planner",
    fromTables: [4, 1 + 1 + 40 - 5],
    causes: ['no setting "polcy"', "epsilon must be", "cost must be"].map((cause) =>
      expect.stringContaining(cause),
    ),
    // What the engine adds for the page must not become public by accident.
    keys: [
      "activated cost notices policy profit samples seconds seeds strength targets world",
      "interval is_fixed mean_activated mean_profit mean_seeds policy profits samples seconds std_error",
      "cost gain is_close_call node reach reason worth",
      "activated awaiting budget_left cost entries over_budget payments_left policy profit revenue rounds rounds_left seeds strength targets unexplained unexplained_revenue",
      "cost kind nodes notices profit revenue summary",
    ],
  };
}

/** Checks the program's types against the package's, and runs it. */
function runInNode(folder: string, env = {}) {
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022", "main.ts"];
  shell(folder, process.execPath, [tool("typescript/bin/tsc"), ...flags]);
  return JSON.parse(shell(folder, process.execPath, ["main.js"], env));
}

test("the packed package needs no Rust: Node, a bundler and seedwise-web", async ({ page }) => {
  const folder = project("packed");
  shell(checkout, "npm", ["pack", "--pack-destination", folder]);
  const tarball = readdirSync(folder).find((file) => file.endsWith(".tgz"));
  const bin = join(outside.path, "bin");
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, "node"));
  const npm = shell(folder, "sh", ["-c", "command -v npm"]).trim();
  shell(folder, npm, ["install", `./${tarball}`], { PATH: bin });
  expect(runInNode(folder, { PATH: bin })).toEqual(expected(folder));

  const manual = readFileSync(join(checkout, "docs/library.md"), "utf8");
  const examples = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  expect(examples).toHaveLength(2);
  for (const code of examples) shell(folder, process.execPath, ["--input-type=module", "-e", code]);

  writeFileSync(join(folder, "index.html"), '<script type="module" src="./main.ts"></script>');
  shell(folder, process.execPath, [tool("vite/bin/vite.js"), "build"]);
  const bundled = await servePlainly(join(folder, "dist"));
  const logged = page.waitForEvent("console", (message) => message.type() === "log");
  await page.goto(bundled.url);
  expect(JSON.parse((await logged).text())).toEqual(expected(folder));
  bundled.stop();

  const { url, stop } = await serveInstalled(folder);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  await openExplore(page, url).finally(stop);
});

test("the package installs from a git URL", async ({ page }) => {
  const folder = project("from-git");
  shell(folder, "npm", ["install", `git+${pathToFileURL(checkout)}`], QUICK_BUILD);
  expect(runInNode(folder)).toEqual(expected(folder));
  const { url, stop } = await serveInstalled(folder);
  await openExplore(page, url).finally(stop);
});
