// Unless it has promised otherwise, a browser may erase a site's storage.

import { type ReadonlySignal, signal } from "@preact/signals";

const isPersistentSource = signal(false);
export const isPersistent: ReadonlySignal<boolean> = isPersistentSource;

/** Firefox answers `persist` only once the user has, so nothing waits for this. */
export async function askStorage(question: "persisted" | "persist"): Promise<void> {
  try {
    isPersistentSource.value = await navigator.storage[question]();
  } catch {
    // Over plain HTTP there is nobody to ask.
  }
}
