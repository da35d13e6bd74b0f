import type { Review } from "../../../package/bindings/types";
import { formatNumber, signed } from "../../design/format";
import { POLICIES } from "../../state/policies";

/** A loss that is too small to print is still not none. */
export function formatLoss(loss: number): string {
  return loss > 0 && formatNumber(loss) === "0" ? "under 0.01" : formatNumber(loss);
}

export function verdictOn({
  player: { profit, skill },
  rivals: [[policy, rival]],
}: Review): string {
  const { name } = POLICIES[policy];
  const gap = formatNumber(Math.abs(profit - rival.profit));
  const standing =
    gap === "0"
      ? `the same as ${name}`
      : `${gap} ${profit > rival.profit ? "more" : "less"} than ${name}`;
  const opening = `You earned ${formatNumber(profit)}, which is ${standing}.`;
  if (!skill)
    return `${opening} Moves are scored only in a small game with no limit on rounds, and one world cannot tell skill from luck.`;
  const moves =
    skill.loss === 0 ? "You played perfectly" : `Your moves gave away ${formatLoss(skill.loss)}`;
  return `${opening} ${moves}, and your luck was worth ${signed(skill.luck)}.`;
}
