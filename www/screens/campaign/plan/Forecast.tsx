import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { PlanForecast, Setup } from "../../../../package/bindings/types";
import { formatCount, formatRough, formatTwoDigits } from "../../../design/format";
import type { Palette } from "../../../design/palette";
import { Chart } from "../../../parts/chart/Chart";
import { type Counting, unitAfter } from "../amounts";
import { endingsChart, strengthChart } from "./charts";
import { meanInWords, strengthsInWords } from "./wording";

interface Props {
  forecast: PlanForecast;
  setup: Setup;
  counting: Counting;
  colours?: Palette;
}

interface Figure {
  id: string;
  name: string;
  value: string;
  remark: string;
}

function figuresOf({ forecast, counting: { unit, isFree, countsPeople } }: Props): Figure[] {
  const { percentiles, worst_likely_loss: worst, chance_of_loss: risk, by_strength } = forecast;
  const spread = percentiles[2] - percentiles[0];
  const [low, median, high] = percentiles.map((amount) =>
    formatRough(amount, Math.min(spread, Math.abs(amount)) / 10),
  );
  if (isFree) {
    const name = countsPeople ? "A typical campaign reaches" : "A typical campaign earns";
    const likely = low === high ? low : `${low} to ${high}`;
    return [
      { id: "median", name, value: median, remark: unitAfter(median, unit) },
      { id: "likely", name: "Nine campaigns in ten", value: likely, remark: unitAfter(high, unit) },
    ];
  }
  const loss = formatRough(worst, worst / 10);
  const breakEven = by_strength.break_even;
  const isAlwaysLoss = (by_strength.points.at(-1)?.profit.value ?? 0) < 0;
  return [
    {
      id: "worst-loss",
      name: "Worst likely loss",
      value: worst > 0 ? loss : "None",
      remark: worst > 0 ? `${unitAfter(loss, unit)}; 1 in 20 is worse` : "in 19 campaigns of 20",
    },
    {
      id: "break-even",
      name: "Breaks even at",
      value: breakEven !== null ? formatTwoDigits(breakEven) : isAlwaysLoss ? "No" : "Any",
      remark: breakEven !== null ? "strength, roughly" : "strength shown",
    },
    {
      id: "chance-of-loss",
      name: "Chance of a loss",
      value: risk < 0.01 ? "Under 1%" : `${Math.round(100 * risk)}%`,
      remark: `in ${formatCount(forecast.worlds)} simulations`,
    },
  ];
}

/** What happens at each strength, and how badly it may go. */
export function Forecast(props: Props): JSX.Element {
  const { forecast, setup, counting, colours } = props;
  const chart = useMemo(() => strengthChart(forecast, setup, counting), [forecast]);
  return (
    <>
      <Chart spec={chart} height={12.5} colours={colours} />
      <dl class="plan-figures">
        {figuresOf(props).map(({ id, name, value, remark }) => (
          <div key={id}>
            <dt>{name}</dt>
            <dd>
              <b data-testid={id}>{value}</b> <span class="hint">{remark}</span>
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        {!forecast.by_strength.is_learning &&
          "These figures hold if the assumed strength is right. "}
        {strengthsInWords(forecast.by_strength)}
      </p>
    </>
  );
}

/** How far one campaign may stray from the mean. */
export function Endings({ forecast, counting }: Props): JSX.Element {
  return (
    <>
      <Chart spec={useMemo(() => endingsChart(forecast, counting), [forecast])} height={13} />
      <p class="hint" data-testid="mean">
        {meanInWords(forecast, counting)}
      </p>
    </>
  );
}
