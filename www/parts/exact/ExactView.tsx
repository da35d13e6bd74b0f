import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec } from "../../../package/bindings/chartTypes";
import type { Analysis } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { formatList, formatNumber, formatPercent, isolate } from "../../design/format";
import { openExample } from "../../state/examples";
import type { OpenScenario } from "../../state/scenario";
import { useEngine } from "../../state/useAnswer";
import { Chart } from "../chart/Chart";
import { PolicyTree } from "./PolicyTree";

function ExampleButton({ id, children }: { id: string; children: string }): JSX.Element {
  return <Button onClick={() => openExample(id)}>{children}</Button>;
}

function chartOf(analysis: Analysis): ChartSpec {
  const bars: [string, number][] = [
    ["Best adaptive", analysis.optimal_profit],
    ["ADG", analysis.adg_profit],
    ["Best fixed set", analysis.best_fixed_profit],
    ["All targets", analysis.profit_of_all_targets],
  ];
  return {
    title: "Expected profit, over every possible world",
    x: { label: "Profit" },
    y: { label: "", categories: bars.map(([name, profit]) => `${name}: ${formatNumber(profit)}`) },
    series: [{ name: "", mark: "bars", points: bars.map(([, x], y) => ({ x, y })) }],
  };
}

function Solved({
  analysis,
  scenario,
}: {
  analysis: Analysis;
  scenario: OpenScenario;
}): JSX.Element {
  const { network } = scenario;
  const { adg_ratio: ratio } = analysis;
  const fixedSet = formatList(
    analysis.best_fixed_set.map((node) => isolate(network.labels[node])),
    10,
  );
  const isBelowClaim =
    analysis.is_guaranteed &&
    ratio !== null &&
    ratio < 1 / 3 &&
    analysis.profit_of_all_targets >= 0;
  return (
    <>
      <section class="card panel stack">
        <h2 data-testid="verdict">
          {analysis.optimal_profit <= 0
            ? "No policy can make a profit here."
            : ratio === null
              ? `The best policy that keeps to the rounds earns ${formatNumber(analysis.optimal_profit)}.`
              : `ADG earns ${formatPercent(ratio)} of what the best adaptive policy earns.`}
        </h2>
        <p>
          {fixedSet ? `The best fixed set is ${fixedSet}.` : "The best fixed set is empty."}{" "}
          {scenario.setup.rounds !== undefined ? (
            "ADG is shown with as many rounds as it likes."
          ) : !analysis.is_guaranteed ? (
            "Under this budget, ADG has no guarantee."
          ) : (
            <>
              The paper claims that ADG always earns a third of the best adaptive profit
              {isBelowClaim ? ", and this network refutes it." : ", but that is not always so."}{" "}
              What does hold is a third of the best fixed set’s and all targets’ profits added
              together: {formatNumber(analysis.adg_guarantee)} here.
            </>
          )}
        </p>
        <Chart
          spec={useMemo(() => chartOf(analysis), [analysis])}
          height={12}
          columns={["Profit", "Policy"]}
        />
        {!isBelowClaim && (
          <div class="row">
            <ExampleButton id="below-one-third">Open the counterexample</ExampleButton>
          </div>
        )}
      </section>
      <section class="card panel stack">
        <h2>The best adaptive policy</h2>
        <p class="hint">
          It may take the targets in any order. Each move shows the profit expected from there on.
        </p>
        <PolicyTree tree={analysis.tree} network={network} />
      </section>
    </>
  );
}

/** The open scenario solved exactly, if it is small enough. */
export function ExactView({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const { network, setup } = scenario;
  const { value, error } = useEngine("exact", { network, setup });
  if (value) return <Solved analysis={value} scenario={scenario} />;
  if (!error) return <Note>Going through every possible world…</Note>;
  return (
    <section class="card panel stack">
      <h2>This one cannot be solved exactly</h2>
      <p>{error}</p>
      <div class="row">
        <ExampleButton id="figure-1">Open Figure 1</ExampleButton>
        <ExampleButton id="below-one-third">Open the counterexample</ExampleButton>
      </div>
    </section>
  );
}
