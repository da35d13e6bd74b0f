import type { Overview, Policy } from "../../../package/bindings/types";
import { choices, choicesFor } from "../../state/comparing";
import { canServe, POLICIES } from "../../state/policies";
import type { OpenScenario } from "../../state/scenario";

export const WORLDS = { least: 2, usual: 20, most: 2000 };

export function chosenWorlds(): number {
  const count = Number(choices.value.worlds);
  const isSound = Number.isInteger(count) && count >= WORLDS.least && count <= WORLDS.most;
  return isSound ? count : WORLDS.usual;
}

/** The reader's choice, or the scenario's own policy against the planner and the paper's baselines. */
export function policiesFor({ network, setup }: OpenScenario, { policy }: Overview): Policy[] {
  const adaptive = POLICIES[policy].advises ? policy : "pooled";
  const usual = [adaptive, "planner", "firstplan", "nsg", "ndg", "ars", "all"];
  const named = new Set(choicesFor(network).policies?.split(",") ?? usual);
  const known = [...named].filter((name): name is Policy => Object.hasOwn(POLICIES, name));
  return known.filter((name) => canServe(name, setup));
}
