// The list of the user's recent networks. Only the user takes one off it.

import { computed, signal } from "@preact/signals";
import { queue } from "../../../package/bindings/queue";
import { showError } from "../../state/alerts";
import { deleteNetwork, readGraph, readNetworks, writeNetwork } from "./database";
import { type KeptGraph, RECENT_VERSION, type RecentNetwork, type TabNetwork } from "./formats";
import { isSame } from "./isSame";
import { SITE_PATH } from "./site";

/** A network in this tab's memory. It is changed in place, and then handed to `store`. */
export type HeldNetwork = TabNetwork & { graph: KeptGraph };

const otherTabs = new BroadcastChannel(`seedwise-recent ${SITE_PATH}`);
const inTurn = queue();
const storedNetworks = signal<RecentNetwork[]>([]);
const newerNetworks = signal<RecentNetwork[]>([]);
/** How many of the list a newer release has written, which this one cannot open. */
export const newerCount = computed(() => newerNetworks.value.length);
const unstoredSource = signal<HeldNetwork[]>([]);
/** Those on their way to the database, and those that it refused. */
export const unstored = computed(() => unstoredSource.value);

/** The latest first. */
export const recentNetworks = computed(() => {
  const all = [...storedNetworks.value, ...unstored.value.map(({ recent }) => recent)];
  const latest = new Map(all.map((recent) => [recent.id, recent]));
  return [...latest.values()].sort((a, b) => b.changed - a.changed);
});

export function hasGraph(key: RecentNetwork["graphKey"]): boolean {
  return [...storedNetworks.peek(), ...newerNetworks.peek()].some(
    ({ graphKey }) => graphKey === key,
  );
}

async function readList(): Promise<void> {
  const all = await readNetworks().catch(() => []);
  storedNetworks.value = all.filter(({ version }) => version <= RECENT_VERSION);
  newerNetworks.value = all.filter(({ version }) => version > RECENT_VERSION);
}

function release(held: HeldNetwork): void {
  unstoredSource.value = unstored.peek().filter((other) => other !== held);
}

/** A file or link that is opened again takes the place of its earlier copy. */
async function joinDuplicate(held: HeldNetwork): Promise<void> {
  await readList();
  const { recent, graph } = held;
  for (const { id, changed, graphKey, nodes, work } of storedNetworks.peek()) {
    if (nodes !== recent.nodes || !isSame(work, recent.work)) continue;
    if (!isSame((await readGraph(graphKey))?.network, graph.network)) continue;
    if (held.recent !== recent) return;
    held.recent = { ...recent, id, graphKey, changed };
    held.stored = changed;
    return;
  }
}

async function write(held: HeldNetwork): Promise<void> {
  if (held.stored === undefined) await joinDuplicate(held);
  const { recent, graph, stored } = held;
  const { id, graphKey, changed } = await writeNetwork(recent, graph, stored);
  if (id !== recent.id && recent.changed !== stored) {
    const { title } = recent.work.settings;
    showError(
      `Another tab has changed ${title} too. Both versions are kept among the recent networks.`,
    );
  }
  // The user may have worked on meanwhile.
  held.recent = { ...held.recent, id, ...(held.graph === graph && { graphKey }) };
  held.stored = changed;
  await readList();
  if (held.recent.changed === changed) release(held);
  otherTabs.postMessage(null);
}

/** If this fails, the network stays on the list for as long as the tab lives. */
export function store(held: HeldNetwork): Promise<void> {
  unstoredSource.value = [...unstored.peek().filter((other) => other !== held), held];
  return inTurn(async () => {
    if (unstored.peek().includes(held)) await write(held);
  });
}

/**
 * Reads the list. If another tab has gone on with the `open` network, this tab's state gets a row
 * of its own only when it changes, or when the list would otherwise lose its graph.
 */
export function refresh(open: HeldNetwork | undefined): Promise<void> {
  return inTurn(async () => {
    const isOpen = ({ id }: RecentNetwork): boolean => id === open?.recent.id;
    const wasNewer = newerNetworks.peek().some(isOpen);
    await readList();
    if (!open) return;
    if (!wasNewer && newerNetworks.peek().some(isOpen)) {
      const { title } = open.recent.work.settings;
      showError(
        `A newer Seedwise has changed ${title} in another tab. Reload this page to open that version from the recent networks.`,
      );
    }
    const there = [...storedNetworks.peek(), ...newerNetworks.peek()].find(isOpen);
    if (there && there.changed !== open.stored && there.graphKey !== open.recent.graphKey)
      store(open).catch(() => {});
  });
}

export function onChangeElsewhere(listener: () => void): void {
  otherTabs.onmessage = listener;
}

export function notKept(title: string): Error {
  return new Error(`This browser did not keep ${title}. Open it again.`);
}

/** The latest state of a network of the list, with its graph. */
export function fetchNetwork({ id, work }: RecentNetwork): Promise<HeldNetwork> {
  return inTurn(async () => {
    const held = unstored.peek().find(({ recent }) => recent.id === id);
    if (held) return held;
    await readList();
    const recent = storedNetworks.peek().find((other) => other.id === id);
    const graph = recent && (await readGraph(recent.graphKey));
    if (newerNetworks.peek().some((other) => other.id === id))
      throw new Error(
        `A newer Seedwise has changed ${work.settings.title}. Reload this page to open it.`,
      );
    if (!graph) throw notKept(work.settings.title);
    return { recent, graph, isListed: true, stored: recent.changed };
  });
}

export function remove(id: string): Promise<void> {
  return inTurn(async () => {
    for (const held of unstored.peek()) if (held.recent.id === id) release(held);
    if (storedNetworks.peek().some((recent) => recent.id === id)) await deleteNetwork(id);
    await readList();
    otherTabs.postMessage(null);
  });
}
