import { engine } from "../workers/engine";
import { loadExample } from "./examples";
import { isThreshold } from "./model";
import { changeSetup, type OpenScenario, scenario } from "./scenario";

/** Short enough to read out to a class. */
const WORLDS_BY_CHANCE = 100_000;

export async function randomWorld(): Promise<number> {
  return (await engine.askAtOnce("luck", {})) % WORLDS_BY_CHANCE;
}

/** Whether this is Figure 1 in some other world than the paper's, which is one of the cascade. */
export function hasLeftPapersWorld({ example, network, setup }: OpenScenario): boolean {
  return (
    example?.id === "figure-1" && !isThreshold(setup) && setup.forced.length < network.tails.length
  );
}

export async function returnToPapersWorld(): Promise<void> {
  const { world, forced } = (await loadExample("figure-1")).setup;
  if (scenario.value && hasLeftPapersWorld(scenario.value)) changeSetup({ world, forced });
}
