import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { download } from "../../parts/files/save";
import { showError } from "../../state/alerts";
import { scenario } from "../../state/scenario";
import { OtherTabs } from "./FileControls";
import { RunningCampaign } from "./RunningCampaign";
import { Start } from "./Start";
import { campaign, close, reopen, type Unreadable, unreadable } from "./store";
import "./Campaign.css";

function CannotOpen({ file, cause, isNewer }: Unreadable): JSX.Element {
  const save = async (): Promise<void> => download("stored", ".campaign.json", file);
  return (
    <div class="dead-end stack">
      <h1>The stored campaign cannot be opened</h1>
      <Note tone="error">{cause}</Note>
      <OtherTabs />
      {isNewer && <p>Nothing in it is lost. Reload this tab to go on with the newer release.</p>}
      <div class="row">
        <Button kind="primary" onClick={isNewer ? () => location.reload() : reopen}>
          {isNewer ? "Reload" : "Try again"}
        </Button>
        <Button onClick={save}>Save it as a file</Button>
        <Button onClick={() => save().then(close).catch(showError)}>
          Save it and start afresh
        </Button>
      </div>
    </div>
  );
}

export function Campaign(): JSX.Element | null {
  if (unreadable.value) return <CannotOpen {...unreadable.value} />;
  if (campaign.value) return <RunningCampaign campaign={campaign.value} />;
  return campaign.value === null && scenario.value ? <Start scenario={scenario.value} /> : null;
}
