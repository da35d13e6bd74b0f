import type { ComponentType, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note, Progress } from "../../design/blocks";
import { Checkbox } from "../../design/fields";
import { shorten } from "../../design/format";
import { showDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { FileButton } from "./FileButton";
import { countsOf, Notices } from "./Notices";
import {
  dismissRefusal,
  openGraph,
  openTargets,
  pending,
  readAgain,
  refusal,
  targetNotices,
} from "./open";
import { sources } from "./source";
import "./Opener.css";

const loadReadingDialog = async (): Promise<ComponentType> =>
  (await import("./ReadingDialog")).ReadingDialog;
const loadPasteDialog = async (): Promise<ComponentType> =>
  (await import("./PasteDialog")).PasteDialog;

/** The file that is being read, or why the last one was refused. */
function OpeningStatus(): JSX.Element | null {
  const note = useRef<HTMLDivElement>(null);
  // A file may be dropped while this part of the page is out of sight.
  useEffect(() => {
    note.current?.scrollIntoView({ block: "nearest" });
  }, [refusal.value, pending.value]);
  if (pending.value) {
    const { name, controller } = pending.value;
    return <Progress label={`Reading ${shorten(name, 24)}`} onCancel={() => controller.abort()} />;
  }
  if (!refusal.value) return null;
  const { name, message, source } = refusal.value;
  return (
    <div ref={note}>
      <Note tone="error">
        <p>
          <strong>{name} was not opened.</strong> {message}
        </p>
        {source && (
          <Button onClick={() => showDialog(loadReadingDialog)}>Read it another way</Button>
        )}
        <Button kind="quiet" icon="close" label="Dismiss" onClick={dismissRefusal} />
      </Note>
    </div>
  );
}

export function GraphOpener(): JSX.Element {
  const network = scenario.value?.network;
  const source = network && sources.get(network);
  const review = (): void => {
    dismissRefusal();
    showDialog(loadReadingDialog);
  };
  return (
    <>
      <div class="opener">
        <FileButton label="Open a graph" onPick={openGraph} />
        <Button onClick={() => showDialog(loadPasteDialog)}>Paste</Button>
        {!source && <p class="hint">Or drop a file anywhere. Nothing leaves your browser.</p>}
      </div>
      <OpeningStatus />
      {source && (
        <section class="reading-summary" aria-label="What was read">
          <strong role="status">{countsOf(network)}</strong>
          <Notices notices={source.notices} />
          <Checkbox
            label="Edges go both ways"
            value={!network.directed}
            onChange={(both) => readAgain(source, { directed: !both })}
          />
          <Button onClick={review}>Check or change the reading</Button>
        </section>
      )}
    </>
  );
}

export function TargetsOpener(): JSX.Element {
  const { targets, notices = [] } = targetNotices.value ?? {};
  return (
    <>
      <FileButton label="Open a table of targets and costs" onPick={openTargets}>
        Open a table of targets
      </FileButton>
      {targets === scenario.value?.setup.targets && <Notices notices={notices} />}
    </>
  );
}
