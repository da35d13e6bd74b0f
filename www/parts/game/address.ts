// A game's address names its world, and after the game its score, so that any link to it is a
// challenge. `#/play/7/2.5/1-5_3` is world 7, where 2.5 was earned by paying node 1, and then nodes
// 5 and 3 together. The moves let the engine check that the score is true of the game on show.

import { useLayoutEffect, useMemo } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { address, navigate } from "../../state/address";
import { randomWorld } from "../../state/luck";
import { useAnswer } from "../../state/useAnswer";
import { LAST_WORLD } from "../setup/fields";

export interface Score {
  profit: number;
  rounds: NodeId[][];
}

export function scoreText({ profit, rounds }: Score): string {
  const moves = rounds.map((round) => round.join("_")).join("-");
  return [profit.toFixed(2).replace(/\.?0+$/, ""), moves].filter(Boolean).join("/");
}

/** Whatever the text gets wrong, the engine's check of the score will find. */
function readScore([profit, moves]: string[]): Score | undefined {
  if (!profit) return undefined;
  const rounds = moves ? moves.split("-").map((round) => round.split("_").map(Number)) : [];
  return { profit: Number(profit), rounds };
}

export interface GameAddress {
  world: number;
  /** As the address states it, unchecked. */
  score?: Score;
  /** Puts a score in the address, or takes it out. */
  showScore: (score?: Score) => void;
  goToWorld: (world: number) => void;
}

/**
 * The game whose address starts with `base`. Where it names no world, it is given `lastWorld` or
 * a new one, so that a reload or a shared link gives the same game.
 */
export function useGameAddress(base: string, lastWorld?: number): GameAddress | null {
  const byChance = useAnswer(async () => lastWorld ?? randomWorld(), []).value;
  const { screen, parts } = address.value;
  const [asked = "", ...rest] = [screen, ...parts].slice(base.split("/").length);
  const isNamed = /^\d+$/.test(asked) && Number(asked) <= LAST_WORLD;
  const world = isNamed ? Number(asked) : byChance;
  const showScore = (score?: Score): void =>
    location.replace(`#/${base}/${world}${score ? `/${scoreText(score)}` : ""}`);
  useLayoutEffect(() => {
    if (world !== undefined && !isNamed) showScore();
  }, [asked, world]);
  const score = useMemo(() => (isNamed ? readScore(rest) : undefined), [asked, rest.join("/")]);
  if (world === undefined) return null;
  return { world, score, showScore, goToWorld: (next) => navigate(`${base}/${next}`) };
}
