import { useEffect } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { Answer, AskOptions, Params } from "../../../package/bindings/protocol";
import type { Policy, Setup } from "../../../package/bindings/types";
import { findingsFor, replaceFindings } from "../../state/comparing";
import { type Job, type Task, useJob } from "../../state/useJob";
import { engine } from "../../workers/engine";

/** Work that is expected to take less than this starts without being asked. */
const UNASKED_SECONDS = 2;

type Kind = "compare" | "sweep";

export interface Plan {
  network: Network;
  setup: Setup;
  policies: Policy[];
  worlds: number;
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
): Job<Answer<K>> {
  const { network, setup, policies, worlds } = params;
  const key = keyOf(params);
  const conduct = async (task: Task<Answer<K>>): Promise<Answer<K>> => {
    const { signal, onPartial } = task;
    await task.stopIfSlow(UNASKED_SECONDS / comparisons, () =>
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
      const kept = findingsFor(network)[kind];
      if (task.isRequested || kept?.key !== key) return conduct(task);
      if (kept.isComplete) return Promise.resolve(kept.answer as Answer<K>);
      task.onPartial(kept.answer as Answer<K>);
      job.cancel();
      return null;
    },
    [network, key],
  );
  const { value: answer, status } = job;
  useEffect(() => {
    const found = { key, isComplete: status === "done", answer };
    if (answer) replaceFindings(network, { ...findingsFor(network), [kind]: found });
  }, [answer, status]);
  return job;
}
