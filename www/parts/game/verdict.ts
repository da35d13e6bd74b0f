import type { Setup } from "../../../package/bindings/types";
import { formatAmount, formatNumber, people, signed } from "../../design/format";
import { POLICIES } from "../../state/policies";
import type { GameReview } from "./review";
import { hasLuck, hidesStrength } from "./wording";

/** A loss that is too small to print is still not none. */
export function formatLoss(loss: number): string {
  return loss > 0 && formatNumber(loss) === "0" ? "under 0.01" : formatNumber(loss);
}

function against(profit: number, other: number, name: string): string {
  const gap = formatAmount(Math.abs(profit - other));
  if (gap === "0") return `the same as ${name}`;
  return `${gap} ${profit > other ? "more" : "less"} than ${name}`;
}

/** With `countsPeople`, the profit is simply the people reached. */
export function verdictOn(review: GameReview, setup: Setup, countsPeople: boolean): string {
  const { profit, skill } = review.player;
  const [[policy, rival]] = review.rivals;
  const standings = [against(profit, rival.profit, POLICIES[policy].name)];
  if (review.challenger)
    standings.unshift(against(profit, review.challenger.profit, "the challenger"));
  const opening = `You ${countsPeople ? `reached ${people(profit)}` : `earned ${formatAmount(profit)}`}, which is ${standings.join(" and ")}.`;
  if (!hasLuck(setup)) return `${opening} Moves are not scored with one threshold for all.`;
  if (hidesStrength(setup))
    return `${opening} The hidden strength was ${formatNumber(review.strength)}. One world cannot tell skill from luck.`;
  if (!skill)
    return `${opening} Moves are scored only in a small game with no limit on rounds, and one world cannot tell skill from luck.`;
  const moves =
    skill.loss === 0 ? "You played perfectly" : `Your moves gave away ${formatLoss(skill.loss)}`;
  return `${opening} ${moves}, and your luck was worth ${signed(skill.luck)}.`;
}
