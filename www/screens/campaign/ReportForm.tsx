import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { CampaignAction, CampaignStatus } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { Checkbox } from "../../design/fields";
import { FileButton } from "../../parts/files/FileButton";
import { BLANK, changeDraft, draftFor } from "./draft";
import { NamesField } from "./NamesField";
import { isEmpty, nodesOf, withNamed } from "./names";
import type { Attempt } from "./useAttempt";

interface Props {
  network: Network;
  status: CampaignStatus;
  /** The whole screen's, so that a refusal outlasts this form. */
  attempt: Attempt;
  enter: (action: CampaignAction) => Promise<void>;
}

/** Adds the names in a file to the report that is being written. */
export async function pickFrom(file: File, network: Network): Promise<void> {
  changeDraft(network, { picked: await withNamed(draftFor(network).picked, file, network) });
}

export function ReportForm({ network, status, attempt, enter }: Props): JSX.Element {
  const draft = draftFor(network);
  const isDue = status.awaiting.length > 0;
  // With no round open, every report is late, and need not say so.
  const canBeLate = isDue && status.seeds.length > status.awaiting.length;
  const isLate = canBeLate && draft.isLate;
  const isOfNobody = isEmpty(draft) && isDue && !isLate;
  const report = async (): Promise<void> => {
    const nodes = await nodesOf(draft, network);
    await enter(isLate ? { report_late: { nodes } } : { report: { nodes } });
    changeDraft(network, BLANK);
  };
  return (
    <>
      <NamesField
        label="Click them in the graph, or paste their names"
        network={network}
        listing={draft}
        onChange={(change) => changeDraft(network, change)}
      />
      {canBeLate && (
        <Checkbox
          label="These are late names, from an earlier round"
          value={isLate}
          onChange={(isLate) => changeDraft(network, { isLate })}
        />
      )}
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <div class="row">
        <Button
          kind={isEmpty(draft) ? "plain" : "primary"}
          disabled={isEmpty(draft) && !isOfNobody}
          onClick={() => attempt.run(report)}
        >
          {isOfNobody ? "Report nobody" : "Report them"}
        </Button>
        <FileButton
          label="Open a list of names"
          onPick={(file) => attempt.run(() => pickFrom(file, network))}
        />
      </div>
    </>
  );
}
