// A setting that one model cannot take waits beside the set-up until the other is chosen again.

import type { Setup, Strength } from "../../package/bindings/types";

export type SetAside = Pick<Setup, "strength" | "true_threshold">;

/** Whether people join by linear thresholds, and not by the independent cascade. */
export const isThreshold = ({ model }: Pick<Setup, "model">): boolean => model === "threshold";

export const isRange = (strength?: Strength): boolean =>
  strength !== undefined && strength.low < strength.high;

/** A set-up after a change, with only what its model can take, and the rest set aside. */
export function changeUnderModel(
  before: { setup: Setup; setAside?: SetAside },
  change: Partial<Setup>,
): { setup: Setup; setAside?: SetAside } {
  const setup = { ...before.setup, ...before.setAside, ...change };
  if (isThreshold(setup) && isRange(setup.strength))
    return { setup: { ...setup, strength: undefined }, setAside: { strength: setup.strength } };
  const { true_threshold } = setup;
  if (!isThreshold(setup) && true_threshold !== undefined)
    return { setup: { ...setup, true_threshold: undefined }, setAside: { true_threshold } };
  return { setup, setAside: undefined };
}

/**
 * Goes with a change of world or of probabilities, which luck that was set by hand would hide.
 * The threshold model ignores such luck, and so keeps it.
 */
export function freshLuck(setup: Setup): Pick<Setup, "forced"> {
  return { forced: isThreshold(setup) ? setup.forced : [] };
}
