import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../state/alerts";
import { Dropped } from "./store";

export interface Attempt {
  /** Does nothing while an earlier attempt is under way, so a double click enters nothing twice. */
  run: (work: () => Promise<unknown>) => void;
  error: string | null;
}

export function useAttempt(): Attempt {
  const [error, setError] = useState<string | null>(null);
  const isUnderWay = useRef(false);
  const run = (work: () => Promise<unknown>): void => {
    if (isUnderWay.current) return;
    isUnderWay.current = true;
    setError(null);
    work()
      .catch((cause) => cause instanceof Dropped || setError(messageOf(cause)))
      .finally(() => {
        isUnderWay.current = false;
      });
  };
  return { error, run };
}

/** Whether any field of a form holds something that it refused, and the way for each to say so. */
export function useRefusals(): [boolean, (field: string, isRefused: boolean) => void] {
  const [refused, setRefused] = useState<Record<string, boolean>>({});
  const note = (field: string, isRefused: boolean): void =>
    setRefused((all) => (Boolean(all[field]) === isRefused ? all : { ...all, [field]: isRefused }));
  return [Object.values(refused).includes(true), note];
}
