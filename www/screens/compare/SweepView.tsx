import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SweepAxis, SweepFindings } from "../../../package/bindings/types";
import { DataTable } from "../../design/DataTable";
import { Select, TextField } from "../../design/fields";
import { formatCount, formatNumber, signed } from "../../design/format";
import { Chart } from "../../parts/chart/Chart";
import { COST_RULES } from "../../parts/setup/TargetFields";
import { choices, choose } from "../../state/comparing";
import { POLICIES } from "../../state/policies";
import { Controls } from "./Controls";
import { Downloads } from "./Downloads";
import { type Plan, useExperiment } from "./experiment";
import { chosenAxis, chosenCostRule, parseValues, SWEEPS, setupFor } from "./sweeps";
import { range, winner } from "./wording";

const AXES = Object.entries(SWEEPS).map(([value, { label }]) => ({
  value: value as SweepAxis,
  label,
}));

function Gains({ findings: { sweep, adaptivity } }: { findings: SweepFindings }): JSX.Element {
  // Elsewhere their number is k, or does not vary.
  const countsTargets = sweep.axis === "lambda";
  return (
    <DataTable
      caption="The best adaptive policy, coin toss aside, against the best fixed set"
      columns={[
        SWEEPS[sweep.axis].symbol,
        "Earns more",
        "Difference",
        "95% interval",
        "Best of each kind",
      ].concat(countsTargets ? ["Targets"] : [])}
      items={sweep.points}
      cells={({ value, targets }, index) => {
        const gap = adaptivity[index]?.difference;
        const pair = gap && `${POLICIES[gap.policy].name} − ${POLICIES[gap.against].name}`;
        const rest = gap ? [winner(gap), signed(gap.mean), range(gap.interval), pair] : [];
        return [formatNumber(value), ...rest, ...(countsTargets ? [formatCount(targets)] : [])];
      }}
    />
  );
}

export function SweepView({ plan, title }: { plan: Plan; title: string }): JSX.Element {
  const axis = chosenAxis();
  const usual = SWEEPS[axis].values(plan.network.labels.length);
  const values = parseValues(choices.value.values ?? "") ?? usual;
  const [draft, setDraft] = useState<string | null>(null);
  const cost = chosenCostRule(plan.setup);
  const setup = setupFor(plan.setup, axis, values[0], cost);
  const experiment = useExperiment("sweep", { ...plan, setup, axis, values }, values.length);
  const { findings } = experiment;
  const isUnreadable = draft !== null && !parseValues(draft);
  return (
    <>
      <Controls noun="sweep" policies={plan.policies} experiment={experiment}>
        <Select
          label="Vary"
          value={axis}
          choices={AXES}
          onChange={(along) => {
            choose({ over: along, values: undefined });
            setDraft(null);
          }}
        />
        <TextField
          label="Values"
          value={draft ?? values.join(", ")}
          error={isUnreadable ? "Enter positive numbers, with commas between." : undefined}
          onChange={setDraft}
          onCommit={() => {
            if (draft === null || isUnreadable) return;
            choose({ values: draft });
            setDraft(null);
          }}
        />
        {setup !== plan.setup && (
          <Select
            label="Cost rule"
            value={cost}
            choices={COST_RULES}
            onChange={(rule) => choose({ cost: rule })}
          />
        )}
      </Controls>
      {findings && (
        <section class="card panel stack" aria-label="Results">
          {setup !== plan.setup && (
            <p class="hint">Targets and costs are chosen anew at each point.</p>
          )}
          <div class="charts">
            {findings.figures.charts.map((chart) => (
              <Chart key={chart.title} spec={chart} height={19} />
            ))}
          </div>
          {findings.adaptivity[0] && <Gains findings={findings} />}
          <Downloads title={title} figures={findings.figures} chartNames={["profit", "time"]} />
        </section>
      )}
    </>
  );
}
