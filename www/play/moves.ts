import { signal } from "@preact/signals";
import type { Network } from "../engine/network";
import type { Instance } from "../engine/teach";
import type { NodeId } from "../engine/types";

export interface Moves {
  seeds: NodeId[];
  hasStopped: boolean;
  /** Why the latest tap did nothing. */
  refusal: string | null;
}

const NO_MOVES: Moves = { seeds: [], hasStopped: false, refusal: null };

/** The latest game. It outlasts a visit to another screen. */
export const played = signal<{ network: Network; key: string; world: number; moves: Moves } | null>(
  null,
);

export function movesIn({ network, setup }: Instance): Moves {
  const game = played.value;
  return game?.network === network && game.key === JSON.stringify(setup) ? game.moves : NO_MOVES;
}

export function makeMove(instance: Instance, change: Partial<Moves>): void {
  const { network, setup } = instance;
  const moves = { ...movesIn(instance), refusal: null, ...change };
  played.value = { network, key: JSON.stringify(setup), world: setup.world, moves };
}
