// A score as an address holds it. `2.5/1-5_3` is 2.5, earned by paying node 1, and then nodes 5 and
// 3 together. The moves let the engine check that the score is true of the game on show.

import type { NodeId } from "../../../package/bindings/types";
import { type Instance, teach } from "../../workers/teach";

export interface Score {
  profit: number;
  rounds: NodeId[][];
}

export function scoreText({ profit, rounds }: Score): string {
  const moves = rounds.map((round) => round.join("_")).join("-");
  return [profit.toFixed(2).replace(/\.?0+$/, ""), moves].filter(Boolean).join("/");
}

/** The score with its exact profit, or null unless its moves are allowed and do earn it. */
export async function checkScore(
  instance: Instance,
  text: string,
  signal: AbortSignal,
): Promise<Score | null> {
  const [stated, moves] = text.split("/");
  const rounds = moves ? moves.split("-").map((round) => round.split("_").map(Number)) : [];
  const turn = await teach("turn", instance, { rounds, picked: [] }, { signal }).catch(() => null);
  if (!turn) return null;
  const replayed = { rounds, profit: turn.profit };
  return scoreText(replayed) === scoreText({ rounds, profit: Number(stated) }) ? replayed : null;
}
