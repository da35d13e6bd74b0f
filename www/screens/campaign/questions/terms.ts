// What a plan needs to be told, and what it starts from until then.

import type { Setup, Strength, Target } from "../../../../package/bindings/types";
import { nodesIn } from "../../../design/collections";
import { isInMoney, people } from "../../../design/format";
import { isThreshold } from "../../../state/model";
import type { OpenScenario } from "../../../state/scenario";

/** Where nothing is known of the chances: from a quarter of 1 / in-degree to half as much again. */
const UNKNOWN_STRENGTH: Strength = { low: 0.25, high: 1.5 };

/** The answers to "What do people cost?". "rule" is the paper's, which makes the costs up. */
export type Costs = "table" | "fee" | "nothing" | "rule";

/** Null where the reader has yet to say: on their own network, made-up costs are no answer. */
export function costsOf({ setup: { targets, fee }, example }: OpenScenario): Costs | null {
  if (fee !== undefined) return fee > 0 ? "fee" : "nothing";
  if ("everyone" in targets) return "nothing";
  if ("table" in targets) return "table";
  return example ? "rule" : null;
}

/** How many a table of people gives no worth, where it gives one to others. */
export function countWithoutWorth({
  network,
  setup: { worth = [], active = [] },
}: OpenScenario): number {
  const settled = new Set([...nodesIn(worth), ...active]);
  return worth.length > 0 ? network.labels.length - settled.size : 0;
}

/** The scenario as a campaign takes it. `intended` costs still lack their table or their fee. */
export function withTerms(scenario: OpenScenario, intended: Costs | null): OpenScenario {
  const { network, example } = scenario;
  // A real world hides its strength without our help.
  const setup: Setup = { ...scenario.setup, true_strength: undefined };
  if (!example && !network.probabilities) setup.strength ??= UNKNOWN_STRENGTH;
  if ((intended ?? costsOf(scenario)) === "nothing") {
    setup.budget = undefined;
    if (countWithoutWorth(scenario) === 0) setup.value = undefined;
  }
  return { ...scenario, setup };
}

/** An example's own costs are in people. Any that the reader gives are in money. */
export function hasRealFees({ setup, example }: OpenScenario, costs: Costs | null): boolean {
  const isFreeList = "table" in setup.targets && setup.targets.table.every(({ cost }) => !cost);
  return costs === "fee" || (!example && (costs === null || (costs === "table" && !isFreeList)));
}

/**
 * Editing a target in Explore turns made-up costs into a table. They keep all the digits of a
 * computed number, which no fee has.
 */
export function looksComputed(table: Target[]): boolean {
  const long = table.filter(({ cost }) => Number(cost.toPrecision(12)) !== cost);
  return 2 * long.length > table.length;
}

export interface Question {
  ask: string;
  why: string;
  /** The one answer that will do, where there is only one. */
  remedy?: { label: string; change: Partial<Setup> };
}

/** The first thing that must still be said before there can be a plan. `costs` were last chosen. */
export function openQuestion(scenario: OpenScenario, costs: Costs | null): Question | null {
  const { setup } = scenario;
  const isGiven = costs === costsOf(scenario);
  if (isThreshold(setup))
    return {
      ask: "Go back to the independent cascade?",
      why: "Your set-up uses linear thresholds. A campaign advises and learns under the independent cascade only.",
      remedy: { label: "Use the cascade", change: { model: undefined } },
    };
  if (costs === null)
    return {
      ask: "What do people cost?",
      why: "Open a table of fees, give one fee for everyone, or choose “Nothing” to find those who reach the most people.",
    };
  if (costs === "table" && !isGiven)
    return {
      ask: "What does each person cost?",
      why: "Open a table with a name and a fee in each row. Only those whom it lists can be paid.",
    };
  if (!isGiven) return { ask: "What is the fee?", why: "Anyone in the network can be paid it." };
  if (hasRealFees(scenario, costs) && !isInMoney(setup))
    return {
      ask: "What is a person worth?",
      why: "A fee is repaid by the people who join. Say what each brings in, in the same money as the fees.",
    };
  const unpriced = countWithoutWorth(scenario);
  if (unpriced > 0 && setup.value === undefined)
    return {
      ask: "What is everyone else worth?",
      why: `Your table gives no worth for ${people(unpriced)}. Say what each of them brings in, under “A person who joins is worth”.`,
    };
  if (costs === "nothing" && "everyone" in setup.targets && setup.at_most === undefined)
    return {
      ask: "How many can you pick?",
      why: "With no fees and no limit, the best plan is to ask everyone. Give a number under “At most”.",
    };
  return null;
}
