import type { Setup, Targets } from "./bindings/types";
import { check, either, LIST, NUMBER, type Rules, SIGNAL, TEXT, WHOLE } from "./checks";
import type { Session } from "./session";
import type { Policy, Settings } from "./types";

const SETTINGS: Rules = {
  targets: ["an array or an object", (value) => typeof value === "object" && value !== null],
  probability: either(TEXT, NUMBER),
  seed: WHOLE,
  epsilon: NUMBER,
  floor: NUMBER,
  samples: WHOLE,
  signal: SIGNAL,
  value: NUMBER,
  worth: LIST,
  active: LIST,
  budget: NUMBER,
  rounds: WHOLE,
};

async function targetsOf(session: Session, targets: Settings["targets"]): Promise<Targets> {
  if ("top" in targets) {
    check(targets, { top: WHOLE, cost: TEXT });
    return { top: { k: targets.top, cost: targets.cost ?? "degree" } };
  }
  if (!(Symbol.iterator in targets)) {
    check(targets, { lambda: NUMBER, cost: TEXT, pick: TEXT }, ["lambda"]);
    const { lambda, cost = "degree", pick = "ndg" } = targets;
    return { lambda: { lambda, cost, pick } };
  }
  const rows = [...targets].map(async ({ node, cost }) => {
    check({ cost }, { cost: NUMBER }, ["cost"]);
    return { node: await session.nodeNamed(node), cost };
  });
  return { table: await Promise.all(rows) };
}

/** What is left undefined takes the engine's default. `ownRules` are for the caller's own settings. */
export async function setupOf(
  session: Session,
  settings: Settings & { policy?: Policy; world?: number },
  ownRules: Rules,
): Promise<Setup> {
  check(settings, { ...SETTINGS, ...ownRules }, ["targets"]);
  const { probability, seed, epsilon, floor, samples, policy, world } = settings;
  return {
    seed,
    policy,
    world,
    accuracy: { epsilon, floor, samples },
    probability: typeof probability === "number" ? { constant: probability } : probability,
    value: settings.value,
    budget: settings.budget,
    rounds: settings.rounds,
    worth: await Promise.all(
      (settings.worth ?? []).map(async ({ node, worth }) => {
        check({ worth }, { worth: NUMBER }, ["worth"]);
        return { node: await session.nodeNamed(node), worth };
      }),
    ),
    active: await Promise.all((settings.active ?? []).map((name) => session.nodeNamed(name))),
    targets: await targetsOf(session, settings.targets),
  } as Setup;
}
