import { queue } from "./bindings/queue";
import { POLICIES } from "./bindings/rules";
import type * as Engine from "./bindings/types";
import { check, either, FLAG, LIST, NULL, NUMBER, OBJECT, SIGNAL, TEXT, WHOLE } from "./checks";
import { askFiles, type Session } from "./session";
import { strengthOf } from "./setup";
import type { Campaign, CampaignChanges, CampaignStatus } from "./types";

function changesOf(changes: CampaignChanges): Engine.CampaignChange[] {
  check(changes, {
    strength: either(NUMBER, OBJECT),
    value: NUMBER,
    budget: either(NUMBER, NULL),
    atMost: either(WHOLE, NULL),
    rounds: either(WHOLE, NULL),
  });
  const { strength, value, budget, atMost, rounds } = changes;
  return [
    strength !== undefined && { strength: strengthOf(strength) },
    value !== undefined && { value },
    budget !== undefined && { budget },
    atMost !== undefined && { at_most: atMost },
    rounds !== undefined && { rounds },
  ].filter((change) => change !== false);
}

export function campaignOf(
  session: Session,
  settings: Engine.ScenarioSettings,
  opened: Engine.Ledger,
): Campaign {
  let { setup } = settings;
  const { nameOf } = session;
  const inTurn = queue();
  let ledger = opened;
  let known: Engine.Advice | null = null;

  const closesOthers = (): boolean => POLICIES[setup.policy ?? "planner"].evidence !== "plan";
  const advise = async (signal?: AbortSignal): Promise<Engine.Advice> => {
    known ??= await session.ask("advice", { setup, ledger }, signal);
    return known;
  };

  const enter = async (
    action: Engine.CampaignAction | null,
    signal?: AbortSignal,
  ): Promise<CampaignStatus> => {
    const isPayment = action && ("pay" in action || "pay_all" in action);
    const advice = isPayment && closesOthers() ? await advise(signal) : null;
    const answer = await session.ask("campaign", { setup, ledger, action, advice });
    if (action) [ledger, known] = [answer.ledger, null];
    const { targets, seeds, awaiting, active, revenue, cost, profit, log } = answer.status;
    const paid = new Map(seeds.map(({ node, cost }) => [node, cost]));
    return {
      revenue,
      unexplained: answer.status.unexplained.map(nameOf),
      unexplained_revenue: answer.status.unexplained_revenue,
      over_budget: answer.status.over_budget,
      cost,
      profit,
      budget_left: answer.status.budget_left,
      rounds_left: answer.status.rounds_left,
      payments_left: answer.status.payments_left,
      strength: answer.status.belief.strength,
      rounds: answer.status.rounds.map(({ before: _, after, ...round }) => ({
        ...round,
        strength: after.strength,
      })),
      activated: active.length,
      entries: log.map((line) => ({ ...line, nodes: line.nodes.map(nameOf) })),
      targets: targets.map(([{ node, cost }, state]) => ({
        node: nameOf(node),
        cost,
        state,
        paid: paid.get(node) ?? null,
      })),
      seeds: seeds.map(({ node }) => nameOf(node)),
      awaiting: awaiting.map(nameOf),
    };
  };

  const named = (name: string): Promise<Engine.NodeId> => session.nodeNamed(name);
  return {
    next: (options = {}) =>
      inTurn(async () => {
        check(options, { signal: SIGNAL });
        const advice = await advise(options.signal);
        const now = advice.now.map(session.named);
        const later = advice.later.map(session.named);
        return { ...advice, next: now[0] ?? null, now, later, passed: advice.passed.map(nameOf) };
      }),
    pay: (name, options = {}) =>
      inTurn(async () => {
        check(options, { cost: NUMBER, signal: SIGNAL });
        return enter(
          { pay: { node: await named(name), cost: options.cost ?? null } },
          options.signal,
        );
      }),
    payAll: (options = {}) =>
      inTurn(async () => {
        check(options, { signal: SIGNAL });
        const nodes = (await advise(options.signal)).now.map(({ node }) => node);
        return enter({ pay_all: { nodes } }, options.signal);
      }),
    decline: (name, options = {}) =>
      inTurn(async () => {
        check(options, { signal: SIGNAL });
        return enter({ decline: { node: await named(name) } }, options.signal);
      }),
    report: (names, options = {}) =>
      inTurn(async () => {
        check({ names }, { names: LIST }, ["names"]);
        check(options, { late: FLAG });
        const nodes = await session.nodesNamed(names);
        return enter(options.late ? { report_late: { nodes } } : { report: { nodes } });
      }),
    change: (given, options = {}) =>
      inTurn(async () => {
        check(options, { together: FLAG });
        const changes = changesOf(given);
        return enter(options.together ? { change_together: { changes } } : { change: { changes } });
      }),
    undo: (entry) =>
      inTurn(async () => {
        check({ entry }, { entry: WHOLE });
        return enter({ undo: { entry: entry ?? ledger.entries.length } });
      }),
    switchTo: (policy) =>
      inTurn(async () => {
        check({ policy }, { policy: TEXT }, ["policy"]);
        // The engine refuses a policy that cannot serve this campaign.
        await session.ask("campaign", {
          setup: { ...setup, policy },
          ledger,
          action: null,
          advice: null,
        });
        [setup, known] = [{ ...setup, policy }, null];
        return enter(null);
      }),
    status: () => inTurn(() => enter(null)),
    save: () =>
      inTurn(
        async () =>
          (
            await askFiles(
              "save_campaign",
              { settings: { ...settings, setup }, ledger },
              session.network,
            )
          ).answer,
      ),
  };
}
