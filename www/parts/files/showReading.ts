import { showDialog } from "../../state/dialog";

export function showReading(): void {
  showDialog(async () => (await import("./ReadingDialog")).ReadingDialog);
}
