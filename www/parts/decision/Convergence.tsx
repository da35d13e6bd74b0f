import type { JSX } from "preact";
import type { ChartSpec, Series } from "../../../package/bindings/chartTypes";
import { Chart } from "../chart/Chart";
import type { Examination } from "../player/trace";

/** The violet of the rear, with a dashed line and diamonds. */
const REAR_STYLE = 3;
/** The amber of targets. */
const COST_STYLE = 4;

/** The estimates of one target, round by round. */
export function Convergence({ examination }: { examination: Examination }): JSX.Element {
  const { cost, rounds, allRounds } = examination;
  const line = (name: string, side: "front" | "rear", style: number): Series => ({
    name,
    style,
    mark: "line",
    points: rounds.flatMap((round) => {
      const estimate = round[side];
      return estimate ? { ...estimate, x: round.number, y: estimate.value } : [];
    }),
  });
  const top = Math.max(cost * 2, ...allRounds.slice(-2).map(({ front }) => front.high * 1.3));
  const ends = [1, allRounds.length];
  const spec: ChartSpec = {
    title: "Estimates, round by round",
    x: { label: "", whole: true, min: 0.8, max: allRounds.length + 0.2 },
    y: { label: "", min: 0, max: top },
    series: [
      line("Front", "front", 0),
      line("Rear", "rear", REAR_STYLE),
      { name: "Cost", mark: "step", style: COST_STYLE, points: ends.map((x) => ({ x, y: cost })) },
    ],
  };
  return <Chart spec={spec} height={8.25} columns={["Round", "People"]} />;
}
