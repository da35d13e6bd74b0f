// Graphs too large for the tab's history, in IndexedDB. Any call may fail: storage can be blocked or full.

import type { Network } from "../../engine/network";
import type { Source } from "../source";

export interface KeptGraph {
  network: Network;
  source?: Source;
}

const DATABASE = "seedwise";
const VERSION = 1;
const STORE = "graphs";
/** Enough for a few tabs. */
const MOST_GRAPHS = 4;

async function transact<Value>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => IDBRequest<Value>,
): Promise<Value> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, VERSION);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<Value>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = work(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** Keys rise with time, so the oldest graphs make room. */
export async function shelve(key: number, graph: KeptGraph): Promise<void> {
  await transact("readwrite", (store) => {
    const listing = store.getAllKeys();
    listing.onsuccess = () => {
      for (const old of listing.result.slice(0, 1 - MOST_GRAPHS)) store.delete(old);
    };
    return store.put(graph, key);
  });
}

export function takeFromShelf(key: number): Promise<KeptGraph | undefined> {
  return transact("readonly", (store) => store.get(key));
}
