import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { SweepAxis, SweepFindings } from "../../../package/bindings/types";
import { Note } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import { Select, TextField } from "../../design/fields";
import { formatCount, signed } from "../../design/format";
import { presenting } from "../../design/theme";
import { Chart } from "../../parts/chart/Chart";
import { formatSetting } from "../../parts/chart/format";
import { largestOf } from "../../parts/seeds/adding";
import { unitOf } from "../../parts/setup/fields";
import { COST_RULES } from "../../parts/setup/TargetFields";
import { messageOf } from "../../state/alerts";
import { choices, choose } from "../../state/comparing";
import { nameOf, seedSetsOf } from "../../state/policies";
import { Controls } from "./Controls";
import { Downloads } from "./Downloads";
import { useExperiment, type ViewProps } from "./experiment";
import { limitVerdict } from "./limitVerdict";
import { chosenAxis, chosenCostRule, firstAxis, SWEEPS, setupFor } from "./sweeps";
import { useLineup } from "./useLineup";
import { readValues, storedValues } from "./values";
import { range, winner, withUnit } from "./wording";

/** About how many limits the engine chooses, for the estimate of the time. */
const USUAL_LIMITS = 8;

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

export function SweepView(view: ViewProps): JSX.Element {
  const { title, network, overview, policies, worlds } = view;
  const axis = chosenAxis(overview);
  const axes = new Set([firstAxis(overview), ...(Object.keys(SWEEPS) as SweepAxis[])]);
  const usual = SWEEPS[axis].values(network.labels.length);
  const chosen = storedValues(choices.value.values ?? "");
  const values = chosen.length > 0 ? chosen : usual;
  const [draft, setDraft] = useState<string | null>(null);
  const cost = chosenCostRule(view.setup);
  const setup = setupFor(view.setup, axis, values[0], cost);
  const isRuled = setup !== view.setup && setup.fee === undefined;
  const isReach = overview.counts_people && !isRuled;
  const points = values.length || USUAL_LIMITS;
  const isLimit = axis === "budget" || axis === "at_most";
  // A set cannot be held to targets that change from point to point.
  const sets = setup === view.setup ? seedSetsOf(setup) : [];
  // At each limit a set gives its first names, so only the other limits can rule it out.
  const loosest =
    axis === "budget" ? { budget: undefined } : { at_most: largestOf(setup.seed_sets ?? []) };
  const lineup = useLineup(network, isLimit ? { ...setup, ...loosest } : view.setup, [
    ...sets,
    ...policies,
  ]);
  const plan = { network, setup, policies: lineup.contestants, worlds, axis, values };
  const experiment = useExperiment("sweep", plan, lineup.isReady, points);
  const { value: findings, status } = experiment;
  const charts = useMemo(
    () => findings?.figures.charts.map((chart) => withUnit(chart, setup)),
    [findings],
  );
  const typed = readValues(draft ?? "");
  const verdict = findings && status === "done" && limitVerdict(findings.sweep, setup);
  return (
    <>
      <Controls noun="sweep" view={view} lineup={lineup} experiment={experiment}>
        <Select
          label="Vary"
          value={axis}
          choices={[...axes].map((value) => ({ value, label: SWEEPS[value].label }))}
          onChange={(along) => {
            choose({ over: along, values: undefined });
            setDraft(null);
          }}
        />
        <TextField
          label="Values"
          value={draft ?? values.join(", ")}
          placeholder={axis === "budget" ? `Round sums, in ${unitOf(setup)}` : "Round numbers"}
          error={typed.error}
          onChange={setDraft}
          onCommit={() => {
            if (draft === null || !typed.values) return;
            choose({ over: axis, values: typed.values.join(", ") });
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
          {findings.sweep.notices
            ?.filter((notice) => !lineup.notices.includes(notice))
            .map((notice) => (
              <Note key={notice}>{messageOf(notice)}</Note>
            ))}
          {view.setup.seed_sets && (
            <p class="hint">
              {sets.length === 0
                ? "Seed sets sit this sweep out, since its targets change from point to point."
                : isLimit && "At each limit, a seed set gives as many of its first names as fit."}
            </p>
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
