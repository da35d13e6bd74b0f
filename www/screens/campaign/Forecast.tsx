import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec, Series } from "../../../package/bindings/chartTypes";
import type { Estimate, PlanForecast, Sensitivity } from "../../../package/bindings/types";
import { formatNumber, formatRough } from "../../design/format";
import { Chart } from "../../parts/chart/Chart";

const [LOSS, PROFIT] = [1, 2];

function chartOf({ bars, expected_profit: mean, worlds }: PlanForecast): ChartSpec {
  const points = bars.map(({ from, to, share }) => ({ x: (from + to) / 2, y: 100 * share }));
  const series = (name: string, style: number, isLoss: boolean): Series => ({
    name,
    style,
    mark: "bars",
    points: points.filter(({ x }) => x < 0 === isLoss),
  });
  // The room above the bars is for the label of the mean.
  return {
    title: `How ${worlds} simulated campaigns ended`,
    x: { label: "Profit", references: [{ value: mean.value, label: "mean" }] },
    y: { label: "% of campaigns", min: 0, max: 1.2 * Math.max(...points.map(({ y }) => y)) },
    series: [series("Loss", LOSS, true), series("Profit", PROFIT, false)].filter(({ points }) =>
      points.some(({ y }) => y > 0),
    ),
  };
}

/** With no more digits than its margin supports. */
function rough({ value, high }: Estimate): string {
  return formatRough(value, high - value);
}

function lookingAdds(adds: Estimate): string {
  if (adds.high <= 0) return "nothing";
  return adds.low > 0 ? rough(adds) : `under ${formatRough(adds.high, adds.high - adds.value)}`;
}

interface Props {
  prospects: PlanForecast;
  sensitivity: Sensitivity;
}

/** What following the planner can be expected to earn, and how far one campaign may stray. */
export function Forecast({ prospects, sensitivity }: Props): JSX.Element {
  const { expected_profit: profit, chance_of_loss: risk, percentiles } = prospects;
  const [low, , high] = percentiles.map((amount) =>
    formatRough(amount, (percentiles[2] - percentiles[0]) / 20),
  );
  const margin = profit.high - profit.value;
  return (
    <>
      <dl class="plan-figures">
        <div>
          <dt>Expected profit</dt>
          <dd>
            <b class="gain" data-testid="expected-profit">
              {rough(profit)}
            </b>
            {margin > 0 && <span class="hint"> ± {formatRough(margin, margin)}</span>}
          </dd>
        </div>
        <div>
          <dt>Chance of a loss</dt>
          <dd>
            <b>{risk === 0 ? "under 1" : formatNumber(Math.ceil(100 * risk - 0.5) || 1)}%</b>
          </dd>
        </div>
        <div>
          <dt>Looking between rounds adds</dt>
          <dd>
            <b>{lookingAdds(prospects.looking_adds)}</b>
          </dd>
        </div>
      </dl>
      <Chart spec={useMemo(() => chartOf(prospects), [prospects])} height={11} />
      <p class="hint">
        Nine campaigns in ten end between {low} and {high}. The probabilities are guesses: paid all
        at once, this plan earns {rough(sensitivity.as_given)}, but{" "}
        <b>{rough(sensitivity.halved)}</b> if word travels half as well, and{" "}
        <b>{rough(sensitivity.doubled)}</b> if twice as well.
      </p>
    </>
  );
}
