import type { JSX } from "preact";
import type { Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { formatAmount, isolate } from "../../design/format";
import { editTargets } from "../../state/fees";
import { editableTargets, swapped } from "../../state/targets";
import type { Draft } from "./edits";

export function TargetOrder({ draft, targets }: { draft: Draft; targets: Target[] }): JSX.Element {
  const table = editableTargets(draft.setup, targets);
  const swap = (place: number) => () => editTargets(swapped(table, place));
  if (table.length === 0) return <p class="hint">There is none yet. Pick a node to make it one.</p>;
  return (
    <ol class="target-order" aria-label="Order of the targets">
      {table.map(({ node, cost }, place) => {
        const name = draft.network.labels[node];
        return (
          <li key={node}>
            <strong>{isolate(name)}</strong>
            <span class="hint">cost {formatAmount(draft.setup.fee ?? cost)}</span>
            <Button
              kind="quiet"
              icon="up"
              label={`Examine ${name} earlier`}
              disabled={place === 0}
              onClick={swap(place - 1)}
            />
            <Button
              kind="quiet"
              icon="down"
              label={`Examine ${name} later`}
              disabled={place === table.length - 1}
              onClick={swap(place)}
            />
          </li>
        );
      })}
    </ol>
  );
}
