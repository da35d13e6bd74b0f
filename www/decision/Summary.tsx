import type { JSX } from "preact";
import { DataTable } from "../design/DataTable";
import { formatCount, formatList, formatNumber, plural } from "../design/format";
import type { NodeId } from "../engine/types";
import { nameIn } from "../player/narration";
import { seedsAt, type Trace } from "../player/trace";

/** What became of each target, in words. */
function fatesOf({ steps }: Trace): Map<NodeId, string> {
  const fates = new Map<NodeId, string>();
  let seed = -1;
  for (const { event } of steps) {
    if (event.kind === "skip") fates.set(event.node, "reached for free");
    else if (event.kind === "decide" && !event.select) fates.set(event.node, "turned down");
    else if (event.kind === "seed") {
      seed = event.node;
      fates.set(seed, "paid, won nobody");
    } else if (event.kind === "remove" && event.removed > 0) {
      fates.set(seed, `paid, won ${formatCount(event.removed)}`);
    }
  }
  return fates;
}

/** A finished run, target by target. */
export function Summary({ trace }: { trace: Trace }): JSX.Element {
  const seeds = seedsAt(trace, trace.steps.length).map((node) => nameIn(trace, node));
  const fates = fatesOf(trace);
  return (
    <>
      <h2>
        {seeds.length} of {plural(trace.targets.length, "target")} paid
      </h2>
      <p>
        Seeds: <strong data-testid="seeds">{formatList(seeds, 12) || "none"}</strong>
      </p>
      <p class="hint">This was one world, one draw of luck. Press “New world” to draw another.</p>
      <DataTable
        caption="What became of each target"
        columns={["Target", "Cost", "Outcome"]}
        items={trace.targets}
        cells={({ node, cost }) => [nameIn(trace, node), formatNumber(cost), fates.get(node)]}
      />
    </>
  );
}
