import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Overview, Policy } from "../../../package/bindings/types";
import { Select } from "../../design/fields";
import { SetupPanel } from "../../parts/setup/SetupPanel";
import { POLICY_CHOICES } from "../../state/policies";
import { type OpenScenario, rival, setRival } from "../../state/scenario";

interface Props {
  scenario: OpenScenario;
  overview: Overview | null;
  onShown: () => void;
}

/** The set-up that all screens share, with Explore's own choice of a second policy. */
export function Setup({ scenario, overview, onShown }: Props): JSX.Element {
  useEffect(onShown, []);
  return (
    <SetupPanel scenario={scenario} overview={overview}>
      <Select<Policy | "">
        label="Side by side with"
        value={rival.value ?? ""}
        choices={[{ value: "", label: "No other policy" }, ...POLICY_CHOICES]}
        onChange={(policy) => setRival(policy || null)}
      />
    </SetupPanel>
  );
}
