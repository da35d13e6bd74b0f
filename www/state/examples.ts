import { type ReadonlySignal, signal } from "@preact/signals";
import { type Network, networkOf } from "../../package/bindings/network";
import type { Example, Targets } from "../../package/bindings/types";
import { engine } from "../workers/engine";
import { type OpenScenario, openScenario, replaceScenario, scenario } from "./scenario";

const examplesSource = signal<Example[]>([]);
/** The built-in examples. Empty until the engine has started. */
export const examples: ReadonlySignal<Example[]> = examplesSource;

const builtAs = new WeakMap<Network, OpenScenario>();

export function markAsBuilt(example: OpenScenario): OpenScenario {
  builtAs.set(example.network, example);
  return example;
}

/** The targets that an example came with. */
export const builtTargets = (network: Network): Targets | undefined =>
  builtAs.get(network)?.setup.targets;

/** Whether it holds no work of the user's. Watching another policy or world is none. */
export function isAsBuilt({ network, setup, setAside, layout }: OpenScenario): boolean {
  const built = builtAs.get(network);
  if (!built || setAside || layout !== built.layout) return false;
  const { policy, world, forced } = built.setup;
  const problem = { ...setup, policy, world, forced: setup.forced.length ? setup.forced : forced };
  return JSON.stringify(problem) === JSON.stringify(built.setup);
}

/** `nodes` and `seed` bear only on generated networks. */
export async function loadExample(
  id: string,
  nodes: number | null = null,
  seed = 0,
): Promise<OpenScenario> {
  const { title, network, setup, layout } = await engine.askAtOnce("example", { id, nodes, seed });
  return markAsBuilt({
    title,
    setup,
    network: networkOf(network),
    layout: layout && Float32Array.from(layout),
    example: { id, nodes, seed },
  });
}

let latestChoice = 0;

/** Opens an example, unless something else has been chosen by the time that it arrives. */
export async function openExample(...choice: Parameters<typeof loadExample>): Promise<void> {
  const [turn, before] = [++latestChoice, scenario.value?.network];
  const example = await loadExample(...choice);
  const beside = examples.value.find(({ id }) => id === choice[0])?.rival;
  if (turn === latestChoice && scenario.value?.network === before)
    replaceScenario(example, 0, beside);
}

/** Opens Figure 1, unless something else has been opened by then. */
export async function openFirstExample(): Promise<void> {
  examplesSource.value = await engine.ask("examples", {});
  const first = await loadExample("figure-1");
  if (!scenario.value) openScenario(first);
}
