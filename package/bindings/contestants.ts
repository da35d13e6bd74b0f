// A contestant is a built-in policy, or one of the set-up's seed sets by its name.

import type { Contestant, Policy } from "./types";

export type { Contestant };

const MARK = "set:";

export function isPolicy(contestant: Contestant): contestant is Policy {
  return !contestant.startsWith(MARK);
}

export function contestantOfSet(name: string): Contestant {
  return `${MARK}${name}`;
}

/** Null for a built-in policy. */
export function setNameOf(contestant: Contestant): string | null {
  return isPolicy(contestant) ? null : contestant.slice(MARK.length);
}
