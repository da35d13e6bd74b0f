import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec, Point } from "../../../package/bindings/chartTypes";
import type { Step } from "../../../package/bindings/types";
import { Chart } from "../chart/Chart";

/** Only the steps that change the profit, and both ends. */
function cornersOf(steps: Step[]): Point[] {
  const points = [{ x: 0, y: 0 }];
  for (const [at, { profit }] of steps.entries()) {
    if (at + 1 === steps.length || profit !== points.at(-1)?.y)
      points.push({ x: at + 1, y: profit });
  }
  return points;
}

export function ProfitChart({ steps }: { steps: Step[] }): JSX.Element {
  const spec = useMemo(
    (): ChartSpec => ({
      title: "Profit, step by step",
      x: { label: "", whole: true, min: 0, max: steps.length },
      y: { label: "" },
      series: [{ name: "", mark: "step", points: cornersOf(steps) }],
    }),
    [steps],
  );
  return <Chart spec={spec} height={7} columns={["Step", "Profit"]} />;
}
