import { queue } from "./bindings/queue";
import type * as Engine from "./bindings/types";
import { check, LIST, NUMBER, SIGNAL, WHOLE } from "./checks";
import { askFiles, type Session } from "./session";
import type { Campaign, CampaignStatus } from "./types";

export function campaignOf(
  session: Session,
  settings: Engine.ScenarioSettings,
  opened: Engine.Ledger,
): Campaign {
  const { setup } = settings;
  const { nameOf } = session;
  const inTurn = queue();
  let ledger = opened;
  let known: Engine.Advice | null = null;

  const advise = async (signal?: AbortSignal): Promise<Engine.Advice> => {
    known ??= await session.ask("advice", { setup, ledger }, signal);
    return known;
  };

  const enter = async (
    action: Engine.CampaignAction | null,
    signal?: AbortSignal,
  ): Promise<CampaignStatus> => {
    const advice = action && ("pay" in action || "decline" in action) ? await advise(signal) : null;
    const answer = await session.ask("campaign", { setup, ledger, action, advice });
    if (action) [ledger, known] = [answer.ledger, null];
    const { targets, seeds, awaiting, active, revenue, cost, profit, log } = answer.status;
    return {
      revenue,
      cost,
      profit,
      activated: active.length,
      entries: log.map((line) => ({ ...line, nodes: line.nodes.map(nameOf) })),
      targets: targets.map(([{ node, cost }, state]) => ({ node: nameOf(node), cost, state })),
      seeds: seeds.map(({ node }) => nameOf(node)),
      awaiting: awaiting.map(nameOf),
    };
  };

  const named = (name: string): Promise<Engine.NodeId> => session.nodeNamed(name);
  return {
    next: (options = {}) =>
      inTurn(async () => {
        check(options, { signal: SIGNAL });
        const { next, passed } = await advise(options.signal);
        return { next: next && { ...next, node: nameOf(next.node) }, passed: passed.map(nameOf) };
      }),
    pay: (name, options = {}) =>
      inTurn(async () => {
        check(options, { cost: NUMBER, signal: SIGNAL });
        return enter(
          { pay: { node: await named(name), cost: options.cost ?? null } },
          options.signal,
        );
      }),
    decline: (name, options = {}) =>
      inTurn(async () => {
        check(options, { signal: SIGNAL });
        return enter({ decline: { node: await named(name) } }, options.signal);
      }),
    report: (names) =>
      inTurn(async () => {
        check({ names }, { names: LIST }, ["names"]);
        return enter({ report: { nodes: await Promise.all(names.map(named)) } });
      }),
    undo: (entry) =>
      inTurn(async () => {
        check({ entry }, { entry: WHOLE });
        return enter({ undo: { entry: entry ?? ledger.entries.length } });
      }),
    status: () => inTurn(() => enter(null)),
    save: () =>
      inTurn(
        async () => (await askFiles("save_campaign", { settings, ledger }, session.network)).answer,
      ),
  };
}
