import type { Axis, ChartSpec, Point } from "../../../package/bindings/chartTypes";
import type { Histogram } from "../../../package/bindings/types";
import { formatNumber } from "../../design/format";

export type Amount = [name: string, amount: number];

export function pointsOf(pairs: [number, number][] = []): Point[] {
  return pairs.map(([x, y]) => ({ x, y }));
}

/** The bars leave room above them for the label of the average. */
export function histogramChart(title: string, x: Axis, counted: string, of?: Histogram): ChartSpec {
  const references = of && [{ value: of.mean, label: `average ${formatNumber(of.mean)}` }];
  const tallest = Math.max(4, ...(of?.bars.map(([, count]) => count) ?? []));
  return {
    title,
    x: { ...x, references },
    y: { label: counted, whole: true, min: 0, max: 1.3 * tallest },
    series: [{ name: "", mark: "bars", points: pointsOf(of?.bars) }],
  };
}

/** A bar for each amount, and last, in another colour, the mark that they are held against. */
export function barsAgainst(title: string, amounts: Amount[], mark: Amount): ChartSpec {
  const all = [...amounts, mark];
  const points = all.map(([, x], y) => ({ x, y }));
  return {
    title,
    x: { label: "", references: [{ value: mark[1], label: "" }] },
    y: { label: "", categories: all.map(([name, amount]) => `${name}: ${formatNumber(amount)}`) },
    series: [
      { name: "", mark: "bars", points: points.slice(0, -1) },
      { name: "", mark: "bars", points: points.slice(-1) },
    ],
  };
}
