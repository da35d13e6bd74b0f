import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Progress as Headway } from "../../package/bindings/types";
import { Button } from "../design/Button";
import { Note, Progress } from "../design/blocks";
import { useAnswer } from "./useAnswer";

/**
 * As `useAnswer`, for work that may take long. Until there is a value, the element shows progress
 * with Cancel, or why there is none.
 */
export function useCancellable<Value>(
  label: string,
  ask: (signal: AbortSignal, onProgress: (headway: Headway) => void) => Promise<Value> | null,
  inputs: unknown[],
): [Value | undefined, JSX.Element] {
  const [tries, setTries] = useState(0);
  const question = useMemo(() => ({}), [...inputs, tries]);
  const [cancelled, setCancelled] = useState<object | null>(null);
  const isCancelled = cancelled === question;
  const [headway, setHeadway] = useState<{ question: object; fraction: number } | null>(null);
  const onProgress = ({ fraction }: Headway): void => setHeadway({ question, fraction });
  const { value, error } = useAnswer(
    (signal) => (isCancelled ? null : ask(signal, onProgress)),
    [question, isCancelled],
  );
  if (error)
    return [
      value,
      <Note key="error" tone="error">
        <p>{error}</p>
        <Button onClick={() => setTries(tries + 1)}>Try again</Button>
      </Note>,
    ];
  if (!isCancelled)
    return [
      value,
      <Progress
        key="progress"
        label={label}
        fraction={headway?.question === question ? headway.fraction : null}
        onCancel={() => setCancelled(question)}
      />,
    ];
  return [
    value,
    <Note key="cancelled">
      <p>{label} was cancelled.</p>
      <Button onClick={() => setCancelled(null)}>Start again</Button>
    </Note>,
  ];
}
