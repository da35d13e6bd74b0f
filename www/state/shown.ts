// What the screen on show lends to the top bar and to the place where files are dropped.

import { slot } from "./slot";

export interface DropTaker {
  /** Completes "Drop …". */
  what: string;
  take: (...files: File[]) => void;
}

/** Empty where a dropped file is a graph for the open scenario. */
export const dropTaker = slot<DropTaker>();
/** Saves the campaign on show, which need not be about the open scenario. */
export const saveShownCampaign = slot<() => Promise<void>>();
