// Reads each sentence of real runs back, and checks what it claims against the numbers that it shows.

import { expect, test } from "vitest";
import { POLICIES } from "../../package/bindings/rules";
import type { Policy, Setup, Step } from "../../package/bindings/types";
import { formatNumber } from "../../www/design/format";
import type { Blame } from "../../www/parts/player/blame";
import { nameIn, narrate } from "../../www/parts/player/narration";
import { stoppingOf } from "../../www/parts/player/stopping";
import { examinationAt, type Trace } from "../../www/parts/player/trace";
import { raceResult } from "../../www/screens/explore/raceResult";
import { blameOf, runOf } from "./runs";

const numbersIn = (text: string): number[] =>
  (text.match(/(?<![\w#])−?\d+(,\d{3})*(\.\d+)?/g) ?? []).map((digits) =>
    Number(digits.replace("−", "-").replaceAll(",", "")),
  );

interface Moment {
  trace: Trace;
  cursor: number;
  sentence: string;
  blame?: Blame;
}

/** The examination on show, its latest round, and the band as the sentence gives it. */
function weighed({ trace, cursor, sentence }: Moment) {
  const examination = examinationAt(trace, cursor);
  if (!examination) throw new Error("nobody is being weighed");
  const [, low, high, asked] = numbersIn(sentence);
  const round = examination.rounds[examination.rounds.length - 1];
  return { ...examination, round, stopping: stoppingOf(examination), shown: { low, high, asked } };
}

const eventsUpTo = ({ trace, cursor }: Moment) =>
  trace.steps.slice(0, cursor).map(({ event }) => event);
const nextKind = ({ trace, cursor }: Moment) => trace.steps[cursor].event.kind;
const allAtFloors = (moment: Moment) =>
  weighed(moment).stopping?.errors.every((error) => error.isAtFloor);
const margin = (
  moment: Moment,
  part: "front" | "rear" | "midpoint",
  end: "low" | "value" | "high",
) => (weighed(moment).round[part]?.[end] ?? Number.NaN) - weighed(moment).cost;

/** The people whom a stretch of a sentence names. */
function namedIn({ trace }: Moment, list: string): number[] {
  const names = list.split(/, | and /).filter((name) => !/^\d+ more$/.test(name));
  return names.map((name) =>
    trace.network.labels.findIndex((_, node) => nameIn(trace, node) === name),
  );
}

/** For each person reached so far, the seed whose cascade it was. */
function winners(moment: Moment): Map<number, number> {
  const won = new Map<number, number>();
  let seed = -1;
  for (const event of eventsUpTo(moment)) {
    if (event.kind === "seed") seed = event.node;
    if (event.kind === "seed") won.set(seed, seed);
    if (event.kind === "wave") for (const [, head] of event.succeeded) won.set(head, seed);
  }
  return won;
}

const verdictOn = (moment: Moment, node: number) =>
  eventsUpTo(moment).flatMap((event) =>
    event.kind === "decide" && event.node === node ? event.select : [],
  );

/** Each claim that a sentence can make, and whether it holds. */
const CLAIMS: [RegExp, (moment: Moment, found: string[]) => boolean | undefined][] = [
  [
    /lies inside/,
    (moment) => {
      const { low, high, asked } = weighed(moment).shown;
      return low < asked && asked < high;
    },
  ],
  [/all above the cost/, (moment) => weighed(moment).shown.low >= weighed(moment).shown.asked],
  [/all below the cost/, (moment) => weighed(moment).shown.high <= weighed(moment).shown.asked],
  [/not settled yet/, (moment) => nextKind(moment) === "round" && allAtFloors(moment) === false],
  [/Settled/, (moment) => nextKind(moment) === "decide"],
  [
    /errors are at their floors/,
    (moment) => {
      const [{ round }, { accuracy, value = 1 }] = [weighed(moment), moment.trace.setup];
      const slack = [
        Number(round.relative_error) / accuracy.epsilon,
        Number(round.additive_error) / (accuracy.floor * value),
      ];
      return allAtFloors(moment) && Math.max(...slack) < 1 + 1e-6;
    },
  ],
  [/error is at its floor/, allAtFloors],
  [
    /near one end/,
    (moment) => {
      const { round, shown } = weighed(moment);
      const nearest = Math.min(shown.high - shown.asked, shown.asked - shown.low);
      return allAtFloors(moment) && nearest <= Number(round.tolerance) + 0.01;
    },
  ],
  [
    /midpoint (seems to )?covers? the cost/,
    (moment) => margin(moment, "midpoint", "value") > -1e-9,
  ],
  [/midpoint (is below|seems to fall short)/, (moment) => margin(moment, "midpoint", "value") < 0],
  [/midpoint surely covers/, (moment) => margin(moment, "midpoint", "low") >= 0],
  [/midpoint is surely below/, (moment) => margin(moment, "midpoint", "high") <= 0],
  [/rear surely covers/, (moment) => margin(moment, "rear", "low") >= 0],
  [/front is surely below/, (moment) => margin(moment, "front", "high") <= 0],
  [
    /no other target adds more profit/,
    (moment) =>
      moment.trace.steps.every(({ event }, at) => {
        const later = { ...moment, cursor: at + 1 };
        const isLater = at >= moment.cursor && event.kind === "round";
        return (
          !isLater || margin(later, "front", "value") <= margin(moment, "front", "value") + 1e-9
        );
      }),
  ],
  [/too high from the start/, (moment) => Number(moment.blame?.atFirst) < weighed(moment).cost],
  [/no target that is left adds any/, (moment) => margin(moment, "front", "value") <= 1e-9],
  [
    /budget does not cover/,
    (moment) => {
      const chosen = moment.trace.targets.filter(({ node }) => verdictOn(moment, node)[0]);
      return (
        chosen.reduce((sum, { cost }) => sum + cost, weighed(moment).cost) >
        Number(moment.trace.setup.budget)
      );
    },
  ],
  [
    /(?:down: (?!the cost)|start, and )(.+) ha(?:s|ve) already heard, through (.+)\./,
    (moment, [, who, by]) => {
      const [won, takers] = [winners(moment), namedIn(moment, by)];
      const isCredited = (node: number) =>
        won.has(node) && (by.endsWith("more") || takers.includes(Number(won.get(node))));
      return (
        namedIn(moment, who).every(isCredited) && takers.every((node) => won.get(node) === node)
      );
    },
  ],
  [
    /(?:down: (?!the cost)|start, and )(.+), chosen already/,
    (moment, [, who]) =>
      namedIn(moment, who).every(
        (node) => verdictOn(moment, node)[0] && !winners(moment).has(node),
      ),
  ],
  [
    /(?:down: (?!the cost)|start, and )(.+), still to come/,
    (moment, [, who]) =>
      namedIn(moment, who).every(
        (node) =>
          moment.trace.targets.some((target) => target.node === node) &&
          verdictOn(moment, node).length === 0 &&
          !winners(moment).has(node),
      ),
  ],
  [
    /^(.+) has been reached (for free|already)/,
    (moment, [, who]) =>
      winners({ ...moment, cursor: moment.cursor - 1 }).has(namedIn(moment, who)[0]),
  ],
  [
    /reached (.+) at a cost of (.+): a profit of (.+)\./,
    (moment, [, ...parts]) => {
      const [won, [cost], [profit]] = parts.map(numbersIn);
      // Each of the three is rounded, to a tenth at worst.
      return (
        won[0] === winners(moment).size && Math.abs(won[won.length - 1] - cost - profit) < 0.16
      );
    },
  ],
];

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
  ["les-miserables", {}],
];

test("every claim in every sentence holds, for every policy", async () => {
  const made = new Set<RegExp>();
  for (const policy of Object.keys(POLICIES) as Policy[]) {
    for (const [id, change] of CASES) {
      const trace = await runOf(id, (setup) => ({ ...quick(setup), ...change, policy }));
      for (let cursor = 1; cursor <= trace.steps.length; cursor++) {
        const blame = await blameOf(trace, cursor);
        for (const sentence of new Set([narrate(trace, cursor), narrate(trace, cursor, blame)])) {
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
});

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
  const table = [0, 5, 33].map((node) => ({ node, cost: 0 }));
  for (const policy of ["planner", "firstplan", "all"] as const) {
    const trace = await runOf("karate", { policy, targets: { table } });
    const story = [0, ...trace.steps.keys(), trace.steps.length].map((cursor) =>
      narrate(trace, cursor),
    );
    expect(story.filter((sentence) => /profit|cost|pay|paid|asks/i.test(sentence))).toEqual([]);
    expect(story.at(-1)).toContain(`reached ${trace.steps.at(-1)?.reached} people`);
  }
});
