import type { JSX } from "preact";
import { Button } from "../design/Button";
import { Note, Progress } from "../design/blocks";
import { type Job, type Task, useJob } from "./useJob";

/** Progress with Cancel, or why the job has stopped. */
export function JobStatus({ label, job }: { label: string; job: Job<unknown> }): JSX.Element {
  if (job.status === "failed")
    return (
      <Note key="error" tone="error">
        <p>{job.error}</p>
        <Button onClick={job.start}>Try again</Button>
      </Note>
    );
  if (job.status === "cancelled")
    return (
      <Note key="cancelled">
        <p>{label} was cancelled.</p>
        <Button onClick={job.start}>Start again</Button>
      </Note>
    );
  return <Progress label={label} fraction={job.progress?.fraction} onCancel={job.cancel} />;
}

/** A job's value, and what to show until there is one. */
export function useCancellable<Value>(
  label: string,
  ask: (signal: AbortSignal, onProgress: Task<Value>["onProgress"]) => Promise<Value> | null,
  inputs: unknown[],
): [Value | undefined, JSX.Element] {
  const job = useJob<Value>(({ signal, onProgress }) => ask(signal, onProgress), inputs);
  return [job.value, <JobStatus key="status" label={label} job={job} />];
}
