import type { JSX } from "preact";
import type { Overview, Policy } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField, Select } from "../../design/fields";
import { hasLeftPapersWorld, returnToPapersWorld } from "../../state/luck";
import { POLICIES, POLICY_CHOICES } from "../../state/policies";
import { scenario } from "../../state/scenario";
import { LAST_WORLD, type SetupProps } from "./fields";

function summaryOf(policy: Policy, overview: Overview | null): string {
  const isSimulated =
    policy && POLICIES[policy].evidence === "oracle" && overview?.has_oracle === false;
  const caveat = " This graph is too large for exact values, so each is an estimate.";
  return POLICIES[policy].summary + (isSimulated ? caveat : "");
}

export function PolicyField({ setup, overview, onChange }: SetupProps): JSX.Element {
  const policy = setup.policy ?? overview?.policy;
  return (
    <Select<Policy | "">
      label="Policy"
      value={policy ?? ""}
      choices={policy ? POLICY_CHOICES : [{ value: "", label: "Automatic" }, ...POLICY_CHOICES]}
      hint={policy && summaryOf(policy, overview)}
      onChange={(policy) => onChange({ policy: policy || null })}
    />
  );
}

export function WorldFields({ setup, onChange }: SetupProps): JSX.Element {
  const go = (world: number): void => onChange({ world, forced: [] });
  return (
    <div class="world-fields">
      <NumberField label="World" value={setup.world} whole min={0} max={LAST_WORLD} onChange={go} />
      <Button icon="dice" onClick={() => go((setup.world + 1) % (LAST_WORLD + 1))}>
        New world
      </Button>
      <p class="hint">
        A world is one draw of luck on every edge.
        {setup.forced.length > 0 && ` In this one, some of it is set by hand.`}
      </p>
      {scenario.value && hasLeftPapersWorld(scenario.value) && (
        <Button icon="undo" onClick={returnToPapersWorld}>
          The paper’s world
        </Button>
      )}
    </div>
  );
}
