// The games of this tab, which outlast a reload and a visit to another screen.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { NodeId } from "../../../package/bindings/types";

const KEY = "seedwise.games";
const VERSION = 1;
const MOST_GAMES = 20;

/** All the state of one game. Its address follows from it. */
export interface GameRecord {
  /** The path of the screen that it is played on. */
  base: string;
  /** Tells its network and set-up from any other. */
  problem: string;
  world: number;
  /** The score to beat, as the address stated it, unchecked. */
  challenge?: string;
  /** Who was paid, round by round. With no limit on rounds, each has one target. */
  rounds: NodeId[][];
  /** Under a limit on rounds, those who are picked for this one and not yet paid. */
  picked: NodeId[];
  /** Present once the player has stopped. */
  profit?: number;
}

/** Null where a later version has stored them, and they must be left alone. */
function stored(): GameRecord[] | null {
  let found = history.state?.[KEY];
  try {
    found ??= JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  } catch {
    // Storage is blocked or damaged.
  }
  if (found?.version > VERSION) return null;
  const isWhole = (game?: GameRecord): boolean =>
    Array.isArray(game?.rounds) && game.rounds.every(Array.isArray) && Array.isArray(game.picked);
  return Array.isArray(found?.games) ? found.games.filter(isWhole) : [];
}

const gamesSource = signal(stored() ?? []);
/** The one that was last on show comes last. */
export const games: ReadonlySignal<GameRecord[]> = gamesSource;

/** Makes `game` the latest, in place of what it was `before`. */
export function keepGame(game: GameRecord, before = game): void {
  const others = games.peek().filter((other) => other !== before);
  gamesSource.value = [...others, game].slice(-MOST_GAMES);
  if (!stored()) return;
  const kept = { version: VERSION, games: games.peek() };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // Without storage, the history entry still carries them through a reload.
    history.replaceState({ ...history.state, [KEY]: kept }, "");
  }
}
