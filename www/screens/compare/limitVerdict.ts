import type { Plateau, Sweep } from "../../../package/bindings/types";
import {
  formatAmount,
  formatList,
  isInMoney,
  type Pricing,
  people,
  plural,
} from "../../design/format";
import { nameOf } from "../../state/policies";

const MOST_NAMED = 6;

/** Where a budget or a count of people stops mattering. Null for any other sweep. */
export function limitVerdict(sweep: Sweep, pricing: Pricing): [string, string] | null {
  // What an earlier release kept has no plateaus.
  const { axis, points, plateaus = [], enough_for_all: enough, pays_everyone: all } = sweep;
  if (plateaus.length === 0) return null;
  const isBudget = axis === "budget";
  const noun = isBudget ? "budget" : "number of seeds";
  const limit = (value: number): string => {
    if (!isBudget) return plural(value, "seed");
    return `a budget of ${isInMoney(pricing) ? formatAmount(value) : people(value)}`;
  };
  const list = (some: Plateau[], name: (plateau: Plateau) => string): string =>
    formatList(some.map(name), MOST_NAMED);
  const earners = plateaus.filter(({ best }) => best > 0);
  if (earners.length === 0)
    return [`No ${noun} here makes a profit.`, "On average, every contestant earns 0 or less."];
  const level = earners.filter((plateau) => plateau.enough !== null);
  const levels = list(level, (one) => `${nameOf(one.policy)} at ${formatAmount(one.enough ?? 0)}`);
  const nearBest = levels && `Within 5% of their best are ${levels}.`;
  if (enough !== null) {
    const isPassed = all !== null && points.some(({ value }) => value >= all);
    const ceiling = isPassed ? ` Past ${limit(all)}, the limit holds nobody back.` : "";
    return [`Past ${limit(enough)}, more adds little.`, nearBest + ceiling];
  }
  const rising = earners.filter((plateau) => plateau.enough === null);
  const names = list(rising, ({ policy }) => nameOf(policy));
  const largest = Math.max(...points.map(({ value }) => value));
  return [
    `More ${isBudget ? "money" : "seeds"} may still add more.`,
    `${names} ${rising.length > 1 ? "have" : "has"} not levelled off by ${limit(largest)}. ${nearBest}`.trim(),
  ];
}
