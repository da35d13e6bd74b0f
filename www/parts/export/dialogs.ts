import { showDialog } from "../../state/dialog";

export const showShareDialog = (): void =>
  showDialog(async () => (await import("./ShareDialog")).ShareDialog);

export const showExportDialog = (): void =>
  showDialog(async () => (await import("./ExportDialog")).ExportDialog);
