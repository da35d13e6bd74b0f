import type { JSX } from "preact";
import type { NodeId } from "../../../package/bindings/types";
import { DataTable } from "../../design/DataTable";
import { formatList, formatNumber, isInMoney, people, plural } from "../../design/format";
import { POLICIES } from "../../state/policies";
import { useAnswer } from "../../state/useAnswer";
import { nameIn } from "../player/narration";
import { seedsAt, type Trace } from "../player/trace";

/** What became of each target, in words. */
function fatesOf({ steps }: Trace): Map<NodeId, string> {
  const fates = new Map<NodeId, string>();
  let seed = -1;
  for (const { event } of steps) {
    if (event.kind === "skip") fates.set(event.node, "reached for free");
    else if (event.kind === "decide" && !event.select)
      fates.set(event.node, event.rule === "unaffordable" ? "over the budget" : "turned down");
    else if (event.kind === "wave") {
      for (const [, head] of event.succeeded)
        fates.set(head, fates.has(head) ? `${fates.get(head)}, yet reached` : "reached for free");
    } else if (event.kind === "seed") {
      seed = event.node;
      fates.set(seed, "paid, won nobody");
    } else if (event.kind === "remove" && event.removed > 0) {
      fates.set(seed, `paid, won ${people(event.removed)}`);
    }
  }
  return fates;
}

/** A finished run, target by target. */
export function Summary({ trace }: { trace: Trace }): JSX.Element {
  const seeds = seedsAt(trace, trace.steps.length).map((node) => nameIn(trace, node));
  const fates = fatesOf(trace);
  // The first screen has no chart, and so need not load their code.
  const charting = useAnswer(() => import("../player/ProfitChart"), []).value;
  return (
    <>
      <h2>
        {seeds.length} of {plural(trace.targets.length, "target")} paid
      </h2>
      <p>
        Seeds: <strong data-testid="seeds">{formatList(seeds, 12) || "none"}</strong>
      </p>
      {(trace.steps.at(-1)?.profit ?? 0) < 0 && (
        <p>
          A loss can happen: seeds are paid first, and here their cascades fell short.
          {"top" in trace.setup.targets &&
            " Margins are thin, as these costs add up to about what all the targets reach on average."}
        </p>
      )}
      {seeds.length === 0 &&
      trace.overview &&
      POLICIES[trace.overview.policy].evidence !== "nothing" ? (
        <p>
          No target is expected to repay the cost.{" "}
          {!isInMoney(trace.setup) && (
            <>
              Here costs count in people reached. If yours are in money, say what one person is
              worth in <a href="#/campaign">Campaign</a>.
            </>
          )}
        </p>
      ) : (
        <p class="hint">
          This was one draw of luck. Press “New world” in the set-up for another, or{" "}
          <a href="#/compare">try many at once</a>.
        </p>
      )}
      {charting && <charting.ProfitChart steps={trace.steps} />}
      <DataTable
        caption="What became of each target"
        columns={["Target", "Cost", "Outcome"]}
        items={trace.targets}
        cells={({ node, cost }) => [
          nameIn(trace, node),
          formatNumber(cost),
          fates.get(node) ?? "never paid",
        ]}
      />
    </>
  );
}
