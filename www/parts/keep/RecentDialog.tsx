import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { plural } from "../../design/format";
import { messageOf } from "../../state/alerts";
import { closeDialog } from "../../state/dialog";
import { Dialog } from "../files/Dialog";
import type { RecentNetwork } from "./formats";
import { forget, heldOpen, openRecent, reopen } from "./openNetwork";
import { newerCount, recentNetworks, unstored } from "./recent";
import "./RecentDialog.css";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function factsOf({ id, nodes, changed, work }: RecentNetwork): string {
  const { targets } = work.settings.setup;
  const count = "table" in targets ? targets.table.length : "top" in targets && targets.top.k;
  return [
    plural(nodes, "node"),
    count !== false && plural(count, "target"),
    WHEN.format(changed),
    unstored.value.some(({ recent }) => recent.id === id) && "kept only in this tab",
  ]
    .filter(Boolean)
    .join(" · ");
}

interface RowProps {
  recent: RecentNetwork;
  onError: (error: unknown) => void;
}

function Row({ recent, onError }: RowProps): JSX.Element {
  const [isDeleting, setDeleting] = useState(false);
  const { title } = recent.work.settings;
  // Another tab may have gone on with it.
  const isOpen = recent === openRecent.value && recent.changed === heldOpen()?.recent.changed;
  const open = (): void => void reopen(recent).then(closeDialog, onError);
  return (
    <li aria-label={title}>
      <div>
        <strong>
          <bdi>{title}</bdi>
        </strong>
        <p class="hint">{factsOf(recent)}</p>
      </div>
      <span class="row">
        {/* "Keep it" takes the place of "Delete", so that a double click deletes nothing. */}
        {isDeleting ? (
          <Button onClick={() => forget(recent).catch(onError)}>Delete for good</Button>
        ) : (
          <Button disabled={isOpen} onClick={open}>
            {isOpen ? "On show" : "Open"}
          </Button>
        )}
        <Button kind="quiet" onClick={() => setDeleting(!isDeleting)}>
          {isDeleting ? "Keep it" : "Delete"}
        </Button>
      </span>
    </li>
  );
}

export function RecentDialog(): JSX.Element {
  const [error, setError] = useState<unknown>(null);
  const networks = recentNetworks.value;
  return (
    <Dialog title="Recent networks" kind="wide">
      <p class="hint">
        This browser keeps each with its set-up. Browsers can erase what they keep, so export any
        that matters.
      </p>
      {error !== null && <Note tone="error">{messageOf(error)}</Note>}
      {newerCount.value > 0 && (
        <Note tone="warning">
          A newer Seedwise has kept {plural(newerCount.value, "more network")}. Reload this page to
          see the whole list.
        </Note>
      )}
      {networks.length === 0 ? (
        newerCount.value === 0 && <p>None is kept.</p>
      ) : (
        <ul class="recent-networks">
          {networks.map((recent) => (
            <Row key={recent.id} recent={recent} onError={setError} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
