import { h, type JSX } from "preact";
import type { PlanFindings } from "../../../../package/bindings/types";
import type { OpenScenario } from "../../../state/scenario";
import { JobStatus } from "../../../state/useCancellable";
import { useJob } from "../../../state/useJob";
import { useRetained } from "../../../state/useRetained";
import { engine } from "../../../workers/engine";

export interface Planning {
  /** The plan comes first, and its forecast then fills in. */
  findings?: PlanFindings;
  /** Progress with Cancel, or why it stopped. Null once it is done. */
  status: JSX.Element | null;
}

/** It holds up the engine's other answers, so it rests while `isPaused`. */
export function usePlan({ network, setup }: OpenScenario, isPaused: boolean): Planning {
  const job = useJob<PlanFindings>(
    (task) => (isPaused ? null : engine.ask("plan", { network, setup, worlds: null }, task)),
    [network, setup, isPaused],
  );
  const findings = useRetained(job.value, [network, setup]);
  const label = findings ? "Simulating campaigns" : "Planning";
  return { findings, status: job.status === "done" ? null : h(JobStatus, { label, job }) };
}
