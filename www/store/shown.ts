// What the screen on show lends to the top bar and to the place where files are dropped.

import { type Signal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Positions } from "../graph/camera";
import type { Run } from "../player/useRun";

export interface Shown {
  run: Run;
  /** Null until the graph is laid out. */
  positions: Positions | null;
}

export interface DropTaker {
  /** Completes "Drop …". */
  what: string;
  take: (file: File) => void;
}

/** What Explore has on show. Null on other screens. */
export const shown = signal<Shown | null>(null);
/** Null where a dropped file is a graph for the open scenario. */
export const dropTaker = signal<DropTaker | null>(null);
/** Saves the campaign on show, which need not be about the open scenario. */
export const saveShownCampaign = signal<(() => Promise<void>) | null>(null);

/** Fills one of these slots for as long as the component is on show. */
export function useLend<Value>(slot: Signal<Value | null>, value: Value): void {
  useEffect(() => {
    slot.value = value;
    return () => {
      slot.value = null;
    };
  });
}
