import { POLICIES } from "../../package/bindings/rules";
import type { Policy, Setup } from "../../package/bindings/types";
import type { Choice } from "../design/fields";

export { POLICIES };

/** False for a policy that cannot keep to the set-up's rounds. */
export function canServe(policy: Policy, { rounds }: Setup): boolean {
  return rounds === undefined || POLICIES[policy].paysInBatches;
}

export function kindOf(isAdaptive: boolean): string {
  return isAdaptive ? "Adaptive: looks before it pays" : "Fixed set: chooses once";
}

export const POLICY_CHOICES: Choice<Policy>[] = Object.entries(POLICIES)
  .map(([value, { name, gloss, isAdaptive }]) => ({
    value: value as Policy,
    label: `${name}: ${gloss}`,
    group: kindOf(isAdaptive),
  }))
  .sort((one, other) => one.group.localeCompare(other.group));
