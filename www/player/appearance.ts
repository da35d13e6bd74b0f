import type { NodeId } from "../engine/types";
import type { Appearance, ArcLook, NodeLook, NodeRole } from "../graph/appearance";
import { isSmall } from "../graph/picture/scene";
import { stepAt, subjectAt, type Trace } from "./trace";

/**
 * The graph after `cursor` steps. Its work is in proportion to what it returns, so it needs no
 * checkpoints. The last step brings the removed nodes back, to show the whole outcome.
 */
export function appearanceAt(trace: Trace, cursor: number): Appearance {
  const nodes = new Map<NodeId, NodeLook>();
  for (const { node, cost } of trace.targets) nodes.set(node, { role: "target", cost });
  const arcs: ArcLook[] = [];
  const isOver = stepAt(trace, cursor)?.event.kind === "finish";
  const shown = trace.steps.slice(0, cursor);
  // A large graph shows failed attempts only for the latest wave.
  const failuresFrom = isSmall(trace.network) ? 0 : shown.length - 1;

  let cascade: NodeLook[] = [];
  const cast = (node: NodeId, role: NodeRole): NodeLook => {
    const look = { role, cost: nodes.get(node)?.cost };
    nodes.set(node, look);
    return look;
  };
  for (const [at, { event }] of shown.entries()) {
    if (event.kind === "decide") cast(event.node, event.select ? "chosen" : "dropped");
    else if (event.kind === "seed") cascade.push(cast(event.node, "seed"));
    else if (event.kind === "wave") {
      for (const [tail, head] of at >= failuresFrom ? event.failed : []) {
        arcs.push({ tail, head, role: "failed" });
      }
      for (const [tail, head] of event.succeeded) {
        arcs.push({ tail, head, role: "succeeded" });
        cascade.push(cast(head, "reached"));
      }
    } else if (event.kind === "remove") {
      for (const look of cascade) look.faded = !isOver;
      cascade = [];
    }
  }
  const isBetweenTargets = stepAt(trace, cursor)?.event.kind === "remove";
  return { nodes, arcs, isOver, focus: isBetweenTargets ? null : subjectAt(trace, cursor) };
}
