// Changes to whom the open scenario may pay, and how much.

import type { Setup, Target } from "../../package/bindings/types";
import { changeSetup, scenario } from "./scenario";
import { usualCount } from "./targets";

/** Whether the costs come from the paper's rule, and not from the user. */
export function hasMadeUpFees({ targets, fee }: Setup): boolean {
  return fee === undefined && ("top" in targets || "lambda" in targets);
}

/** The change to a set-up that lets anyone be picked for free, up to a number. */
export function freeForAll(at_most: number): Partial<Setup> {
  return { targets: { everyone: {} }, fee: undefined, budget: undefined, at_most };
}

/** The policy goes back to the automatic one, since a double greedy needs fees to weigh. */
export function dropFees(): void {
  if (!scenario.value) return;
  const { network, setup } = scenario.value;
  changeSetup({ ...freeForAll(setup.at_most ?? usualCount(network)), policy: null });
}

/** Replaces the list of targets by an edited one. One fee for each stays in force. */
export function editTargets(table: Target[]): void {
  changeSetup({ targets: { table }, fee: scenario.value?.setup.fee });
}
