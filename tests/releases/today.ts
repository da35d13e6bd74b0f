// A user's program for today's library. With the programs that it imports, it uses all that is
// exported. At a release, name it for the commit, and start another for what comes after.

import "./9e58f25.js";
import assert from "node:assert/strict";
import {
  type Choice,
  type Choose,
  type Contestant,
  compare,
  type NameOf,
  type Policy,
  plan,
  readGraph,
  run,
  type Saveable,
  type SeedSet,
  type State,
  startTrial,
} from "seedwise";
import { has, WORDS } from "./has.js";

// Ana and Bo each win Cy over half of the time, and Cy always wins Di.
const ties = "from,to,probability\nAna,Cy,0.5\nBo,Cy,0.5\nCy,Di,1\nEd,Fay,0\n";
const graph = await readGraph(ties, { directed: true });
const pair: SeedSet = { name: "pair", seeds: ["Ana", "Bo"] };
const paysPair: Choose = () => pair.seeds;

/** Pays Ana, and then Bo if she failed, or else Ed. */
function followUp({ active }: State): Choice {
  if (active.length === 0) return "Ana";
  return active.includes("Cy") ? "Ed" : "Bo";
}

for (const [model, mean, afterMiss] of [
  ["cascade", 3.5, 0.5],
  ["threshold", 4, 1],
] as const) {
  const policies: Contestant[] = ["random", paysPair, pair, "greedy"];
  const { results, ranking, targets } = await compare(graph, { model, policies, worlds: 300 });
  const names: NameOf<Contestant>[] = results.map(({ policy }) => policy);
  has(["random", "paysPair", "pair", "nsg"], names);
  has({ profits: results[1].profits, is_fixed: true, mean_seeds: 2 }, results[2]);
  has<number>(mean, results[2].mean_profit, 4 * (results[2].std_error ?? 0));
  has([4, 0, 6], [ranking[3].rank, ranking[3].index, targets.length]);
  has(true, ranking[3].behind_leader?.significant ?? false);

  let misses = 0;
  const choose = async (state: State) => {
    if (state.active.length === 1) {
      misses++;
      has<(number | null)[]>(
        [4, 1, null],
        [state.budgetLeft, state.paymentsLeft, state.roundsLeft],
      );
      has([{ node: "Cy", probability: afterMiss as number }], state.neighbours("Bo"));
      has([null, 1], [state.probability("Ana", "Cy"), state.probability("Cy", "Di")]);
      has([5, 2 + 2 * afterMiss], [state.open.length, await state.expectedReach(["Bo", "Ed"])]);
    }
    return followUp(state);
  };
  await compare(graph, {
    model,
    fee: 1,
    budget: 5,
    atMost: 2,
    policies: [{ name: "mine", choose }],
  });
  assert(misses > 0);
}

// The name of a built-in policy is still known to be one.
const builtIn: Policy = (await run(graph, { atMost: 1, policy: "greedy" })).policy;
has<string>("nsg", builtIn);
has([WORDS], (await run(graph, { atMost: 1, policy: "hatp" })).notices);
has(
  { policy: "pair", seeds: ["Ana", "Bo"], world: 2 },
  await run(graph, { policy: pair, world: 2 }),
);

const mine = await run(graph, { atMost: 2, policy: followUp, world: 3 });
const { profits } = (await compare(graph, { atMost: 2, policies: [followUp], worlds: 4 }))
  .results[0];
has({ policy: "followUp", profit: profits[3] }, structuredClone(mine));
const saveable: Saveable = mine;
const { setup } = JSON.parse(await saveable.save());
has({ world: 3, seed_set: "followUp", seed_sets: [{ rounds: [1, 1] }] }, setup);

const trial = await startTrial(graph, { atMost: 3, rounds: 1, model: "lt" });
has(4, await trial.expectedReach(["Ana", "Bo"]));
has([4, 0], [(await trial.pay(["Ana", "Bo"])).length, trial.openTargets.length]);

const stubborn = { model: "threshold", trueThreshold: 0.75 } as const;
has(1, (await run(graph, { ...stubborn, policy: { name: "alone", seeds: ["Ana"] } })).activated);
has([WORDS], (await plan(graph, { model: "lt", probability: 0.9, atMost: 1, worlds: 2 })).notices);
await assert.rejects(run(graph, { atMost: 1, trueThreshold: 0.5 }), /threshold/);

await assert.rejects(run(graph, { policy: { name: "typo", seeds: ["Anna"] } }), /"typo".*"Ana"/);
await assert.rejects(run(graph, { policy: { name: "twice", seeds: ["Bo", "Bo"] } }), /"Bo" twice/);
await assert.rejects(run(graph, { atMost: 1, policy: pair }), /"pair".*at most 1/);
await assert.rejects(run(graph, { atMost: 1, policy: paysPair, world: 5 }), /world 5.*Bo/);
await assert.rejects(compare(graph, { policies: [pair, pair] }), /twice/);
const cause = new Error("tired");
const failing = () => Promise.reject(cause);
await assert.rejects(compare(graph, { atMost: 1, policies: [failing] }), {
  message: /world 0/,
  cause,
});
const endless = { atMost: 2, policies: [followUp], worlds: 1e6, signal: AbortSignal.timeout(1) };
await assert.rejects(compare(graph, endless), { name: "TimeoutError" });
