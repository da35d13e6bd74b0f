import type { Positions } from "../../state/scenario";
import { slot } from "../../state/slot";
import type { Run } from "./useRun";

export interface Shown {
  run: Run;
  /** Null until the graph is laid out. */
  positions: Positions | null;
}

/** What Explore has on show, for the exports. Empty on other screens. */
export const shownRun = slot<Shown>();
/** The second run, where two play side by side. */
export const shownRival = slot<Shown>();
