// How a campaign's amounts are put into words. People and money are never mixed.

import type { Estimate, Target } from "../../../package/bindings/types";
import { formatAmount, formatRough, type Pricing } from "../../design/format";
import { type Unit, unitOf } from "../../parts/setup/fields";

/** What the amounts of a plan or a campaign mean. */
export interface Counting {
  unit: Unit;
  /** Nobody has a fee, so people are picked and not paid. */
  isFree: boolean;
  /** Everyone is also worth 1, so there is no profit to speak of, only people reached. */
  countsPeople: boolean;
}

export function countingOf(pricing: Pricing, targets: Target[], countsPeople: boolean): Counting {
  return { unit: unitOf(pricing), isFree: targets.every(({ cost }) => cost === 0), countsPeople };
}

export const verbOf = ({ isFree }: Counting): string => (isFree ? "Pick" : "Pay");

/** What a chart's axis measures. */
export function measureOf({ countsPeople, unit }: Counting): string {
  return countsPeople ? "People reached" : `Profit, in ${unit}`;
}

/** What follows a number. Seedwise does not know the currency. */
export function unitAfter(shown: string, unit: Unit): string {
  return unit === "money" ? "in money" : shown === "1" ? "person" : "people";
}

/** "515 in money", or "4.5 people". A number is shown with its cents, so round an estimate first. */
export function withUnit(amount: number | string, { unit }: Pick<Counting, "unit">): string {
  const shown = typeof amount === "number" ? formatAmount(amount) : amount;
  return `${shown} ${unitAfter(shown, unit)}`;
}

/** For an amount beside another that has said "in money" already. */
export function inShort(amount: number, counting: Counting): string {
  return counting.unit === "money" ? formatAmount(amount) : withUnit(amount, counting);
}

/** An estimated number of people, to the digit that a reader can use. */
export function formatReach(count: number): string {
  return formatRough(count, count < 20 ? 0.1 : 1);
}

/** With no more digits than its interval supports. */
export function rough({ value, low, high }: Estimate): string {
  return formatRough(value, (high - low) / 4);
}

/** "95% interval 80 to 160". Empty where the estimate has no width. */
export function intervalOf({ low, high }: Estimate): string {
  const [from, to] = [low, high].map((value) => rough({ value, low, high }));
  return from === to ? "" : `95% interval ${from} to ${to}`;
}
