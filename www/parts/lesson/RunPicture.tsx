import type { ComponentChildren, JSX } from "preact";
import { SlimGauge } from "../decision/Gauge";
import { type LegendEntry, legendFor } from "../graph/Legend";
import { narrate } from "../player/narration";
import { pauseAt } from "../player/pace";
import { useAppearance } from "../player/RunGraph";
import { examinationAt, type RunAt, seedsAt, stepAt, type Trace } from "../player/trace";
import { type Evidence, firstWorthOf, useEvidence } from "../player/useEvidence";
import type { Board } from "./boards";
import { CascadeCaption } from "./CascadeCaption";
import { Caption, LessonGraph } from "./LessonGraph";
import { wavePause } from "./useCascade";
import { useCount } from "./useCount";

/** How long the outcome of a cascade stays on show. */
const OUTCOME_MILLISECONDS = 2600;

/**
 * Plays a run up to `goal`, and leaves each sentence up for long enough to be read. It goes
 * straight to `start`.
 */
export function useReplay(trace: Trace, goal: number, start = 0): number {
  const pause = (cursor: number): number => {
    const kind = stepAt(trace, cursor)?.event.kind;
    if (!kind || cursor < start) return 0;
    if (kind === "remove") return OUTCOME_MILLISECONDS;
    return kind === "seed" || kind === "wave" ? wavePause(trace, cursor) : pauseAt(trace, cursor);
  };
  return useCount(goal, pause, trace.setup);
}

interface CaptionProps extends RunAt {
  evidence: Evidence;
}

/** The sentence on a step of a run that `useReplay` plays. */
export function RunCaption({ trace, cursor, evidence }: CaptionProps): JSX.Element {
  const event = stepAt(trace, cursor)?.event;
  if (event && ["seed", "wave", "remove"].includes(event.kind))
    return (
      <CascadeCaption trace={trace} cursor={cursor} seeds={seedsAt(trace, cursor).slice(-1)} />
    );
  // A rejection's sentence names people whom the engine has yet to find.
  const isWaiting = event?.kind === "decide" && !event.select && !evidence.poll;
  return <Caption>{event && !isWaiting && narrate(trace, cursor, evidence.blame)}</Caption>;
}

interface Props {
  board: Board;
  trace: Trace;
  cursor: number;
  legend: LegendEntry[];
  /** Takes the place of the gauge. */
  children?: ComponentChildren;
}

/** A step of a run, with its audience, its sentence and its gauge. */
export function RunPicture({ board, trace, cursor, legend, children }: Props): JSX.Element {
  const evidence = useEvidence(trace, cursor, true);
  const { audience } = evidence;
  const appearance = useAppearance(trace, cursor);
  const during: LegendEntry[] = audience?.loss?.lost.size ? [...legend, "lost"] : legend;
  return (
    <LessonGraph
      board={board}
      appearance={appearance}
      audience={audience}
      legend={appearance.isOver ? legendFor(appearance) : during}
    >
      <RunCaption trace={trace} cursor={cursor} evidence={evidence} />
      {children || (
        <SlimGauge examination={examinationAt(trace, cursor)} atFirst={firstWorthOf(evidence)} />
      )}
    </LessonGraph>
  );
}
