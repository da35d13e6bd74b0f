import type { ComponentType, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import { Button } from "../../design/Button";
import { Note, Progress } from "../../design/blocks";
import { plural, shorten } from "../../design/format";
import { showDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { directionChoices, directionOf } from "./direction";
import { FileButton } from "./FileButton";
import { countsOf, Notices } from "./Notices";
import { dismissRefusal, openDropped, openTargets, pending, refusal, targetNotices } from "./open";
import { showReading } from "./showReading";
import { type Source, sourceOf } from "./source";
import "./Opener.css";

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
        {source && <Button onClick={showReading}>Read it another way</Button>}
        <Button kind="quiet" icon="close" label="Dismiss" onClick={dismissRefusal} />
      </Note>
    </div>
  );
}

/** The reading in one line. Its doubts and notices wait in the dialog. */
function ReadingSummary({ network, source }: { network: Network; source: Source }): JSX.Element {
  const { understood, notices, doubts } = source;
  const direction = directionChoices(source).find(
    ({ value }) => value === directionOf(network, source),
  );
  const shape = { edges: "", lists: ", from lists of names", matrix: ", from a matrix" };
  const review = (): void => {
    dismissRefusal();
    showReading();
  };
  return (
    <section class="reading-summary" aria-label="What was read">
      <p role="status">
        <strong>{countsOf(network)}</strong>
        {shape[understood.layout]}
        {notices.length > 0 && <span class="hint"> · {plural(notices.length, "note")}</span>}
      </p>
      {understood.example && <p>{direction?.label}.</p>}
      {doubts.length > 0 && (
        <Note tone="warning">{plural(doubts.length, "doubt")} could change this graph.</Note>
      )}
      <Button onClick={review}>Check or change the reading</Button>
    </section>
  );
}

export function GraphOpener(): JSX.Element {
  const network = scenario.value?.network;
  const source = network && sourceOf(network);
  return (
    <>
      <div class="opener">
        <FileButton label="Open a graph" multiple onPick={openDropped} />
        <Button onClick={() => showDialog(loadPasteDialog)}>Paste</Button>
        {!source && <p class="hint">Or drop a file anywhere. Nothing leaves your browser.</p>}
      </div>
      <OpeningStatus />
      {source && <ReadingSummary network={network} source={source} />}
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
