import { type ReadonlySignal, signal } from "@preact/signals";
import type { Network } from "../../package/bindings/network";
import { HOME, navigate } from "./address";
import { loadExample } from "./examples";
import { replaceScenario } from "./scenario";

const editingSource = signal(false);
/** Whether Explore shows the editor. */
export const isEditing: ReadonlySignal<boolean> = editingSource;

export function setEditing(isOn: boolean): void {
  editingSource.value = isOn;
}

/** Opens the editor on a single node, since a network cannot be empty. */
export async function startBlankGraph(): Promise<void> {
  const { setup } = await loadExample("figure-1");
  const network: Network = {
    labels: ["v1"],
    directed: true,
    tails: new Uint32Array(),
    heads: new Uint32Array(),
    probabilities: new Float64Array(),
  };
  replaceScenario({
    title: "Untitled graph",
    network,
    setup: { ...setup, targets: { table: [] }, forced: [] },
    layout: Float32Array.of(0, 0),
  });
  setEditing(true);
  navigate(HOME);
}
