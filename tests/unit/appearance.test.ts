import { expect, test } from "vitest";
import { POLICIES } from "../../package/bindings/rules";
import type { Policy } from "../../package/bindings/types";
import { describeState, lookOf } from "../../www/parts/graph/appearance";
import { findNames } from "../../www/parts/graph/names";
import { levelInDisc } from "../../www/parts/graph/picture/level";
import { appearanceAt } from "../../www/parts/player/appearance";
import type { Trace } from "../../www/parts/player/trace";
import { runOf } from "./runs";
import { EVE, PLANNED_RUN, RUN, traceOf } from "./traces";

function statesAt(trace: Trace, cursor: number): string {
  const appearance = appearanceAt(trace, cursor);
  return trace.network.labels.map((_, node) => describeState(lookOf(appearance, node))).join(" | ");
}

test.each([
  [0, "target | target | target | target | not reached"],
  [4, "chosen | target | target | target | not reached"],
  [6, "seed | reached | target | target | not reached"],
  [11, "seed, removed | reached, removed | turned down | target | not reached"],
  [14, "seed | reached | turned down | turned down | not reached"],
])("after %i steps", (cursor, states) => {
  expect(statesAt(traceOf(RUN), cursor)).toBe(states);
});

test.each(Object.keys(POLICIES) as Policy[])(
  "the picture of %s always agrees with the tally",
  async (policy) => {
    const trace = await runOf("karate", { policy });
    const drawn = trace.steps.map(
      (_, at) => statesAt(trace, at + 1).match(/(^|\| )(seed|reached)/g)?.length ?? 0,
    );
    expect(drawn).toEqual(trace.steps.map(({ reached }) => reached));
    expect(drawn.at(-1)).toBeGreaterThan(0);
  },
);

test("a wave marks the attempts that worked and those that failed", () => {
  expect(appearanceAt(traceOf(RUN), 5).arcs).toEqual([]);
  expect(appearanceAt(traceOf(RUN), 6).arcs.map(({ role }) => role)).toEqual([
    "failed",
    "succeeded",
  ]);
});

test("a dense graph draws failed attempts only of the latest wave, and only a few", async () => {
  const trace = await runOf("les-miserables", { policy: "all" });
  const counts = trace.steps.map(({ event }, at) => {
    const drawn = appearanceAt(trace, at + 1).arcs.filter(
      (arc) => arc.role === "failed" && !arc.isHidden,
    );
    const failures = event.kind === "wave" ? event.failures : 0;
    expect(drawn).toHaveLength(failures <= 10 ? failures : 0);
    return failures;
  });
  expect([
    counts.some((count) => count > 10),
    counts.some((count) => count > 0 && count <= 10),
  ]).toEqual([true, true]);
});

test("a new plan replaces the old one", () => {
  const trace = traceOf(PLANNED_RUN);
  expect(statesAt(trace, 1)).toBe(
    "chosen | planned for later | planned for later | target | not reached",
  );
  expect(statesAt(trace, 5)).toBe(
    "seed, removed | reached, removed | target | chosen | not reached",
  );
});

test("where anyone can be chosen, only those in the plan are marked", () => {
  const trace = traceOf(PLANNED_RUN, { setup: { targets: { everyone: {} } } });
  expect(statesAt(trace, 0)).toBe(Array(5).fill("not reached").join(" | "));
  expect(statesAt(trace, 5)).toBe(
    "seed, removed | reached, removed | not reached | chosen | not reached",
  );
});

test("those on board have a state of their own", () => {
  expect(statesAt(traceOf(RUN, { setup: { active: [EVE] } }), 14)).toMatch(/on board already$/);
});

test.each([0.02, 0.3, 0.5, 0.9, 1])(
  "a disc that is filled to a chance of %f has that share of its area inked",
  (chance) => {
    const strips = Array.from({ length: 4000 }, (_, strip) => (strip + 0.5) / 4000);
    const area = (level: number) =>
      strips.filter((y) => y < level).reduce((sum, y) => sum + Math.sqrt(y * (1 - y)), 0);
    expect(area(levelInDisc(chance)) / area(1)).toBeCloseTo(chance, 2);
  },
);

test("a name is found whatever its case and accents, and a whole match comes first", () => {
  expect(findNames(["Joanne", "Anne-Marie", "Zoë", "ANNE"], " anne", 5)).toEqual([3, 1, 0]);
  expect(findNames(["Joanne", "Zoë"], "zoe", 5)).toEqual([1]);
});
