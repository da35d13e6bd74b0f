import type { JSX } from "preact";
import { LIMITS } from "../../../package/bindings/rules";
import type { NodeId, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField } from "../../design/fields";
import { withoutTarget, withTarget } from "../../state/targets";

interface Props {
  node: NodeId;
  targets: Target[];
  onChange: (targets: Target[]) => void;
}

/** Makes a node a target, changes its cost, or makes it an ordinary node again. */
export function TargetControls({ node, targets, onChange }: Props): JSX.Element {
  const target = targets.find((target) => target.node === node);
  const setCost = (cost: number): void => onChange(withTarget(targets, node, cost));
  return (
    <>
      {target && (
        <NumberField
          label="Cost"
          value={target.cost}
          min={0}
          max={LIMITS.highestCost}
          onChange={setCost}
        />
      )}
      <Button
        key="toggle"
        onClick={() => (target ? onChange(withoutTarget(targets, node)) : setCost(1))}
      >
        {target ? "Remove from the targets" : "Make it a target"}
      </Button>
    </>
  );
}
