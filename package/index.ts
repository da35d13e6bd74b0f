import { campaignOf } from "./campaign";
import { check, either, LIST, NUMBER, TEXT, WHOLE } from "./checks";
import { doubtOf, engineOptions } from "./reading";
import { askFiles, Session } from "./session";
import { setupOf } from "./setup";
import { trialOf } from "./trial";
import type {
  Adviser,
  Campaign,
  Comparison,
  Contents,
  Fit,
  Graph,
  Plan,
  Policy,
  ReadOptions,
  RunResult,
  Settings,
  Trial,
} from "./types.js";

export type * from "./types.js";

const sessions = new WeakMap<Graph, Session>();

function sessionOf(graph: Graph): Session {
  const session = sessions.get(graph);
  if (!session) throw new TypeError("the graph must come from readGraph");
  return session;
}

/** Reads the contents of a file in any known format. Rejects with the line and cause of a fault. */
export async function readGraph(contents: Contents, options: ReadOptions = {}): Promise<Graph> {
  const fields = { options: engineOptions(options) };
  const edges = await askFiles("graph", fields, undefined, contents);
  if (!edges.network) throw new Error(edges.answer.refusal ?? "the file holds no graph");
  const joined =
    options.nodes === undefined ? null : await askFiles("people", {}, edges.network, options.nodes);
  const network = joined?.network ?? edges.network;
  const notices = [...edges.answer.notices, ...(joined?.answer.notices ?? [])];
  const [own, added] = [edges.answer.people, joined?.answer.people];
  const people = {
    targets: added?.targets ?? own.targets,
    worth: added?.worth ?? own.worth,
    active: added?.active ?? own.active,
  };
  const { labels, tails, directed } = network;
  const doubts = edges.answer.doubts.map((doubt) => doubtOf(doubt, options));
  const graph = { nodes: [...labels], arcs: tails.length, directed, notices, doubts };
  sessions.set(graph, new Session(network, people));
  return graph;
}

/**
 * Runs one policy in one world, 0 by default. The default policy is the planner under any limit,
 * a range of strength or with everyone a target, and else HATP, or pooled above 300 nodes.
 */
export async function run(
  graph: Graph,
  settings: Settings & { policy?: Policy; world?: number; trueStrength?: number },
): Promise<RunResult> {
  const session = sessionOf(graph);
  const setup = await setupOf(session, settings, {
    policy: TEXT,
    world: WHOLE,
    trueStrength: NUMBER,
  });
  const { targets } = await session.ask("problem", { setup }, settings.signal);
  const { policy, outcome } = await session.ask("run", { setup }, settings.signal);
  return {
    policy: policy as Policy,
    ...outcome,
    targets: targets.map(session.named),
    seeds: outcome.seeds.map(session.nameOf),
  };
}

/** Runs each policy on the same worlds, 20 by default. */
export async function compare(
  graph: Graph,
  settings: Settings & { policies: readonly Policy[]; worlds?: number; trueStrength?: number },
): Promise<Comparison> {
  const session = sessionOf(graph);
  const setup = await setupOf(session, settings, {
    policies: LIST,
    worlds: WHOLE,
    trueStrength: NUMBER,
  });
  const { policies = [], worlds = 20, signal } = settings;
  const params = { setup, policies: [...policies], worlds };
  return (await session.ask("compare", params, signal)).comparison as Comparison;
}

/** Whom to pay, and what that will earn over 400 simulated campaigns by default. */
export async function plan(graph: Graph, settings: Settings & { worlds?: number }): Promise<Plan> {
  const session = sessionOf(graph);
  const setup = await setupOf(session, settings, { worlds: WHOLE });
  const { worlds = null, signal } = settings;
  const { forecast, sensitivity, ...plan } = (await session.ask("plan", { setup, worlds }, signal))
    .plan;
  if (!forecast || !sensitivity) throw new Error("there is no forecast");
  const profit = forecast.expected_profit;
  return {
    ...plan,
    ...forecast,
    sensitivity,
    expected_profit: profit.value,
    interval: [profit.low, profit.high],
    now: plan.now.map(session.named),
    later: plan.later.map(session.named),
    ranking: plan.ranking.map(session.named),
    most_connected: plan.most_connected.map(session.named),
    contrasts: plan.contrasts.map(session.named),
  };
}

/** Finds how well word travelled in an earlier campaign, from who was seeded and who was reached. */
export async function fit(
  graph: Graph,
  settings: Pick<Settings, "probability" | "seed" | "active"> & {
    seeded: readonly string[];
    reached: readonly string[];
  },
): Promise<Fit> {
  const session = sessionOf(graph);
  const shared = { probability: either(TEXT, NUMBER), seed: WHOLE, active: LIST };
  check(settings, { ...shared, seeded: LIST, reached: LIST }, ["seeded", "reached"]);
  const { seeded, reached, ...rest } = settings;
  return session.ask("fit", {
    setup: await setupOf(session, { ...rest, targets: [] }, {}),
    seeded: await session.nodesNamed(seeded),
    reached: await session.nodesNamed(reached),
  });
}

/** Opens a world of `compare`, 0 by default, so that your own policy's profit pairs with ours. */
export async function startTrial(
  graph: Graph,
  settings: Settings & { world?: number; trueStrength?: number },
): Promise<Trial> {
  const session = sessionOf(graph);
  return trialOf(
    session,
    await setupOf(session, settings, { world: WHOLE, trueStrength: NUMBER }),
    settings.signal,
  );
}

/** The planner advises it, unless another policy is named. */
export async function startCampaign(
  graph: Graph,
  settings: Settings & { policy?: Adviser },
): Promise<Campaign> {
  const session = sessionOf(graph);
  const chosen = await setupOf(session, settings, { policy: TEXT });
  const { value = 1, signal } = settings;
  const setup = await session.ask("campaign_setup", { setup: chosen, value }, signal);
  return campaignOf(
    session,
    { title: "Campaign", setup, layout: null, step: 0 },
    { value, entries: [] },
  );
}

/** Goes on with the contents of a campaign file. */
export async function openCampaign(contents: Contents): Promise<Campaign> {
  const { answer, network } = await askFiles("open_campaign", {}, undefined, contents);
  if (!network) throw new Error("the campaign has no graph");
  return campaignOf(new Session(network), answer.settings, answer.ledger);
}
