import { engine } from "../workers/engine";

/** Short enough to read out to a class. */
const WORLDS_BY_CHANCE = 100_000;

export async function randomWorld(): Promise<number> {
  return (await engine.askAtOnce("luck", {})) % WORLDS_BY_CHANCE;
}
