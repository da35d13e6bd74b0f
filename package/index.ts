import { isPolicy } from "./bindings/contestants";
import { campaignOf } from "./campaign";
import { check, either, FUNCTION, LIST, NUMBER, OBJECT, TEXT, WHOLE } from "./checks";
import { entrantsOf, setsOf } from "./contestants";
import { playerOf } from "./functions";
import { doubtOf, engineOptions, isPlainQuestion } from "./reading";
import { askFiles, Session } from "./session";
import { setupOf } from "./setup";
import { HiddenWorld, trialOf } from "./trial";
import type {
  Adviser,
  Campaign,
  Comparison,
  Contents,
  Contestant,
  Fit,
  Graph,
  NameOf,
  Plan,
  Policy,
  ReadOptions,
  RunResult,
  Saveable,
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
  const all = [...edges.answer.doubts, ...(joined?.answer.doubts ?? [])].map((doubt) =>
    doubtOf(doubt, options),
  );
  const doubts = all.filter((doubt) => !isPlainQuestion(doubt));
  const directionDoubt = all.find(({ about }) => about === "direction") ?? null;
  const graph = {
    nodes: [...labels],
    arcs: tails.length,
    directed,
    notices,
    doubts,
    directionDoubt,
  };
  sessions.set(graph, new Session(network, people));
  return graph;
}

const CONTESTANT = either(TEXT, either(OBJECT, FUNCTION));

/**
 * Runs a policy, a seed set or a function in one world, 0 by default. The default policy is the
 * planner under any limit, a range of strength or with everyone a target, and else HATP, or pooled
 * above 300 nodes.
 */
export async function run<Who extends Contestant = Policy>(
  graph: Graph,
  settings: Settings & { policy?: Who; world?: number; trueStrength?: number },
): Promise<RunResult<NameOf<Who>> & Saveable> {
  const session = sessionOf(graph);
  const [entrant] = await entrantsOf(
    session,
    settings?.policy === undefined ? [] : [settings.policy],
  );
  const rules = { policy: CONTESTANT, world: WHOLE, trueStrength: NUMBER };
  const setup = await setupOf(session, settings, rules, entrant ? setsOf([entrant]) : []);
  const { world = 0, signal } = settings;
  let seconds: number | undefined;
  if (entrant?.choose) {
    const { name, choose } = entrant;
    const { rounds, score } = await (await playerOf(session, setup, { name, choose }, signal))(
      world,
    );
    setup.seed_sets = [{ name, seeds: rounds.flat(), rounds: rounds.map(({ length }) => length) }];
    seconds = score.seconds;
  }
  if (entrant && isPolicy(entrant.id)) setup.policy = entrant.id;
  else setup.seed_set = entrant?.name;
  const result = JSON.parse(await session.askLibrary("run", {}, setup, signal));
  result.seconds = seconds ?? result.seconds;
  const save = async (): Promise<string> => {
    const settings = { title: `${result.policy}, world ${world}`, setup, layout: null, step: 0 };
    return (await askFiles("scenario", { settings }, session.network)).answer;
  };
  // Not enumerable, so that the result can still be cloned and compared as plain data.
  return Object.defineProperty(result, "save", { value: save });
}

/** Runs each policy, seed set and function on the same worlds, 20 by default. */
export async function compare<Who extends Contestant = Policy>(
  graph: Graph,
  settings: Settings & { policies: readonly Who[]; worlds?: number; trueStrength?: number },
): Promise<Comparison<NameOf<Who>>> {
  const session = sessionOf(graph);
  const entrants = await entrantsOf(
    session,
    Array.isArray(settings?.policies) ? settings.policies : [],
  );
  const rules = { policies: LIST, worlds: WHOLE, trueStrength: NUMBER };
  const setup = await setupOf(session, settings, rules, setsOf(entrants));
  const { worlds = 20, signal } = settings;
  const played = [];
  for (const { name, choose } of entrants) {
    if (!choose) continue;
    const play = await playerOf(session, { ...setup, seed_sets: [] }, { name, choose }, signal);
    const scores = [];
    for (let world = 0; world < worlds; world++) scores.push((await play(world)).score);
    played.push(scores);
  }
  const fields = { policies: entrants.map(({ id }) => id), worlds, played };
  return JSON.parse(await session.askLibrary("compare", fields, setup, signal));
}

/** Whom to pay, and what that will earn over 400 simulated campaigns by default. */
export async function plan(graph: Graph, settings: Settings & { worlds?: number }): Promise<Plan> {
  const session = sessionOf(graph);
  const setup = await setupOf(session, settings, { worlds: WHOLE });
  const { worlds = null, signal } = settings;
  return JSON.parse(await session.askLibrary("plan", { worlds }, setup, signal));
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
  const setup = await setupOf(session, settings, { world: WHOLE, trueStrength: NUMBER });
  return trialOf(await HiddenWorld.open(session, setup, settings.signal));
}

/** The planner advises it, unless another policy is named. */
export async function startCampaign(
  graph: Graph,
  settings: Settings & { policy?: Adviser },
): Promise<Campaign> {
  const session = sessionOf(graph);
  const chosen = await setupOf(session, settings, { policy: TEXT });
  chosen.policy = settings.policy ?? null;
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
