import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { formatNumber, isolate } from "../../design/format";
import { changeSetup } from "../../state/scenario";
import { swapped } from "../../state/targets";
import type { Draft } from "./edits";

export function TargetOrder({ draft }: { draft: Draft }): JSX.Element {
  const { table } = draft.setup.targets;
  const swap = (place: number) => () => changeSetup({ targets: { table: swapped(table, place) } });
  return (
    <ol class="target-order" aria-label="Order of the targets">
      {table.map(({ node, cost }, place) => {
        const name = draft.network.labels[node];
        return (
          <li key={node}>
            <strong>{isolate(name)}</strong>
            <span class="hint">cost {formatNumber(cost)}</span>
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
