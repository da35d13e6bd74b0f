// Going from one answer to "What do people cost?" to another, and back, loses nothing.

import type { Network } from "../../../../package/bindings/network";
import type { Setup } from "../../../../package/bindings/types";
import { builtTargets } from "../../../state/examples";
import type { OpenScenario } from "../../../state/scenario";
import { ownTable, usualCount, usualTop } from "../../../state/targets";
import { type Costs, costsOf, countWithoutWorth } from "./terms";

interface SetAside {
  /** The last one fee for everyone. */
  fee?: number;
  /** What "Nothing" took away, and the limit on people that it added, if it added one. */
  byNothing?: Pick<Setup, "value" | "budget" | "at_most">;
}

const setAside = new WeakMap<Network, SetAside>();

function toNothing(scenario: OpenScenario, aside: SetAside): Partial<Setup> {
  const { value, budget, at_most: limit } = scenario.setup;
  const at_most = limit ?? usualCount(scenario.network);
  aside.byNothing = { value, budget, at_most: limit === undefined ? at_most : undefined };
  const kept = countWithoutWorth(scenario) > 0 ? value : undefined;
  return { targets: { everyone: {} }, at_most, fee: undefined, value: kept, budget: undefined };
}

function fromNothing({ setup }: OpenScenario, { byNothing }: SetAside): Partial<Setup> {
  if (!byNothing) return {};
  const { value, budget, at_most: added } = byNothing;
  const at_most = setup.at_most === added ? undefined : setup.at_most;
  return { value: setup.value ?? value, budget, at_most };
}

function pricing(
  costs: Costs,
  { network, setup }: OpenScenario,
  { fee }: SetAside,
): Partial<Setup> | null {
  if (costs === "fee") return fee ? { targets: { everyone: {} }, fee } : null;
  if (costs === "rule")
    return { targets: builtTargets(network) ?? usualTop(network), fee: undefined };
  const table = ownTable(network, setup.targets);
  return table ? { targets: { table } } : null;
}

/** What a choice sets at once. It is not complete while it lacks its table or its fee. */
export function switchCosts(
  scenario: OpenScenario,
  costs: Costs,
): { change: Partial<Setup>; isComplete: boolean } {
  const { network, setup } = scenario;
  const aside = { ...setAside.get(network) };
  setAside.set(network, aside);
  aside.fee = setup.fee || aside.fee;
  if (costs === "nothing") return { change: toNothing(scenario, aside), isComplete: true };
  const restored = costsOf(scenario) === "nothing" ? fromNothing(scenario, aside) : {};
  aside.byNothing = undefined;
  const priced = pricing(costs, scenario, aside);
  return { change: { ...restored, ...priced }, isComplete: priced !== null };
}
