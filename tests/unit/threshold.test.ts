// The picture of linear thresholds, on a case that can be worked out by hand.

import { expect, test } from "vitest";
import { networkOf } from "../../package/bindings/network";
import type { Setup } from "../../package/bindings/types";
import { appearanceAt } from "../../www/parts/player/appearance";
import { narrate } from "../../www/parts/player/narration";
import type { Trace } from "../../www/parts/player/trace";
import { arcNumbersOf } from "../../www/parts/player/weights";
import { blameOf, pollOf, runOf, runOn } from "./runs";

const [A, B, V, X, Y] = [0, 1, 2, 3, 4];

/** a and b weigh alike with v, whom x and y follow. */
async function nearMiss(change: Partial<Setup>, weight = 0.5): Promise<Trace> {
  const probabilities = [weight, weight, 1, 1];
  const columns = { labels: [..."abvxy"], tails: [A, B, V, V], heads: [V, V, X, Y], probabilities };
  const table = [
    { node: A, cost: 2 },
    { node: B, cost: 2.8 },
  ];
  const { setup } = await runOf("figure-1");
  const run = await runOn({
    network: networkOf({ ...columns, directed: true }),
    setup: { ...setup, forced: [], model: "threshold", targets: { table }, ...change },
  });
  return { ...run, probabilities };
}

const cursorsOf = ({ steps }: Trace, kind: string) =>
  steps.flatMap(({ event }, at) => (event.kind === kind ? at + 1 : []));

test("someone who resists keeps their fill, and their line stays hidden until they join", async () => {
  const trace = await nearMiss({ true_threshold: 0.75 });
  const [residual] = cursorsOf(trace, "remove");
  expect(appearanceAt(trace, residual)).toMatchObject({
    fills: new Map([[V, 0.5]]),
    lines: new Map(),
  });
  const [resists, joins] = cursorsOf(trace, "wave");
  expect(narrate(trace, resists)).toBe("v fills to 50% but holds out, so the cascade ends.");
  expect(narrate(trace, joins)).toBe("v fills to 100%, passes their threshold of 75% and joins.");
  expect(appearanceAt(trace, joins).lines).toEqual(new Map([[V, 0.75]]));
});

test.each([
  ["adg", "decide", "b is chosen: the near miss of v has raised what b would add from 2.5 to 4."],
  ["planner", "plan", "The near miss of v has raised what b would add from 2.5 to 4."],
] as const)("%s says whose near miss raised a front", async (policy, kind, sentence) => {
  const trace = await nearMiss({ true_threshold: 0.75, policy });
  const [first, second] = cursorsOf(trace, kind);
  expect(await blameOf(trace, first)).toBeUndefined();
  expect(narrate(trace, second, await blameOf(trace, second))).toContain(sentence);
});

test("edges show their weights as scaled down, and those on board fill their friends", async () => {
  const trace = await nearMiss({ active: [A], targets: { table: [{ node: B, cost: 1 }] } }, 0.8);
  expect(Array.from(arcNumbersOf(trace) ?? [])).toEqual([0.5, 0.5, 1, 1]);
  expect(appearanceAt(trace, 0).fills).toEqual(new Map([[V, 0.5]]));
});

test("an RR set is one walk backwards", async () => {
  const trace = await runOf("karate", { model: "threshold", policy: "hatp" });
  const sets = (await pollOf(trace, 5))?.sets ?? [];
  expect(sets.some(({ arcs }) => arcs.length > 1)).toBe(true);
  for (const { root, arcs, failed } of sets) {
    const walked = [root, ...arcs.map(([tail]) => tail)];
    expect([arcs.map(([, head]) => head), failed]).toEqual([walked.slice(0, -1), []]);
  }
});
