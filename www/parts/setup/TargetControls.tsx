import type { JSX } from "preact";
import { LIMITS } from "../../../package/bindings/rules";
import type { NodeId, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField } from "../../design/fields";
import { formatWorth } from "../../design/format";
import { scenario } from "../../state/scenario";
import { editableTargets, withoutTarget, withTarget } from "../../state/targets";

interface Props {
  node: NodeId;
  /** As the engine has settled them. */
  targets: Target[];
  onChange: (targets: Target[]) => void;
}

/** Makes a node a target, changes its cost, or makes it an ordinary node again. */
export function TargetControls({ node, targets: resolved, onChange }: Props): JSX.Element | null {
  const setup = scenario.value?.setup;
  if (!setup) return null;
  const targets = editableTargets(setup, resolved);
  const target = targets.find((target) => target.node === node);
  const setCost = (cost: number): void => onChange(withTarget(targets, node, cost));
  return (
    <>
      {target && setup.fee !== undefined && (
        <p class="hint">It costs {formatWorth(setup.fee, setup)}, which is the one fee for each.</p>
      )}
      {target && setup.fee === undefined && (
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
