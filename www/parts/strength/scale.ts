// The logarithmic axis of a range of strength.

import type { Strength } from "../../../package/bindings/types";

/** The least room between two labels, as a share of the axis. */
const ROOM = 0.14;

/** From 0 at the range's lower end to 1 at its upper end, and never beyond. */
export function shareAlong({ low, high }: Strength, strength: number): number {
  return Math.min(1, Math.max(0, Math.log(strength / low) / Math.log(high / low)));
}

/** The two ends, and the roundest numbers between them that have room. */
export function ticksOf(range: Strength): number[] {
  const ticks = [range.low, range.high];
  const powers = [1, 0.1, 10, 0.01, 100, 0.001];
  for (const tick of [1, 5, 2].flatMap((lead) => powers.map((power) => lead * power))) {
    const gaps = ticks.map((other) => Math.abs(shareAlong(range, other) - shareAlong(range, tick)));
    if (Math.min(...gaps) >= ROOM) ticks.push(tick);
  }
  return ticks.sort((one, other) => one - other);
}
