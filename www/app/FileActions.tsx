import type { ComponentType, JSX } from "preact";
import { Button } from "../design/Button";
import { showDialog } from "../state/dialog";

const loadShareDialog = async (): Promise<ComponentType> =>
  (await import("../parts/export/ShareDialog")).ShareDialog;
const loadExportDialog = async (): Promise<ComponentType> =>
  (await import("../parts/export/ExportDialog")).ExportDialog;

/** The top bar's buttons. */
export function FileActions(): JSX.Element {
  return (
    <>
      <Button kind="quiet" onClick={() => showDialog(loadShareDialog)}>
        Share
      </Button>
      <Button kind="quiet" onClick={() => showDialog(loadExportDialog)}>
        Export
      </Button>
    </>
  );
}
