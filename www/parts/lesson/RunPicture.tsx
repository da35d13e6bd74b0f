import type { ComponentChildren, JSX } from "preact";
import { SlimGauge } from "../decision/Gauge";
import type { LegendEntry } from "../graph/Legend";
import { narrate } from "../player/narration";
import { useAppearance } from "../player/RunGraph";
import { examinationAt, seedsAt, stepAt, type Trace } from "../player/trace";
import { useEvidence } from "../player/useEvidence";
import type { Board } from "./boards";
import { CascadeCaption } from "./CascadeCaption";
import { Caption, LessonGraph, UnderGraph } from "./LessonGraph";
import { wavePause } from "./useCascade";
import { READING_MILLISECONDS, useCount } from "./useCount";

/**
 * Plays a run up to `goal`, and leaves each sentence up for long enough to be read. It goes
 * straight to `start`.
 */
export function useReplay(trace: Trace, goal: number, start = 0): number {
  const pause = (cursor: number): number => {
    const kind = stepAt(trace, cursor)?.event.kind;
    if (!kind || cursor < start) return 0;
    return kind === "seed" || kind === "wave" ? wavePause(trace, cursor) : READING_MILLISECONDS;
  };
  return useCount(goal, pause, trace.setup);
}

/** The sentence on a step of a run that `useReplay` plays. */
export function RunCaption({ trace, cursor }: { trace: Trace; cursor: number }): JSX.Element {
  const kind = stepAt(trace, cursor)?.event.kind;
  if (kind === "seed" || kind === "wave" || kind === "remove")
    return (
      <CascadeCaption trace={trace} cursor={cursor} seeds={seedsAt(trace, cursor).slice(-1)} />
    );
  return <Caption>{kind && narrate(trace, cursor)}</Caption>;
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
  const { audience } = useEvidence(trace, cursor, true);
  return (
    <>
      <LessonGraph
        board={board}
        appearance={useAppearance(trace, cursor)}
        audience={audience}
        legend={legend}
      />
      <UnderGraph>
        <RunCaption trace={trace} cursor={cursor} />
        {children || <SlimGauge examination={examinationAt(trace, cursor)} />}
      </UnderGraph>
    </>
  );
}
