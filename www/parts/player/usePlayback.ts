import { useLayoutEffect, useState } from "preact/hooks";
import type { TraceEvent } from "../../../package/bindings/types";
import { setStep, step } from "../../state/scenario";
import { examinationAt, stepAt } from "./trace";
import type { Run } from "./useRun";

export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 256];
const SHORTEST_TICK = 60;

/** How long each kind of step stays on show at normal speed, in milliseconds. */
const PAUSES: Record<TraceEvent["kind"], number> = {
  skip: 1600,
  examine: 1000,
  round: 2600,
  decide: 2200,
  plan: 2800,
  seed: 1300,
  wave: 1400,
  remove: 1700,
  finish: 0,
};
/** Of several rounds, the first and the last are there to be read. The others share their time. */
const ROUND_PAUSES = { first: 1000, between: 2400, last: 1400 };

export interface Playback {
  cursor: number;
  /** The steps known so far. */
  length: number;
  isPlaying: boolean;
  speed: number;
  setSpeed: (speed: number) => void;
  toggle: () => void;
  /** Pauses at a cursor. */
  seek: (cursor: number) => void;
  /** Goes to the end, and stays there while more steps arrive. */
  jumpToEnd: () => void;
}

function pauseAt(run: Run, cursor: number): number {
  const event = stepAt(run, cursor)?.event;
  if (!event) return 150;
  const count = event.kind === "round" ? (examinationAt(run, cursor)?.allRounds.length ?? 1) : 1;
  if (event.kind !== "round" || count === 1) return PAUSES[event.kind];
  const { first, between, last } = ROUND_PAUSES;
  return event.number === 1
    ? first
    : event.number === count
      ? last
      : Math.min(between / (count - 2), first);
}

/** Moves the scenario's step through one run, or through several that play together. */
export function usePlayback(runs: Run[]): Playback {
  const [mode, setMode] = useState<"paused" | "playing" | "following">("paused");
  const [speed, setSpeed] = useState(1);
  const length = Math.max(...runs.map(({ steps }) => steps.length));
  const isGrowing = runs.some(({ status }) => status === "preparing" || status === "running");
  const cursor = Math.min(step.value, length);

  useLayoutEffect(() => setMode("paused"), [runs[0].network, runs[0].setup]);
  useLayoutEffect(() => {
    if (mode === "following") setStep(length);
    if (mode !== "paused" && cursor === length && !isGrowing) setMode("paused");
  }, [mode, cursor, length, isGrowing]);
  const canAdvance = mode === "playing" && cursor < length;
  // A plain effect is cleared a frame late, when its timer may already have undone a seek.
  useLayoutEffect(() => {
    if (!canAdvance) return;
    const pause = Math.max(...runs.map((run) => pauseAt(run, cursor))) / speed;
    const stride = Math.ceil(SHORTEST_TICK / Math.max(pause, 1000 / speed));
    const advance = (): void => {
      setStep(Math.min(cursor + stride, length));
    };
    const timer = setTimeout(advance, Math.max(pause, SHORTEST_TICK));
    return () => clearTimeout(timer);
  }, [canAdvance, cursor, speed]);

  return {
    cursor,
    length,
    speed,
    setSpeed,
    isPlaying: mode === "playing",
    toggle: () => {
      if (mode !== "playing" && cursor === length && !isGrowing) setStep(0);
      setMode(mode === "playing" ? "paused" : "playing");
    },
    seek: (to) => {
      setMode("paused");
      setStep(Math.max(0, Math.min(to, length)));
    },
    jumpToEnd: () => setMode("following"),
  };
}
