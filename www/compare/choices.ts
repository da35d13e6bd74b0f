// What to compare. It outlives the screen, so that a visit to Explore loses nothing.

import { signal } from "@preact/signals";
import type { Overview, Policy } from "../engine/types";
import { POLICIES } from "../player/policies";

export const worlds = signal(20);
/** Null until the reader chooses. */
export const chosenPolicies = signal<Policy[] | null>(null);

/** The reader's choice, or the scenario's own policy against the paper's baselines. */
export function policiesFor(overview: Overview): Policy[] {
  const { policy } = overview;
  const adaptive = POLICIES[policy].isAdaptive && policy !== "ars" ? policy : "pooled";
  return chosenPolicies.value ?? [adaptive, "nsg", "ndg", "ars", "all"];
}
