// Plays a user's own function, and shows it all that a policy may know.

import type { Setup, WorldScore } from "./bindings/types";
import type { Session } from "./session";
import { HiddenWorld } from "./trial";
import type { Choose, State } from "./types";

/** The network's arcs, which are sorted by tail, with their probabilities before anyone is paid. */
interface Arcs {
  /** Those out of node v are numbered from `starts[v]` up to `starts[v + 1]`. */
  starts: Uint32Array;
  probabilities: number[];
  onBoard: number[];
}

async function arcsOf(session: Session, setup: Setup, signal?: AbortSignal): Promise<Arcs> {
  const { labels, tails } = session.network;
  const starts = new Uint32Array(labels.length + 1);
  for (const tail of tails) starts[tail + 1]++;
  for (let node = 0; node < labels.length; node++) starts[node + 1] += starts[node];
  const probabilities = await session.askLibrary("arcs", {}, setup, signal);
  return { starts, probabilities, onBoard: setup.active ?? [] };
}

function stateOf(world: HiddenWorld, { starts, probabilities, onBoard }: Arcs): State {
  const { session, now, rounds } = world;
  const gone = new Set([...onBoard, ...now.active]);
  const changed = new Map(now.changed);
  const neighbours: State["neighbours"] = (name) => {
    const tail = session.exactly(name);
    const found = [];
    for (let arc = starts[tail]; arc < starts[tail + 1] && !gone.has(tail); arc++) {
      const head = session.network.heads[arc];
      const probability = changed.get(arc) ?? probabilities[arc];
      if (!gone.has(head)) found.push({ node: session.nameOf(head), probability });
    }
    return found;
  };
  return {
    open: now.open.map(session.named),
    active: now.active.map(session.nameOf),
    budgetLeft: now.budget_left,
    paymentsLeft: now.payments_left,
    roundsLeft: now.rounds_left,
    neighbours,
    probability(from, to) {
      session.exactly(to);
      return neighbours(from).find(({ node }) => node === to)?.probability ?? null;
    },
    expectedReach: (names) => world.expectedReach(names, rounds),
  };
}

function namesIn(choice: unknown): string[] {
  const names: unknown[] = [choice ?? []].flat();
  if (names.every((name) => typeof name === "string")) return names;
  throw new TypeError("a function must give a name, an array of names, or nothing to stop");
}

/** How a function did in one world, and whom it paid in each round. */
interface Played {
  score: WorldScore;
  rounds: number[][];
}

/** Gives what plays the function in the world with a given number. */
export async function playerOf(
  session: Session,
  setup: Setup,
  { name, choose }: { name: string; choose: Choose },
  signal?: AbortSignal,
): Promise<(world: number) => Promise<Played>> {
  const arcs = await arcsOf(session, setup, signal);
  return async (number) => {
    const world = await HiddenWorld.open(session, { ...setup, world: number }, signal);
    let seconds = 0;
    try {
      while (world.now.open.length > 0) {
        const [state, started] = [stateOf(world, arcs), performance.now()];
        const names = namesIn(await choose(state));
        seconds += (performance.now() - started) / 1000;
        if (names.length === 0) break;
        await world.pay(names);
      }
    } catch (cause) {
      signal?.throwIfAborted();
      const message = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`${name}, in world ${number}: ${message}`, { cause });
    }
    return { score: { ...world.now.score, seconds }, rounds: world.rounds };
  };
}
