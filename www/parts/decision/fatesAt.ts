import type { NodeId } from "../../../package/bindings/types";
import { people } from "../../design/format";
import { isFree, type Trace } from "../player/trace";

/** What has become of each target so far, in words. */
export function fatesAt(trace: Trace, cursor: number): Map<NodeId, string> {
  const [paid, reached] = isFree(trace) ? ["picked", "reached"] : ["paid", "reached for free"];
  const fates = new Map<NodeId, string>();
  const chosen = new Set<NodeId>();
  const turnedDown = new Set<NodeId>();
  let seed = -1;
  for (const { event } of trace.steps.slice(0, cursor)) {
    if (event.kind === "skip") fates.set(event.node, reached);
    else if (event.kind === "decide" && event.select) {
      chosen.add(event.node);
      fates.set(event.node, "chosen");
    } else if (event.kind === "decide") {
      const isFull = chosen.size >= (trace.setup.at_most ?? Infinity);
      const limit = isFull ? "no place left" : "over the budget";
      turnedDown.add(event.node);
      fates.set(event.node, event.rule === "unaffordable" ? limit : "turned down");
    } else if (event.kind === "wave") {
      for (const [, head] of event.succeeded)
        fates.set(head, turnedDown.has(head) ? `${fates.get(head)}, yet reached` : reached);
    } else if (event.kind === "seed") {
      seed = event.node;
      fates.set(seed, event.already_active ? `${paid}, but reached by another seed` : paid);
    } else if (event.kind === "remove" && event.removed > 0) {
      fates.set(seed, `${paid}, won ${people(event.removed)}`);
    }
  }
  return fates;
}
