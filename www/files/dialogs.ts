import { signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { showError } from "../shell/alerts";

/** Each is loaded when it is first wanted. */
const DIALOGS = {
  paste: async () => (await import("./PasteDialog")).PasteDialog,
  reading: async () => (await import("./ReadingDialog")).ReadingDialog,
  share: async () => (await import("./ShareDialog")).ShareDialog,
  export: async () => (await import("./export/ExportDialog")).ExportDialog,
};

export const dialog = signal<{ Content: ComponentType } | null>(null);

export function showDialog(name: keyof typeof DIALOGS): void {
  DIALOGS[name]().then((Content: ComponentType) => {
    dialog.value = { Content };
  }, showError);
}

export function closeDialog(): void {
  dialog.value = null;
}
