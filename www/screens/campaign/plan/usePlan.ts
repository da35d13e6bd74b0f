import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PlanFindings } from "../../../../package/bindings/types";
import type { OpenScenario } from "../../../state/scenario";
import { useCancellable } from "../../../state/useCancellable";
import { engine } from "../../../workers/engine";

export interface Planning {
  /** The plan comes first, and its forecast then fills in. */
  findings?: PlanFindings;
  /** Progress with Cancel, or why it stopped. Null once it is done. */
  status: JSX.Element | null;
}

/** It holds up the engine's other answers, so it rests while `isPaused`. */
export function usePlan({ network, setup }: OpenScenario, isPaused: boolean): Planning {
  const [early, setEarly] = useState<{ inputs: unknown[]; findings: PlanFindings } | null>(null);
  const inputs = [network, setup];
  const known = early?.inputs.every((input, at) => input === inputs[at])
    ? early.findings
    : undefined;
  const [done, status] = useCancellable(
    known ? "Simulating campaigns" : "Planning",
    (signal, onProgress) => {
      const onPartial = (findings: PlanFindings): void => setEarly({ inputs, findings });
      const fields = { network, setup, worlds: null };
      return isPaused ? null : engine.ask("plan", fields, { signal, onProgress, onPartial });
    },
    [...inputs, isPaused],
  );
  return { findings: done ?? known, status: done ? null : status };
}
