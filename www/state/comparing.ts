// What the reader chose on Compare, and what was found there.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Network } from "../../package/bindings/network";
import { memoized } from "../design/collections";
import { slot } from "./slot";

export const CHOICE_NAMES = ["policies", "worlds", "over", "values", "cost"] as const;
/** Text, as they travel in links. Whatever is missing or unreadable has its usual value. */
export type Choices = Partial<Record<(typeof CHOICE_NAMES)[number], string>>;

const choicesSource = signal<Choices>({});
export const choices: ReadonlySignal<Choices> = choicesSource;
/** While Compare is on show: the choices, with the policies that stand in for a missing one. */
export const shownChoices = slot<Choices>();

export function choose(change: Choices): void {
  choicesSource.value = { ...choices.value, ...change };
}

export function replaceChoices(next: Choices): void {
  choicesSource.value = next;
}

let isComparisonRequested = false;

/** Lets the next comparison start without waiting for its button. */
export function requestComparison(): void {
  isComparisonRequested = true;
}

/** True once for each request. */
export function takeRequest(): boolean {
  const wasRequested = isComparisonRequested;
  isComparisonRequested = false;
  return wasRequested;
}

export interface Findings {
  /** All that they depend on, besides the network. */
  key: string;
  isComplete: boolean;
  answer: unknown;
}

export type FindingsByKind = { compare?: Findings; sweep?: Findings };

const findingsSource = memoized((_: Network) => signal<FindingsByKind>({}));

/** The latest of each kind. */
export const findingsFor = (network: Network): FindingsByKind => findingsSource(network).value;

export function replaceFindings(network: Network, next: FindingsByKind): void {
  findingsSource(network).value = next;
}
