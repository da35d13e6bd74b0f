import type { Answer as EngineAnswer, Kind, Params } from "../../package/bindings/protocol";
import { engine } from "../workers/engine";
import type { Instance } from "../workers/teach";
import { useJob } from "./useJob";

export interface Answer<Value> {
  value?: Value;
  error?: string;
}

/** A job that is too quick to need progress or Cancel. */
export function useAnswer<Value>(
  ask: (signal: AbortSignal) => Promise<Value> | null,
  inputs: unknown[],
): Answer<Value> {
  const { value, error } = useJob<Value>(({ signal }) => ask(signal), inputs);
  return { value, error };
}

/** The engine's answer on a network and a set-up. It asks again when any part of the question changes. */
export function useEngine<K extends Kind>(
  kind: K,
  params: (Params<K> & Instance) | null | undefined | false,
): Answer<EngineAnswer<K>> {
  const { network, setup, ...rest }: Partial<Instance> = params || {};
  return useAnswer(
    (signal) => (params ? engine.ask(kind, params, { signal }) : null),
    [network, setup, JSON.stringify(rest)],
  );
}
