import { expect, test } from "vitest";
import { POLICIES } from "../../package/bindings/rules";
import type { Policy } from "../../package/bindings/types";
import { captionAt, isFirstWalk, pauseAt } from "../../www/parts/player/pace";
import type { Trace } from "../../www/parts/player/trace";
import { blameOf, runOf } from "./runs";

/** Plays a run on a clock of its own, and gives each sentence with how long it stayed. */
async function watch(trace: Trace, from = 0): Promise<[string, number][]> {
  const seen: [string, number][] = [];
  for (let cursor = Math.max(from, 1); cursor < trace.steps.length; cursor++) {
    const caption = captionAt(trace, cursor, await blameOf(trace, cursor));
    if (caption !== seen.at(-1)?.[0]) seen.push([caption, 0]);
    seen[seen.length - 1][1] += pauseAt(trace, cursor, from);
  }
  return seen;
}

/** Under two seconds, or faster than 25 letters a second. */
const isRushed = ([sentence, milliseconds]: [string, number]) =>
  milliseconds < Math.max(2000, 40 * sentence.length);

test.each(Object.keys(POLICIES) as Policy[])(
  "%s leaves time to read every sentence",
  async (policy) => {
    for (const id of ["figure-1", "karate"]) {
      const seen = await watch(await runOf(id, { policy }));
      expect(seen.length).toBeGreaterThan(3);
      expect(seen.filter(isRushed)).toEqual([]);
    }
  },
);

test("so does a playback that is taken up at any step", async () => {
  const trace = await runOf("figure-1", { policy: "hatp" });
  for (const from of trace.steps.keys())
    expect((await watch(trace, from)).filter(isRushed)).toEqual([]);
});

test("one RR set is walked in a run, and none where the policy draws none", async () => {
  const walks = async (policy: Policy) => {
    const trace = await runOf("figure-1", { policy });
    return [...trace.steps.keys()].filter((cursor) => isFirstWalk(trace, cursor));
  };
  expect([await walks("hatp"), await walks("adg"), await walks("planner")]).toEqual([[2], [], []]);
});
