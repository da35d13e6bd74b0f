import type { Network } from "../../../package/bindings/network";
import type { Overview, Policy } from "../../../package/bindings/types";
import { choices, choicesFor } from "../../state/comparing";
import { POLICIES } from "../../state/policies";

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
  const adaptive = POLICIES[policy].advises ? policy : "pooled";
  return [adaptive, "nsg", "ndg", "ars", "all"];
}
