import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { plural } from "../../design/format";
import { saveShownCampaign } from "../../state/shown";
import { useLend } from "../../state/slot";
import { isPersistent } from "./persistence";
import {
  changesSinceFile,
  close,
  dropped,
  isUnsaved,
  news,
  type OpenCampaign,
  save,
} from "./store";
import { useAttempt } from "./useAttempt";

function stateOfFile(changes: number | null): string {
  if (changes === null) return "There is no saved file yet.";
  return `Your saved file is ${changes === 0 ? "up to date" : `${plural(changes, "change")} behind`}.`;
}

/** Where the campaign is kept, and how safely. */
function Safety(): JSX.Element {
  const file = stateOfFile(changesSinceFile.value);
  if (isUnsaved.value)
    return (
      <Note tone="warning">
        This browser will not store the campaign. Save it as a file before you leave.
      </Note>
    );
  if (isPersistent.value) return <p class="hint">Kept in this browser. {file}</p>;
  const risk = "This browser may erase the campaign, as Safari does after a week without a visit.";
  if (changesSinceFile.value === 0)
    return (
      <p class="hint">
        {file} Keep it safe. {risk}
      </p>
    );
  return (
    <Note tone="warning">
      {file} Save one before you leave. {risk}
    </Note>
  );
}

/** What another tab has done, and what became of this tab's change. */
export function OtherTabs(): JSX.Element | null {
  if (dropped.value) return <Note tone="error">{dropped.value}</Note>;
  return news.value ? <Note>{news.value}</Note> : null;
}

/** The campaign's title, where it is kept, and the ways to save or close it. */
export function FileControls({ campaign }: { campaign: OpenCampaign }): JSX.Element {
  const [isClosing, setClosing] = useState(false);
  const attempt = useAttempt();
  const saveFile = (): void => attempt.run(() => save(campaign));
  useLend(saveShownCampaign, () => save(campaign));
  return (
    <header class="stack">
      <div class="row apart">
        <h1>{campaign.scenario.title}</h1>
        <div class="row">
          <Button onClick={saveFile}>Save as a file</Button>
          <Button kind="quiet" onClick={() => setClosing(true)}>
            Close
          </Button>
        </div>
      </div>
      {isClosing && (
        <Note tone="warning">
          <p>Closing removes the campaign from this browser. A saved file can be opened again.</p>
          <Button onClick={() => attempt.run(() => save(campaign).then(close))}>
            Save and close
          </Button>
          <Button onClick={() => attempt.run(close)}>Close without saving</Button>
          <Button kind="quiet" onClick={() => setClosing(false)}>
            Keep it
          </Button>
        </Note>
      )}
      <Safety />
      <OtherTabs />
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
    </header>
  );
}
