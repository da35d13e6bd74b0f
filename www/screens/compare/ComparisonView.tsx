import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec } from "../../../package/bindings/chartTypes";
import type { CompareFindings, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import { formatCount, formatNumber, signed } from "../../design/format";
import { presenting } from "../../design/theme";
import { Chart } from "../../parts/chart/Chart";
import { choose } from "../../state/comparing";
import { nameOf } from "../../state/policies";
import { Controls } from "./Controls";
import { Downloads } from "./Downloads";
import { useExperiment, type ViewProps } from "./experiment";
import { visit, Worlds } from "./Worlds";
import { formatSeconds, paysNobody, range, verdictOf, winner, withUnit } from "./wording";

const WORLDS_OFFERED = 1000;

/** On a projector, a rule's label would lie on the first row. */
function withBareRules(chart: ChartSpec): ChartSpec {
  const references = chart.x.references?.map((rule) => ({ ...rule, label: "" }));
  return { ...chart, x: { ...chart.x, references } };
}

function Tables({ findings }: { findings: CompareFindings }): JSX.Element {
  const { comparison, counts_people: countsPeople } = findings;
  return (
    <>
      <DataTable
        caption="Each policy over all worlds"
        columns={[
          "Policy",
          countsPeople ? "Mean people reached" : "Mean profit",
          "95% interval",
          "Seeds",
          ...(countsPeople ? [] : ["People reached"]),
          "Samples in all",
          "Time in all",
        ]}
        items={comparison.results}
        cells={(result) => [
          nameOf(result.policy),
          formatNumber(result.mean_profit),
          range(result.interval),
          formatNumber(result.mean_seeds),
          ...(countsPeople ? [] : [formatNumber(result.mean_activated)]),
          formatCount(result.samples),
          formatSeconds(result.seconds),
        ]}
      />
      {comparison.differences.length > 0 && (
        <Fold summary="Every pair of policies">
          <DataTable
            caption="Paired differences"
            columns={[
              "Pair",
              "Difference",
              "95% interval",
              `${countsPeople ? "Reaches" : "Earns"} more`,
            ]}
            items={comparison.differences}
            cells={(gap) => [
              `${nameOf(gap.policy)} − ${nameOf(gap.against)}`,
              signed(gap.mean),
              range(gap.interval),
              winner(gap),
            ]}
          />
        </Fold>
      )}
      <Fold summary="World by world">
        <Worlds findings={findings} />
      </Fold>
    </>
  );
}

function Findings({
  findings,
  setup,
  isDone,
  onMoreWorlds,
}: {
  findings: CompareFindings;
  setup: Setup;
  isDone: boolean;
  onMoreWorlds: (worlds: number) => void;
}): JSX.Element {
  const { comparison, adaptivity, figures } = findings;
  const isTight = presenting.value;
  const charts = useMemo(
    () => figures.charts.map((chart) => withUnit(isTight ? withBareRules(chart) : chart, setup)),
    [figures, isTight],
  );
  const [profits, differences] = charts;
  const [headline, evidence] = verdictOf(findings, setup);
  const height = Math.max(10, 4.5 + (isTight ? 1.5 : 2.1) * comparison.results.length);
  const more = Math.min(10 * comparison.worlds, WORLDS_OFFERED);
  const isUndecided =
    isDone && adaptivity?.difference.significant === false && !paysNobody(findings);
  const pick = (series: number, world: number): void => {
    // The means come after the worlds, and open the first world.
    const { policy } = comparison.results[series % comparison.results.length];
    visit(findings, world, policy);
  };
  return (
    <>
      <div class="compare-verdict" role="status" aria-busy={!isDone}>
        <h2 data-testid="verdict">{headline}</h2>
        <p>{evidence}</p>
        {isUndecided && more > comparison.worlds && (
          <Button onClick={() => onMoreWorlds(more)}>Try {formatCount(more)} worlds</Button>
        )}
      </div>
      <div class="charts">
        <div>
          <Chart spec={profits} height={height} columns={["Profit", "Policy"]} onPick={pick} />
          <p class="hint">Click a dot to watch that world.</p>
        </div>
        {differences && (
          <div>
            <Chart spec={differences} height={height} columns={["Difference", "Against"]} />
            <p class="hint">
              Where an interval crosses the line, these worlds cannot tell the two apart.
            </p>
          </div>
        )}
      </div>
      <Tables findings={findings} />
    </>
  );
}

export function ComparisonView({ plan, title }: ViewProps): JSX.Element {
  const experiment = useExperiment("compare", plan, 1);
  const { value: findings, status } = experiment;
  const playMore = (worlds: number): void => {
    choose({ worlds: String(worlds) });
    experiment.start();
  };
  return (
    <>
      <Controls noun="comparison" policies={plan.policies} experiment={experiment} />
      {findings && (
        <section class="card panel stack" aria-label="Results">
          <Findings
            findings={findings}
            setup={plan.setup}
            isDone={status === "done"}
            onMoreWorlds={playMore}
          />
          <Downloads
            title={title}
            name="comparison"
            figures={findings.figures}
            chartNames={[findings.counts_people ? "reach" : "profits", "differences"]}
          />
        </section>
      )}
    </>
  );
}
