// What the reader has chosen for the figure of a whole run.

import type { Trace } from "../player/trace";
import { type Moment, momentsOf, usualMoments } from "./moments";

const USUAL_PANELS = 6;

export interface SidedMoment extends Moment {
  /** Which of the runs on show it is from. */
  side: number;
}

export interface FigureChoices {
  /** All that could have a panel. */
  offered: SidedMoment[];
  /** Those that do, in the same order. */
  moments: SidedMoment[];
  hasTitle: boolean;
  sheet: "page" | "slide";
}

/** For finished runs. Two of them share the panels. */
export function usualChoices(runs: Trace[]): FigureChoices {
  const sides = runs.map((run, side) => momentsOf(run).map((moment) => ({ ...moment, side })));
  return {
    offered: sides.flat(),
    moments: sides.flatMap((moments) => usualMoments(moments, USUAL_PANELS / runs.length)),
    hasTitle: true,
    sheet: "page",
  };
}
