import type { JSX } from "preact";
import type { Policy, Setup } from "../../../package/bindings/types";
import { Select } from "../../design/fields";
import { canServe, POLICIES, POLICY_CHOICES } from "../../state/policies";

interface Props {
  setup: Setup;
  onChange: (policy: Policy) => void;
}

export function AdviserField({ setup, onChange }: Props): JSX.Element {
  const policy = setup.policy ?? "planner";
  const choices = POLICY_CHOICES.filter(({ value }) => POLICIES[value].advises).map(
    ({ value, label }) => ({ value, label, disabled: !canServe(value, setup) }),
  );
  return (
    <Select
      label="Advice by"
      value={policy}
      choices={choices}
      hint={POLICIES[policy].summary}
      onChange={onChange}
    />
  );
}
