// Between the scenario on show and its place in the list of recent networks.

import { batch, computed } from "@preact/signals";
import type { Contestant } from "../../../package/bindings/contestants";
import { showError } from "../../state/alerts";
import { choices, findingsFor, replaceChoices, replaceFindings } from "../../state/comparing";
import { isAsBuilt, markAsBuilt, openExample } from "../../state/examples";
import { type OpenScenario, opening, replaceScenario, rival, scenario } from "../../state/scenario";
import { leanSettingsOf, scenarioOf } from "../files/settings";
import { sources } from "../files/source";
import { type KeptGraph, RECENT_VERSION, type RecentNetwork, type Work } from "./formats";
import { isSame } from "./isSame";
import { fetchNetwork, type HeldNetwork, recentNetworks, remove, store } from "./recent";
import { uniqueName } from "./site";

/** A tab's history entry takes no larger graph. */
const MOST_BYTES_OF_SMALL_GRAPH = 400_000;

const heldByOpening = new WeakMap<object, HeldNetwork>();

export const heldOpen = (): HeldNetwork | undefined => heldByOpening.get(opening.value);

/** The list's entry for the scenario on show, if it has one. */
export const openRecent = computed(() => {
  const id = heldOpen()?.recent.id;
  return recentNetworks.value.find((recent) => recent.id === id);
});

export function isSmall({ network, source }: KeptGraph): boolean {
  const bytes = 16 * (network.labels.length + network.tails.length);
  const files = source ? [source, ...(source.companions ?? [])] : [];
  return (
    files.reduce((sum, file) => sum + file.bytes.byteLength, bytes) <= MOST_BYTES_OF_SMALL_GRAPH
  );
}

/** Cheap enough to take at every change. */
export interface Snapshot extends Pick<Work, "choices" | "findings"> {
  opening: object;
  open: OpenScenario;
  rival: Contestant | null;
}

export function takeSnapshot(): Snapshot | null {
  const open = scenario.value;
  if (!open) return null;
  const findings = findingsFor(open.network);
  return { opening: opening.value, open, rival: rival.value, choices: choices.value, findings };
}

export function storeOrWarn(held: HeldNetwork): Promise<void> {
  return store(held).catch(() => {
    if (isSmall(held.graph)) return;
    showError(
      "This browser’s storage is blocked or full, so a reload would lose this graph. To keep it, export the scenario file.",
    );
  });
}

/** Brings the list up to date with a snapshot. */
export function remember({ opening, open, rival, choices, findings }: Snapshot): HeldNetwork {
  const { network, example, setAside } = open;
  const work = { settings: leanSettingsOf(open, 0, rival), example, setAside, choices, findings };
  const before = heldByOpening.get(opening);
  const isSameGraph = before?.graph.network === network;
  if (before && isSameGraph && isSame(before.recent.work, work)) return before;
  const recent = {
    version: RECENT_VERSION,
    id: before?.recent.id ?? uniqueName(),
    changed: Math.max(Date.now(), (before?.recent.changed ?? 0) + 1),
    nodes: network.labels.length,
    work,
    graphKey: isSameGraph ? before.recent.graphKey : uniqueName(),
  };
  const held = Object.assign(before ?? {}, {
    recent,
    graph: isSameGraph ? before.graph : { network, source: sources.get(network) },
    isListed: before?.isListed || !isAsBuilt(open),
  });
  heldByOpening.set(opening, held);
  if (held.isListed) void storeOrWarn(held);
  return held;
}

export function show(held: HeldNetwork, atStep = 0): void {
  const { network, source } = held.graph;
  const { settings, example, setAside, choices, findings } = held.recent.work;
  const open = { ...scenarioOf(settings, network), example, setAside };
  if (source) sources.set(network, source);
  if (!held.isListed) markAsBuilt(open);
  batch(() => {
    replaceChoices(choices);
    replaceFindings(network, findings);
    replaceScenario(open, atStep, settings.rival);
    heldByOpening.set(opening.peek(), held);
  });
}

let latestChoice: RecentNetwork | undefined;

/** Opens a network of the list, unless something else has been chosen by the time that it arrives. */
export async function reopen(recent: RecentNetwork): Promise<void> {
  const before = opening.peek();
  latestChoice = recent;
  const held = await fetchNetwork(recent);
  if (latestChoice === recent && opening.peek() === before) show(held);
}

/** The network on show is closed first, or its next change would list it again. */
export async function forget({ id }: RecentNetwork): Promise<void> {
  if (heldOpen()?.recent.id === id) await openExample("figure-1");
  await remove(id);
}
