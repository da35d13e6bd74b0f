import type { Setup } from "../../package/bindings/types";

const withDecimals = (maximumFractionDigits: number): Intl.NumberFormat =>
  new Intl.NumberFormat("en", { maximumFractionDigits });
/** By the most decimals shown. The last are those of the least that a person can be worth. */
const FORMATS = [0, 1, 2, 3, 4, 5, 6].map(withDecimals);
const SIGNIFICANT = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

export function formatCount(count: number): string {
  return formatAtSize(count, Infinity);
}

function formatTo(value: number, decimals: number): string {
  // A negative amount that rounds to zero has no sign.
  return FORMATS[decimals].format(value).replace(/^-0$/, "0").replace("-", "−");
}

const decimalsAtSize = (size: number): number => (size >= 1000 ? 0 : size >= 100 ? 1 : 2);

/** Rounds alike estimates of which the largest has this size. */
function formatAtSize(value: number, size: number): string {
  return formatTo(value, decimalsAtSize(size));
}

/** An estimate, with as many decimals as a reader needs, and a real minus sign. */
export function formatNumber(value: number): string {
  return formatAtSize(value, Math.abs(value));
}

/**
 * The decimals of an amount that somebody stated, or of a sum of such amounts of up to `size`.
 * Null for a computed one, such as a made-up cost, whose digits never end.
 */
function statedDecimals(amount: number, size = Math.abs(amount)): number | null {
  const noise = 1e-13 * Math.max(1, size);
  const decimals = FORMATS.findIndex((_, at) => Math.abs(+amount.toFixed(at) - amount) <= noise);
  // Far past the cents, a large computed amount comes as near to a round one by chance.
  return decimals < 0 || (decimals > 2 && size * 10 ** decimals > 1e9) ? null : decimals;
}

/** A fee, a payment, a budget or a total of them, with all its cents. */
export function formatAmount(amount: number): string {
  return formatTo(amount, statedDecimals(amount) ?? decimalsAtSize(Math.abs(amount)));
}

/** Revenue, cost and profit, such that the first less the second is the third, as they are shown. */
export function formatBalance(revenue: number, cost: number): [string, string, string] {
  const size = Math.max(revenue, cost);
  const places = [revenue, cost].map((term) => statedDecimals(term, size) ?? decimalsAtSize(size));
  const [earned, paid] = [+revenue.toFixed(places[0]), +cost.toFixed(places[1])];
  const shown = (amount: number): string => formatTo(amount, Math.max(...places));
  return [shown(earned), shown(paid), shown(earned - paid)];
}

/**
 * Amounts that are compared with a mark, with as many more decimals as keep each on its own side
 * of it. Otherwise 1.498 would read as reaching a cost of 1.5.
 */
export function formatBeside(values: number[], mark: number): string[] {
  const apart = values.filter((value) => Math.abs(value - mark) > 1e-9 * Math.max(1, mark));
  const read = (text: string): number => Number(text.replaceAll(",", ""));
  let format = (value: number): string => (value === mark ? formatAmount : formatNumber)(value);
  const isMisread = (value: number): boolean =>
    Math.sign(read(format(value)) - read(format(mark))) !== Math.sign(value - mark);
  const fewest = Math.max(2, statedDecimals(mark) ?? 0);
  for (let decimals = fewest; decimals <= 9 && apart.some(isMisread); decimals++)
    format = withDecimals(decimals).format;
  return values.map((value) => format(apart.includes(value) ? value : mark));
}

const RIGHT_TO_LEFT =
  /[\p{Bidi_Control}\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Keeps a name that runs from right to left from reordering the text around it. */
export function isolate(name: string): string {
  if (!RIGHT_TO_LEFT.test(name)) return name;
  // An isolate of the name's own, or a break of the line inside it, would end this one early.
  const sealed = name.replace(/[\u2066-\u2069]/g, "").replace(/[\s\p{Cc}]/gu, "\u00a0");
  return `\u2068${sealed}\u2069`;
}

/** A node's label for use among numbers, where a bare number would read as a count. */
export function formatName(label: string, most = 40): string {
  return isolate(shorten(label, most).replace(/^\d+$/, "#$&"));
}

/** With a plus sign, unless it rounds to zero. */
export function signed(value: number): string {
  const shown = formatNumber(value);
  return value > 0 && shown !== "0" ? `+${shown}` : shown;
}

/** Rounded to the first digit of its margin of error, which may be 0. */
export function formatRough(value: number, margin: number): string {
  const step = 10 ** Math.floor(Math.log10(margin));
  return formatNumber(step > 0 ? Math.round(value / step) * step : value);
}

/** For a probability, a strength or a ratio, which is never known to more digits. */
export function formatTwoDigits(value: number): string {
  return SIGNIFICANT.format(value);
}

/** A small share keeps two digits, so that it never reads as none. */
export function formatPercent(share: number): string {
  return `${(Math.abs(share) < 0.01 ? SIGNIFICANT : FORMATS[1]).format(100 * share)}%`;
}

/** "1 person", "2 people". */
export function plural(count: number, one: string, many = `${one}s`): string {
  const shown = formatNumber(count);
  return `${shown} ${shown === "1" ? one : many}`;
}

export function people(count: number): string {
  return plural(count, "person", "people");
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return plural(Math.round(seconds), "second");
  if (seconds < 5400) return plural(Math.round(seconds / 60), "minute");
  if (seconds < 172_800) return plural(Math.round(seconds / 3600), "hour");
  return plural(Math.round(seconds / 86_400), "day");
}

/** "a, b and c", or "a, b, c and 9 more". */
export function formatList(names: string[], most = 4): string {
  const rest = `${formatCount(names.length - most + 1)} more`;
  const shown = names.length > most ? [...names.slice(0, most - 1), rest] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The order of the alphabet, in which v2 comes before v10. */
export function byName(one: string, other: string): number {
  return one.localeCompare(other, "en", { numeric: true });
}

export function shorten(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** Keeps the start and the end, where names that begin alike tend to differ. */
function shortenInside(text: string, most: number): string {
  const letters = [...text];
  if (letters.length <= most) return text;
  const end = Math.ceil((most - 1) / 2);
  return `${letters.slice(0, most - 1 - end).join("")}…${letters.slice(-end).join("")}`;
}

/** Cuts each name to `most` letters, or to as few more as keep it apart from the others. */
export function shortenAmong(names: string[], most: number): string[] {
  const shortened = new Map<string, string>();
  const taken = new Set<string>();
  let left = [...new Set(names)];
  for (let letters = most; left.length > 0; letters++)
    for (const cut of [shorten, shortenInside]) {
      const uses = new Map<string, number>();
      const cuts = left.map((name) => cut(name, letters));
      for (const short of cuts) uses.set(short, (uses.get(short) ?? 0) + 1);
      left = left.filter((name, at) => {
        const short = cuts[at];
        if (short !== name && (uses.get(short) !== 1 || taken.has(short))) return true;
        shortened.set(name, short);
        taken.add(short);
        return false;
      });
    }
  return names.map((name) => shortened.get(name) ?? name);
}

/** What of a set-up decides whether amounts are in people or in money. */
export type Pricing = Pick<Setup, "value" | "worth">;

export function isInMoney({ value, worth = [] }: Pricing): boolean {
  return value !== undefined || worth.length > 0;
}

/** An amount that people are worth: "3.2 people", or a plain sum of money. */
export function formatWorth(amount: number, pricing: Pricing): string {
  return isInMoney(pricing) ? formatNumber(amount) : people(amount);
}
