// The campaign in this browser. It is kept as the text of its file, which carries its own version.

import { createStore, get, update } from "idb-keyval";

interface Kept {
  /** New with every write, so that a tab can tell when it is behind. */
  revision: string;
  /** Null once the campaign is closed. */
  file: string | null;
}

const KEY = "current";
const store = createStore("seedwise-campaign", "campaign");
const otherTabs = new BroadcastChannel("seedwise-campaign");

/** Of what this tab last read or wrote. */
let revision: string | undefined;

export class Conflict extends Error {}

export async function readKept(): Promise<string | null> {
  const kept = await get<Kept>(KEY, store);
  revision = kept?.revision;
  return kept?.file ?? null;
}

/** Throws a `Conflict`, and writes nothing, if another tab has written since this one read. */
export async function keep(file: string | null): Promise<void> {
  const next = { revision: crypto.getRandomValues(new Uint32Array(2)).join("-"), file };
  const replace = (kept: Kept | undefined): Kept => {
    if (kept && kept.revision !== revision) throw new Conflict();
    return next;
  };
  await update(KEY, replace, store);
  revision = next.revision;
  otherTabs.postMessage(null);
  // Asks the browser not to clear the site's data when space runs low.
  void navigator.storage?.persist?.().catch(() => false);
}

export function onChangeElsewhere(listener: () => void): void {
  otherTabs.onmessage = listener;
}
