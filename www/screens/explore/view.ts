import type { ComponentChildren } from "preact";
import type { Positions } from "../../parts/graph/camera";
import type { Run } from "../../parts/player/useRun";

/** What Explore gives each of its views. */
export interface ViewProps {
  run: Run;
  layout: Positions | null;
  /** The run's own, from `usePositions`. */
  positions: Positions | null;
  /** The heading. */
  children: ComponentChildren;
}
