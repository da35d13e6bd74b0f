import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ChartSpec, Point } from "../../../package/bindings/chartTypes";
import type { Step } from "../../../package/bindings/types";
import { Chart } from "../chart/Chart";

/** Only the steps that change the total, and both ends. */
function cornersOf(steps: Step[], total: "profit" | "reached"): Point[] {
  const points = [{ x: 0, y: 0 }];
  for (const [at, { [total]: y }] of steps.entries()) {
    if (at + 1 === steps.length || y !== points.at(-1)?.y) points.push({ x: at + 1, y });
  }
  return points;
}

/** Where nobody has a fee, it counts the people reached. */
export function ProfitChart({ steps, isFree }: { steps: Step[]; isFree: boolean }): JSX.Element {
  const name = isFree ? "People reached" : "Profit";
  const spec = useMemo(
    (): ChartSpec => ({
      title: `${name}, step by step`,
      x: { label: "", whole: true, min: 0, max: steps.length },
      y: { label: "" },
      series: [{ name: "", mark: "step", points: cornersOf(steps, isFree ? "reached" : "profit") }],
    }),
    [steps, isFree],
  );
  return <Chart spec={spec} height={10} columns={["Step", name]} />;
}
