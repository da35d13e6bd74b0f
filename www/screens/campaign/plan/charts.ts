// The plan's charts.

import type { ChartSpec, Reference, Series } from "../../../../package/bindings/chartTypes";
import type { BudgetCurve, PlanForecast, Setup } from "../../../../package/bindings/types";
import { formatCount } from "../../../design/format";
import { type Counting, measureOf } from "../amounts";

const [PLAIN, LOSS, PROFIT] = [0, 1, 2];

/** The rule that parts profit from loss. Where nobody has a fee, the axis starts there instead. */
function profitAxis(counting: Counting): ChartSpec["y"] {
  const label = measureOf(counting);
  return counting.isFree ? { label, min: 0 } : { label, references: [{ value: 0, label: "" }] };
}

const rule = (value: number | null | undefined, label: string): Reference[] =>
  typeof value === "number" ? [{ value, label }] : [];

/** Leaves room above a curve for the labels of its rules, a line for each. */
function topOf(points: { low: number; high: number }[], rules: Reference[]): number | undefined {
  const most = Math.max(0, ...points.map(({ high }) => high));
  const span = most - Math.min(0, ...points.map(({ low }) => low));
  return span > 0 ? most + span * (0.05 + 0.14 * rules.length) : undefined;
}

export function strengthChart(
  { by_strength: curve }: PlanForecast,
  { strength }: Setup,
  counting: Counting,
): ChartSpec {
  const points = curve.points.map(({ strength: x, profit, likely }) => {
    const [low, high] = likely ?? [profit.low, profit.high];
    return { x, y: profit.value, low, high };
  });
  const what = counting.countsPeople ? "People reached" : "Profit";
  const ends = curve.is_learning ? { min: strength?.low, max: strength?.high } : {};
  const references = [
    ...rule(curve.is_learning ? null : (strength?.low ?? 1), "assumed"),
    ...rule(curve.break_even, "breaks even"),
  ];
  return {
    title: curve.is_learning
      ? `${what} at each strength, learning as you go`
      : `${what} if word travels worse or better than assumed`,
    x: { label: "Strength: how well word travels", log: true, references, ...ends },
    y: { ...profitAxis(counting), max: topOf(points, references) },
    series: [{ name: "", mark: "line", style: PLAIN, points }],
  };
}

export function endingsChart(forecast: PlanForecast, counting: Counting): ChartSpec {
  const { bars, expected_profit: mean, worlds } = forecast;
  const points = bars.map(({ from, to, share }) => ({ x: (from + to) / 2, y: 100 * share }));
  const series = (name: string, style: number, isLoss: boolean): Series => ({
    name,
    style,
    mark: "bars",
    points: points.filter(({ x }) => x < 0 === isLoss),
  });
  // The room above the bars is for the label of the mean.
  return {
    title: `How ${formatCount(worlds)} simulated campaigns ended`,
    x: { label: measureOf(counting), references: rule(mean.value, "mean") },
    y: { label: "% of campaigns", min: 0, max: 1.2 * Math.max(...points.map(({ y }) => y)) },
    series: [series("Loss", LOSS, true), series("Profit", PROFIT, false)].filter(({ points }) =>
      points.some(({ y }) => y > 0),
    ),
  };
}

export function budgetChart(curve: BudgetCurve, setup: Setup, counting: Counting): ChartSpec {
  const { limits_people: limitsPeople, enough } = curve;
  const points = curve.points.map(({ limit: x, profit: { value: y, low, high } }) => ({
    x,
    y,
    low,
    high,
  }));
  const own = limitsPeople ? setup.at_most : setup.budget;
  // A budget far past the curve's end would squeeze it into a corner.
  const isOwnNear = own !== undefined && own !== enough && own <= 2 * (points.at(-1)?.x ?? 0);
  const references = [
    ...rule(isOwnNear ? own : null, "your limit"),
    ...rule(enough, "more adds little"),
  ];
  const what = counting.countsPeople ? "people reached" : "profit";
  return {
    title: `Mean ${what} against ${limitsPeople ? "the number picked" : "budget"}`,
    x: {
      label: limitsPeople ? "People picked" : `Budget, in ${counting.unit}`,
      whole: limitsPeople,
      min: 0,
      references,
    },
    y: { label: measureOf(counting), max: topOf(points, references) },
    series: [{ name: "", mark: "line", style: PLAIN, points: [{ x: 0, y: 0 }, ...points] }],
  };
}
