import type { NodeId } from "../../../package/bindings/types";
import { memoized, nodesIn } from "../../design/collections";
import { isThreshold } from "../../state/model";
import {
  type Appearance,
  type ArcLook,
  areReadable,
  type NodeLook,
  type NodeRole,
} from "../graph/appearance";
import { isDrawnWhole, isSmall, isSparse } from "../graph/structure";
import { isOpenToAll, stepAt, subjectAt, type Trace, type Wave } from "./trace";
import { fillsAfter, tippingArcs } from "./weights";

// Shared between steps, so that scrubbing through large cascades leaves little garbage.
const REACHED: NodeLook = { role: "reached" };
const REMOVED: NodeLook = { role: "reached", faded: true };
const ABOARD: NodeLook = { role: "aboard" };
const successesOf = memoized(({ succeeded }: Wave) =>
  succeeded.map(([tail, head]): ArcLook => ({ tail, head, role: "succeeded" })),
);

/**
 * The graph after `cursor` steps. Its work is in proportion to what it returns, so it needs no
 * checkpoints. The last step brings the removed nodes back, to show the whole outcome.
 */
export function appearanceAt(trace: Trace, cursor: number): Appearance {
  const latest = stepAt(trace, cursor)?.event.kind;
  const isOver = latest === "finish";
  const shown = trace.steps.slice(0, cursor);
  const fadedUntil = isOver ? 0 : shown.findLastIndex(({ event }) => event.kind === "remove");
  // A large graph lists failed attempts only for the latest wave.
  const failuresFrom = isSmall(trace.network) ? 0 : shown.length - 1;

  const nodes = new Map<NodeId, NodeLook>();
  const arcs: ArcLook[] = [];
  const marked = isOpenToAll(trace) ? [] : trace.targets;
  for (const { node, cost } of marked) nodes.set(node, { role: "target", cost });
  if (isDrawnWhole(trace.network))
    for (const node of trace.setup.active ?? []) nodes.set(node, ABOARD);
  let planned: NodeId[] = [];
  let strength: number | undefined;
  const cast = (node: NodeId, role: NodeRole, faded: boolean): void => {
    const cost = nodes.get(node)?.cost;
    const isOrdinary = cost === undefined && role === "reached";
    nodes.set(node, isOrdinary ? (faded ? REMOVED : REACHED) : { role, cost, faded });
  };
  shown.forEach(({ event }, at) => {
    if (event.kind === "examine") cast(event.node, "target", false);
    else if (event.kind === "decide") cast(event.node, event.select ? "chosen" : "dropped", false);
    else if (event.kind === "seed") cast(event.node, "seed", at < fadedUntil);
    else if (event.kind === "plan") {
      for (const node of planned.filter((node) => nodes.get(node)?.role === "planned")) {
        if (isOpenToAll(trace)) nodes.delete(node);
        else cast(node, "target", false);
      }
      strength = event.belief?.strength.value;
      planned = nodesIn(event.later);
      for (const node of planned) cast(node, "planned", false);
      for (const { node } of event.now) cast(node, "chosen", false);
    } else if (event.kind === "wave") {
      const isKept = isSparse(trace.network) || at === shown.length - 1;
      const isHidden = !isKept || !areReadable(trace.network, event.failures);
      for (const [tail, head] of at >= failuresFrom ? event.failed : []) {
        arcs.push({ tail, head, role: "failed", isHidden });
      }
      const areAllDrawn = isThreshold(trace.setup) && isSmall(trace.network);
      for (const arc of areAllDrawn ? tippingArcs(trace, at) : successesOf(event)) {
        arcs.push(arc);
        cast(arc.head, "reached", at < fadedUntil);
      }
    }
  });
  return {
    nodes,
    arcs,
    isOver,
    strength,
    ...(isThreshold(trace.setup) && fillsAfter(trace, shown)),
    focus: latest === "remove" ? null : subjectAt(trace, cursor),
  };
}
