import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../state/alerts";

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
      .catch((cause) => setError(messageOf(cause)))
      .finally(() => {
        isUnderWay.current = false;
      });
  };
  return { error, run };
}
