import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { FileButton } from "../../parts/files/FileButton";
import { openTargets } from "../../parts/files/open";
import { dropFees } from "../../state/fees";

/** Says that nobody asked these fees, and offers the two ways to replace them. */
export function MadeUpFees(): JSX.Element {
  return (
    <p class="made-up-fees">
      <strong>The fees are made up.</strong>
      <FileButton label="Use my own fees" onPick={openTargets} />
      <Button onClick={dropFees}>Use no fees</Button>
    </p>
  );
}
