// A user's program for the release 9e58f25. With the programs that it imports, it uses all that was
// exported.

import "./801dbbd.js";
import assert from "node:assert/strict";
import {
  type CampaignChanges,
  compare,
  type Doubt,
  type Expectation,
  type Fit,
  fit,
  plan,
  readGraph,
  run,
  type Settings,
  type StrengthRange,
  startCampaign,
  startTrial,
} from "seedwise";
import { exactly, has, WORDS } from "./has.js";

const ties =
  "from,to,kind\nAna,Bo,friend\nBo,Ana,friend\nAna,Cy,enemy\nCy,Ana,enemy\nBo,Cy,friend\n";
const mixed = await readGraph(ties, { directed: true });
const doubt: Doubt = mixed.doubts[0];
has([5, 1], [mixed.arcs, mixed.doubts.length]);
has({ about: "ties", message: WORDS }, doubt);
has(WORDS, doubt.alternatives[0].description);
for (const options of [doubt.alternatives[0].options, { kindColumn: 3, ties: ["friend"] }]) {
  const friendly = await readGraph(ties, options);
  has([3, 0], [friendly.arcs, friendly.doubts.length]);
}
const blanks = "from,to\nAna,Bo\nBo,Cy\nCy,absent\n";
has(["Ana", "Bo", "Cy"], [...(await readGraph(blanks, { nobody: ["absent"] })).nodes]);
const log = "id,parent,author\n1,,Ana\n2,1,Bo\n3,2,Cy\n";
const posts = { sourceColumn: "id", targetColumn: "parent", authorColumn: "author" };
has(["Ana", "Bo", "Cy"], [...(await readGraph(log, posts)).nodes].sort());
// Without its probability of 0, the only arc into Bo has a probability of 1.
const pair = await readGraph("from,to,probability\nAna,Bo,0\n", { ignoreProbabilities: true });
has(2, (await run(pair, { targets: [{ node: "Ana", cost: 0 }] })).activated);

// Ana wins over each of 20 friends with probability 1/2. Bo tells 30 others, who never listen.
const names = (word: string, length: number) => Array.from({ length }, (_, at) => `${word}${at}`);
const friends = names("friend", 20);
const rows = [
  ...friends.map((friend) => `Ana,${friend},0.5`),
  ...names("other", 30).map((other) => `Bo,${other},0`),
];
const graph = await readGraph(`from,to,probability\n${rows.join("\n")}`, { directed: true });
const ana = { node: "Ana", cost: 3 };

// At a strength of 2 she wins them all.
const sure: Settings = { strength: 2, fee: 3, atMost: 1 };
has({ policy: "planner", seeds: ["Ana"], profit: 18, strength: 2 }, await run(graph, sure));
has({ seeds: ["Bo"], profit: -2 }, await run(graph, { ...sure, policy: "degree" }));
has({ activated: 21, cost: 0 }, await run(graph, { strength: 2, atMost: 1 }));
has(1, (await run(graph, { ...sure, policy: "pagerank" })).seeds.length);

const range: StrengthRange = { low: 0.25, high: 2 };
const unsure = { ...sure, strength: range };
has({ profit: 18, strength: 2 }, await run(graph, { ...unsure, trueStrength: 2 }));
const policies = ["planner", "degree"] as const;
const { differences } = await compare(graph, { ...unsure, trueStrength: 2, policies, worlds: 2 });
has([{ mean: 20 }], differences);
has(21, (await (await startTrial(graph, { ...unsure, trueStrength: 2 })).pay("Ana")).length);
await assert.rejects(run(graph, { ...sure, strength: { low: 2, high: 1 } }), /strength/);
await assert.rejects(run(graph, { ...sure, atMost: 1.5 }), /atMost/);

const planned = await plan(graph, { ...sure, worlds: 4 });
has([{ ...ana, people: 21 }], planned.now, 0.5);
has({ node: "Ana", is_close_call: false }, planned.ranking[0]);
has({ counts_people: false, worst_likely_loss: 0, over_most_connected: exactly(20) }, planned);
has([{ node: "Bo", cost: 3 }], planned.most_connected);
for (const { node, is_planned, reason } of planned.contrasts)
  has([node === "Ana", WORDS], [is_planned, reason]);
assert(planned.contrasts.length > 0);
const { is_learning, points, break_even } = planned.by_strength;
assert(!is_learning && points.length > 2);
for (const point of points) {
  const won = 20 * Math.min(1, point.strength / 2);
  has({ profit: exactly(1 + won - 3), likely: null as [number, number] | null }, point, 0.5);
  assert(point.wins_over >= 0);
}
// She repays her fee once she wins over two.
has<number | null>(points[0].strength < 0.2 ? 0.2 : null, break_even, 0.05);
assert(planned.budgets);
has({ limits_people: false, enough: 3 as number | null }, planned.budgets);
const { limit, ...lastPoint } = planned.budgets.points[planned.budgets.points.length - 1];
has({ paid: 1, profit: exactly(18) }, lastPoint, 0.5);
assert(limit >= 3);

// Of 20 fair coins, between 6 and 14 come up heads nine times in ten.
const coins: Expectation = { low: 6, median: 10, high: 14 };
const fitted: Fit = await fit(graph, { seeded: ["Ana"], reached: friends.slice(0, 10), seed: 1 });
has({ seeded: 1, reached: 10, notices: [] as string[] }, fitted);
has(coins, fitted.expected_as_given, 1);
// The percentiles of twice a Beta(10, 11), which is the posterior under a prior that is even in logs.
has({ low: 0.604, value: 0.951, high: 1.306 }, fitted.strength, 0.03);
assert(fitted.next_range.low < 0.604 && fitted.next_range.high > 1.306 && fitted.wins_over >= 0);

const campaign = await startCampaign(graph, { fee: 3, atMost: 2, strength: range });
const advice = await campaign.next();
has({ why_changed: null as string | null }, advice);
has([{ ...ana, is_close_call: false }], advice.now);
has(advice.now[0].reach, advice.now[0].worth);
has(Math.sqrt(range.low * range.high), advice.strength.value, 0.03);
has<number | null>(1, (await campaign.payAll()).payments_left);
const { rounds, strength } = await campaign.report([]);
assert(advice.expected && strength.high < 0.6);
has([{ entry: 2, expected: advice.expected, reported: 0, strength }], rounds, 1);
// Over the whole range, she wins nobody in 0.9% of worlds.
has(true, rounds[0].is_surprise);
has<string | null>(WORDS, (await campaign.next()).why_changed);
has({ activated: 2, rounds: [{ entry: 2 }] }, await campaign.report(["friend0"], { late: true }));

const changes: CampaignChanges = { strength: 1, value: 10, budget: 50, atMost: null, rounds: 3 };
const changed = await campaign.change(changes);
has({ strength: exactly(1), revenue: 20 }, changed);
has([47, null, 2], [changed.budget_left, changed.payments_left, changed.rounds_left]);
has(5, changed.entries.filter(({ kind }) => kind === "changed").length);
