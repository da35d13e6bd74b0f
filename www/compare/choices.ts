import type { Network } from "../engine/network";
import type { Overview, Policy } from "../engine/types";
import { POLICIES, weighsInTurn } from "../player/policies";
import { choices, choicesFor } from "../store/comparing";

export const WORLDS = { least: 2, usual: 20, most: 2000 };

export function chosenWorlds(): number {
  const count = Number(choices.value.worlds);
  const isSound = Number.isInteger(count) && count >= WORLDS.least && count <= WORLDS.most;
  return isSound ? count : WORLDS.usual;
}

/** The reader's choice, or the scenario's own policy against the paper's baselines. */
export function policiesFor(network: Network, { policy }: Overview): Policy[] {
  const named = choicesFor(network).policies?.split(",");
  if (named)
    return [...new Set(named)].filter((name): name is Policy => Object.hasOwn(POLICIES, name));
  const adaptive = weighsInTurn(policy) ? policy : "pooled";
  return [adaptive, "nsg", "ndg", "ars", "all"];
}
