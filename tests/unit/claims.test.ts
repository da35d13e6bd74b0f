// Reads each sentence of real runs back, and checks what it claims against the numbers that it shows.

import { expect, test } from "vitest";
import { POLICIES } from "../../package/bindings/rules";
import type { Policy, Setup, Step } from "../../package/bindings/types";
import { formatNumber } from "../../www/design/format";
import { captionAt } from "../../www/parts/player/captions";
import { narrate } from "../../www/parts/player/narration";
import type { Trace } from "../../www/parts/player/trace";
import { raceResult } from "../../www/screens/explore/raceResult";
import { CLAIMS } from "./claims";
import { blameOf, pollOf, runOf } from "./runs";

const quick = ({ accuracy }: Setup): Partial<Setup> => ({
  accuracy: { ...accuracy, samples: 2000 },
});
const CASES: [string, Partial<Setup>][] = [
  ["figure-1", {}],
  ["figure-1", { forced: [], world: 3, seed: 1 }],
  ["below-one-third", {}],
  ["karate", { seed: 1, world: 1 }],
  ["karate", { seed: 2, world: 2, budget: 9 }],
  ["karate", { seed: 3, world: 3, value: 2.5 }],
  [
    "karate",
    { targets: { table: [0, 1, 2, 33].map((node) => ({ node, cost: 4 + 4 * (node % 3) })) } },
  ],
  ["karate", { world: 1, at_most: 2, fee: 1 }],
  ["karate", { strength: { low: 0.25, high: 1.5 }, true_strength: 0.3, fee: 1.5 }],
  ["karate", { strength: { low: 0.25, high: 1.5 }, true_strength: 1.4, fee: 1.2 }],
  ["les-miserables", {}],
  ["figure-1", { fee: 7.5 }],
  ["figure-1", { model: "threshold", world: 1 }],
  ["figure-1", { model: "threshold", world: 2, fee: 2 }],
  ["karate", { model: "threshold", world: 1 }],
  ["karate", { model: "threshold", seed: 2, world: 4, value: 2.5, at_most: 3, fee: 6 }],
  ["karate", { model: "threshold", true_threshold: 0.5, fee: 2 }],
];

const ONLY_OF_CASCADES = /attempt|convince|heard|told|to tell/;
const ONLY_OF_THRESHOLDS = /threshold|fill|near miss|weight|holds? out|walks/;

/** A seed set and a recording, in which no policy plays. */
const OWN = [undefined, [1, 2, 1]].map((rounds): (typeof CASES)[number] => [
  "karate",
  {
    targets: { everyone: {} },
    fee: 2,
    seed_sets: [{ name: "Mine", seeds: [33, 0, 32, 1], rounds }],
    seed_set: "Mine",
  },
]);

test("every claim in every sentence holds, for every policy under both models", async () => {
  const made = new Set<RegExp>();
  const policies = Object.keys(POLICIES) as Policy[];
  for (const policy of policies) {
    for (const [id, change] of policy === policies[0] ? [...CASES, ...OWN] : CASES) {
      const trace = await runOf(id, (setup) => ({ ...quick(setup), ...change, policy }));
      for (let cursor = 1; cursor <= trace.steps.length; cursor++) {
        const blame = await blameOf(trace, cursor);
        const said = [narrate, captionAt].flatMap((say) => [
          say(trace, cursor),
          say(trace, cursor, blame),
        ]);
        for (const sentence of new Set(said)) {
          expect(sentence).not.toMatch(change.model ? ONLY_OF_CASCADES : ONLY_OF_THRESHOLDS);
          for (const [claim, holds] of CLAIMS) {
            const found = sentence.match(claim);
            if (!found) continue;
            made.add(claim);
            const where = `${policy} on ${id}, step ${cursor}: ${sentence}`;
            expect(holds({ trace, cursor, sentence, blame }, found), where).toBe(true);
          }
        }
      }
    }
  }
  expect(CLAIMS.map(([claim]) => claim).filter((claim) => !made.has(claim))).toEqual([]);
}, 240_000);

test("Figure 1's last target is turned down because its contacts have heard", async () => {
  const trace = await runOf("figure-1");
  const cursor = trace.steps.length - 1;
  const blame = await blameOf(trace, cursor);
  expect(narrate(trace, cursor, blame)).toBe(
    "v1 is turned down: v3 and v7 have already heard, through v2 and v6.",
  );
  // Itself, v7 at 0.8, v3 at 0.4, and from there v4 at 0.8 and v5 at 0.4.
  expect(blame?.atFirst).toBeCloseTo(1 + 0.8 + 0.4 * (1 + 0.8 * (1 + 0.4)), 9);
});

test("where anyone can be chosen, a round is still set against all who are open", async () => {
  const trace = await runOf("karate", {
    policy: "hatp",
    targets: { everyone: {} },
    fee: 3,
    at_most: 2,
  });
  const rounds = trace.steps.flatMap(({ event }, at) =>
    event.kind === "round" ? { event, at } : [],
  );
  expect(rounds.length).toBeGreaterThan(10);
  for (const { event, at } of rounds.slice(0, 40))
    expect((await pollOf(trace, at + 1))?.audience.rear).toBeCloseTo(Number(event.rear?.value), 9);
});

test("the race ends with the ratio of the two counts on show", async () => {
  const runs = [
    await runOf("karate", { policy: "addatp" }),
    await runOf("karate", { policy: "hatp" }),
  ];
  const [additive, hybrid] = runs.map(({ steps }) => steps.at(-1) as Step);
  const withSamples = (trace: Trace, last: Step) => ({ ...trace, steps: [last] });
  const result = raceResult([
    withSamples(runs[0], { ...additive, samples: 123_456, profit: 3 }),
    withSamples(runs[1], { ...hybrid, samples: 10_000, profit: 2.5 }),
  ]);
  expect(result).toBe("HATP took 12 times fewer samples than AddATP, and earned 2.5 against 3.");
  expect(raceResult([runs[1], runs[1]])).toBe(
    `In this world both earned ${formatNumber(hybrid.profit)}.`,
  );
  expect(raceResult([runs[0], { ...runs[1], steps: runs[1].steps.slice(0, -1) }])).toBeNull();
});

test("where nobody has a fee, no sentence speaks of money", async () => {
  for (const policy of ["planner", "firstplan", "degree", "pagerank", "nsg", "random"] as const) {
    const trace = await runOf("karate", { policy, targets: { everyone: {} }, at_most: 3 });
    const story = [0, ...trace.steps.keys(), trace.steps.length].flatMap((cursor) => [
      captionAt(trace, cursor),
      narrate(trace, cursor),
    ]);
    expect(story.filter((sentence) => /profit|cost|pay|paid|asks/i.test(sentence))).toEqual([]);
    expect(story.at(-1)).toContain(`reached ${trace.steps.at(-1)?.reached} people`);
  }
});
