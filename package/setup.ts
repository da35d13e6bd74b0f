import type { PersonWorth, Probability, SeedSet, Setup, Strength, Targets } from "./bindings/types";
import { check, either, LIST, NUMBER, OBJECT, type Rules, SIGNAL, TEXT, WHOLE } from "./checks";
import type { Session } from "./session";
import type { Settings } from "./types";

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
  atMost: WHOLE,
  fee: NUMBER,
  strength: either(NUMBER, OBJECT),
  model: TEXT,
  trueThreshold: NUMBER,
};

export function strengthOf(strength: number | Strength): Strength {
  if (typeof strength === "number") return { low: strength, high: strength };
  check(strength, { low: NUMBER, high: NUMBER }, ["low", "high"]);
  return strength;
}

async function targetsOf(session: Session, { targets, fee, atMost }: Settings): Promise<Targets> {
  if (targets === undefined) {
    if (session.people?.targets) return { table: session.people.targets };
    if (fee === undefined && atMost === undefined) throw new TypeError("targets is missing");
    return { everyone: {} };
  }
  if ("top" in targets) {
    check(targets, { top: WHOLE, cost: TEXT });
    return { top: { k: targets.top, cost: targets.cost ?? "degree" } };
  }
  if (!(Symbol.iterator in targets)) {
    check(targets, { lambda: NUMBER, cost: TEXT, pick: TEXT }, ["lambda"]);
    const { lambda, cost = "degree", pick = "ndg" } = targets;
    return { lambda: { lambda, cost, pick } };
  }
  const rows = [...targets];
  for (const { cost } of rows) check({ cost }, { cost: NUMBER }, ["cost"]);
  const nodes = await session.nodesNamed(rows.map(({ node }) => node));
  return { table: rows.map(({ cost }, place) => ({ node: nodes[place], cost })) };
}

async function worthOf(
  session: Session,
  rows: NonNullable<Settings["worth"]>,
): Promise<PersonWorth[]> {
  for (const { worth } of rows) check({ worth }, { worth: NUMBER }, ["worth"]);
  const nodes = await session.nodesNamed(rows.map(({ node }) => node));
  return rows.map(({ worth }, place) => ({ node: nodes[place], worth }));
}

const MODELS = {
  cascade: "cascade",
  ic: "cascade",
  threshold: "threshold",
  lt: "threshold",
} as const;

function modelOf(name: Settings["model"] = "cascade"): Setup["model"] {
  if (Object.hasOwn(MODELS, name)) return MODELS[name];
  throw new TypeError(`no model is called "${name}": use cascade or threshold`);
}

function probabilityOf(rule: Settings["probability"]): Probability | undefined {
  if (typeof rule === "number") return { constant: rule };
  if (!rule?.startsWith("tries:")) return rule as Probability | undefined;
  const tries = Number(rule.slice("tries:".length) || Number.NaN);
  check({ tries }, { tries: NUMBER });
  return { tries };
}

/** What is left undefined takes the engine's default. `ownRules` are for the caller's own settings. */
export async function setupOf(
  session: Session,
  settings: Settings & { world?: number; trueStrength?: number },
  ownRules: Rules,
  sets: SeedSet[] = [],
): Promise<Setup> {
  check(settings, { ...SETTINGS, ...ownRules });
  const { probability, seed, epsilon, floor, samples, world } = settings;
  const hasNoWord = [settings.targets, settings.fee, session.people?.targets].every(
    (word) => word == null,
  );
  // As on the command line, sets with no word on targets make everyone one, as many as the largest has.
  const largest =
    hasNoWord && sets.length > 0
      ? Math.max(1, ...sets.map(({ seeds }) => seeds.length))
      : undefined;
  const atMost = settings.atMost ?? largest;
  return {
    seed,
    seed_sets: sets,
    world,
    accuracy: { epsilon, floor, samples },
    probability: probabilityOf(probability),
    value: settings.value,
    budget: settings.budget,
    rounds: settings.rounds,
    at_most: atMost,
    fee: settings.fee,
    strength: settings.strength === undefined ? undefined : strengthOf(settings.strength),
    model: modelOf(settings.model),
    true_threshold: settings.trueThreshold,
    true_strength: settings.trueStrength,
    worth: settings.worth ? await worthOf(session, settings.worth) : (session.people?.worth ?? []),
    active: settings.active
      ? await session.nodesNamed(settings.active)
      : (session.people?.active ?? []),
    targets: await targetsOf(session, { ...settings, atMost }),
  } as Setup;
}
