// The scenario that every screen works on.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Contestant, setNameOf } from "../../package/bindings/contestants";
import type { Network } from "../../package/bindings/network";
import type { Setup } from "../../package/bindings/types";
import { changeUnderModel, freshLuck, type SetAside } from "./model";
import { playing } from "./policies";

/** x and y of each node in turn, at any scale. NaN for a node that is left out. */
export type Positions = Float32Array;

const MOST_UNDOS = 100;
/** Only the editor undoes, and it takes no larger graph. */
const MOST_ARCS_TO_KEEP = 5000;

/** Immutable: every change makes a new one. */
export interface OpenScenario {
  title: string;
  network: Network;
  setup: Setup;
  setAside?: SetAside;
  /** Null until it is laid out. */
  layout: Positions | null;
  /** The built-in example that it started from. */
  example?: { id: string; nodes: number | null; seed: number };
}

const scenarioSource = signal<OpenScenario | null>(null);
export const scenario: ReadonlySignal<OpenScenario | null> = scenarioSource;
const stepSource = signal(0);
/** How many steps of the trace are shown. It may run ahead of a trace that is still arriving. */
export const step: ReadonlySignal<number> = stepSource;
const rivalSource = signal<Contestant | null>(null);
/** Who plays beside the set-up's policy, in the same world. A seed set does for as long as it exists. */
export const rival: ReadonlySignal<Contestant | null> = computed(() => {
  const name = rivalSource.value && setNameOf(rivalSource.value);
  const isGone = name && !scenario.value?.setup.seed_sets?.some((set) => set.name === name);
  return isGone ? null : rivalSource.value;
});

const openingSource = signal<object>({});
/** Stays the same through all changes to one network, and is new when another is opened. */
export const opening: ReadonlySignal<object> = openingSource;

interface Moment {
  scenario: OpenScenario;
  opening: object;
}

const past = signal<Moment[]>([]);
const future = signal<Moment[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function present(): Moment[] {
  return scenario.value ? [{ scenario: scenario.value, opening: opening.value }] : [];
}

/** Changes the scenario, in a way that can be undone. */
export function openScenario(next: OpenScenario, atStep = 0): void {
  batch(() => {
    const isCheap = ({ scenario: { network } }: Moment): boolean =>
      network === next.network || network.tails.length <= MOST_ARCS_TO_KEEP;
    past.value = [...past.value, ...present()].filter(isCheap).slice(-MOST_UNDOS);
    future.value = [];
    scenarioSource.value = next;
    stepSource.value = atStep;
  });
}

/** Opens another network. The one before it stays among the recent networks. */
export function replaceScenario(
  next: OpenScenario,
  atStep = 0,
  beside: Contestant | null = null,
): void {
  batch(() => {
    openScenario(next, atStep);
    openingSource.value = {};
    rivalSource.value = beside;
  });
}

export function changeSetup(change: Partial<Setup>): void {
  const current = scenario.value;
  if (!current) return;
  const { setup, setAside } = changeUnderModel(current, change);
  // One fee for all would hide the costs of a new table.
  if (change.targets && "table" in change.targets) setup.fee = change.fee;
  openScenario({ ...current, setup, setAside });
}

export function setStep(next: number): void {
  stepSource.value = next;
}

export function setRival(beside: Contestant | null): void {
  rivalSource.value = beside;
}

/** Moves the nodes, and leaves the run where it is. */
export function setLayout(layout: Positions): void {
  if (scenario.value) scenarioSource.value = { ...scenario.value, layout };
}

/** Sets up one world of a comparison, for one contestant or for two side by side. */
export function openWorld(
  world: number,
  first: Contestant,
  beside: Contestant | null = null,
): void {
  const setup = scenario.value?.setup;
  if (!setup) return;
  batch(() => {
    changeSetup({ ...playing(first), world, ...freshLuck(setup) });
    rivalSource.value = beside;
  });
}

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, ...present()];
    scenarioSource.value = next.scenario;
    openingSource.value = next.opening;
    stepSource.value = 0;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
