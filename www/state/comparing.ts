// What the reader chose on Compare. It is held as text, since it goes into links and comes from them.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Network } from "../../package/bindings/network";

export const CHOICE_NAMES = ["policies", "worlds", "over", "values", "cost"] as const;
/** Whatever is missing or unreadable has its usual value. */
export type Choices = Partial<Record<(typeof CHOICE_NAMES)[number], string>>;

const choicesSource = signal<Choices>({});
export const choices: ReadonlySignal<Choices> = choicesSource;
/** Visiting a world changes the scenario's policy, which must not change what was compared. */
export const visitedPolicies = new WeakMap<Network, string>();

export function choose(change: Choices): void {
  choicesSource.value = { ...choices.value, ...change };
}

export function replaceChoices(next: Choices): void {
  choicesSource.value = next;
}

export function choicesFor(network: Network): Choices {
  return { policies: visitedPolicies.get(network), ...choices.value };
}
