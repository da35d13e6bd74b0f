import { type ReadonlySignal, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { showError } from "./alerts";

const dialogSource = signal<{ Content: ComponentType } | null>(null);
export const dialog: ReadonlySignal<{ Content: ComponentType } | null> = dialogSource;

/** A dialog's code is loaded when it is first wanted. */
export function showDialog(load: () => Promise<ComponentType>): void {
  load().then((Content) => {
    dialogSource.value = { Content };
  }, showError);
}

export function closeDialog(): void {
  dialogSource.value = null;
}
