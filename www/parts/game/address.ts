// A game's address names its world, and then a score: the one to beat while the game is on, and the
// player's own after it. So any link to a finished game is a challenge.

import { batch } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { address } from "../../state/address";
import { randomWorld } from "../../state/luck";
import { useAnswer } from "../../state/useAnswer";
import { LAST_WORLD } from "../setup/fields";
import { type GameRecord, games, keepGame } from "./games";
import { scoreText } from "./score";

function pathOf({ base, world, challenge, rounds, profit }: GameRecord): string {
  const score = profit === undefined ? challenge : scoreText({ profit, rounds });
  return `${base}/${world}${score ? `/${score}` : ""}`;
}

function showPathOf(game: GameRecord): void {
  const hash = `#/${pathOf(game)}`;
  if (location.hash.split("?")[0] === hash) return;
  // `location.replace` would drop the entry's state, and tell the page only later.
  history.replaceState(history.state, "", hash);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

export function changeGame(game: GameRecord, change: Partial<GameRecord>): void {
  const changed = { ...game, ...change };
  batch(() => {
    keepGame(changed, game);
    showPathOf(changed);
  });
}

/**
 * The game that the address leads to, on the screen whose path is `base`: one of this tab's, or a
 * new one. An address with no world leads to the latest.
 */
export function useAddressedGame(base: string, problem: string): GameRecord | null {
  const byChance = useAnswer(randomWorld, []).value;
  const { screen, parts, query } = address.value;
  const [asked = "", ...score] = [screen, ...parts].slice(base.split("/").length);
  const isNamed = /^\d+$/.test(asked) && Number(asked) <= LAST_WORLD;
  const played = games.value.filter((game) => game.base === base);
  const world = isNamed ? Number(asked) : (played.at(-1)?.world ?? byChance);
  const stated = (isNamed && score.join("/")) || undefined;

  // A shared link is a challenge, even from someone who made the player's very moves.
  const isShared = query.has("scenario");
  const path = [base, world, stated].filter((part) => part !== undefined).join("/");
  const here = played.filter(
    (game) => !isNamed || (pathOf(game) === path && !(isShared && game.profit !== undefined)),
  );
  const resumed = here.findLast((game) => game.problem === problem);
  // A score that is known to be from another network or set-up is no challenge on this one.
  const challenge = here.length > 0 && !isShared ? undefined : stated;
  const fresh = useMemo(
    () =>
      world === undefined ? null : { base, problem, world, challenge, rounds: [], picked: [] },
    [base, problem, world, challenge],
  );
  const game = resumed ?? fresh;
  useLayoutEffect(() => {
    if (game) showPathOf(game);
  }, [game, asked, stated]);
  return game;
}
