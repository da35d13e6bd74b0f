import type { Overview, Policy } from "../../../package/bindings/types";
import { choices } from "../../state/comparing";
import { canServe, POLICIES } from "../../state/policies";
import type { OpenScenario } from "../../state/scenario";
import { keptPolicies } from "./experiment";

export const WORLDS = { least: 2, usual: 20, most: 2000 };

export function chosenWorlds(): number {
  const count = Number(choices.value.worlds);
  const isSound = Number.isInteger(count) && count >= WORLDS.least && count <= WORLDS.most;
  return isSound ? count : WORLDS.usual;
}

/** The reader's choice, or else the engine's usual ones. */
export function policiesFor({ network, setup }: OpenScenario, overview: Overview): Policy[] {
  const usual = keptPolicies(network, setup) ?? overview.usual_policies;
  const named = new Set(choices.value.policies?.split(",") ?? usual);
  const known = [...named].filter((name): name is Policy => Object.hasOwn(POLICIES, name));
  return known.filter((name) => canServe(name, setup));
}
