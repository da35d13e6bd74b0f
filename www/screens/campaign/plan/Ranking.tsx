import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NodeId, PlanFindings, Ranked } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { DataTable } from "../../../design/DataTable";
import { formatAmount, formatRough, isolate } from "../../../design/format";
import { download } from "../../../parts/files/save";
import type { OpenScenario } from "../../../state/scenario";
import { type Counting, formatReach, verbOf } from "../amounts";

interface Props {
  scenario: OpenScenario;
  findings: PlanFindings;
  counting: Counting;
  onPoint: (node: NodeId | null) => void;
}

interface Column {
  name: string;
  key: (row: Ranked) => string | number;
  cell: (row: Ranked) => ComponentChildren;
}

function moneyColumns({ unit }: Counting): Column[] {
  const breakEven = ({ break_even: fee, is_close_call: isClose }: Ranked): JSX.Element => (
    <>
      {formatRough(fee, fee / 100)} {isClose && <span class="close-call">close call</span>}
    </>
  );
  return [
    { name: `Break-even fee, in ${unit}`, key: (row) => row.break_even, cell: breakEven },
    { name: `Fee, in ${unit}`, key: (row) => row.cost, cell: (row) => formatAmount(row.cost) },
  ];
}

/** Every target's reach, what it adds to the plan, and the fee at which that breaks even. */
export function Ranking({ scenario, findings, counting, onPoint }: Props): JSX.Element {
  const { plan, csv } = findings;
  const turns = new Map<NodeId, string>();
  for (const { node } of plan.later) turns.set(node, "Later");
  for (const { node } of plan.now) turns.set(node, "Now");
  const nameOf = ({ node }: Ranked): string => scenario.network.labels[node];
  const turnOf = ({ node }: Ranked): string => turns.get(node) ?? "";
  const urgency = (row: Ranked): number => ["Later", "Now"].indexOf(turnOf(row));
  const rows = useMemo(
    () => plan.ranking.toSorted((one, other) => urgency(other) - urgency(one)),
    [plan],
  );
  const columns: Column[] = [
    { name: "Target", key: nameOf, cell: (row) => isolate(nameOf(row)) },
    { name: verbOf(counting), key: urgency, cell: turnOf },
    { name: "People alone", key: (row) => row.reach, cell: (row) => formatReach(row.reach) },
    { name: "People added", key: (row) => row.adds, cell: (row) => formatReach(row.adds) },
    ...(counting.countsPeople ? [] : moneyColumns(counting)),
  ];
  return (
    <section class="card panel stack plan-ranking">
      <div class="row apart">
        <h2>What each target brings</h2>
        <Button onClick={() => download(scenario.title, "-targets.csv", csv)}>Save as CSV</Button>
      </div>
      <p class="hint">
        These are means. Beside the rest of the plan a target adds fewer people than they reach
        alone, since audiences overlap.
        {!counting.countsPeople && " The break-even fee is what those added people are worth."}
        {plan.ranking.some((row) => row.is_close_call) &&
          " In a close call, the samples cannot tell whether that is above the fee."}
      </p>
      <DataTable
        caption="Targets and their costs"
        columns={columns.map(({ name }) => name)}
        items={rows}
        sortKeys={(row) => columns.map(({ key }) => key(row))}
        onPoint={(row) => onPoint(row?.node ?? null)}
        cells={(row) => columns.map(({ cell }) => cell(row))}
      />
    </section>
  );
}
