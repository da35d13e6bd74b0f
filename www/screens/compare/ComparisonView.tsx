import type { JSX } from "preact";
import type { CompareFindings, Comparison } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import { formatCount, formatNumber, signed } from "../../design/format";
import { Chart } from "../../parts/chart/Chart";
import { choose } from "../../state/comparing";
import { POLICIES } from "../../state/policies";
import { Controls } from "./Controls";
import { Downloads } from "./Downloads";
import { type Plan, useExperiment } from "./experiment";
import { visit, Worlds } from "./Worlds";
import { formatSeconds, paysNobody, range, verdictOf, winner } from "./wording";

const WORLDS_OFFERED = 1000;

function Tables({ comparison }: { comparison: Comparison }): JSX.Element {
  return (
    <>
      <DataTable
        caption="Each policy over all worlds"
        columns={[
          "Policy",
          "Mean profit",
          "95% interval",
          "Seeds",
          "Reached",
          "Samples in all",
          "Time in all",
        ]}
        items={comparison.results}
        cells={(result) => [
          POLICIES[result.policy].name,
          formatNumber(result.mean_profit),
          range(result.interval),
          formatNumber(result.mean_seeds),
          formatNumber(result.mean_activated),
          formatCount(result.samples),
          formatSeconds(result.seconds),
        ]}
      />
      {comparison.differences.length > 0 && (
        <Fold summary="Every pair of policies">
          <DataTable
            caption="Paired differences"
            columns={["Pair", "Difference", "95% interval", "Earns more"]}
            items={comparison.differences}
            cells={(gap) => [
              `${POLICIES[gap.policy].name} − ${POLICIES[gap.against].name}`,
              signed(gap.mean),
              range(gap.interval),
              winner(gap),
            ]}
          />
        </Fold>
      )}
    </>
  );
}

function Findings({
  findings,
  isDone,
}: {
  findings: CompareFindings;
  isDone: boolean;
}): JSX.Element {
  const { comparison, adaptivity, figures } = findings;
  const [profits, differences] = figures.charts;
  const [headline, evidence] = verdictOf(findings);
  const height = 4.5 + 2.1 * comparison.results.length;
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
          <Button onClick={() => choose({ worlds: String(more) })}>
            Try {formatCount(more)} worlds
          </Button>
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
      <Tables comparison={comparison} />
    </>
  );
}

export function ComparisonView({ plan, title }: { plan: Plan; title: string }): JSX.Element {
  const experiment = useExperiment("compare", plan, 1);
  const { findings, status } = experiment;
  return (
    <>
      <Controls noun="comparison" policies={plan.policies} experiment={experiment} />
      {findings && (
        <>
          <section class="card panel stack" aria-label="Results">
            <Findings findings={findings} isDone={status === "done"} />
            <Downloads
              title={title}
              figures={findings.figures}
              chartNames={["profits", "differences"]}
            />
          </section>
          <section class="card panel stack">
            <h2>World by world</h2>
            <Worlds findings={findings} />
          </section>
        </>
      )}
    </>
  );
}
