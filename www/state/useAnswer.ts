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
