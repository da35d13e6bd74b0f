import { effect, signal } from "@preact/signals";
import { haveSameNodes, type Network } from "../../../package/bindings/network";
import { SITE_PATH } from "../../parts/keep/site";
import { type Listing, NOBODY } from "./names";
import { campaign } from "./store";

const KEY = `seedwise.report ${SITE_PATH}`;
const VERSION = 1;

interface Draft extends Listing {
  network?: Network;
  /** Whether an earlier round won these people over. */
  isLate: boolean;
}

export const BLANK: Draft = { ...NOBODY, isLate: false };
const latest = signal(BLANK);

/** Picks are stored by name, as another tab may have opened another campaign by the next reload. */
function keep(draft: Draft): void {
  latest.value = draft;
  const { network, picked, typed, isLate } = draft;
  const names = picked.map((node) => network?.labels[node]);
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, names, typed, isLate }));
  } catch {
    // Without storage, the report lasts until a reload.
  }
}

function kept(network: Network): Draft {
  try {
    const { version, names, typed, isLate } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
    const wanted = new Set(names);
    const picked = network.labels.flatMap((name, node) => (wanted.has(name) ? node : []));
    return version === VERSION ? { network, picked, typed, isLate } : BLANK;
  } catch {
    return BLANK;
  }
}

effect(() => {
  // What was typed for a campaign goes with it, whichever tab closes it.
  if (campaign.value === null) keep(BLANK);
  else if (campaign.value && !latest.peek().network)
    latest.value = kept(campaign.value.scenario.network);
});

/** The report that is being written. It outlasts a reload, and a visit to another screen. */
export function draftFor(network: Network): Draft {
  // Another tab's entry brings a new copy of the same network.
  const draft = latest.value;
  return draft.network && haveSameNodes(draft.network, network) ? draft : BLANK;
}

export function changeDraft(network: Network, change: Partial<Draft>): void {
  keep({ ...draftFor(network), ...change, network });
}
