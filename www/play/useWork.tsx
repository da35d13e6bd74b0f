import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../design/Button";
import { Note, Progress } from "../design/blocks";
import type { Progress as Headway } from "../engine/types";
import { useAnswer } from "../store/useAnswer";

export interface WorkOptions {
  signal: AbortSignal;
  onProgress: (progress: Headway) => void;
}

/** An answer that may take long, and a bar to cancel it by. Nothing is asked while `ask` is null. */
export function useWork<Value>(
  label: string,
  ask: ((options: WorkOptions) => Promise<Value>) | null,
  inputs: unknown[],
): [Value | undefined, JSX.Element | null] {
  const [attempts, setAttempts] = useState(0);
  const work = useMemo(() => ({}), [...inputs, attempts, ask === null]);
  const [cancelled, cancel] = useState<object | null>(null);
  const [headway, setHeadway] = useState<[object, number] | null>(null);
  const isCancelled = cancelled === work;
  const onProgress = ({ fraction }: Headway): void => setHeadway([work, fraction]);
  const { value, error } = useAnswer(
    (signal) => (ask && !isCancelled ? ask({ signal, onProgress }) : null),
    [work, isCancelled],
  );
  if (!ask || value !== undefined) return [value, null];
  const status =
    error || isCancelled ? (
      <Note tone={error ? "error" : "info"}>
        <p>{error ?? `${label}: cancelled.`}</p>
        <Button onClick={() => setAttempts(attempts + 1)}>Try again</Button>
      </Note>
    ) : (
      <Progress
        label={label}
        fraction={headway?.[0] === work ? headway[1] : null}
        onCancel={() => cancel(work)}
      />
    );
  return [undefined, status];
}
