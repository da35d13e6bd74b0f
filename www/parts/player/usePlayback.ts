import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Setup } from "../../../package/bindings/types";
import { scenario, setStep, step } from "../../state/scenario";
import { nextTick } from "./pace";
import type { Run } from "./useRun";

export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 256];

export interface Playback {
  cursor: number;
  /** The steps known so far. */
  length: number;
  isPlaying: boolean;
  speed: number;
  setSpeed: (speed: number) => void;
  toggle: () => void;
  /** Plays the scenario that is open now, even if it has only just been opened. */
  playFromStart: () => void;
  /** Holds the step on show for at least so many more milliseconds, at normal speed. */
  linger: (milliseconds: number) => void;
  /** Pauses at a cursor. */
  seek: (cursor: number) => void;
  /** Goes to the end, and stays there while more steps arrive. */
  jumpToEnd: () => void;
}

/** Moves the scenario's step through one run, or through several that play together. */
export function usePlayback(runs: Run[]): Playback {
  const [mode, setMode] = useState<"paused" | "playing" | "following">("paused");
  const [speed, setSpeed] = useState(1);
  const [resumedAt, setResumedAt] = useState(0);
  const length = Math.max(...runs.map(({ steps }) => steps.length));
  const isGrowing = runs.some(({ status }) => status === "preparing" || status === "running");
  const cursor = Math.min(step.value, length);

  const due = useRef({ cursor: 0, time: 0 });
  const overtime = useRef(0);
  const wanted = useRef<Setup>(undefined);
  useLayoutEffect(
    () => setMode(wanted.current === runs[0].setup ? "playing" : "paused"),
    [runs[0].network, runs[0].setup],
  );
  useLayoutEffect(() => {
    if (mode === "following") setStep(length);
    if (mode !== "paused" && cursor === length && !isGrowing) setMode("paused");
  }, [mode, cursor, length, isGrowing]);
  const canAdvance = mode === "playing" && cursor < length;
  // A plain effect is cleared a frame late, when its timer may already have undone a seek.
  useLayoutEffect(() => {
    if (!canAdvance) return;
    const now = performance.now();
    const late = due.current.cursor === cursor ? now - due.current.time : 0;
    const { next, wait } = nextTick(runs, { cursor, from: resumedAt, speed, late });
    const pause = wait + overtime.current / speed;
    overtime.current = 0;
    due.current = { cursor: next, time: now + pause };
    const timer = setTimeout(() => setStep(Math.min(next, length)), pause);
    return () => clearTimeout(timer);
  }, [canAdvance, cursor, speed]);

  return {
    cursor,
    length,
    speed,
    setSpeed,
    isPlaying: mode === "playing",
    toggle: () => {
      const from = mode !== "playing" && cursor === length && !isGrowing ? 0 : cursor;
      if (from !== cursor) setStep(from);
      due.current.cursor = -1;
      setResumedAt(from);
      setMode(mode === "playing" ? "paused" : "playing");
    },
    playFromStart: () => {
      wanted.current = scenario.peek()?.setup;
      setStep(0);
      setResumedAt(0);
      setMode("playing");
    },
    linger: (milliseconds) => {
      overtime.current = Math.max(overtime.current, milliseconds);
    },
    seek: (to) => {
      setMode("paused");
      setStep(Math.max(0, Math.min(to, length)));
    },
    jumpToEnd: () => setMode("following"),
  };
}
