import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { NodeId, Obstacle, Target, Turn } from "../../../package/bindings/types";
import { toggled } from "../../design/collections";
import { useAnswer } from "../../state/useAnswer";
import type { Instance } from "../../workers/teach";
import { useTaught } from "../lesson/questions";
import { nameIn } from "../player/narration";
import { changeGame } from "./address";
import { type GameRecord, keepGame } from "./games";
import { checkScore, type Score } from "./score";

const REFUSALS: Record<Obstacle, (name: string) => string> = {
  closed: (name) => `${name} has heard already.`,
  no_round: () => "No round is left.",
  no_payment: () => "You have reached the limit on people.",
  budget: (name) => `What is left of the budget does not cover ${name}.`,
};

export interface GameState extends Pick<GameRecord, "rounds" | "picked"> {
  /** Everyone who was paid, in order. */
  seeds: NodeId[];
  hasStopped: boolean;
  /** Why the latest tap did nothing. */
  refusal: string | null;
  /** Absent while the engine works it out. */
  turn?: Turn;
  /** Null where the score to beat is not from this game. */
  challenge?: Score | null;
  /** Whether the score to beat has yet to be checked. */
  isChecking: boolean;
  /** Whether a tap on this target would pay it, pick it or put it back. */
  canTap: (node: NodeId) => boolean;
  tap: (node: NodeId) => void;
  payRound: () => void;
  stop: () => void;
}

/** The player's moves. The engine says which are allowed, once there are `targets`. */
export function useGame(
  instance: Instance,
  targets: Target[] | undefined,
  game: GameRecord,
): GameState {
  const { network, setup } = instance;
  const { rounds, picked } = game;
  const hasStopped = game.profit !== undefined;
  const [latest, isFresh] = useTaught("turn", instance, targets ? { rounds, picked } : null);
  const turn = isFresh ? latest : undefined;
  const barred = useMemo(() => new Map(turn?.barred), [turn]);
  const [refused, setRefused] = useState<{ game: GameRecord; reason: string } | null>(null);

  const { value: challenge } = useAnswer(
    (signal) => (targets && game.challenge ? checkScore(instance, game.challenge, signal) : null),
    [network, setup, targets, game.challenge],
  );
  // A link's challenge arrives before its network, and must not be filed under the one before.
  const isSound = !game.challenge || Boolean(challenge);
  useLayoutEffect(() => {
    if (isSound) keepGame(game);
  }, [game, isSound]);

  const tap = (node: NodeId): void => {
    if (hasStopped || !turn) return;
    const [name, obstacle] = [nameIn(instance, node), barred.get(node)];
    if (picked.includes(node)) changeGame(game, { picked: toggled(picked, node) });
    else if (!targets?.some((target) => target.node === node))
      setRefused({ game, reason: `${name} is not for hire. Tap one of the squares.` });
    else if (obstacle) setRefused({ game, reason: REFUSALS[obstacle](name) });
    else if (turn.rounds_left === null) changeGame(game, { rounds: [...rounds, [node]] });
    else changeGame(game, { picked: [...picked, node] });
  };
  return {
    rounds,
    picked,
    seeds: useMemo(() => rounds.flat(), [rounds]),
    hasStopped,
    refusal: refused?.game === game ? refused.reason : null,
    turn,
    challenge,
    isChecking: Boolean(game.challenge) && challenge === undefined,
    canTap: (node) => turn !== undefined && (picked.includes(node) || !barred.has(node)),
    tap,
    payRound: () => changeGame(game, { rounds: [...rounds, picked], picked: [] }),
    stop: () => changeGame(game, { profit: turn?.profit }),
  };
}
