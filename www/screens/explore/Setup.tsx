import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Overview } from "../../../package/bindings/types";
import { RivalField } from "../../parts/setup/RivalField";
import { SetupPanel } from "../../parts/setup/SetupPanel";
import type { OpenScenario } from "../../state/scenario";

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
      <RivalField />
    </SetupPanel>
  );
}
