import type { Network } from "../../../package/bindings/network";
import type { Overview, Setup } from "../../../package/bindings/types";

export const LAST_WORLD = 2 ** 32 - 1;

/** What every group of the set-up's fields is given. */
export interface SetupProps {
  network: Network;
  setup: Setup;
  /** Null while the engine works it out. */
  overview: Overview | null;
  onChange: (change: Partial<Setup>) => void;
}
