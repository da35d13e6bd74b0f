import type { ComponentChildren } from "preact";
import type { Positions } from "../graph/camera";
import type { Run } from "../player/useRun";

/** What Explore gives each of its views. */
export interface ViewProps {
  run: Run;
  layout: Positions | null;
  /** The run's own, from `usePositions`. */
  positions: Positions | null;
  /** The heading. */
  children: ComponentChildren;
}
