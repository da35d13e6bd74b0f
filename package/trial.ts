import { queue } from "./bindings/queue";
import type { NodeId, Setup } from "./bindings/types";
import type { Session } from "./session";
import type { Trial } from "./types";

export async function trialOf(
  session: Session,
  setup: Setup,
  signal?: AbortSignal,
): Promise<Trial> {
  const inTurn = queue();
  const paid: NodeId[] = [];
  let latest = await session.ask("trial", { setup, paid, reach_of: null }, signal);
  return {
    get openTargets() {
      return latest.open.map(session.named);
    },
    get profit() {
      return latest.profit;
    },
    expectedReach: (name) =>
      inTurn(async () => {
        const fields = { setup, paid, reach_of: await session.nodeNamed(name) };
        return (await session.ask("trial", fields, signal)).reach ?? 0;
      }),
    pay: (name) =>
      inTurn(async () => {
        const node = await session.nodeNamed(name);
        latest = await session.ask(
          "trial",
          { setup, paid: [...paid, node], reach_of: null },
          signal,
        );
        paid.push(node);
        return latest.reached.map(session.nameOf);
      }),
  };
}
