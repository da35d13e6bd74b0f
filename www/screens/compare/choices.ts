import type { Overview, Policy, Setup, SweepAxis } from "../../../package/bindings/types";
import { choices } from "../../state/comparing";
import { canServe, POLICIES } from "../../state/policies";
import type { OpenScenario } from "../../state/scenario";
import { keptPolicies } from "./experiment";

export const WORLDS = { least: 2, usual: 20, forSeedSets: 200, most: 2000 };

/** Seed sets are quick to play, and often close, so they get more. */
export function chosenWorlds({ seed_sets }: Setup): number {
  const count = Number(choices.value.worlds);
  const isSound = Number.isInteger(count) && count >= WORLDS.least && count <= WORLDS.most;
  return isSound ? count : seed_sets ? WORLDS.forSeedSets : WORLDS.usual;
}

/** The chart of reach against the number of seeds, as textbooks have it. */
const TEXTBOOK: Policy[] = ["nsg", "degree", "random"];

/** What is compared until the reader chooses. With no axis, in a plain comparison. */
function startingPolicies(overview: Overview, axis?: SweepAxis): Policy[] {
  if (axis === "at_most" && overview.total_cost === 0) return ["planner", ...TEXTBOOK];
  // These two settings bear on few policies.
  if (axis === "epsilon") return ["hatp", "pooled", "hntp"];
  if (axis === "samples") return ["hatp", "nsg", "ndg"];
  return overview.usual_policies;
}

export function policiesFor(
  { network, setup }: OpenScenario,
  overview: Overview,
  axis?: SweepAxis,
): Policy[] {
  const usual = keptPolicies(network, setup, axis) ?? startingPolicies(overview, axis);
  const named = new Set(choices.value.policies?.split(",") ?? usual);
  const known = [...named].filter((name): name is Policy => Object.hasOwn(POLICIES, name));
  return known.filter((name) => canServe(name, setup));
}
