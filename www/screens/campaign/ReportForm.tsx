import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { NodeId } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { formatList, isolate } from "../../design/format";
import { FileButton } from "../../parts/files/FileButton";
import { askFiles } from "../../workers/files";
import type { Attempt } from "./useAttempt";

interface Props {
  network: Network;
  /** Those clicked in the graph, or read from a file. */
  picked: NodeId[];
  onPick: (nodes: NodeId[]) => void;
  typed: string;
  onType: (names: string) => void;
  /** Whether a report of nobody means anything. */
  isDue: boolean;
  /** The whole screen's, so that a refusal outlasts this form. */
  attempt: Attempt;
  onReport: (nodes: NodeId[]) => Promise<void>;
}

/** The picked nodes and the named ones. An unknown name refuses them all. */
export async function withNamed(
  picked: NodeId[],
  names: Blob,
  network: Network,
): Promise<NodeId[]> {
  if (names.size === 0) return picked;
  const { answer } = await askFiles("names", {}, { network, bytes: await names.arrayBuffer() });
  return [...new Set([...picked, ...answer.items])];
}

export function ReportForm(props: Props): JSX.Element {
  const { network, picked, onPick, typed, onType, isDue, attempt, onReport } = props;
  const id = useId();
  const isEmpty = picked.length === 0 && typed.trim() === "";
  const report = async (): Promise<void> => {
    await onReport(await withNamed(picked, new Blob([typed]), network));
    onType("");
    onPick([]);
  };
  return (
    <>
      <div class="field">
        <label for={id}>Click them in the graph, or paste their names</label>
        <textarea
          id={id}
          rows={2}
          value={typed}
          onInput={(event) => onType(event.currentTarget.value)}
        />
      </div>
      {picked.length > 0 && (
        <Note>
          <p>
            Picked:{" "}
            {formatList(
              picked.map((node) => isolate(network.labels[node])),
              12,
            )}
            .
          </p>
          <Button kind="quiet" icon="close" label="Clear the picks" onClick={() => onPick([])} />
        </Note>
      )}
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <div class="row">
        <Button
          kind={isEmpty ? "plain" : "primary"}
          disabled={isEmpty && !isDue}
          onClick={() => attempt.run(report)}
        >
          {isEmpty && isDue ? "Report nobody" : "Report them"}
        </Button>
        <FileButton
          label="Open a list of names"
          onPick={(file) => attempt.run(async () => onPick(await withNamed(picked, file, network)))}
        />
      </div>
    </>
  );
}
