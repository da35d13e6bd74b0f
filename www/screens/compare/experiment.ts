import { type Signal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { Answer, AskOptions, Params } from "../../../package/bindings/protocol";
import type { Policy, Setup } from "../../../package/bindings/types";
import { messageOf } from "../../state/alerts";
import { findingsFor, replaceFindings } from "../../state/comparing";
import { engine } from "../../workers/engine";

/** Work that is expected to take less than this starts without being asked. */
const UNASKED_SECONDS = 2;
/** Each redraw takes time from the workers, which have every core. */
const MILLISECONDS_BETWEEN_PROGRESS = 400;

type Kind = "compare" | "sweep";

export interface Plan {
  network: Network;
  setup: Setup;
  policies: Policy[];
  worlds: number;
}

export interface ExperimentState<K extends Kind> {
  network: Network;
  /** All else that the findings depend on. */
  key: string;
  status: "waiting" | "running" | "done" | "cancelled" | "failed";
  /** Expected for one comparison. */
  seconds?: number;
  fraction?: number;
  findings?: Answer<K>;
  error?: string;
}

export interface Experiment<K extends Kind> extends Omit<ExperimentState<K>, "network" | "key"> {
  start: () => void;
  cancel: () => void;
}

const latest = {
  compare: signal<ExperimentState<"compare"> | null>(null),
  sweep: signal<ExperimentState<"sweep"> | null>(null),
};
let current = new AbortController();

function takeOver(): AbortSignal {
  current.abort();
  current = new AbortController();
  return current.signal;
}

function keyOf(plan: Plan): string {
  const ignored = { policy: null, world: null, forced: null };
  return JSON.stringify({ ...plan, network: null, setup: { ...plan.setup, ...ignored } });
}

/** Those of a stored comparison of this set-up. It stays on show though the usual policies change. */
export function keptPolicies(network: Network, setup: Setup): Policy[] | undefined {
  const key = findingsFor(network).compare?.key;
  if (key === undefined) return undefined;
  const { policies, worlds } = JSON.parse(key) as Plan;
  return keyOf({ network, setup, policies, worlds }) === key ? policies : undefined;
}

/** What the views of a comparison and of a sweep are given. */
export interface ViewProps {
  plan: Plan;
  title: string;
  /** Whether nobody has a fee, so that every profit is the people reached. */
  countsPeople: boolean;
}

/**
 * Runs a comparison or a sweep of `comparisons` points. Its findings stay while the reader visits
 * its worlds or reloads, and show for as long as nothing that they depend on changes.
 */
export function useExperiment<K extends Kind>(
  kind: K,
  params: Params<K> & Plan,
  comparisons: number,
): Experiment<K> {
  const state = latest[kind] as Signal<ExperimentState<K> | null>;
  const { network, setup, policies, worlds } = params;
  const key = keyOf(params);
  const isCurrent = (): boolean => state.value?.network === network && state.value.key === key;
  const update = (change: Partial<ExperimentState<K>>): void => {
    if (!state.value || !isCurrent()) return;
    state.value = { ...state.value, ...change };
    if (!change.findings) return;
    const found = { key, isComplete: change.status === "done", answer: change.findings };
    replaceFindings(network, { ...findingsFor(network), [kind]: found });
  };
  const fail = (abort: AbortSignal) => (error: unknown) => {
    if (!abort.aborted) update({ status: "failed", error: messageOf(error) });
  };

  const start = (): void => {
    const abort = takeOver();
    update({ status: "running", fraction: undefined, findings: undefined, error: undefined });
    let shownAt = -Infinity;
    const options: AskOptions<K> = {
      signal: abort,
      onProgress: ({ phase, fraction }) => {
        if (phase !== "comparing" || Date.now() - shownAt < MILLISECONDS_BETWEEN_PROGRESS) return;
        shownAt = Date.now();
        update({ fraction });
      },
      onPartial: (findings) => update({ findings: findings as Answer<K> }),
    };
    engine
      .ask(kind, params, options)
      .then((findings) => update({ status: "done", findings }), fail(abort));
  };
  const cancel = (): void => {
    current.abort();
    if (state.value?.status === "running") update({ status: "cancelled" });
  };

  useEffect(() => {
    const kept = findingsFor(network)[kind];
    if (!isCurrent() && kept?.key === key) {
      const status = kept.isComplete ? "done" : "cancelled";
      state.value = { network, key, status, findings: kept.answer as Answer<K> };
    } else if (!isCurrent() || state.value?.status === "waiting") {
      const abort = takeOver();
      state.value = { network, key, status: "waiting" };
      engine
        .ask("timing", { network, setup, policies, worlds }, { signal: abort })
        .then(({ seconds }) => {
          update({ seconds });
          if (seconds * comparisons < UNASKED_SECONDS) start();
        }, fail(abort));
    }
    return cancel;
  }, [network, key]);

  return { ...(state.value && isCurrent() ? state.value : { status: "waiting" }), start, cancel };
}
