import { type ReadonlySignal, signal } from "@preact/signals";
import type { Network } from "../../../package/bindings/network";
import type { NodeId } from "../../../package/bindings/types";
import type { Instance } from "../../workers/teach";
import type { Score } from "./address";

export interface Moves {
  /** Who was paid, round by round. With no limit on rounds, each has one target. */
  rounds: NodeId[][];
  /** Under a limit on rounds, those who are picked for this one and not yet paid. */
  picked: NodeId[];
  hasStopped: boolean;
  /** The score that the player set out to beat. It is kept here once their own takes its place. */
  challenge?: Score;
  /** Why the latest tap did nothing. */
  refusal: string | null;
}

interface Played {
  network: Network;
  key: string;
  world: number;
  moves: Moves;
}

const NO_MOVES: Moves = { rounds: [], picked: [], hasStopped: false, refusal: null };

const playedSource = signal<Played | null>(null);
/** The latest game. It outlasts a visit to another screen. */
export const played: ReadonlySignal<Played | null> = playedSource;

export function movesIn({ network, setup }: Instance): Moves {
  const game = played.value;
  return game?.network === network && game.key === JSON.stringify(setup) ? game.moves : NO_MOVES;
}

export function makeMove(instance: Instance, change: Partial<Moves>): void {
  const { network, setup } = instance;
  const moves = { ...movesIn(instance), refusal: null, ...change };
  playedSource.value = { network, key: JSON.stringify(setup), world: setup.world, moves };
}
