// What to compare. It outlives the screen, so that a visit to Explore loses nothing.

import { signal } from "@preact/signals";
import type { Network } from "../engine/network";
import type { Overview, Policy } from "../engine/types";
import { POLICIES } from "../player/policies";

export const worlds = signal(20);
/** Null until the reader chooses. */
export const chosenPolicies = signal<Policy[] | null>(null);
/** Visiting a world changes the scenario's policy, which must not change what was compared. */
export const visitedPolicies = new WeakMap<Network, Policy[]>();

/** The reader's choice, or the scenario's own policy against the paper's baselines. */
export function policiesFor(network: Network, overview: Overview): Policy[] {
  const { policy } = overview;
  const adaptive = POLICIES[policy].isAdaptive && policy !== "ars" ? policy : "pooled";
  return (
    chosenPolicies.value ?? visitedPolicies.get(network) ?? [adaptive, "nsg", "ndg", "ars", "all"]
  );
}
