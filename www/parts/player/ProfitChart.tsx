import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec, Point, Reference } from "../../../package/bindings/chartTypes";
import type { Step } from "../../../package/bindings/types";
import { Chart } from "../chart/Chart";

interface Props {
  lines: { name: string; steps: Step[] }[];
  cursor: number;
  /** A profit to measure against. */
  reference?: Reference;
  height?: number;
}

/** Only the steps that change the profit, and both ends. */
function cornersOf(steps: Step[], cursor: number): Point[] {
  const end = Math.min(cursor, steps.length);
  const points = [{ x: 0, y: 0 }];
  for (let x = 1; x <= end; x++) {
    const y = steps[x - 1].profit;
    if (x === end || y !== points[points.length - 1].y) points.push({ x, y });
  }
  return points;
}

/** The axes fit the whole run from the start, so they stay still while it plays. */
function profitSpec({ lines, cursor, reference }: Props): ChartSpec {
  const profits = lines.flatMap(({ steps }) => steps.map(({ profit }) => profit));
  const mark = reference?.value ?? 0;
  const least = profits.reduce((a, b) => Math.min(a, b), Math.min(0, mark));
  const most = profits.reduce((a, b) => Math.max(a, b), Math.max(1, mark));
  const margin = (most - least) * 0.1;
  const length = Math.max(1, ...lines.map(({ steps }) => steps.length));
  return {
    title: "Profit, step by step",
    x: { label: "", whole: true, min: 0, max: length },
    y: {
      label: "",
      min: least - margin,
      max: most + margin,
      references: reference && [reference],
    },
    series: lines.map(({ name, steps }) => ({
      name,
      mark: "step",
      points: cornersOf(steps, cursor),
    })),
  };
}

export function ProfitChart(props: Props): JSX.Element {
  const { lines, cursor, reference, height = 7 } = props;
  const spec = useMemo(
    () => profitSpec(props),
    [cursor, reference?.value, reference?.label, ...lines.map(({ steps }) => steps)],
  );
  return <Chart spec={spec} height={height} columns={["Step", "Profit"]} />;
}
