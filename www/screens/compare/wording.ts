import type { Axis, ChartSpec } from "../../../package/bindings/chartTypes";
import { isPolicy } from "../../../package/bindings/contestants";
import type { CompareFindings, Difference } from "../../../package/bindings/types";
import { formatNumber, formatWorth, type Pricing } from "../../design/format";
import { formatMeasured } from "../../parts/chart/format";
import { unitOf } from "../../parts/setup/fields";
import { nameOf } from "../../state/policies";

export function range(interval: [number, number] | null): string {
  return interval ? interval.map(formatMeasured).join(" to ") : "";
}

/** Whether the two did the same in every world. */
export function isTie({ significant, std_error }: Difference): boolean {
  return std_error !== null && std_error < 1e-9 && !significant;
}

export function winner(gap: Difference): string {
  const { significant, mean, policy, against } = gap;
  if (isTie(gap)) return "Neither";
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
function paysNobody({ comparison, adaptivity }: CompareFindings): boolean {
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
  if (isTie(difference)) {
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

/** Who leads where seed sets take part, and how the best of the other kind stands. */
export function rankingVerdict(findings: CompareFindings, pricing: Pricing): [string, string] {
  const { ranking, comparison } = findings;
  const [leader, ...rest] = ranking.map((row) => ({ ...row, ...comparison.results[row.index] }));
  const [name, lead] = [nameOf(leader.policy), leader.over_next];
  const earns = findings.counts_people ? "reaches" : "earns";
  const amount = (value: number): string => formatWorth(value, pricing);
  const total = `${name} ${earns} ${amount(leader.mean_profit)} on average`;
  if (!lead) return [`${total}.`, "Choose a policy or add another seed set to hold it against."];
  const within = ({ interval }: Difference, sign: number): string =>
    interval ? ` (95% interval ${range(sign > 0 ? interval : [-interval[1], -interval[0]])})` : "";
  const second = nameOf(lead.against);
  const headline = lead.significant
    ? `${name} does best.`
    : isTie(lead)
      ? `${name} and ${second} share the lead.`
      : `These ${comparison.worlds} worlds cannot tell ${name} from ${second}.`;
  const evidence = isTie(lead)
    ? `${total}, and ${second} does the same in every world.`
    : `${total}, which is ${amount(lead.mean)} more than ${second}${within(lead, 1)}.`;
  const other = rest.find(({ policy }) => isPolicy(policy) !== isPolicy(leader.policy));
  const gap = other?.behind_leader;
  if (!gap || other === rest[0]) return [headline, evidence];
  const best = `The best ${isPolicy(gap.policy) ? "policy" : "seed set"} is ${nameOf(gap.policy)}`;
  const standing = isTie(gap)
    ? "which does as well"
    : `${amount(-gap.mean)} behind${within(gap, -1)}`;
  return [headline, `${evidence} ${best}, ${standing}.`];
}
