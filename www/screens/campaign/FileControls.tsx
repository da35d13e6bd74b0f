import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { saveShownCampaign } from "../../state/shown";
import { useLend } from "../../state/slot";
import { close, isUnsaved, news, type OpenCampaign, save } from "./store";
import { useAttempt } from "./useAttempt";

/** The campaign's title, where it is kept, and the ways to save or close it. */
export function FileControls({ campaign }: { campaign: OpenCampaign }): JSX.Element {
  const [isClosing, setClosing] = useState(false);
  const attempt = useAttempt();
  const saveFile = (): void => attempt.run(() => save(campaign));
  useLend(saveShownCampaign, () => save(campaign));
  return (
    <header class="stack">
      <div class="campaign-title">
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
      {isUnsaved.value && (
        <Note tone="warning">
          This browser will not store the campaign. Save it as a file before you leave.
        </Note>
      )}
      {news.value && <Note>{news.value}</Note>}
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
    </header>
  );
}
