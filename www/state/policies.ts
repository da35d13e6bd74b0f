import {
  type Contestant,
  contestantOfSet,
  isPolicy,
  setNameOf,
} from "../../package/bindings/contestants";
import { POLICIES } from "../../package/bindings/rules";
import type { Overview, Policy, Setup } from "../../package/bindings/types";
import type { Choice } from "../design/fields";
import { isolate } from "../design/format";

export { POLICIES };

/** A policy's name, or the one that the user gave a seed set. */
export function nameOf(contestant: Contestant): string {
  return isPolicy(contestant) ? POLICIES[contestant].name : isolate(setNameOf(contestant) ?? "");
}

/** Its name, and a few words on what it is. */
export function labelOf(contestant: Contestant): { name: string; gloss: string } {
  return isPolicy(contestant)
    ? POLICIES[contestant]
    : { name: nameOf(contestant), gloss: "seed set" };
}

/** The change to a set-up that makes this contestant play. */
export function playing(contestant: Contestant): Partial<Setup> {
  return isPolicy(contestant)
    ? { policy: contestant, seed_set: undefined }
    : { seed_set: setNameOf(contestant) ?? undefined };
}

/** Who plays in a set-up. Undefined while the engine has still to choose a policy. */
export function contestantOf(
  { policy, seed_set }: Setup,
  overview: Overview | null,
): Contestant | undefined {
  return seed_set === undefined ? (policy ?? overview?.policy) : contestantOfSet(seed_set);
}

/** False for a policy that cannot keep to the set-up's rounds. */
export function canServe(policy: Policy, { rounds }: Setup): boolean {
  return rounds === undefined || POLICIES[policy].paysInBatches;
}

const GROUP_NAMES = {
  main: "Start with these",
  paper: "The paper’s others",
  more: "More",
};

/** By group, the newcomer's first. */
export const POLICY_CHOICES: Choice<Policy>[] = Object.entries(GROUP_NAMES).flatMap(([id, title]) =>
  Object.entries(POLICIES)
    .filter(([, { group }]) => group === id)
    .map(([value, { name, gloss }]) => ({
      value: value as Policy,
      label: `${name}: ${gloss}`,
      group: title,
    })),
);

export function seedSetsOf({ seed_sets = [] }: Setup): Contestant[] {
  return seed_sets.map(({ name }) => contestantOfSet(name));
}

/** The user's own seed sets, and then the policies. */
export function contestantChoices(setup: Setup): Choice<Contestant>[] {
  const own = seedSetsOf(setup).map((value) => ({ value, label: nameOf(value), group: "Yours" }));
  return [...own, ...POLICY_CHOICES];
}
