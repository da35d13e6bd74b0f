// Where a policy that samples in rounds stands with its rule for stopping.

import type { Estimate, Look } from "../../../package/bindings/types";
import type { Examination } from "./trace";

/** An error that reaches its floor by repeated division may miss it by this share. */
const ROUNDING = 1e-9;

export interface Margin {
  /** The pooled policy has no errors to tighten. It measures how far the band passes the cost. */
  name: "relative" | "additive" | "overshoot";
  value: number;
  floor: number;
  isAtFloor: boolean;
}

export interface Stopping {
  band: Estimate;
  /**
   * Sampling goes on while it is "open". It stops as "clear" when the band leaves out the cost,
   * and else as "close" when all its errors are at their floors.
   */
  state: "open" | "clear" | "close";
  errors: Margin[];
}

export function errorsOf(round: Look, cost: number): Margin[] {
  const margin = (name: Margin["name"], value: number | null, floor: number | null): Margin[] =>
    value === null || floor === null
      ? []
      : [{ name, value, floor, isAtFloor: value <= floor * (1 + ROUNDING) }];
  const { value, low, high } = round.midpoint ?? round.front;
  const overshoot = Math.max(0, value >= cost ? cost - low : high - cost);
  return round.additive_error === null
    ? margin("overshoot", overshoot, round.tolerance)
    : [
        ...margin("relative", round.relative_error, round.relative_floor),
        ...margin("additive", round.additive_error, round.additive_floor),
      ];
}

/** All that a gauge needs of an examination. Without an `ending`, sampling counts as going on. */
export type Weighed = Pick<Examination, "cost" | "rounds" | "allRounds"> &
  Partial<Pick<Examination, "ending" | "worthLeft">>;

/** A round's estimate of what the target adds. Its bound may be looser than what is there to win. */
export function bandOf({ midpoint, front }: Look, worthLeft = Infinity): Estimate {
  const { value, low, high } = midpoint ?? front;
  return { value, low: Math.min(low, worthLeft), high: Math.min(high, worthLeft) };
}

/** For the latest round on show. Null where the policy takes a single look. */
export function stoppingOf(examination: Weighed): Stopping | null {
  const { cost, rounds, allRounds, ending, worthLeft } = examination;
  const round = rounds.at(-1);
  if (!round?.midpoint || round.tolerance === null) return null;
  const isLast = ending && rounds.length === allRounds.length;
  const state = !isLast ? "open" : ending === "tolerance" ? "close" : "clear";
  return { band: bandOf(round, worthLeft), state, errors: errorsOf(round, cost) };
}
