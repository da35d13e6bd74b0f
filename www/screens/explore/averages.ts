// What two ways of choosing earn over many worlds, in words.

import type { Comparison } from "../../../package/bindings/types";
import { formatCount, formatNumber, people } from "../../design/format";

export interface Averages {
  means: number[];
  /** Absent where the means are exact. */
  sample?: { worlds: number; isClear: boolean };
}

export function averagesOf({ worlds, results, differences }: Comparison): Averages {
  return {
    means: results.map(({ mean_profit }) => mean_profit),
    sample: { worlds, isClear: differences.some(({ significant }) => significant) },
  };
}

export function narrateAverages(
  { means, sample }: Averages,
  names: string[],
  countsPeople: boolean,
): string {
  const [verb, amount] = countsPeople ? ["reaches", people] : ["earns", formatNumber];
  const over = sample ? `${formatCount(sample.worlds)} worlds` : "all possible worlds";
  const lead = `One world is luck. On average over ${over},`;
  const [first, second] = means;
  if (formatNumber(first) === formatNumber(second)) return `${lead} each ${verb} ${amount(first)}.`;
  const doubt = sample?.isClear === false ? ", which is too close to call" : "";
  return `${lead} ${names[0]} ${verb} ${amount(first)} and ${names[1]} ${formatNumber(second)}${doubt}.`;
}
