import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { NodeId, PlanFindings, Ranked } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatNumber, formatRough, isolate } from "../../design/format";
import { download } from "../../parts/files/save";

interface Props {
  title: string;
  network: Network;
  findings: PlanFindings;
  onPoint: (node: NodeId | null) => void;
}

/** Every target's reach, what it adds to the plan, and the fee at which that breaks even. */
export function Ranking({
  title,
  network,
  findings: { plan: outlook, csv },
  onPoint,
}: Props): JSX.Element {
  const turns = new Map<NodeId, string>();
  for (const { node } of outlook.later) turns.set(node, "Later");
  for (const { node } of outlook.now) turns.set(node, "Now");
  const nameOf = ({ node }: Ranked): string => network.labels[node];
  const turnOf = ({ node }: Ranked): string => turns.get(node) ?? "";
  return (
    <section class="card panel stack">
      <div class="campaign-title">
        <h2>What each target is worth</h2>
        <Button onClick={() => download(title, "-targets.csv", csv)}>Save as CSV</Button>
      </div>
      <p class="hint">
        Reach is the people whom a target brings alone. Beside the rest of the plan they add fewer,
        and those are what repays the fee.
      </p>
      <DataTable
        caption="Targets and their costs"
        columns={["Target", "Pay", "Reach", "Adds", "Break-even fee", "Fee"]}
        items={outlook.ranking}
        sortKeys={(row) => [
          nameOf(row),
          ["Later", "Now"].indexOf(turnOf(row)),
          row.reach,
          row.adds,
          row.break_even,
          row.cost,
        ]}
        onPoint={(row) => onPoint(row?.node ?? null)}
        cells={(row) => [
          isolate(nameOf(row)),
          turnOf(row),
          formatRough(row.reach, 0.1),
          formatRough(row.adds, 0.1),
          formatRough(row.break_even, row.break_even / 100),
          formatNumber(row.cost),
        ]}
      />
    </section>
  );
}
