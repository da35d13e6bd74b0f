import { useRef, useState } from "preact/hooks";
import { messageOf } from "../shell/alerts";

export interface Attempt {
  /** Does nothing while an earlier attempt is under way, so a double click enters nothing twice. */
  run: (work: () => Promise<unknown>) => void;
  isBusy: boolean;
  error: string | null;
}

export function useAttempt(): Attempt {
  const [outcome, setOutcome] = useState<Omit<Attempt, "run">>({ isBusy: false, error: null });
  const isUnderWay = useRef(false);
  const settle = (error: string | null): void => {
    isUnderWay.current = false;
    setOutcome({ isBusy: false, error });
  };
  const run = (work: () => Promise<unknown>): void => {
    if (isUnderWay.current) return;
    isUnderWay.current = true;
    setOutcome({ isBusy: true, error: null });
    work().then(
      () => settle(null),
      (error) => settle(messageOf(error)),
    );
  };
  return { ...outcome, run };
}
