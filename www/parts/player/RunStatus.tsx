import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { Note, Progress } from "../../design/blocks";
import { formatDuration } from "../../design/format";
import { profileOf } from "./profile";
import type { Run } from "./useRun";

/** What the engine is doing, or why it has stopped. Nothing once the run is complete. */
export function RunStatus({ run }: { run: Run }): JSX.Element | null {
  const { name, evidence } = profileOf(run) ?? {};
  switch (run.status) {
    case "done":
      return null;
    case "preparing":
    case "running": {
      const label = run.overview ? `${name} is deciding` : "Choosing the targets";
      return <Progress label={label} fraction={run.progress?.fraction} onCancel={run.cancel} />;
    }
    case "slow":
      return (
        <Note tone="warning">
          <p>
            {name} would take roughly {formatDuration(run.seconds ?? 0)} here.{" "}
            {evidence === "fresh_rounds" ? "The pooled policy is" : "Fewer targets are"} much
            faster.
          </p>
          <Button onClick={run.start}>Run anyway</Button>
        </Note>
      );
    case "cancelled":
    case "failed":
      return (
        <Note tone={run.error ? "error" : "info"}>
          <p>{run.error ?? "The run was cancelled."}</p>
          {run.error && run.setup.seed_set !== undefined ? (
            <p>In the set-up, change this seed set or choose another policy.</p>
          ) : (
            <Button onClick={run.start}>Run again</Button>
          )}
        </Note>
      );
  }
}
