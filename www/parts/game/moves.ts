import { type ReadonlySignal, signal } from "@preact/signals";
import type { Network } from "../../../package/bindings/network";
import type { NodeId } from "../../../package/bindings/types";
import type { Instance } from "../../workers/teach";

export interface Moves {
  seeds: NodeId[];
  /** Under a limit on rounds, those who are picked for this one and not yet paid. */
  picked: NodeId[];
  roundsUsed: number;
  hasStopped: boolean;
  /** Why the latest tap did nothing. */
  refusal: string | null;
}

const NO_MOVES: Moves = { seeds: [], picked: [], roundsUsed: 0, hasStopped: false, refusal: null };

const playedSource = signal<{ network: Network; key: string; world: number; moves: Moves } | null>(
  null,
);
/** The latest game. It outlasts a visit to another screen. */
export const played: ReadonlySignal<{
  network: Network;
  key: string;
  world: number;
  moves: Moves;
} | null> = playedSource;

export function movesIn({ network, setup }: Instance): Moves {
  const game = played.value;
  return game?.network === network && game.key === JSON.stringify(setup) ? game.moves : NO_MOVES;
}

export function makeMove(instance: Instance, change: Partial<Moves>): void {
  const { network, setup } = instance;
  const moves = { ...movesIn(instance), refusal: null, ...change };
  playedSource.value = { network, key: JSON.stringify(setup), world: setup.world, moves };
}
