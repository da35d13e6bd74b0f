import type { JSX } from "preact";
import { Button } from "../design/Button";
import { showDialog } from "./dialogs";

/** The top bar's buttons. */
export function FileActions(): JSX.Element {
  return (
    <>
      <Button kind="quiet" onClick={() => showDialog("share")}>
        Share
      </Button>
      <Button kind="quiet" onClick={() => showDialog("export")}>
        Export
      </Button>
    </>
  );
}
