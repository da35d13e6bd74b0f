import { useEffect, useMemo } from "preact/hooks";
import type { NodeId, Obstacle, Target, Turn } from "../../../package/bindings/types";
import { useAnswer } from "../../state/useAnswer";
import { type Instance, teach } from "../../workers/teach";
import { useTaught } from "../lesson/useEngine";
import { nameIn } from "../player/narration";
import { type GameAddress, type Score, scoreText } from "./address";
import { type Moves, makeMove, movesIn } from "./moves";

const REFUSALS: Record<Obstacle, (name: string) => string> = {
  closed: (name) => `${name} has heard already.`,
  no_round: () => "No round is left.",
  no_payment: () => "You have reached the limit on people.",
  budget: (name) => `What is left of the budget does not cover ${name}.`,
};

export interface GameState extends Omit<Moves, "challenge"> {
  /** Everyone who was paid, in order. */
  seeds: NodeId[];
  /** Absent while the engine works it out. */
  turn?: Turn;
  /** Null where the address has a score that is not from this game. */
  challenge?: Score | null;
  /** Whether a tap on this target would pay it, pick it or put it back. */
  canTap: (node: NodeId) => boolean;
  tap: (node: NodeId) => void;
  payRound: () => void;
  stop: () => void;
}

/** A score with its exact profit, or null unless its moves are allowed and do earn it. */
async function checked(
  instance: Instance,
  score: Score,
  signal: AbortSignal,
): Promise<Score | null> {
  const { rounds } = score;
  const turn = await teach("turn", instance, { rounds, picked: [] }, { signal }).catch(() => null);
  const replayed = turn && { rounds, profit: turn.profit };
  return replayed && scoreText(replayed) === scoreText(score) ? replayed : null;
}

/** The player's moves. The engine says which are allowed, once there are `targets`. */
export function useGame(
  instance: Instance,
  targets: Target[] | undefined,
  at: GameAddress,
): GameState {
  const { network, setup } = instance;
  const moves = movesIn(instance);
  const { rounds, picked, hasStopped } = moves;
  const move = (change: Partial<Moves>): void => makeMove(instance, change);
  const [latest, isFresh] = useTaught("turn", instance, targets ? { rounds, picked } : null);
  const turn = isFresh ? latest : undefined;
  const barred = useMemo(() => new Map(turn?.barred), [turn]);

  const { value: offered } = useAnswer(
    (signal) => (targets && at.score ? checked(instance, at.score, signal) : null),
    [network, setup, targets, at.score],
  );
  useEffect(() => {
    if (hasStopped && turn) at.showScore({ rounds, profit: turn.profit });
  }, [hasStopped, turn]);

  const tap = (node: NodeId): void => {
    if (hasStopped || !turn) return;
    const [name, obstacle] = [nameIn(instance, node), barred.get(node)];
    if (picked.includes(node)) move({ picked: picked.filter((other) => other !== node) });
    else if (!targets?.some((target) => target.node === node))
      move({ refusal: `${name} is not for hire. Only the squares can be paid.` });
    else if (obstacle) move({ refusal: REFUSALS[obstacle](name) });
    else if (turn.rounds_left === null) move({ rounds: [...rounds, [node]] });
    else move({ picked: [...picked, node] });
  };
  return {
    ...moves,
    seeds: useMemo(() => rounds.flat(), [rounds]),
    turn,
    challenge: hasStopped ? moves.challenge : offered,
    canTap: (node) => turn !== undefined && (picked.includes(node) || !barred.has(node)),
    tap,
    payRound: () => move({ rounds: [...rounds, picked], picked: [] }),
    stop: () => move({ hasStopped: true, challenge: offered ?? undefined }),
  };
}
