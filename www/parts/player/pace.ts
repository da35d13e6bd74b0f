// How long each step stays on show. All times are in milliseconds, at normal speed.

import { captionOf, LONGEST_EXPLANATION } from "./captions";
import { narrate } from "./narration";
import { type Scene, sceneAt } from "./scenes";
import type { Trace } from "./trace";

/** Two seconds, and a little to spare for a sentence that is drawn late. */
const LEAST_READING = 2100;
/** Some 22 letters a second, as in subtitles. */
const PER_LETTER = 45;
/** Long enough to see each wave of a cascade arrive. */
const LEAST_WAVE = 330;
/** A scene of hundreds of steps hurries through them. */
const LONGEST_MOTION = 4000;
/** A rejection that is told in full has a picture to be read, too. */
const LEAST_EXPLANATION = 4000;
const SHORTEST_TICK = 60;
/** How long the run's first RR set takes to grow. */
export const FIRST_WALK = 3600;

function readingTime(letters: number): number {
  return Math.max(LEAST_READING, PER_LETTER * letters);
}

function lengthOf(trace: Trace, scene: Scene): number {
  const { kind, first, last } = scene;
  const letters = captionOf(trace, scene).length;
  if (kind === "explain") return Math.max(readingTime(letters), LEAST_EXPLANATION);
  const motion = kind === "spread" || kind === "win" ? LEAST_WAVE * (last - first + 1) : 0;
  return Math.max(readingTime(letters), Math.min(motion, LONGEST_MOTION));
}

/** How much longer a scene must stay for a sentence that gives a cause, which only the engine knows. */
export function overtimeFor(trace: Trace, cursor: number, sentence: string): number {
  const scene = sceneAt(trace, cursor);
  return scene ? Math.max(0, readingTime(sentence.length) - lengthOf(trace, scene)) : 0;
}

/** How long a step stays on show, in a playback that began at the cursor `from`. */
export function playingTime(trace: Trace, cursor: number, from = 0): number {
  const scene = sceneAt(trace, cursor);
  if (!scene || trace.steps[cursor - 1].event.kind === "finish") return 0;
  // The last round is held for three shares, so that the audience on show comes to rest.
  const held = scene.kind === "weigh" || scene.kind === "narrow" ? 3 : 1;
  const shares = scene.last - Math.max(scene.first, from) + held;
  return (lengthOf(trace, scene) * (cursor === scene.last ? held : 1)) / shares;
}

interface Moment {
  cursor: number;
  /** The cursor at which playback began. */
  from: number;
  speed: number;
  /** How much later than it was due this step has been drawn. */
  late: number;
}

/**
 * The cursor to show next, and how long to wait for it. A slow machine makes up time inside a scene,
 * by leaving out steps. It never takes that time from the next sentence.
 */
export function nextTick(traces: Trace[], moment: Moment): { next: number; wait: number } {
  const { cursor, from, speed } = moment;
  const timeAt = (at: number): number =>
    Math.max(...traces.map((trace) => playingTime(trace, at, from))) / speed;
  const scenes = traces.flatMap((trace) => sceneAt(trace, cursor) ?? []);
  const last = scenes.length > 0 ? Math.min(...scenes.map(({ last }) => last)) : cursor;
  const late = scenes.some(({ first }) => first === cursor) ? 0 : moment.late;
  let [next, wait] = [cursor + 1, timeAt(cursor) - late];
  while (wait < SHORTEST_TICK && next < last) wait += timeAt(next++);
  // A verdict's sentence needs the engine's answer on the last round.
  if (cursor === last) wait = Math.max(wait, timeAt(cursor) / 2);
  const stride = Math.ceil(SHORTEST_TICK / Math.max(timeAt(cursor), 1000 / speed));
  return { next: Math.max(next, cursor + stride), wait: Math.max(wait, SHORTEST_TICK) };
}

/** How long a step stays on show where each has a sentence of its own, as in the lessons. */
export function pauseAt(trace: Trace, cursor: number): number {
  const event = trace.steps[cursor - 1]?.event;
  if (!event || event.kind === "finish") return 0;
  const isRejection = event.kind === "decide" && !event.select;
  return readingTime(
    Math.max(narrate(trace, cursor).length, isRejection ? LONGEST_EXPLANATION : 0),
  );
}
