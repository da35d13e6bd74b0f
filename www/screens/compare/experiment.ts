import { useEffect } from "preact/hooks";
import { type Contestant, isPolicy } from "../../../package/bindings/contestants";
import type { Network } from "../../../package/bindings/network";
import type { Answer, AskOptions, Params } from "../../../package/bindings/protocol";
import type { Overview, Policy, Setup, SweepAxis } from "../../../package/bindings/types";
import { findingsFor, replaceFindings, takeRequest } from "../../state/comparing";
import { type Job, type Task, useJob } from "../../state/useJob";
import { engine } from "../../workers/engine";

/** Work that is expected to take less than this starts without being asked. */
const UNASKED_SECONDS = 2;
/** The same for work that another screen has asked for. */
const ASKED_SECONDS = 45;

type Kind = "compare" | "sweep";

export interface Plan {
  network: Network;
  setup: Setup;
  policies: Contestant[];
  worlds: number;
}

function keyOf(plan: Plan): string {
  const ignored = { policy: null, world: null, forced: null, seed_set: undefined };
  return JSON.stringify({ ...plan, network: null, setup: { ...plan.setup, ...ignored } });
}

/** Those of a stored comparison of this set-up. It stays on show though the usual policies change. */
export function keptPolicies(
  network: Network,
  setup: Setup,
  axis?: SweepAxis,
): Policy[] | undefined {
  const key = findingsFor(network)[axis ? "sweep" : "compare"]?.key;
  if (key === undefined) return undefined;
  const kept = JSON.parse(key) as Plan & { axis?: SweepAxis };
  // These two sweeps choose their own targets.
  const { targets, fee } = axis === "k" || axis === "lambda" ? kept.setup : setup;
  const isSame =
    kept.axis === axis && keyOf({ ...kept, setup: { ...setup, targets, fee } }) === key;
  return isSame ? kept.policies.filter(isPolicy) : undefined;
}

/** What the views of a comparison and of a sweep are given. */
export interface ViewProps {
  network: Network;
  setup: Setup;
  overview: Overview;
  /** The built-in ones that are chosen. */
  policies: Policy[];
  worlds: number;
  title: string;
}

/**
 * Runs a comparison or a sweep of `comparisons` points, once it `isReady`. Its findings stay while the reader visits
 * its worlds or reloads, and show for as long as nothing that they depend on changes.
 */
export function useExperiment<K extends Kind>(
  kind: K,
  params: Params<K> & Plan,
  isReady: boolean,
  comparisons: number,
): Job<Answer<K>> {
  const { network, setup, policies, worlds } = params;
  const key = keyOf(params);
  const conduct = async (task: Task<Answer<K>>, patience: number): Promise<Answer<K>> => {
    const { signal, onPartial } = task;
    await task.stopIfSlow(patience / comparisons, () =>
      engine.ask("timing", { network, setup, policies, worlds }, { signal }),
    );
    return engine.ask(kind, params, {
      signal,
      onProgress: (progress) => progress.phase === "comparing" && task.onProgress(progress),
      onPartial: onPartial as AskOptions<K>["onPartial"],
    });
  };
  const job = useJob<Answer<K>>(
    (task) => {
      if (!isReady) return null;
      const kept = findingsFor(network)[kind];
      const patience = takeRequest() ? ASKED_SECONDS : UNASKED_SECONDS;
      if (task.isRequested || kept?.key !== key) return conduct(task, patience);
      if (kept.isComplete) return Promise.resolve(kept.answer as Answer<K>);
      task.onPartial(kept.answer as Answer<K>);
      job.cancel();
      return null;
    },
    [network, key, isReady],
  );
  const { value: answer, status } = job;
  useEffect(() => {
    const found = { key, isComplete: status === "done", answer };
    if (answer) replaceFindings(network, { ...findingsFor(network), [kind]: found });
  }, [answer, status]);
  return job;
}
