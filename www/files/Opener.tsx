import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../design/Button";
import { Note, Progress } from "../design/blocks";
import { Checkbox } from "../design/fields";
import { formatCount, plural, shorten } from "../design/format";
import type { Network } from "../engine/network";
import { scenario } from "../store/scenario";
import { showDialog } from "./dialogs";
import { FileButton } from "./FileButton";
import { openGraph, openTargets, pending, readAgain, refusal, targetNotices } from "./open";
import { sources } from "./source";
import "./Opener.css";

export function countsOf({ labels, tails, directed }: Network): string {
  const edges = directed
    ? plural(tails.length, "directed edge")
    : `${plural(tails.length / 2, "edge")} (${formatCount(tails.length)} arcs)`;
  return `${plural(labels.length, "node")}, ${edges}`;
}

export function Notices({ notices }: { notices: string[] }): JSX.Element | null {
  if (notices.length === 0) return null;
  return (
    <ul class="notices" aria-label="Notices">
      {notices.map((notice) => (
        <li key={notice}>{notice}</li>
      ))}
    </ul>
  );
}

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
  const dismiss = (): void => {
    refusal.value = null;
  };
  return (
    <div ref={note}>
      <Note tone="error">
        <p>
          <strong>{name} was not opened.</strong> {message}
        </p>
        {source && <Button onClick={() => showDialog("reading")}>Read it another way</Button>}
        <Button kind="quiet" icon="close" label="Dismiss" onClick={dismiss} />
      </Note>
    </div>
  );
}

export function GraphOpener(): JSX.Element {
  const network = scenario.value?.network;
  const source = network && sources.get(network);
  const review = (): void => {
    refusal.value = null;
    showDialog("reading");
  };
  return (
    <>
      <div class="opener">
        <FileButton label="Open a graph" onPick={openGraph} />
        <Button onClick={() => showDialog("paste")}>Paste</Button>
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
