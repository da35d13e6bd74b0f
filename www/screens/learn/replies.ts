// The replies that turn on much of a step's state. They are plain functions, so that a test can try
// every state that a student can reach.

import type { Earnings, PolicyTree, Precision, Step } from "../../../package/bindings/types";
import { capitalized, formatBeside, formatList, formatNumber, people } from "../../design/format";

/** What a seed reaches on average, and where every arrow works. */
export interface Prospects {
  expected: number;
  most: number;
}

/** For a seed whose cascade fell short of `goal`. */
export function adviceOnSeed(name: string, { expected, most }: Prospects, goal: number): string {
  if (most === 1)
    return `No arrow leads away from ${name}, so there is nobody to tell. Try someone else.`;
  if (most < goal)
    return `Even if every arrow worked, ${name} would reach only ${most}. Try someone whose arrows lead further.`;
  if (expected > goal - 1) return `${name} is a good choice who had bad luck. Tap ${name} again.`;
  return `With luck ${name} can reach ${most}, but the average is ${formatNumber(expected)}. Tap ${name} again, or try someone else.`;
}

/** What hiring `name`, or letting them go, did to a team's earnings. */
export function describeMove(name: string, isHired: boolean, from: Earnings, to: Earnings): string {
  const [reach, fee] = [to.reached - from.reached, to.cost - from.cost].map(Math.abs);
  const move = isHired
    ? `${name} adds ${people(reach)} for a fee of ${formatNumber(fee)}`
    : `Letting ${name} go loses ${people(reach)} and saves a fee of ${formatNumber(fee)}`;
  const [before, now] = [from.profit, to.profit].map(formatNumber);
  const way = to.profit > from.profit ? "rises" : "falls";
  return `${move}, so the profit ${before === now ? `stays at ${now}` : `${way} from ${before} to ${now}`}.`;
}

/** A place on each of two sliders. */
export type Margins = [relative: number, additive: number];

const MARGIN_NAMES = ["the margin in per cent", "the margin in people"];

export function isSettled({ calls }: Precision): boolean {
  return calls.every(([, select]) => select !== null);
}

/**
 * The way to the nearest margins that settle every call within the budget. `rounds` has a row for
 * each relative margin and a column for each additive one, both from the narrowest.
 */
export function adviceOnMargins(rounds: Precision[][], at: Margins, budget: number): string {
  const length = (way: number[]): number => Math.abs(way[0]) + Math.abs(way[1]);
  const [way = []] = rounds
    .flatMap((row, relative) =>
      row.flatMap((round, additive) =>
        isSettled(round) && round.samples <= budget ? [[relative - at[0], additive - at[1]]] : [],
      ),
    )
    .sort((a, b) => length(a) - length(b));
  const moves = way.flatMap((steps, slider) =>
    steps === 0 ? [] : `${steps < 0 ? "narrow" : "widen"} ${MARGIN_NAMES[slider]}`,
  );
  return capitalized(`${formatList(moves)}.`);
}

function isWhole({ omitted, branches }: PolicyTree): boolean {
  return omitted < 1e-9 && branches.every(({ next }) => isWhole(next));
}

export function describeTree(tree: PolicyTree): string {
  return isWhole(tree) ? "The tree shows the whole plan." : "The tree shows the likelier outcomes.";
}

/** What doubt did for a planner whose profit was `lead` above the trusting one's. */
export function describeLead(lead: number): string {
  const amount = formatNumber(Math.abs(lead));
  return amount === "0" ? "made no difference" : `${lead < 0 ? "cost" : "saved"} ${amount}`;
}

const total = (weights: number[]): number => weights.reduce((sum, weight) => sum + weight, 0);

/** For someone whose friends of these weights have joined, to no avail. */
export function describeHoldingOut(name: string, weights: number[]): string {
  const fill = formatNumber(total(weights));
  return `${name} is filled to ${fill} and holds out, so the line is higher than that. Tap another friend.`;
}

export function describeJoining(name: string, weights: number[], line: number): string {
  const fill = total(weights);
  const sum = weights.length > 1 ? `${weights.join(" + ")} = ${formatNumber(fill)}` : fill;
  const [shown] = formatBeside([line], fill);
  const lesson = weights.every((weight) => weight < line)
    ? " None of them would have been enough alone."
    : "";
  return `A weight of ${sum} passes ${name}’s line, which was at ${shown}.${lesson}`;
}

/** How many people a seed added to those before it, and how many it reaches by itself. */
export interface Gain {
  name: string;
  added: number;
  alone: number;
}

/** Of each seed in `steps`. `alone` has everyone's reach by themselves. */
export function gainsOf(steps: Step[], labels: string[], alone: number[]): Gain[] {
  const gains: Gain[] = [];
  for (const [at, { event, reached }] of steps.entries()) {
    if (event.kind === "seed")
      gains.push({ name: labels[event.node], added: 0, alone: alone[event.node] });
    gains[gains.length - 1].added += reached - (steps[at - 1]?.reached ?? 0);
  }
  return gains;
}

export function describeHalt({ name, added }: Gain, left: number): string {
  const opening =
    added > 1 ? `${name} adds ${people(added)}, and there it stops.` : `Nobody follows ${name}.`;
  return `${opening} Each of the ${left} who are left has more than half of their friends still out.`;
}

/** Names a seed who added more to a team than to nobody. */
export function describeGains(gains: Gain[]): string {
  const gain = gains.find(({ added, alone }) => added > alone);
  return gain
    ? `Alone, ${gain.name} reaches ${people(gain.alone)}, but as a second seed in it adds ${gain.added}.`
    : "";
}
