// The lessons' replies, in every state that a student can reach.

import { expect, test } from "vitest";
import type { Earnings, NodeId, Precision, Step } from "../../package/bindings/types";
import { formatNumber } from "../../www/design/format";
import { CLUB, scenarioOf, VILLAGE } from "../../www/parts/lesson/drawn";
import {
  adviceOnMargins,
  adviceOnSeed,
  describeGains,
  describeJoining,
  describeLead,
  describeMove,
  describeTree,
  gainsOf,
  isSettled,
  type Margins,
} from "../../www/screens/learn/replies";
import { ask, runOf } from "./runs";

const figure = await runOf("figure-1");
const { network, setup } = scenarioOf(VILLAGE, figure.setup);

async function worthOf(seeds: NodeId[], change = {}): Promise<Earnings> {
  const answer = await ask("teach", { network, setup: { ...setup, ...change }, worth: { seeds } });
  return (answer as { worth: Earnings }).worth;
}

function downstreamOf(name: string): string[] {
  return [
    name,
    ...VILLAGE.arcs.flatMap(([tail, head]) => (tail === name ? downstreamOf(head) : [])),
  ];
}

test("1/1 invites another tap only on those who can reach the goal", async () => {
  for (const [node, name] of network.labels.entries()) {
    const expected = (await worthOf([node])).reached;
    const most = (await worthOf([node], { probability: { constant: 1 } })).reached;
    const advice = adviceOnSeed(name, { expected, most }, 5);
    const reachable = new Set(downstreamOf(name)).size;
    expect(advice.includes(`Tap ${name} again`), advice).toBe(reachable >= 5);
    expect(advice.includes("nobody to tell"), advice).toBe(reachable === 1);
    if (/reach/.test(advice)) expect(advice).toMatch(new RegExp(`reach (only )?${reachable}\\b`));
  }
});

test("2/1 describes the move that was made, from every team", async () => {
  const names = Object.keys(VILLAGE.costs);
  const teams: Earnings[] = [];
  for (let bits = 0; bits < 2 ** names.length; bits++) {
    const team = names.filter((_, place) => bits & (1 << place));
    teams.push(await worthOf(team.map((name) => network.labels.indexOf(name))));
  }
  for (const [bits, from] of teams.entries())
    for (const [place, name] of names.entries()) {
      const [to, isHired] = [teams[bits ^ (1 << place)], !(bits & (1 << place))];
      const text = describeMove(name, isHired, from, to);
      const [reach, fee] = (text.match(/\d+(\.\d+)?/g) ?? []).map(Number);
      expect(text.startsWith(isHired ? `${name} adds` : `Letting ${name} go`), text).toBe(true);
      expect(fee).toBe(VILLAGE.costs[name]);
      expect(text.includes("rises"), text).toBe(isHired ? reach > fee : reach < fee);
      expect(text.endsWith(` ${formatNumber(to.profit)}.`), text).toBe(true);
    }
});

test("6/2's advice can be followed from every pair of margins, and leads to the goal", async () => {
  const BUDGET = 10_000_000;
  const targets: [number, number][] = [
    [2000, 1500],
    [12, 17],
  ];
  const rounds: Precision[][] = [];
  for (const relative of [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5]) {
    const row: Precision[] = [];
    for (let additive = 1; additive <= 1024; additive *= 2) {
      const precision = { people: 100_000, targets, additive, relative };
      const answer = await ask("teach", { network, setup, precision });
      row.push((answer as { precision: Precision }).precision);
    }
    rounds.push(row);
  }
  const isWon = ([row, column]: Margins) =>
    isSettled(rounds[row][column]) && rounds[row][column].samples <= BUDGET;
  expect(adviceOnMargins(rounds, [5, 0], BUDGET)).toBe("Narrow the margin in per cent.");
  for (const row of rounds.keys())
    for (const column of rounds[row].keys()) {
      const at: Margins = [row, column];
      // Past a slider's end there is no round, and `isWon` throws.
      for (let moves = 0; !isWon(at); moves++) {
        const [, way, slider] =
          adviceOnMargins(rounds, at, BUDGET).match(/(Narrow|Widen) the margin in (\w+)/) ?? [];
        at[slider === "per" ? 0 : 1] += way === "Narrow" ? -1 : 1;
        expect(moves).toBeLessThan(18);
      }
    }
});

test("7/1 calls a tree whole only if it leaves nothing out", async () => {
  const treeOf = async (id: string) => {
    const { network, setup } = await runOf(id);
    return (await ask("exact", { network, setup })).tree;
  };
  expect(describeTree(await treeOf("figure-1"))).not.toContain("whole");
  expect(describeTree(await treeOf("below-one-third"))).toContain("whole");
});

test("8/3 says that doubt saved or cost something only if it did", () => {
  expect([-3, -0.001, 0, 12].map(describeLead)).toEqual([
    "cost 3",
    "made no difference",
    "made no difference",
    "saved 12",
  ]);
});

test("9/1 says that no friend was enough alone only if none was", () => {
  expect(describeJoining("Zoe", [0.1, 0.2], 0.299)).toBe(
    "A weight of 0.1 + 0.2 = 0.3 passes Zoe’s line, which was at 0.299. None of them would have been enough alone.",
  );
  expect(describeJoining("Zoe", [0.1, 0.4], 0.25)).not.toContain("None");
  expect(describeJoining("Zoe", [0.4], 0.25)).not.toContain("None");
});

test("9/3 ends on a return that has grown, whoever is tapped in whatever order", async () => {
  const { network, setup } = scenarioOf(CLUB, figure.setup);
  const everyone = [...network.labels.keys()];
  const pay = async (seeds: NodeId[]) => {
    const answer = await ask("teach", {
      network,
      setup: { ...setup, true_threshold: 0.5 },
      pay: { seeds },
    });
    return (answer as { pay: Step[] }).pay;
  };
  const alone: number[] = [];
  for (const node of everyone) alone.push((await pay([node])).at(-1)?.reached ?? 0);
  const endings: string[] = [];
  const tapOn = async (seeds: NodeId[]) => {
    const steps = await pay(seeds);
    const joined = steps.flatMap(({ event }) =>
      event.kind === "wave" ? event.succeeded.map(([, head]) => head) : [],
    );
    const left = everyone.filter((node) => !seeds.includes(node) && !joined.includes(node));
    if (left.length === 0) endings.push(describeGains(gainsOf(steps, network.labels, alone)));
    for (const node of left) await tapOn([...seeds, node]);
  };
  await tapOn([]);
  // One of the six on the green and two of the club's five, in any order.
  expect(endings).toHaveLength(3 * 6 * 5 * 4);
  for (const ending of endings) expect(ending).toMatch(/reaches 1 person, but .* adds 4\.$/);
});
