// A user's program for the release f692dd5, which uses all that it exported. It must never need
// to change. Every probability is 1, so each result can be worked out by hand.

import assert from "node:assert/strict";
import {
  type Advice,
  type Campaign,
  type CampaignStatus,
  type Comparison,
  type Contents,
  type CostRule,
  compare,
  type Graph,
  openCampaign,
  type Policy,
  type ReadOptions,
  type RunResult,
  readGraph,
  run,
  type Settings,
  startCampaign,
  type Target,
} from "seedwise";
import { AMOUNT, exactly, has, WORDS } from "./has.js";

const options: ReadOptions = {
  directed: true,
  header: true,
  countLine: false,
  separator: ":",
  sourceColumn: "from",
  targetColumn: 1,
  probabilityColumn: "odds",
};
const graph: Graph = await readGraph("to:from:odds\nBo:Ana:1\nCy:Bo:1\nCy:Di:1\nCy:Di:1", options);
has({ arcs: 3, directed: true }, graph);
has(["Ana", "Bo", "Cy", "Di"], [...graph.nodes]);
assert(graph.notices.some((notice: string) => notice.includes("repeat")));
const bytes = new Uint8Array([0xc0, 0x20, 0xc1]);
for (const contents of [bytes, bytes.buffer] satisfies Contents[]) {
  const pair = await readGraph(contents, { encoding: "windows-1251", directed: false });
  has([["А", "Б"], 2], [[...pair.nodes], pair.arcs]);
}
await assert.rejects(readGraph("a b\nc\n"), /line 2/);

// Ana reaches Bo and Cy, so Bo needs no pay, and Di costs more than she reaches.
const targets: Target[] = [
  { node: "Di", cost: 2.5 },
  { node: "Ana", cost: 1.5 },
  { node: "Bo", cost: 1 },
];
const { signal } = new AbortController();
const settings: Settings = { targets, seed: 3, epsilon: 0.05, floor: 0.2, samples: 2000, signal };
// The one break so far: `targets` became optional in 801dbbd, so this line has gained `?? []`.
assert("length" in (settings.targets ?? []));
has<(number | undefined)[]>(
  [3, 0.05, 0.2, 2000],
  [settings.seed, settings.epsilon, settings.floor, settings.samples],
);

const best = { targets, seeds: ["Ana"], activated: 3, cost: 1.5, profit: 1.5 };
const policies: Policy[] = ["adg", "addatp", "hatp", "pooled", "hntp", "nsg", "ndg"];
for (const policy of policies) {
  const result: RunResult = await run(graph, { ...settings, policy, world: 2 });
  has({ ...best, policy, samples: AMOUNT, seconds: AMOUNT }, result);
}
has({ ...best, policy: "hatp" }, await run(graph, settings));
has({ policy: "ars", seeds: [] as string[] }, await run(graph, { targets: [], policy: "ars" }));
const payAna = { targets: [targets[1]], policy: "all" } as const;
for (const probability of ["auto", "column", 1] as const)
  has(3, (await run(graph, { ...payAna, probability })).activated);
has(1, (await run(graph, { ...payAna, probability: 0 })).activated);
has(2.5, (await run(graph, { ...payAna, probability: "wc" })).activated, 0.5);
has(1, (await run(graph, { ...payAna, probability: "trivalency" })).activated);
for (const cost of ["degree", "uniform", "random"] satisfies CostRule[])
  has([{ node: "Ana" }], (await run(graph, { targets: { top: 1, cost } })).targets);
for (const pick of ["nsg", "ndg"] as const) {
  const picked = await run(graph, { targets: { lambda: 1.5, cost: "uniform", pick } });
  has({ seeds: ["Ana"], profit: 1.5 }, picked);
}
await assert.rejects(run(graph, { targets, signal: AbortSignal.abort(new Error("stop")) }), /stop/);

const comparison: Comparison = await compare(graph, {
  targets,
  policies: ["adg", "all"],
  worlds: 2,
});
const sure = (mean: number) => ({
  std_error: 0 as number | null,
  interval: [mean, mean] as [number, number] | null,
});
const adg = { policy: "adg", mean_profit: 1.5, profits: [1.5, 1.5], ...sure(1.5) };
has({ ...adg, mean_seeds: 1, mean_activated: 3 }, comparison.results[0]);
has({ mean_profit: 4 - 5, samples: 0, seconds: AMOUNT }, comparison.results[1]);
const difference = { policy: "adg", against: "all", mean: 2.5, significant: true, ...sure(2.5) };
has({ worlds: 2, differences: [difference] }, comparison);

const fees = targets.map(({ node, cost }) => ({ node, cost: 10 * cost }));
for (const policy of ["pooled", "hatp", "addatp", undefined] as const) {
  const { next } = await (await startCampaign(graph, { targets: fees, value: 10, policy })).next();
  has<string | undefined>("Ana", next?.node);
}
const started: Campaign = await startCampaign(graph, { targets: fees, value: 10, policy: "adg" });
const advice: Advice = await started.next({ signal });
assert(advice.next);
has({ node: "Ana", cost: 15, reach: 3, gain: exactly(15), reason: WORDS }, advice.next);
has(["Di"], advice.passed);
has(["Ana"], (await started.pay("Ana", { cost: 12, signal })).awaiting);

const campaign = await openCampaign(await started.save());
await assert.rejects(campaign.report(["Nobody"]), /Nobody/);
await campaign.decline("Bo", { signal });
has({ kind: "declined", nodes: ["Bo"] }, (await campaign.status()).entries[1]);
await campaign.undo();
const status: CampaignStatus = await campaign.report(["Bo", "Cy"]);
const entry = { summary: WORDS, notices: [] as string[] };
has(
  {
    targets: ["passed", "paid", "reached"].map((state, at) => ({ node: fees[at].node, state })),
    seeds: ["Ana"],
    activated: 3,
    revenue: 30,
    cost: 12,
    profit: 18,
    entries: [
      { ...entry, kind: "paid", nodes: ["Ana"], cost: 12, profit: -2 },
      { ...entry, kind: "reported", nodes: ["Bo", "Cy"], cost: 0, profit: 18 },
    ],
  },
  status,
);
has(25, status.targets[0].cost);
assert.equal((await campaign.next()).next, null);
has(0, (await campaign.undo(1)).cost);
