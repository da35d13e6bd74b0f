// What the game says of its rules, which follow from the set-up.

import type { Setup } from "../../../package/bindings/types";
import { formatAmount, formatNumber, people, plural } from "../../design/format";
import type { GameState } from "./useGame";

/** Whether the player is not told how well word travels. */
export function hidesStrength({ strength = { low: 1, high: 1 }, true_strength }: Setup): boolean {
  return strength.low < strength.high || (true_strength ?? strength.low) !== strength.low;
}

export function limitsOf({ budget, at_most, strength }: Setup, isFree: boolean): string {
  const [low, high] = [strength?.low ?? 1, strength?.high ?? 1].map(formatNumber);
  return [
    budget !== undefined && `You may spend ${formatAmount(budget)} in all.`,
    at_most !== undefined && `You may ${isFree ? "pick" : "pay"} at most ${people(at_most)}.`,
    low !== high && `Every chance is multiplied by a hidden strength, between ${low} and ${high}.`,
    low === high && low !== "1" && `Every chance is multiplied by ${low}.`,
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
  if (hasStopped) return "Green arrows would have worked. The policies met the same luck.";
  if (isStuck) return `Nobody is left to ${isFree ? "pick" : "pay"}. See how you did.`;
  if (setup.rounds !== undefined)
    return `Pick whom to ${isFree ? "tell" : "pay"} together, and watch. You have used ${rounds.length} of ${plural(setup.rounds, "round")}.`;
  return isFree
    ? "Pick someone, and watch. Reach as many people as you can."
    : "Pay a target, and watch. Stop when nobody else looks worth the cost.";
}
