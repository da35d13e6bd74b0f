// The one way in which a screen has work done: with progress, partial results and cancellation.

import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Progress } from "../../package/bindings/types";
import { messageOf } from "./alerts";

/** Each redraw takes time from the workers, which have every core. */
const MILLISECONDS_BETWEEN_NEWS = 200;

export interface JobState<Value> {
  /** It is "preparing" while its time is estimated. If that is too long, it is "slow" until started. */
  status: "preparing" | "slow" | "running" | "done" | "cancelled" | "failed";
  /** Partial until it is done. Cancelling keeps it. */
  value?: Value;
  progress?: Progress;
  /** How long it is expected to take, where that was estimated. */
  seconds?: number;
  error?: string;
}

export interface Job<Value> extends JobState<Value> {
  /** Starts afresh, however long it will take. Inputs that change in the same event are taken up. */
  start: () => void;
  cancel: () => void;
}

/** What the work is given. It serves as the options of `engine.ask`. */
export interface Task<Value> {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  onPartial: (value: Value) => void;
  /** Whether `start` was called for it. */
  isRequested: boolean;
  /** Goes on only if it was requested, or is expected to take no more than `patience` seconds. */
  stopIfSlow: (patience: number, estimate: () => Promise<{ seconds: number }>) => Promise<void>;
}

interface Attempt<Value> {
  controller: AbortController;
  isRequested: boolean;
  state: JobState<Value>;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Does the work again whenever an input changes, cancels what is outdated, and never gives a stale
 * value. Work that gives null has nothing to do yet.
 */
export function useJob<Value>(
  work: (task: Task<Value>) => Promise<Value> | null,
  inputs: unknown[],
): Job<Value> {
  const [, redraw] = useState({});
  const requests = useRef({ made: 0, met: 0 }).current;
  const attempt = useMemo((): Attempt<Value> => {
    const isRequested = requests.met < requests.made;
    requests.met = requests.made;
    return { controller: new AbortController(), isRequested, state: { status: "running" } };
  }, [...inputs, requests.made]);
  const { controller, isRequested } = attempt;
  const { signal } = controller;

  const show = (): void => {
    clearTimeout(attempt.timer);
    attempt.timer = undefined;
    redraw({});
  };
  const update = (change: Partial<JobState<Value>>): void => {
    if (signal.aborted) return;
    attempt.state = { ...attempt.state, ...change };
    if (change.status) show();
    else attempt.timer ??= setTimeout(show, MILLISECONDS_BETWEEN_NEWS);
  };
  const end = (change: Partial<JobState<Value>>): void => {
    update(change);
    controller.abort();
  };
  const stopIfSlow: Task<Value>["stopIfSlow"] = async (patience, estimate) => {
    if (isRequested) return;
    update({ status: "preparing", progress: undefined });
    const { seconds } = await estimate();
    if (seconds > patience) end({ status: "slow", seconds });
    signal.throwIfAborted();
    update({ status: "running", seconds });
  };

  useEffect(() => {
    const onProgress = (progress: Progress): void => update({ progress });
    const onPartial = (value: Value): void => update({ value });
    work({ signal, onProgress, onPartial, isRequested, stopIfSlow })?.then(
      (value) => end({ status: "done", value }),
      (error) => end({ status: "failed", error: messageOf(error) }),
    );
    return () => {
      clearTimeout(attempt.timer);
      controller.abort();
    };
  }, [attempt]);

  return {
    ...attempt.state,
    start: () => {
      requests.made++;
      redraw({});
    },
    cancel: () => end({ status: "cancelled" }),
  };
}
