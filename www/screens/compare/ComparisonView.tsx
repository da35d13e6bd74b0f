import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec } from "../../../package/bindings/chartTypes";
import { isPolicy } from "../../../package/bindings/contestants";
import type { CompareFindings, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import { formatCount, formatNumber, plural, signed } from "../../design/format";
import { presenting } from "../../design/theme";
import { Chart } from "../../parts/chart/Chart";
import { choose } from "../../state/comparing";
import { nameOf, seedSetsOf } from "../../state/policies";
import { Controls } from "./Controls";
import { Downloads } from "./Downloads";
import { useExperiment, type ViewProps } from "./experiment";
import { Ranking } from "./Ranking";
import { useLineup } from "./useLineup";
import { visit, Worlds } from "./Worlds";
import {
  formatSeconds,
  isTie,
  range,
  rankingVerdict,
  verdictOf,
  winner,
  withUnit,
} from "./wording";

const WORLDS_OFFERED = 1000;
/** More would make a chart taller than a canvas can be. */
const MOST_ROWS_CHARTED = 100;

/** On a projector, a rule's label would lie on the first row. */
function withBareRules(chart: ChartSpec): ChartSpec {
  const references = chart.x.references?.map((rule) => ({ ...rule, label: "" }));
  return { ...chart, x: { ...chart.x, references } };
}

function Means({ findings }: { findings: CompareFindings }): JSX.Element {
  const { comparison, counts_people: countsPeople } = findings;
  return (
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
  );
}

function Tables(props: { findings: CompareFindings; isRanked: boolean }): JSX.Element {
  const { findings, isRanked } = props;
  const { comparison, counts_people: countsPeople } = findings;
  return (
    <>
      {isRanked ? (
        <Fold summary="Means, samples and time">
          <Means findings={findings} />
        </Fold>
      ) : (
        <Means findings={findings} />
      )}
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
  const isRanked = !comparison.results.every(({ policy }) => isPolicy(policy));
  const [headline, evidence] = (isRanked ? rankingVerdict : verdictOf)(findings, setup);
  const height = Math.max(10, 4.5 + (isTight ? 1.5 : 2.1) * comparison.results.length);
  const more = Math.min(10 * comparison.worlds, WORLDS_OFFERED);
  const deciding = isRanked ? findings.ranking[0].over_next : adaptivity?.difference;
  const isUndecided = isDone && deciding?.significant === false && !isTie(deciding);
  const pick = (series: number, world: number): void => {
    // The means come after the worlds, and open the first world.
    const { policy } = comparison.results[series % comparison.results.length];
    visit(findings, world, policy);
  };
  return (
    <>
      <div class="compare-verdict" role="status" aria-busy={!isDone}>
        <h2 data-testid="verdict">
          {isDone ? headline : `So far, after ${plural(comparison.worlds, "world")}`}
        </h2>
        <p>{evidence}</p>
        {isUndecided && more > comparison.worlds && (
          <Button onClick={() => onMoreWorlds(more)}>Try {formatCount(more)} worlds</Button>
        )}
      </div>
      {isRanked && <Ranking findings={findings} />}
      {comparison.results.length <= MOST_ROWS_CHARTED && (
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
      )}
      <Tables findings={findings} isRanked={isRanked} />
    </>
  );
}

export function ComparisonView(view: ViewProps): JSX.Element {
  const { title, network, setup, policies, worlds } = view;
  const lineup = useLineup(network, setup, [...seedSetsOf(setup), ...policies]);
  const plan = { network, setup, policies: lineup.contestants, worlds };
  const experiment = useExperiment("compare", plan, lineup.isReady, 1);
  const { value: findings, status } = experiment;
  const playMore = (more: number): void => {
    choose({ worlds: String(more) });
    experiment.start();
  };
  return (
    <>
      <Controls noun="comparison" view={view} lineup={lineup} experiment={experiment} />
      {findings && (
        <section class="card panel stack" aria-label="Results">
          <Findings
            findings={findings}
            setup={setup}
            isDone={status === "done"}
            onMoreWorlds={playMore}
          />
          <Downloads
            title={title}
            name="comparison"
            figures={findings.figures}
            chartNames={[findings.counts_people ? "reach" : "profits", "differences"]}
            ranking={findings.ranking_csv}
          />
        </section>
      )}
    </>
  );
}
