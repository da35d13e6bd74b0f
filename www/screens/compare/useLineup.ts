import { type Contestant, isPolicy } from "../../../package/bindings/contestants";
import type { Network } from "../../../package/bindings/network";
import type { Setup } from "../../../package/bindings/types";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";

export interface Lineup {
  /** False while the engine checks them. */
  isReady: boolean;
  /** Those who can play. */
  contestants: Contestant[];
  /** Why each of the other seed sets cannot. */
  faults: string[];
  notices: string[];
}

/** Leaves out the seed sets that do not fit the set-up, so that the rest can still run. */
export function useLineup(network: Network, setup: Setup, entered: Contestant[]): Lineup {
  const { value, error } = useAnswer(
    (signal) => engine.ask("vet", { network, setup, policies: entered }, { signal }),
    [network, JSON.stringify([setup, entered])],
  );
  const faults = entered.map((one, at) => (isPolicy(one) ? null : value?.faults[at]));
  return {
    // The experiment meets the same error, and has a place to show it.
    isReady: Boolean(value ?? error),
    contestants: entered.filter((_, at) => !faults[at]),
    faults: faults.flatMap((fault) => fault ?? []),
    notices: value?.notices ?? [],
  };
}
