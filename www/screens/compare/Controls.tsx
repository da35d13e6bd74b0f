import type { ComponentChildren, JSX } from "preact";
import { Button } from "../../design/Button";
import { Note, Progress } from "../../design/blocks";
import { NumberField } from "../../design/fields";
import { formatDuration } from "../../design/format";
import { SeedSetButtons, SeedSetList } from "../../parts/seeds/SeedSetFields";
import { SeedSetReport, UnfitSets } from "../../parts/seeds/SeedSetNotes";
import { messageOf } from "../../state/alerts";
import { choose } from "../../state/comparing";
import type { Job } from "../../state/useJob";
import { WORLDS } from "./choices";
import type { ViewProps } from "./experiment";
import { PolicyPicker } from "./PolicyPicker";
import type { Lineup } from "./useLineup";

interface Props {
  /** "comparison" or "sweep". */
  noun: string;
  view: ViewProps;
  lineup: Lineup;
  experiment: Job<unknown>;
  /** More fields, before the number of worlds. */
  children?: ComponentChildren;
}

function Status({ noun, experiment }: Props): JSX.Element | null {
  const { status, seconds = 0, progress, value, error, cancel } = experiment;
  if (status === "running")
    return <Progress label="Playing the worlds" fraction={progress?.fraction} onCancel={cancel} />;
  if (status === "failed") return <Note tone="error">{error}</Note>;
  if (status === "cancelled") {
    return (
      <Note>
        The {noun} was cancelled.{value !== undefined && " This is as far as it got."}
      </Note>
    );
  }
  if (status !== "slow") return null;
  if (seconds < 2) return <Note>The {noun} will take a few seconds.</Note>;
  return (
    <Note tone={seconds > 60 ? "warning" : "info"}>
      {noun === "sweep" ? "Each point" : "This"} will take roughly {formatDuration(seconds)}.
    </Note>
  );
}

/** Who plays, in how many worlds, and how the work is going. */
export function Controls(props: Props): JSX.Element {
  const { noun, view, lineup, experiment, children } = props;
  const { setup, policies, worlds } = view;
  return (
    <section class="contest stack" aria-label="What to compare">
      <div class="launch">
        {children}
        <NumberField
          label="Worlds"
          value={worlds}
          min={WORLDS.least}
          max={WORLDS.most}
          whole
          onChange={(count) => choose({ worlds: String(count) })}
        />
        <Button kind="primary" icon="play" onClick={experiment.start}>
          Run {noun}
        </Button>
        {noun === "comparison" && (
          <div class="row own-seeds">
            <SeedSetButtons />
          </div>
        )}
      </div>
      <div>
        <PolicyPicker setup={setup} chosen={policies} />
        <SeedSetList setup={setup} />
      </div>
      <SeedSetReport />
      <UnfitSets setup={setup} faults={lineup.faults} />
      {lineup.notices.map((notice) => (
        <Note key={notice} tone="warning">
          {messageOf(notice)}
        </Note>
      ))}
      <Status {...props} />
    </section>
  );
}
