// What a run under linear thresholds adds to its picture.

import type { NodeId, Step } from "../../../package/bindings/types";
import type { Appearance, ArcLook } from "../graph/appearance";
import { isDrawnWhole } from "../graph/structure";
import type { Trace } from "./trace";

const known = new WeakMap<object, ArrayLike<number>>();

/** The number that each arc counts for: its probability, or under thresholds its weight as scaled. */
export function arcNumbersOf(
  trace: Pick<Trace, "network" | "overview" | "probabilities">,
): ArrayLike<number> | null {
  const { network, probabilities = null } = trace;
  const weighing = trace.overview?.weighing;
  if (!weighing || !probabilities) return probabilities;
  const weights =
    known.get(weighing) ??
    Float64Array.from(probabilities, (given, arc) => given / weighing.divisors[network.heads[arc]]);
  known.set(weighing, weights);
  return weights;
}

/** Everyone's latest fill, and the lines of those who have joined. */
export function fillsAfter(trace: Trace, steps: Step[]): Pick<Appearance, "fills" | "lines"> {
  const [fills, lines] = [new Map<NodeId, number>(), new Map<NodeId, number>()];
  if (isDrawnWhole(trace.network)) {
    trace.overview?.weighing?.first_fills.forEach((weight, node) => {
      if (weight > 0) fills.set(node, weight);
    });
    for (const node of trace.setup.active ?? []) fills.delete(node);
  }
  for (const { event } of steps) {
    // A seed joins for the fee, whatever their friends have done.
    if (event.kind === "seed") for (const map of [fills, lines]) map.delete(event.node);
    for (const { node, weight, line } of (event.kind === "wave" && event.fills) || []) {
      fills.set(node, weight);
      if (line !== null) lines.set(node, line);
    }
  }
  return { fills, lines };
}

/** Every arc whose weight tipped someone at a step. The trace lists only one for each who joins. */
export function tippingArcs({ network, steps, probabilities }: Trace, at: number): ArcLook[] {
  const [tellers, joiners] = [steps[at - 1].event, steps[at].event].map(
    (event) =>
      new Set(
        event.kind === "wave"
          ? event.succeeded.map(([, head]) => head)
          : event.kind === "seed"
            ? [event.node]
            : [],
      ),
  );
  return Array.from(network.tails).flatMap((tail, arc): ArcLook | [] => {
    const head = network.heads[arc];
    const isCounted = tellers.has(tail) && joiners.has(head) && probabilities?.[arc] !== 0;
    return isCounted ? { tail, head, role: "succeeded" } : [];
  });
}
