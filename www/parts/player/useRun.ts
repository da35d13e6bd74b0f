import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { Overview, Progress, Setup, Step, Target } from "../../../package/bindings/types";
import { messageOf } from "../../state/alerts";
import { engine } from "../../workers/engine";
import { isDrawnWhole } from "../graph/structure";
import type { Trace } from "./trace";

/** A run that is expected to take longer waits for the reader's consent. */
const SLOW_SECONDS = 45;
/** News of a run in progress is drawn no more often than this. */
const NEWS_MILLISECONDS = 200;
const NO_STEPS: Step[] = [];
const NO_TARGETS: Target[] = [];

interface State {
  /** "slow" waits for `start`. */
  status: "preparing" | "slow" | "running" | "done" | "cancelled" | "failed";
  overview: Overview | null;
  probabilities: Float64Array | null;
  steps: Step[];
  strength?: number;
  progress: Progress | null;
  /** How long it is expected to take. */
  seconds: number;
  error: string | null;
}

export interface Run extends Trace, State {
  cancel: () => void;
  /** Starts again, however long it will take. */
  start: () => void;
}

const FRESH: State = {
  status: "preparing",
  overview: null,
  probabilities: null,
  steps: NO_STEPS,
  progress: null,
  seconds: 0,
  error: null,
};

async function conduct(
  problem: { network: Network; setup: Setup },
  isInsisted: boolean,
  signal: AbortSignal,
  update: (change: Partial<State>) => void,
): Promise<void> {
  const { network, setup } = problem;
  const onProgress = (progress: Progress): void => update({ progress });
  const overview = await engine.ask("problem", problem, { signal, onProgress });
  const isListed = isDrawnWhole(network);
  const probabilities = isListed ? await engine.probabilities(network, setup, signal) : null;
  update({ overview, probabilities, progress: null });
  if (!isInsisted) {
    const plan = { ...problem, policies: [overview.policy], worlds: 1 };
    const { seconds } = await engine.ask("timing", plan, { signal });
    if (seconds > SLOW_SECONDS) return update({ status: "slow", seconds });
  }
  update({ status: "running" });
  let known = NO_STEPS;
  const onPartial = (more: Step[]): void => {
    known = known.concat(more);
    update({ steps: known });
  };
  const { steps, outcome } = await engine.ask("run", problem, { signal, onProgress, onPartial });
  update({ status: "done", steps, strength: outcome.strength });
}

/** Runs the set-up's policy, and again whenever the network or the set-up is replaced. */
export function useRun(network: Network, setup: Setup): Run {
  const [insisted, insist] = useState<{ network: Network; setup: Setup } | null>(null);
  const attempt = useMemo(() => new AbortController(), [network, setup, insisted]);
  const [, redraw] = useState({});
  const latest = useRef({ attempt, network, setup, state: FRESH, timer: 0 }).current;
  if (latest.attempt !== attempt) {
    // What cannot have changed stays on show, so that a new world does not flicker.
    const keys = [
      "probability",
      "targets",
      "seed",
      "policy",
      "value",
      "worth",
      "active",
      "fee",
      "strength",
    ] as const;
    const isSame =
      latest.network === network && keys.every((key) => latest.setup[key] === setup[key]);
    const { overview, probabilities } = isSame ? latest.state : FRESH;
    Object.assign(latest, {
      attempt,
      network,
      setup,
      state: { ...FRESH, overview, probabilities },
    });
  }
  const update = (change: Partial<State>): void => {
    if (attempt.signal.aborted || latest.attempt !== attempt) return;
    latest.state = { ...latest.state, ...change };
    const show = (): void => {
      latest.timer = 0;
      redraw({});
    };
    if (change.status || change.overview) redraw({});
    else latest.timer ||= window.setTimeout(show, NEWS_MILLISECONDS);
  };
  useEffect(() => {
    const isInsisted = insisted?.network === network && insisted.setup === setup;
    conduct({ network, setup }, isInsisted, attempt.signal, update).catch((error) =>
      update({ status: "failed", error: messageOf(error) }),
    );
    return () => attempt.abort();
  }, [attempt]);

  const { state } = latest;
  const listed = "table" in setup.targets ? setup.targets.table : NO_TARGETS;
  return {
    ...state,
    network,
    setup,
    targets: state.overview?.targets ?? listed,
    cancel: () => {
      update({ status: "cancelled" });
      attempt.abort();
    },
    start: () => insist({ network, setup }),
  };
}
