import { effect, signal } from "@preact/signals";
import { haveSameNodes, type Network } from "../../../package/bindings/network";
import { type Listing, NOBODY } from "./names";
import { campaign } from "./store";

interface Draft extends Listing {
  network?: Network;
  /** Whether an earlier round won these people over. */
  isLate: boolean;
}

export const BLANK: Draft = { ...NOBODY, isLate: false };
const latest = signal(BLANK);

// What was typed for a campaign goes with it, whichever tab closes it.
effect(() => {
  if (!campaign.value) latest.value = BLANK;
});

/** The report that is being written. It outlasts a visit to another screen. */
export function draftFor(network: Network): Draft {
  // Another tab's entry brings a new copy of the same network.
  const draft = latest.value;
  return draft.network && haveSameNodes(draft.network, network) ? draft : BLANK;
}

export function changeDraft(network: Network, change: Partial<Draft>): void {
  latest.value = { ...draftFor(network), ...change, network };
}
