// Graphs too large for the tab's history, in IndexedDB. Any call may fail: storage can be blocked or full.

import { createStore, delMany, get, keys, set } from "idb-keyval";
import type { Network } from "../../../package/bindings/network";
import type { Source } from "../files/source";

export interface KeptGraph {
  network: Network;
  source?: Source;
}

/** Enough for a few tabs. */
const MOST_GRAPHS = 4;

const store = createStore("seedwise", "graphs");

/** Keys rise with time, so the oldest graphs make room. */
export async function storeGraph(key: number, graph: KeptGraph): Promise<void> {
  await delMany((await keys(store)).slice(0, 1 - MOST_GRAPHS), store);
  await set(key, graph, store);
}

export async function loadGraph(key: number): Promise<KeptGraph | undefined> {
  return get(key, store);
}
