// Small traces, written out, for the tests of what the page makes of them.

import { type Network, networkOf } from "../../package/bindings/network";
import type {
  Estimate,
  Look,
  Overview,
  Policy,
  Setup,
  Step,
  TraceEvent,
} from "../../package/bindings/types";
import type { Trace } from "../../www/parts/player/trace";

export function networkFrom(labels: string[], pairs: number[][], directed: boolean): Network {
  const arcs = directed
    ? pairs
    : pairs.flatMap(([a, b]) => [
        [a, b],
        [b, a],
      ]);
  const [tails, heads] = [0, 1].map((end) => arcs.map((arc) => arc[end]));
  return networkOf({ labels, directed, tails, heads, probabilities: null });
}

export const [ANN, BO, CY, DI, EVE] = [0, 1, 2, 3, 4];
const NAMES = ["Ann", "Bo", "Cy", "Di", "Eve"];
const ARCS = [
  [ANN, BO],
  [ANN, EVE],
  [CY, DI],
  [DI, EVE],
];

export const within = (value: number, margin = 0): Estimate => ({
  value,
  low: value - margin,
  high: value + margin,
});

/** Front 3 and rear 1. With a margin it is one of several rounds, and else exact. */
export function round(number: number, samples: number, margin = 0): TraceEvent & Look {
  const [front, rear, midpoint] = [3, 1, 2].map((value) => within(value, margin));
  const [additive_error, tolerance] = margin > 0 ? [margin, 1] : [null, null];
  return {
    kind: "round",
    number,
    samples,
    relative_error: null,
    additive_error,
    relative_floor: null,
    additive_floor: tolerance,
    tolerance,
    front,
    rear,
    midpoint,
  };
}

interface Options {
  policy?: Policy;
  setup?: Partial<Setup>;
  labels?: string[];
}

/** Ann, Bo, Cy and Di are the targets, at 1.5 each. */
export function traceOf(
  events: TraceEvent[],
  { policy = "hatp", setup, labels = NAMES }: Options = {},
): Trace {
  const targets = [ANN, BO, CY, DI].map((node) => ({ node, cost: 1.5 }));
  let [reached, cost] = [0, 0];
  const steps = events.map((event): Step => {
    if (event.kind === "seed") [reached, cost] = [reached + 1, cost + event.cost];
    if (event.kind === "wave") reached += event.succeeded.length;
    return { event, reached, cost, profit: reached * (setup?.value ?? 1) - cost, samples: 0 };
  });
  return {
    network: networkFrom(labels, ARCS, true),
    setup: { targets: { table: targets }, ...setup } as Setup,
    overview: { policy, targets } as Overview,
    targets,
    steps,
  };
}

export const ANN_IS_PAID: TraceEvent[] = [
  { kind: "seed", node: ANN, cost: 1.5, already_active: false },
  { kind: "wave", succeeded: [[ANN, BO]], failed: [[ANN, EVE]], failures: 1 },
  { kind: "remove", removed: 2, remaining: 3 },
];

/** Each with the cursor at which it is on show. */
export const RUN: TraceEvent[] = [
  { kind: "examine", node: ANN, cost: 1.5 }, // 1
  round(1, 10, 1.5), // 2
  round(2, 40, 0.25), // 3
  { kind: "decide", node: ANN, select: true, rule: "mean_above" }, // 4
  ...ANN_IS_PAID, // 5 to 7
  { kind: "skip", node: BO }, // 8
  { kind: "examine", node: CY, cost: 1.5 }, // 9
  round(1, 25, 1), // 10
  { kind: "decide", node: CY, select: false, rule: "tolerance" }, // 11
  { kind: "examine", node: DI, cost: 1.5 }, // 12
  { kind: "decide", node: DI, select: false, rule: "unaffordable" }, // 13
  { kind: "finish" }, // 14
];

export function plan(now: number[], later: number[]): TraceEvent {
  const planned = (node: number) => ({ node, cost: 1.5, adds: within(2) });
  return { kind: "plan", now: now.map(planned), later: later.map(planned) };
}

export const PLANNED_RUN = [plan([ANN], [BO, CY]), ...ANN_IS_PAID, plan([DI], [])];
