import type { CostRule, Overview, Setup, SweepAxis } from "../../../package/bindings/types";
import { COST_RULES } from "../../parts/setup/TargetFields";
import { choices } from "../../state/comparing";

interface SweepKind {
  label: string;
  /** For a table's heading. */
  symbol: string;
  /** The paper's values, scaled down where a small network needs it. With none, the engine chooses. */
  values: (nodes: number) => number[];
}

export const SWEEPS: Record<SweepAxis, SweepKind> = {
  k: {
    label: "Number of targets, k",
    symbol: "k",
    values: (nodes) =>
      [2, 3, 5, 10, 25, 50, 100, 200, 500].filter((k) => k <= Math.max(5, nodes / 2)).slice(-6),
  },
  epsilon: { label: "Relative error, ε", symbol: "ε", values: () => [0.05, 0.1, 0.15, 0.2, 0.25] },
  lambda: {
    label: "Mean cost of a node, λ",
    symbol: "λ",
    values: (nodes) =>
      nodes < 1000 ? [1, 1.5, 2, 3] : nodes < 50_000 ? [10, 15, 20, 30] : [200, 300, 400, 500],
  },
  samples: {
    label: "Sample size of NSG and NDG",
    symbol: "Multiple",
    values: () => [1, 2, 4, 8, 16, 32],
  },
  budget: { label: "Budget", symbol: "Budget", values: () => [] },
  at_most: { label: "How many may be paid", symbol: "At most", values: () => [] },
};

/** With free seeds, the question is how many. */
export function firstAxis({ total_cost }: Overview): SweepAxis {
  return total_cost === 0 ? "at_most" : "k";
}

export function chosenAxis(overview: Overview): SweepAxis {
  const { over = "" } = choices.value;
  return Object.hasOwn(SWEEPS, over) ? (over as SweepAxis) : firstAxis(overview);
}

/** The reader's choice, or else the scenario's own rule. */
export function chosenCostRule({ targets }: Setup): CostRule {
  const chosen = COST_RULES.find(({ value }) => value === choices.value.cost);
  if (chosen) return chosen.value;
  return "top" in targets ? targets.top.cost : "lambda" in targets ? targets.lambda.cost : "degree";
}

/** A sweep over k or λ chooses its own targets, starting from `first`. */
export function setupFor(setup: Setup, along: SweepAxis, first: number, cost: CostRule): Setup {
  if (along === "k") return { ...setup, targets: { top: { k: Math.ceil(first), cost } } };
  if (along !== "lambda") return setup;
  const pick = "lambda" in setup.targets ? setup.targets.lambda.pick : "ndg";
  return { ...setup, fee: undefined, targets: { lambda: { lambda: first, cost, pick } } };
}
