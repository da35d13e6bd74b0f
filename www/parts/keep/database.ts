// The recent networks in IndexedDB. Any call may fail: storage can be blocked or full.

import { createStore, del, get, keys, promisifyRequest as outcomeOf } from "idb-keyval";
import type { KeptGraph, RecentNetwork } from "./formats";
import { isSame } from "./isSame";
import { SITE_PATH, uniqueName } from "./site";

const database = createStore(`seedwise-recent ${SITE_PATH}`, "recent");
/** Its graphs are listed where they lie, as old tabs' history entries point there too. */
const firstReleaseDatabase = createStore("seedwise", "graphs");

const networksIn = (store: IDBObjectStore): Promise<RecentNetwork[]> =>
  outcomeOf(store.getAll(IDBKeyRange.bound(["network"], ["network", []])));

export const readNetworks = async (): Promise<RecentNetwork[]> => database("readonly", networksIn);

export const firstReleaseKeys = async (): Promise<number[]> => keys(firstReleaseDatabase);

export async function readGraph(key: string | number): Promise<KeptGraph | undefined> {
  return typeof key === "number" ? get(key, firstReleaseDatabase) : get(["graph", key], database);
}

/** Makes a change, and deletes the graphs that it leaves unused, in one transaction. */
async function change(edit: (store: IDBObjectStore, all: RecentNetwork[]) => Promise<void>) {
  const unused = await database("readwrite", async (store) => {
    const editing = async (): Promise<(string | number)[]> => {
      const before = await networksIn(store);
      await edit(store, before);
      const used = new Set((await networksIn(store)).map(({ graphKey }) => graphKey));
      const unused = before.map(({ graphKey }) => graphKey).filter((key) => !used.has(key));
      for (const key of unused) store.delete(["graph", key]);
      return unused;
    };
    return (await Promise.all([editing(), outcomeOf(store.transaction)]))[0];
  });
  for (const key of unused) if (typeof key === "number") await del(key, firstReleaseDatabase);
}

const areAlike = (one: RecentNetwork, other: RecentNetwork): boolean =>
  one.version === other.version && one.graphKey === other.graphKey && isSame(one.work, other.work);

/**
 * Replaces the state that was `stored`. If another tab has replaced that first, both are kept, and
 * the network that is given back has another id: a new one, or that of a row that is just the same.
 */
export async function writeNetwork(
  recent: RecentNetwork,
  graph: KeptGraph,
  stored: number | undefined,
): Promise<RecentNetwork> {
  const written = { ...recent };
  const { graphKey } = recent;
  if (typeof graphKey === "number" && !(await firstReleaseKeys()).includes(graphKey))
    written.graphKey = uniqueName();
  await change(async (store, all) => {
    const there = all.find(({ id }) => id === recent.id);
    if (there && there.changed !== stored && there.changed !== recent.changed)
      written.id = all.find((other) => areAlike(other, written))?.id ?? uniqueName();
    const key = ["graph", written.graphKey];
    if (typeof written.graphKey === "string" && !(await outcomeOf(store.count(key))))
      store.put(graph, key);
    store.put(written, ["network", written.id]);
  });
  return written;
}

export function deleteNetwork(id: string): Promise<void> {
  return change(async (store) => void store.delete(["network", id]));
}
