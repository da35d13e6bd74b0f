import { useMemo } from "preact/hooks";
import type { Audience, NodeId, Seeding } from "../../../package/bindings/types";
import { engine } from "../../workers/engine";
import type { Board } from "./boards";
import { useLatest } from "./questions";

/** What `seeds` bring, set against the rest of a team. */
function within(team: NodeId[], seeds: NodeId[]): Seeding {
  return { seeds, gone: [], chosen: [], rivals: team.filter((node) => !seeds.includes(node)) };
}

/**
 * The whole team's audience, whose chances add up to the people it reaches. With a `member`,
 * only what that one adds to the others is strong.
 */
export function useTeamAudience(
  board: Board,
  team: NodeId[],
  member?: NodeId,
): Audience | undefined {
  const { network, setup } = board;
  const [answers] = useLatest(
    (signal) => {
      const ask = (seeds: NodeId[]): Promise<Audience> =>
        engine.ask("audience", { network, setup, seeding: within(team, seeds) }, { signal });
      return Promise.all([ask(team), ask(member === undefined ? team : [member])]);
    },
    [network, setup, team.join(), member],
  );
  return useMemo(() => {
    if (!answers || answers[0].seeds.length === 0) return undefined;
    const [whole, part] = answers;
    const added = new Map(part.listeners.map(({ node, alone }) => [node, alone]));
    const listeners = whole.listeners.map((one) => ({ ...one, alone: added.get(one.node) ?? 0 }));
    return { ...whole, listeners, rear: part.rear };
  }, [answers]);
}
