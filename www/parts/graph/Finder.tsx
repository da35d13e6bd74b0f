import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { TextField } from "../../design/fields";
import { formatName } from "../../design/format";
import { findNames } from "./names";

const MOST_FOUND = 6;

/** Finds a person by name. Enter takes the first that is listed. */
export function Finder(props: { labels: string[]; onFind: (node: NodeId) => void }): JSX.Element {
  const { labels, onFind } = props;
  const form = useRef<HTMLFormElement>(null);
  const [wanted, setWanted] = useState("");
  const found = useMemo(() => findNames(labels, wanted, MOST_FOUND), [labels, wanted]);
  useLayoutEffect(() => form.current?.querySelector("input")?.focus(), []);
  return (
    <form
      ref={form}
      class="finder card"
      onSubmit={(event) => {
        event.preventDefault();
        if (found.length > 0) onFind(found[0]);
      }}
    >
      <TextField
        label="Name to find"
        hideLabel
        placeholder="Name"
        value={wanted}
        onChange={setWanted}
      />
      {found.map((node) => (
        <Button key={node} kind="quiet" onClick={() => onFind(node)}>
          {formatName(labels[node], 26)}
        </Button>
      ))}
      <p class="hint" role="status">
        {wanted.trim() && found.length === 0 && "Nobody has such a name."}
      </p>
    </form>
  );
}
