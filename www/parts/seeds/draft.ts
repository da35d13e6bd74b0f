// The set that is being picked. It outlives its dialog, so that closing that by accident loses nothing.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Network } from "../../../package/bindings/network";
import type { NodeId, SeedSet } from "../../../package/bindings/types";
import { scenario } from "../../state/scenario";
import { freeName } from "../../state/seedSetEdits";

export interface Draft {
  network: Network;
  /** The set that it will replace. */
  original?: SeedSet;
  name: string;
  seeds: NodeId[];
  /** Names that have not been read yet. */
  typed: string;
  /** Whether it takes the policy's place once it is saved. */
  isPlayed: boolean;
}

const draftSource = signal<Draft | null>(null);
export const draft: ReadonlySignal<Draft | null> = draftSource;

export function beginDraft(isPlayed: boolean, original?: SeedSet): void {
  if (!scenario.value) return;
  const { network, setup } = scenario.value;
  const name = original?.name ?? freeName("My seeds", setup.seed_sets ?? []);
  const fresh = { network, original, name, seeds: original?.seeds ?? [], typed: "" };
  const isResumed = draft.value?.network === network && draft.value.original === original;
  draftSource.value = { ...fresh, ...(isResumed && draft.value), isPlayed };
}

export function changeDraft(change: Partial<Draft>): void {
  draftSource.value = draft.value && { ...draft.value, ...change };
}

export function dropDraft(): void {
  draftSource.value = null;
}
