import type { ComponentChildren, JSX } from "preact";
import { SlimGauge } from "../decision/Gauge";
import type { LegendEntry } from "../graph/Legend";
import { narrate } from "../player/narration";
import { useAppearance } from "../player/RunGraph";
import { examinationAt, stepAt, type Trace } from "../player/trace";
import { useEvidence } from "../player/useEvidence";
import type { Board } from "./boards";
import { Caption, LessonGraph, UnderGraph } from "./LessonGraph";
import { useCount } from "./useCount";

/** Plays a run up to `goal`, and dwells on the steps that give reasons. */
export function useReplay(trace: Trace, goal: number): number {
  const pause = (cursor: number): number => {
    const kind = stepAt(trace, cursor)?.event.kind;
    return !kind ? 0 : ["round", "decide", "plan"].includes(kind) ? 2300 : 800;
  };
  return useCount(goal, pause, trace.setup);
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
        <Caption>{cursor > 0 && narrate(trace, cursor)}</Caption>
        {children || <SlimGauge examination={examinationAt(trace, cursor)} />}
      </UnderGraph>
    </>
  );
}
