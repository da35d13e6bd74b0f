// From the contestants that a user lists to those that the engine knows.

import { contestantOfSet } from "./bindings/contestants";
import { POLICIES } from "./bindings/rules";
import type * as Engine from "./bindings/types";
import { check, FUNCTION, LIST, TEXT } from "./checks";
import type { Session } from "./session";
import type { Choose, Contestant } from "./types";

/** A policy has neither `set` nor `choose`. */
export interface Entrant {
  id: Engine.Contestant;
  name: string;
  set?: Engine.SeedSet;
  choose?: Choose;
}

async function entrantOf(session: Session, contestant: Contestant): Promise<Entrant> {
  if (typeof contestant === "string") {
    const id = contestant === "greedy" ? "nsg" : contestant;
    if (!Object.hasOwn(POLICIES, id))
      throw new TypeError(`no policy is called "${id}": use ${Object.keys(POLICIES).join(", ")}`);
    return { id, name: id };
  }
  const own =
    typeof contestant === "function"
      ? { name: contestant.name || "function", choose: contestant }
      : contestant;
  if (typeof own !== "object" || own === null || Array.isArray(own))
    throw new TypeError("a contestant is a policy's name, { name, seeds }, or a function");
  const { name } = own;
  if (typeof name === "string" && !name.trim()) throw new TypeError("a contestant needs a name");
  if ("choose" in own) {
    check(own, { name: TEXT, choose: FUNCTION }, ["name", "choose"]);
    return { id: contestantOfSet(name), name, choose: own.choose };
  }
  check(own, { name: TEXT, seeds: LIST }, ["name", "seeds"]);
  const seeds = await session.nodesNamed(own.seeds).catch((cause: Error) => {
    throw new Error(`the seed set "${name}": ${cause.message}`, { cause });
  });
  return { id: contestantOfSet(name), name, set: { name, seeds } };
}

export async function entrantsOf(
  session: Session,
  contestants: readonly Contestant[],
): Promise<Entrant[]> {
  const entrants: Entrant[] = [];
  for (const contestant of contestants) {
    const entrant = await entrantOf(session, contestant);
    if (entrants.some(({ name }) => name === entrant.name))
      throw new Error(`${entrant.name} is listed twice`);
    entrants.push(entrant);
  }
  return entrants;
}

export function setsOf(entrants: Entrant[]): Engine.SeedSet[] {
  return entrants.flatMap(({ set }) => set ?? []);
}
