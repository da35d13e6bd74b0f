import { formatNumber } from "../design/format";
import type { Adaptivity, Difference } from "../engine/types";
import { POLICIES } from "../player/policies";

export function range(interval: [number, number] | null): string {
  return interval ? interval.map(formatNumber).join(" to ") : "";
}

export function winner({ significant, mean, std_error, policy, against }: Difference): string {
  if (std_error === 0 && !significant) return "Neither";
  return significant ? POLICIES[mean > 0 ? policy : against].name : "Cannot tell";
}

export function formatSeconds(seconds: number): string {
  return seconds < 1
    ? `${formatNumber(Math.round(1000 * seconds))} ms`
    : `${formatNumber(seconds)} s`;
}

/** A headline and its evidence. */
export function verdictOf({ difference, percent }: Adaptivity, worlds: number): [string, string] {
  const { policy, against, mean, interval, significant } = difference;
  const share = percent === null ? "" : ` (${formatNumber(Math.round(Math.abs(percent)))}%)`;
  const evidence =
    `${POLICIES[policy].name} earns ${formatNumber(Math.abs(mean))}${share} ${mean < 0 ? "less" : "more"} ` +
    `than ${POLICIES[against].name}, the best fixed set in this comparison.` +
    (interval ? ` The 95% interval of the difference is ${range(interval)}.` : "");
  if (significant)
    return [mean > 0 ? "Adapting pays here." : "A fixed set does better here.", evidence];
  if (difference.std_error === 0) {
    return [
      "Adapting changed nothing here.",
      `${POLICIES[policy].name} and ${POLICIES[against].name} earned the same in every world.`,
    ];
  }
  return [
    `These ${worlds} worlds cannot tell adapting from a fixed set.`,
    `${evidence} That may be luck. Four times the worlds would halve the interval.`,
  ];
}
