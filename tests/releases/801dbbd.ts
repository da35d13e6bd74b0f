// A user's program for the release 801dbbd. With the program that it imports, it uses all that
// the release exported. It must never need to change.

import "./f692dd5.js";
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import {
  type Adviser,
  type Estimate,
  type Plan,
  plan,
  type ReadOptions,
  type Recommendation,
  readGraph,
  run,
  type Settings,
  startCampaign,
  startTrial,
  type Trial,
} from "seedwise";
import { exactly, has, WORDS } from "./has.js";

async function arcsOf(text: string, options: ReadOptions) {
  return (await readGraph(text, { directed: true, ...options })).arcs;
}
const survey = "name,first,second\nAna,Bo,Cy\nBo,Cy,\nCy,Ana,\n";
has(4, await arcsOf(survey, { layout: "lists", sourceColumn: 1, targetColumn: ["first", 3] }));
has(3, await arcsOf("name,friends\nAna,Bo/Cy\nBo,Cy\n", { layout: "lists", nameSeparator: "/" }));
has(1, await arcsOf(",Ana,Bo\nAna,0,1\nBo,0,0\n", { layout: "matrix" }));
has(1, await arcsOf("from,to,calls\nAna,Bo,2\nBo,Cy,0\n", { weightColumn: "calls" }));
const workbook = await readFile("crate/core/tests/workbooks/club.xlsx");
await assert.rejects(readGraph(workbook, { sheet: "Absent" }), /Absent/);

// Ana → Bo → Cy ← Di, where every word is passed on and everyone is worth 10.
const graph = await readGraph("from,to,probability,calls\n2,1,1,4\n3,2,1,4\n3,4,1,4\n", {
  layout: "edges",
  reverse: true,
  weightColumn: 4,
  nodes: "id,label,cost\n1,Ana,15\n2,Bo,\n3,Cy,\n4,Di,25\n",
});
const settings: Settings = { value: 10, budget: 30, rounds: 2 };
const ana = { node: "Ana", cost: 15 };
const di = { node: "Di", cost: 25 };

has({ policy: "planner", targets: [ana, di], profit: 15 }, await run(graph, settings));
const firstPlan = { ...settings, policy: "firstplan" } as const;
has(["Ana"], (await run(graph, { ...firstPlan, probability: "tries:1" })).seeds);
has(2.5, (await run(graph, { ...firstPlan, probability: "share" })).activated, 0.5);
has(45, (await run(graph, { ...firstPlan, worth: [{ node: "Cy", worth: 40 }] })).profit);
has(5, (await run(graph, { ...firstPlan, active: ["Cy"] })).profit);
has(0, (await run(graph, { ...firstPlan, budget: 14 })).profit);

const forecast: Plan = await plan(graph, { ...settings, worlds: 4 });
const nothing: Estimate = exactly(0);
has(
  {
    expected_profit: 15,
    interval: [15, 15] as [number, number],
    chance_of_loss: 0,
    percentiles: [15, 15, 15] as [number, number, number],
    worlds: 4,
    looking_adds: nothing,
    later: [] as { node: string; cost: number; adds: Estimate }[],
  },
  forecast,
);
const bar = forecast.bars.find(({ share }) => share === 1);
assert(bar && bar.from <= 15 && 15 <= bar.to);
// These are sampled. With the probabilities halved, Ana reaches 1 + 1/2 + 1/4.
has([{ ...ana, adds: exactly(30) }], forecast.now, 1);
has({ halved: exactly(2.5), as_given: exactly(15), doubled: exactly(15) }, forecast.sensitivity, 1);
has({ ...ana, reach: 3, adds: 3, break_even: 30 }, forecast.ranking[0], 1);

const trial: Trial = await startTrial(graph, { ...settings, world: 1 });
has([ana, di], [...trial.openTargets]);
has(30, await trial.expectedReach("Ana"));
has(["Ana", "Bo", "Cy"], await trial.pay("Ana"));
has([15, 0], [trial.profit, trial.openTargets.length]);

const policy: Adviser = "planner";
const campaign = await startCampaign(graph, { ...settings, policy });
const advice = await campaign.next();
const first: Recommendation = advice.now[0];
has({ ...ana, reach: 3, gain: exactly(15), reason: WORDS }, first, 1);
has({ gain: exactly(15), later: [] as (typeof ana)[] }, advice, 1);
has<string | null>(null, advice.why_nobody);
await campaign.pay("Ana");
const { budget_left, rounds_left } = await campaign.report(["Bo", "Cy"]);
has<(number | null)[]>([15, 1], [budget_left, rounds_left]);
has<string | null>(WORDS, (await campaign.next()).why_nobody);

const switched = await startCampaign(graph, { value: 10 });
has({ profit: 0, activated: 0 }, await switched.switchTo("adg"));
await switched.decline("Ana");
has(["Di"], (await switched.next()).passed);
