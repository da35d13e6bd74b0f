import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { closeDialog, dialog } from "../../state/dialog";
import { Dialog } from "./Dialog";
import { openText, refusal } from "./open";

/** Closing the dialog by accident should not lose what was typed. */
let draft = "";

export function PasteDialog(): JSX.Element {
  const [error, setError] = useState("");
  const open = async (): Promise<void> => {
    await openText(draft);
    if (refusal.value) setError(refusal.value.message);
    // A question about the table may have put its own dialog in this one's place.
    else if (dialog.value?.Content === PasteDialog) closeDialog();
  };
  return (
    <Dialog title="Paste a graph" kind="wide">
      <div class="field">
        <label for="pasted-graph">One edge to a line: two names, and perhaps a probability</label>
        <textarea
          id="pasted-graph"
          rows={10}
          autofocus
          spellcheck={false}
          placeholder={"Ana, Bo, 0.5\nBo, Cy, 0.25\nCy, Ana, 0.1"}
          defaultValue={draft}
          onInput={(event) => {
            draft = event.currentTarget.value;
          }}
        />
      </div>
      {error && <Note tone="error">{error}</Note>}
      <footer class="row">
        <p class="hint">Cells from a spreadsheet work too. Nothing leaves your browser.</p>
        <Button kind="primary" onClick={open}>
          Open
        </Button>
      </footer>
    </Dialog>
  );
}
