import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Sweep, SweepAxis, SweepFindings } from "../../../package/bindings/types";
import { DataTable } from "../../design/DataTable";
import { Select, TextField } from "../../design/fields";
import { formatCount, formatWorth, type Pricing, signed } from "../../design/format";
import { presenting } from "../../design/theme";
import { Chart } from "../../parts/chart/Chart";
import { formatSetting } from "../../parts/chart/format";
import { unitOf } from "../../parts/setup/fields";
import { COST_RULES } from "../../parts/setup/TargetFields";
import { choices, choose } from "../../state/comparing";
import { nameOf } from "../../state/policies";
import { Controls } from "./Controls";
import { Downloads } from "./Downloads";
import { useExperiment, type ViewProps } from "./experiment";
import { chosenAxis, chosenCostRule, SWEEPS, setupFor } from "./sweeps";
import { readValues, storedValues } from "./values";
import { range, winner, withUnit } from "./wording";

/** About how many budgets the engine chooses, for the estimate of the time. */
const USUAL_BUDGETS = 8;

const AXES = Object.entries(SWEEPS).map(([value, { label }]) => ({
  value: value as SweepAxis,
  label,
}));

/** Where the budget stops mattering, for the first policy. */
function budgetVerdict({ points, enough }: Sweep, pricing: Pricing): [string, string] {
  const firsts = points.map(({ comparison }) => comparison.results[0]);
  const name = nameOf(firsts[0].policy);
  const best = Math.max(...firsts.map((result) => result.mean_profit));
  const most = formatWorth(best, pricing);
  if (best <= 0) return ["No budget here makes a profit.", `${name} earns nothing at any of them.`];
  if (enough === null)
    return [
      "More money may still add more.",
      `${name} earns most, ${most}, at the largest budget.`,
    ];
  const there = firsts[points.findIndex(({ value }) => value === enough)].mean_profit;
  return [
    `Past a budget of ${formatWorth(enough, pricing)}, more adds little.`,
    `There ${name} earns ${formatWorth(there, pricing)} on average, ${there === best ? "and no other budget does better" : `against ${most} at best`}.`,
  ];
}

function Gains(props: { findings: SweepFindings; countsPeople: boolean }): JSX.Element {
  const { sweep, adaptivity } = props.findings;
  // Elsewhere their number is k, or does not vary.
  const countsTargets = sweep.axis === "lambda";
  return (
    <DataTable
      caption="The best adaptive policy, coin toss aside, against the best fixed set"
      columns={[
        SWEEPS[sweep.axis].symbol,
        props.countsPeople ? "Reaches more" : "Earns more",
        "Difference",
        "95% interval",
        "Best of each kind",
      ].concat(countsTargets ? ["Targets"] : [])}
      items={sweep.points}
      cells={({ value, targets }, index) => {
        const gap = adaptivity[index]?.difference;
        const pair = gap && `${nameOf(gap.policy)} − ${nameOf(gap.against)}`;
        const rest = gap ? [winner(gap), signed(gap.mean), range(gap.interval), pair] : [];
        return [formatSetting(value), ...rest, ...(countsTargets ? [formatCount(targets)] : [])];
      }}
    />
  );
}

export function SweepView({ plan, title, countsPeople }: ViewProps): JSX.Element {
  const axis = chosenAxis();
  const usual = SWEEPS[axis].values(plan.network.labels.length);
  const chosen = storedValues(choices.value.values ?? "");
  const values = chosen.length > 0 ? chosen : usual;
  const [draft, setDraft] = useState<string | null>(null);
  const cost = chosenCostRule(plan.setup);
  const setup = setupFor(plan.setup, axis, values[0], cost);
  const isRuled = setup !== plan.setup && setup.fee === undefined;
  const isReach = countsPeople && !isRuled;
  const points = values.length || USUAL_BUDGETS;
  const experiment = useExperiment("sweep", { ...plan, setup, axis, values }, points);
  const { value: findings, status } = experiment;
  const charts = useMemo(
    () => findings?.figures.charts.map((chart) => withUnit(chart, setup)),
    [findings],
  );
  const typed = readValues(draft ?? "");
  const verdict =
    findings && axis === "budget" && status === "done" && budgetVerdict(findings.sweep, setup);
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
          placeholder={`Round sums, in ${unitOf(setup)}`}
          error={typed.error}
          onChange={setDraft}
          onCommit={() => {
            if (draft === null || !typed.values) return;
            choose({ values: typed.values.join(", ") });
            setDraft(null);
          }}
        />
        {isRuled && (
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
          {verdict && (
            <div class="compare-verdict" role="status">
              <h2 data-testid="verdict">{verdict[0]}</h2>
              <p>{verdict[1]}</p>
            </div>
          )}
          {isRuled && (
            <p class="hint">
              Targets are chosen anew at each point, with costs made up by the paper’s rule.
            </p>
          )}
          <div class="charts">
            {charts?.map((chart) => (
              <Chart key={chart.title} spec={chart} height={presenting.value ? 15 : 19} />
            ))}
          </div>
          {findings.adaptivity[0] && <Gains findings={findings} countsPeople={isReach} />}
          <Downloads
            title={title}
            name={`sweep-${axis.replace("_", "-")}`}
            figures={findings.figures}
            chartNames={[isReach ? "reach" : "profit", "time"]}
          />
        </section>
      )}
    </>
  );
}
