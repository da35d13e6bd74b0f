import type { JSX } from "preact";
import { Button } from "../design/Button";
import { Note } from "../design/blocks";
import { download } from "../files/export/save";
import { showError } from "../shell/alerts";
import { scenario } from "../store/scenario";
import { Desk } from "./Desk";
import { Start } from "./Start";
import { campaign, close, unreadable } from "./store";
import "./Campaign.css";

function Unreadable({ file, cause }: { file: string; cause: string }): JSX.Element {
  return (
    <div class="dead-end stack">
      <h1>The stored campaign cannot be opened</h1>
      <Note tone="error">{cause}</Note>
      <div class="row">
        <Button onClick={() => download("stored", ".campaign.json", file)}>
          Save it as a file
        </Button>
        <Button onClick={() => close().catch(showError)}>Discard it</Button>
      </div>
    </div>
  );
}

export function Campaign(): JSX.Element | null {
  if (unreadable.value) return <Unreadable {...unreadable.value} />;
  if (campaign.value) return <Desk campaign={campaign.value} />;
  return campaign.value === null && scenario.value ? <Start scenario={scenario.value} /> : null;
}
