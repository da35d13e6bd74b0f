// What is said of a finished run: beside a fixed set, in its table, and under its figure's panels.

import { expect, test } from "vitest";
import { fatesAt } from "../../www/parts/decision/fatesAt";
import { momentsOf, usualMoments } from "../../www/parts/export/moments";
import { narrate } from "../../www/parts/player/narration";
import { seedsAt, type Trace } from "../../www/parts/player/trace";
import { narrateAverages } from "../../www/screens/explore/averages";
import { narrateBoth, narrateSavings, savingsOf } from "../../www/screens/explore/lookingBack";
import { runOf } from "./runs";

const both = (adaptive: Trace, fixed: Trace) =>
  narrateBoth({ trace: adaptive, name: "looking first" }, { trace: fixed, name: "the fixed set" });

test("Figure 1 ends on both profits, and on why v1 was not paid", async () => {
  const [adaptive, fixed] = [
    await runOf("figure-1"),
    await runOf("figure-1", { policy: "firstplan" }),
  ];
  expect(both(adaptive, fixed)).toBe(
    "In this world looking first earned 3, and the fixed set 2.5.",
  );
  expect(narrateSavings({ trace: adaptive, name: "" }, fixed)).toBe(
    "Looking saved the 1.5 for v1, whose contacts v3 and v7 had already heard. It reached 1 person fewer.",
  );
});

test("in any world, the winner is named, and a saving is a payment that only the fixed set made", async () => {
  const seen = new Set<string>();
  for (const policy of ["pooled", "planner"] as const) {
    for (let world = 0; world < 6; world++) {
      const adaptive = await runOf("karate", { policy, world });
      const fixed = await runOf("karate", { policy: "firstplan", world });
      const [ours, theirs] = [adaptive, fixed].map(({ steps }) => Number(steps.at(-1)?.profit));
      const sentence = both(adaptive, fixed);
      expect(sentence.includes("the fixed set won")).toBe(theirs > ours + 0.005);
      for (const run of [adaptive, fixed])
        expect(sentence).toContain(narrate(run, Infinity).match(/a profit of (.+)\./)?.[1]);
      seen.add(theirs > ours + 0.005 ? "lost" : ours > theirs + 0.005 ? "won" : "tied");
      for (const { node } of savingsOf(adaptive, fixed)) {
        seen.add("saved");
        expect([adaptive, fixed].map((run) => seedsAt(run, Infinity).includes(node))).toEqual([
          false,
          true,
        ]);
      }
    }
  }
  expect([...seen].sort()).toEqual(["lost", "saved", "tied", "won"]);
});

test("a single round looks at nothing, and so saves nothing", async () => {
  const adaptive = await runOf("karate", { policy: "planner", rounds: 1, at_most: 1 });
  expect(savingsOf(adaptive, await runOf("karate", { policy: "all" }))).toEqual([]);
});

test("averages say what they rest on, and when they settle nothing", () => {
  const names = ["A", "B"];
  expect(narrateAverages({ means: [2, 1.5] }, names, false)).toBe(
    "One world is luck. On average over all possible worlds, A earns 2 and B 1.5.",
  );
  const sample = { worlds: 50, isClear: false };
  expect(narrateAverages({ means: [9, 9.5], sample }, names, true)).toBe(
    "One world is luck. On average over 50 worlds, A reaches 9 people and B 9.5, which is too close to call.",
  );
});

test("only a budget puts a target over the budget", async () => {
  const fates = async (limit: object) =>
    [
      ...fatesAt(await runOf("karate", { policy: "hatp", fee: 2, ...limit }), Infinity).values(),
    ].join();
  const counted = await fates({ at_most: 1 });
  expect(counted).toContain("no place left");
  expect(counted).not.toContain("budget");
  expect(await fates({ budget: 3, at_most: 4 })).toContain("over the budget");
});

test("with free seeds, the panels speak of people reached", async () => {
  const trace = await runOf("karate", { policy: "planner", targets: { everyone: {} }, at_most: 3 });
  const moments = momentsOf(trace);
  const captions = moments.map(({ caption }) => caption).join();
  expect(captions).not.toMatch(/profit|cost|pay|paid/i);
  expect(captions).toContain(
    `Reached so far: ${trace.steps.at(-1)?.reached}`.replaceAll(" ", "\u00a0"),
  );
  expect(moments.filter(({ kind }) => kind === "residual")).toHaveLength(3);
  expect(usualMoments(moments, 3).map(({ kind }) => kind)).toEqual(["start", "cascade", "end"]);
});
