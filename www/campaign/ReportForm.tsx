import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { Button } from "../design/Button";
import { Note } from "../design/blocks";
import { formatList } from "../design/format";
import type { Network } from "../engine/network";
import type { NodeId } from "../engine/types";
import { askFiles } from "../files/client";
import { FileButton } from "../files/FileButton";
import { useAttempt } from "./useAttempt";

interface Props {
  network: Network;
  /** Those clicked in the graph, or read from a file. */
  picked: NodeId[];
  onPick: (nodes: NodeId[]) => void;
  /** Whether a report of nobody means anything. */
  isDue: boolean;
  onReport: (nodes: NodeId[]) => Promise<void>;
}

/** An unknown name refuses them all. */
async function nodesNamed(names: Blob, network: Network): Promise<NodeId[]> {
  return (await askFiles("names", {}, { network, bytes: await names.arrayBuffer() })).answer.items;
}

export function ReportForm({ network, picked, onPick, isDue, onReport }: Props): JSX.Element {
  const [typed, setTyped] = useState("");
  const attempt = useAttempt();
  const id = useId();
  const isEmpty = picked.length === 0 && typed.trim() === "";
  const withNamed = async (names: Blob): Promise<NodeId[]> => [
    ...new Set([...picked, ...(names.size > 0 ? await nodesNamed(names, network) : [])]),
  ];
  const report = async (): Promise<void> => {
    await onReport(await withNamed(new Blob([typed])));
    setTyped("");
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
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </div>
      {picked.length > 0 && (
        <Note>
          <p>
            Picked:{" "}
            {formatList(
              picked.map((node) => network.labels[node]),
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
          onPick={(file) => attempt.run(async () => onPick(await withNamed(file)))}
        />
      </div>
    </>
  );
}
