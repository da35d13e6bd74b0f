// The campaign in this browser. It is kept as the text of its file, which carries its own version.

import { createStore, promisifyRequest as outcomeOf } from "idb-keyval";
import { SITE_PATH, uniqueName } from "../../parts/keep/site";

/** Version 3 may hold a file of version 3, with a strength, late names and changed settings. */
const VERSION = 3;

export interface KeptCampaign {
  /** Null once the campaign is closed. */
  file: string | null;
  /** Since it was last saved as a file or opened from one. Null if no file is known. */
  changesSinceFile: number | null;
}

/** Version 1 had only `revision` and `file`. */
interface Stored extends Partial<KeptCampaign> {
  version?: number;
  /** New with every write, so that a tab can tell when it is behind. */
  revision: string;
}

/** Version 1 had one campaign for the whole origin. The first copy of the site to write takes it. */
const SHARED_KEY = "current";
const database = createStore("seedwise-campaign", "campaign");
const otherTabs = new BroadcastChannel(`seedwise-campaign ${SITE_PATH}`);

/** Of what this tab last read or wrote. */
let revision: string | undefined;

export class Conflict extends Error {}

async function find(store: IDBObjectStore): Promise<{ stored?: Stored; isShared: boolean }> {
  const own = await outcomeOf<Stored | undefined>(store.get(SITE_PATH));
  if (own) return { stored: own, isShared: false };
  return { stored: await outcomeOf(store.get(SHARED_KEY)), isShared: true };
}

export async function readKept(): Promise<KeptCampaign & { isNewer: boolean }> {
  const { stored } = await database("readonly", find);
  revision = stored?.revision;
  const { version = 1, file = null, changesSinceFile = null } = stored ?? {};
  return { file, changesSinceFile, isNewer: version > VERSION };
}

/**
 * Throws a `Conflict`, and writes nothing, if another tab has written since this one read.
 * A write that only notes a saved file leaves other tabs free to go on.
 */
export async function keep(campaign: KeptCampaign): Promise<void> {
  const next = { version: VERSION, revision: uniqueName(), ...campaign };
  const isChanged = await database("readwrite", async (store) => {
    const { stored, isShared } = await find(store);
    if (stored && stored.revision !== revision) throw new Conflict();
    if (stored?.file === campaign.file && campaign.changesSinceFile === 0)
      next.revision = stored.revision;
    if (isShared && stored?.file) store.put({ revision: uniqueName(), file: null }, SHARED_KEY);
    store.put(next, SITE_PATH);
    await outcomeOf(store.transaction);
    return next.revision !== stored?.revision;
  });
  revision = next.revision;
  otherTabs.postMessage({ isChanged });
}

export function onWriteElsewhere(listener: (write: { isChanged: boolean }) => void): void {
  otherTabs.onmessage = ({ data }) => listener(data);
}
