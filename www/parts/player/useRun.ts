import type { Network } from "../../../package/bindings/network";
import type { Overview, Setup, Step, Target } from "../../../package/bindings/types";
import { contestantOf } from "../../state/policies";
import { type Job, type Task, useJob } from "../../state/useJob";
import { useRetained } from "../../state/useRetained";
import { engine } from "../../workers/engine";
import { isDrawnWhole } from "../graph/structure";
import type { Trace } from "./trace";

/** A run that is expected to take longer waits for the reader's consent. */
const SLOW_SECONDS = 45;
const NO_STEPS: Step[] = [];
const NO_TARGETS: Target[] = [];
/** While these stay the same the targets stay on show, so that a new world does not flicker. */
const SHAPING = [
  "model",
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

interface Found {
  overview: Overview;
  probabilities: Float64Array | null;
  steps: Step[];
  strength?: number;
}

export interface Run extends Trace, Omit<Job<Found>, "value"> {
  probabilities: Float64Array | null;
}

async function conduct(network: Network, setup: Setup, task: Task<Found>): Promise<Found> {
  const problem = { network, setup };
  const { signal, onProgress } = task;
  const overview = await engine.ask("problem", problem, { signal, onProgress });
  const isListed = isDrawnWhole(network);
  const probabilities = isListed ? await engine.probabilities(network, setup, signal) : null;
  let found: Found = { overview, probabilities, steps: NO_STEPS };
  task.onPartial(found);
  const plan = {
    ...problem,
    policies: [contestantOf(setup, overview) ?? overview.policy],
    worlds: 1,
  };
  await task.stopIfSlow(SLOW_SECONDS, () => engine.ask("timing", plan, { signal }));
  const onPartial = (more: Step[]): void => {
    found = { ...found, steps: found.steps.concat(more) };
    task.onPartial(found);
  };
  const { steps, outcome } = await engine.ask("run", problem, { signal, onProgress, onPartial });
  return { ...found, steps, strength: outcome.strength };
}

/** Runs the set-up's policy or seed set, and again whenever the network or the set-up is replaced. */
export function useRun(network: Network, setup: Setup): Run {
  const { value, ...job } = useJob<Found>(
    (task) => conduct(network, setup, task),
    [network, setup],
  );
  const known = useRetained(value, [network, ...SHAPING.map((key) => setup[key])]);
  const listed = "table" in setup.targets ? setup.targets.table : NO_TARGETS;
  return {
    ...job,
    network,
    setup,
    overview: known?.overview ?? null,
    probabilities: known?.probabilities ?? null,
    targets: known?.overview.targets ?? listed,
    steps: value?.steps ?? NO_STEPS,
    strength: value?.strength,
  };
}
