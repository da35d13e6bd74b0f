import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { showError } from "../../state/alerts";
import { closeDialog } from "../../state/dialog";
import { Dialog } from "../files/Dialog";

interface Props {
  title: string;
  save: () => Promise<void>;
}

/** Stands in for Share and Export while a campaign is on show. */
export function CampaignDialog({ title, save }: Props): JSX.Element {
  return (
    <Dialog title={title} kind="menu">
      <p>
        A campaign travels as a file, which holds the graph, the costs and every entry. The Campaign
        screen and the command line can both continue it.
      </p>
      <Button kind="primary" onClick={() => save().then(closeDialog, showError)}>
        Save the campaign file
      </Button>
    </Dialog>
  );
}
