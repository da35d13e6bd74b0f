import { signal } from "@preact/signals";
import type { Positions } from "../graph/camera";
import type { Run } from "../player/useRun";

export interface Shown {
  run: Run;
  /** Null until the graph is laid out. */
  positions: Positions | null;
}

/** What Explore has on show. Null on other screens. */
export const shown = signal<Shown | null>(null);
