import { queue } from "./bindings/queue";
import { POLICIES } from "./bindings/rules";
import type * as Engine from "./bindings/types";
import { check, either, FLAG, LIST, NULL, NUMBER, OBJECT, SIGNAL, TEXT, WHOLE } from "./checks";
import { askFiles, type LibraryReply, type Session } from "./session";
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
  const inTurn = queue();
  let ledger = opened;
  let known: LibraryReply<"advice"> | null = null;

  const closesOthers = (): boolean => POLICIES[setup.policy ?? "planner"].evidence !== "plan";
  const advise = async (signal?: AbortSignal): Promise<LibraryReply<"advice">> => {
    known ??= await session.askLibrary("advice", { ledger }, setup, signal);
    return known;
  };

  const enter = async (
    action: Engine.CampaignAction | null,
    signal?: AbortSignal,
  ): Promise<CampaignStatus> => {
    const isPayment = action && ("pay" in action || "pay_all" in action);
    const advice = isPayment && closesOthers() ? (await advise(signal)).advice : null;
    const answer = await session.ask("campaign", {
      setup,
      ledger,
      action,
      advice,
      wants_report: true,
    });
    if (action) [ledger, known] = [answer.ledger, null];
    return JSON.parse(answer.report ?? "");
  };

  const named = (name: string): Promise<Engine.NodeId> => session.nodeNamed(name);
  return {
    next: (options = {}) =>
      inTurn(async () => {
        check(options, { signal: SIGNAL });
        return JSON.parse((await advise(options.signal)).report);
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
        const nodes = (await advise(options.signal)).advice.now.map(({ node }) => node);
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
