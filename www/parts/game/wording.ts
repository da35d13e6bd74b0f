// What the game says of its rules, which follow from the set-up.

import type { Setup } from "../../../package/bindings/types";
import { formatAmount, formatNumber, formatPercent, people, plural } from "../../design/format";
import { isThreshold } from "../../state/model";
import type { GameState } from "./useGame";

/** Whether the player is not told how well word travels. */
export function hidesStrength({ strength = { low: 1, high: 1 }, true_strength }: Setup): boolean {
  return strength.low < strength.high || (true_strength ?? strength.low) !== strength.low;
}

/** With one threshold for all, nothing is left to chance. */
export function hasLuck({ true_threshold }: Setup): boolean {
  return true_threshold === undefined;
}

/** What hints go by that is not true of the world, if anything. */
export function blindSpotOf(setup: Setup): string {
  if (!hasLuck(setup)) return "Like the policies, hints take every threshold to be random.";
  return hidesStrength(setup) ? "Hints do not know the hidden strength." : "";
}

/** The cascade goes without saying. */
export function modelOf(setup: Setup): string {
  const { true_threshold } = setup;
  if (!isThreshold(setup)) return "";
  return true_threshold === undefined
    ? "People fill with the weight of their friends who join, and join on passing a hidden line."
    : `People join once ${formatPercent(true_threshold)} of their friends have, by weight. The policies are not told so.`;
}

export function limitsOf(setup: Setup, isFree: boolean): string {
  const { budget, at_most, strength } = setup;
  const odds = isThreshold(setup) ? "weight" : "chance";
  const [low, high] = [strength?.low ?? 1, strength?.high ?? 1].map(formatNumber);
  return [
    budget !== undefined && `You may spend ${formatAmount(budget)} in all.`,
    at_most !== undefined && `You may ${isFree ? "pick" : "pay"} at most ${people(at_most)}.`,
    low !== high && `Every chance is multiplied by a hidden strength, between ${low} and ${high}.`,
    low === high && low !== "1" && `Every ${odds} is multiplied by ${low}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

interface Standing {
  isFree: boolean;
  /** The player can pay nobody else. */
  isStuck: boolean;
}

export function taskOf(
  { hasStopped, rounds }: GameState,
  setup: Setup,
  standing: Standing,
): string {
  const { isFree, isStuck } = standing;
  if (hasStopped) {
    const shown = isThreshold(setup)
      ? "The line across each person is their threshold."
      : "Any green arrows would have worked.";
    return `${shown} The policies met the same ${hasLuck(setup) ? "luck" : "ones"}.`;
  }
  if (isStuck) return `Nobody is left to ${isFree ? "pick" : "pay"}. See how you did.`;
  if (setup.rounds !== undefined)
    return `Pick whom to ${isFree ? "tell" : "pay"} together, and watch. You have used ${rounds.length} of ${plural(setup.rounds, "round")}.`;
  return isFree
    ? "Pick someone, and watch. Reach as many people as you can."
    : "Pay a target, and watch. Stop when nobody else looks worth the cost.";
}
