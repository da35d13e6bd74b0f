import { useEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "./alerts";

export interface Answer<Value> {
  value?: Value;
  error?: string;
}

/** Asks again whenever an input changes, cancels what is outdated, and never gives a stale answer. */
export function useAnswer<Value>(
  ask: (signal: AbortSignal) => Promise<Value> | null,
  inputs: unknown[],
): Answer<Value> {
  const question = useMemo(() => ({}), inputs);
  const [latest, setLatest] = useState<[object, Answer<Value>] | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    const settle = (answer: Answer<Value>): void => {
      if (!controller.signal.aborted) setLatest([question, answer]);
    };
    ask(controller.signal)?.then(
      (value) => settle({ value }),
      (error) => settle({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [question]);
  return latest?.[0] === question ? latest[1] : {};
}
