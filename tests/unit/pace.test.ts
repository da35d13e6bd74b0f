import { expect, test } from "vitest";
import { POLICIES } from "../../package/bindings/rules";
import type { Policy } from "../../package/bindings/types";
import { captionAt } from "../../www/parts/player/captions";
import { nextTick, overtimeFor, playingTime } from "../../www/parts/player/pace";
import { isFirstWalk, sceneAt } from "../../www/parts/player/scenes";
import type { Trace } from "../../www/parts/player/trace";
import { blameOf, runOf } from "./runs";

/** Plays a run on a clock of its own, and gives each sentence with how long it stayed. */
async function watch(trace: Trace, from = 0): Promise<[string, number][]> {
  const seen: [string, number][] = [];
  for (let cursor = Math.max(from, 1); cursor < trace.steps.length; cursor++) {
    const caption = captionAt(trace, cursor, await blameOf(trace, cursor));
    if (caption !== seen.at(-1)?.[0]) seen.push([caption, overtimeFor(trace, cursor, caption)]);
    seen[seen.length - 1][1] += playingTime(trace, cursor, from);
  }
  return seen;
}

/** The seconds from Play until a step is on show. */
const secondsUntil = (trace: Trace, cursor: number) =>
  Array.from({ length: cursor }, (_, at) => playingTime(trace, at)).reduce((a, b) => a + b) / 1000;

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

test("in Figure 1, word spreads within 7 seconds and the run ends within 35", async () => {
  const trace = await runOf("figure-1");
  const firstWave = trace.steps.findIndex(({ event }) => event.kind === "wave") + 1;
  expect(secondsUntil(trace, firstWave)).toBeLessThan(6);
  expect(secondsUntil(trace, trace.steps.length)).toBeLessThan(33);
  const story = (await watch(trace)).map(([sentence]) => sentence);
  expect(story.join()).not.toMatch(/ADG|front|rear|midpoint/i);
  expect(story.at(-1)).toBe("v1 is turned down: v3 and v7 have already heard, through v2 and v6.");
});

test.each(["les-miserables", "preferential-attachment"])(
  "%s plays in under 90 seconds",
  async (id) => {
    const trace = await runOf(id);
    // Drawing each step takes some of the rest.
    const seen = await watch(trace);
    expect(seen.reduce((sum, [, milliseconds]) => sum + milliseconds, 0)).toBeLessThan(82_000);
    expect(seen.filter(isRushed)).toEqual([]);
  },
);

test("after the first, all the rounds of a target are one scene", async () => {
  const trace = await runOf("karate", { policy: "hatp" });
  const turns = trace.steps.flatMap(({ event }, at) => (event.kind === "examine" ? at + 1 : []));
  for (const first of turns.slice(1)) {
    const verdict = trace.steps.findIndex(
      ({ event }, at) => at >= first && event.kind === "decide",
    );
    expect(sceneAt(trace, first + 1)).toEqual({ kind: "weigh", first, last: verdict });
  }
  expect(turns.length).toBeGreaterThan(2);
});

test("a machine that is slow to draw keeps time, and still rushes no sentence", async () => {
  const trace = await runOf("preferential-attachment");
  const drawing = 200;
  const seen: [string, number][] = [];
  for (let cursor = 1; cursor < trace.steps.length; ) {
    const { next, wait } = nextTick([trace], { cursor, from: 0, speed: 1, late: drawing });
    if (sceneAt(trace, cursor)?.first === cursor) seen.push([captionAt(trace, cursor), 0]);
    seen[seen.length - 1][1] += wait + drawing;
    cursor = next;
  }
  expect(seen.filter(isRushed)).toEqual([]);
  expect(seen.reduce((sum, [, milliseconds]) => sum + milliseconds, 0)).toBeLessThan(90_000);
});
