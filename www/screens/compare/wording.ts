import type { Axis, ChartSpec } from "../../../package/bindings/chartTypes";
import type { CompareFindings, Difference } from "../../../package/bindings/types";
import { formatNumber, formatWorth, type Pricing } from "../../design/format";
import { formatMeasured } from "../../parts/chart/format";
import { unitOf } from "../../parts/setup/fields";
import { nameOf } from "../../state/policies";

export function range(interval: [number, number] | null): string {
  return interval ? interval.map(formatMeasured).join(" to ") : "";
}

export function winner({ significant, mean, std_error, policy, against }: Difference): string {
  if (std_error === 0 && !significant) return "Neither";
  return significant ? nameOf(mean > 0 ? policy : against) : "Cannot tell";
}

export function formatSeconds(seconds: number): string {
  return seconds < 1
    ? `${formatNumber(Math.round(1000 * seconds))} ms`
    : `${formatNumber(seconds)} s`;
}

/** The engine's charts do not know what an amount is counted in. */
export function withUnit(chart: ChartSpec, pricing: Pricing): ChartSpec {
  const labelled = (axis: Axis): Axis =>
    ["Profit", "Budget"].includes(axis.label)
      ? { ...axis, label: `${axis.label}, in ${unitOf(pricing)}` }
      : axis;
  return { ...chart, x: labelled(chart.x), y: labelled(chart.y) };
}

/** True where neither side of the verdict ever pays a target. */
export function paysNobody({ comparison, adaptivity }: CompareFindings): boolean {
  const pair = [adaptivity?.difference.policy, adaptivity?.difference.against];
  return (
    comparison.results.filter(({ policy, mean_seeds }) => pair.includes(policy) && mean_seeds === 0)
      .length === 2
  );
}

/** A headline and its evidence. */
export function verdictOf(findings: CompareFindings, pricing: Pricing): [string, string] {
  if (!findings.adaptivity) {
    return [
      "How the policies did",
      "To see whether adapting pays, choose a fixed set and an adaptive policy other than the coin toss.",
    ];
  }
  if (paysNobody(findings)) {
    return [
      "Nobody is worth paying here.",
      "If your costs are in money, say what a person is worth under “Money, budget and rounds”.",
    ];
  }
  const { difference, percent } = findings.adaptivity;
  const { policy, against, mean, interval, significant } = difference;
  const share = percent === null ? "" : ` (${formatNumber(Math.round(Math.abs(percent)))}%)`;
  const [earns, earned] = findings.counts_people ? ["reaches", "reached"] : ["earns", "earned"];
  const evidence =
    `${nameOf(policy)} ${earns} ${formatWorth(Math.abs(mean), pricing)}${share} ${mean < 0 ? "less" : "more"} ` +
    `than ${nameOf(against)}, the best fixed set in this comparison.` +
    (interval ? ` The 95% interval of the difference is ${range(interval)}.` : "");
  if (significant)
    return [mean > 0 ? "Adapting pays here." : "A fixed set does better here.", evidence];
  if (difference.std_error === 0) {
    return [
      "Adapting changed nothing here.",
      `${nameOf(policy)} and ${nameOf(against)} ${earned} the same in every world.`,
    ];
  }
  return [
    `These ${findings.comparison.worlds} worlds cannot tell adapting from a fixed set.`,
    `${evidence} That may be luck. Four times the worlds would halve the interval.`,
  ];
}
