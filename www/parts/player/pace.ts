// What playback says at each step, and for how long.

import { POLICIES } from "../../state/policies";
import type { Blame } from "./blame";
import { nameIn, narrate } from "./narration";
import { subjectAt, type Trace } from "./trace";

/** All in milliseconds, at normal speed. */
const LEAST_READING = 2000;
/** Twenty letters a second, as in subtitles. */
const PER_LETTER = 50;
/** Long enough for the ink to settle. */
const LEAST_ROUND = 600;
/** Its sentence names people, who are not known until the engine has answered. */
const REJECTION = 5500;
/** How long the run's first RR set takes to grow. */
export const FIRST_WALK = 3600;

export function readingTime(sentence: string): number {
  return Math.max(LEAST_READING, PER_LETTER * sentence.length);
}

/** Whether this is the run's first round of RR sets, where playback walks one of them. */
export function isFirstWalk({ steps, overview }: Trace, cursor: number): boolean {
  if (!overview || POLICIES[overview.policy].evidence === "oracle") return false;
  return cursor > 0 && steps.findIndex(({ event }) => event.kind === "round") === cursor - 1;
}

/** Whether this is a round that settles nothing, and has nothing new to say. */
function isMiddleRound(trace: Trace, cursor: number): boolean {
  const [event, next] = [cursor - 1, cursor].map((at) => trace.steps[at]?.event.kind);
  return event === "round" && next !== "decide" && !isFirstWalk(trace, cursor);
}

/** The sentence on show during playback. Unlike `narrate`, it holds still while the band narrows. */
export function captionAt(trace: Trace, cursor: number, blame?: Blame): string {
  if (isMiddleRound(trace, cursor)) return "More samples settle the ink and narrow the band.";
  if (!isFirstWalk(trace, cursor)) return narrate(trace, cursor, blame);
  const name = nameIn(trace, subjectAt(trace, cursor) ?? 0);
  return `A sample picks someone at random and traces back who would have told them. It is a hit if it finds ${name}.`;
}

/** How long a step stays on show, in a playback that began at the cursor `from`. */
export function pauseAt(trace: Trace, cursor: number, from = 0): number {
  const event = trace.steps[cursor - 1]?.event;
  if (!event || event.kind === "finish") return 0;
  const reading = readingTime(captionAt(trace, cursor));
  if (event.kind === "decide" && !event.select && trace.steps[cursor - 2].event.kind === "round")
    return Math.max(reading, REJECTION);
  if (!isMiddleRound(trace, cursor)) return reading;
  // The rounds that share a sentence share its time.
  let [first, last] = [cursor, cursor];
  while (first > from && isMiddleRound(trace, first - 1)) first--;
  while (isMiddleRound(trace, last + 1)) last++;
  return Math.max(LEAST_ROUND, reading / (last - first + 1));
}
